//! Loads as horizontal bars on one scale, made of the same blocks as the bins.

use super::markup;
use super::scene::{Anchor, Fill, Group, Id, Ink, Scene, Shape, Stroke};
use crate::model::{Instance, sort_short_list};

/// Between two bars, as a share of a bar's height.
const GAP: f32 = 0.2;
/// A label's type is this share of its bar's height, or else the smaller share.
const FONT_SHARES: [f32; 2] = [0.5, 0.4];

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct BarBlock {
    pub size: f64,
    fill: Fill,
    id: Id,
    /// As markup. The first that fits is written.
    pub labels: Vec<String>,
}

pub(crate) type Bar = Vec<BarBlock>;

impl BarBlock {
    /// A block that is no load, such as a bin.
    pub(crate) fn plain(size: f64, labels: Vec<String>) -> Self {
        Self { size, fill: Fill::None, id: Id::Scenery, labels }
    }

    pub(crate) fn mixed(size: f64, label: String) -> Self {
        Self { fill: Fill::Mixed, ..Self::plain(size, vec![label]) }
    }

    /// Items of one class, which weigh this much together.
    pub(crate) fn weight(instance: &Instance, class: u32, weight: u64) -> Self {
        Self {
            fill: Fill::Item(class),
            ..Self::plain(weight as f64, vec![instance.size(weight).to_string()])
        }
    }

    pub(crate) fn setups(instance: &Instance, class: u32, count: u32) -> Self {
        let weight = instance.class(class).setup_weight;
        let times = if count == 1 { String::new() } else { format!("{count} ") };
        let symbol = format!("{times}s_{{{}}}", class + 1);
        let total = u64::from(weight) * u64::from(count);
        let labels =
            vec![format!("${symbol} = {}$", instance.size(total)), format!("${symbol}$"), "$s$".to_owned()];
        Self { fill: Fill::Setup(class), ..Self::plain(total as f64, labels) }
    }

    /// A bin's items class by class, each class with its setup after it.
    pub(crate) fn of_bin(instance: &Instance, items: &[u32]) -> Bar {
        let class_of = |item: u32| instance.item(item).class;
        let mut items = items.to_vec();
        sort_short_list(&mut items, |&item| class_of(item));
        let mut bar = Bar::new();
        for run in items.chunk_by(|&one, &next| class_of(one) == class_of(next)) {
            let class = class_of(run[0]);
            bar.extend(run.iter().map(|&item| Self {
                id: Id::Item(item),
                ..Self::weight(instance, class, instance.item(item).weight.into())
            }));
            bar.push(Self { id: Id::Setup(run[0]), ..Self::setups(instance, class, 1) });
        }
        bar
    }

    pub(crate) fn item(&self) -> Option<u32> {
        if let Id::Item(item) = self.id { Some(item) } else { None }
    }

    pub(crate) fn class(&self) -> Option<u32> {
        if let Fill::Item(class) | Fill::Setup(class) = self.fill { Some(class) } else { None }
    }

    fn shapes(&self, (width, height): (f32, f32)) -> Vec<Shape> {
        let is_plain = self.fill == Fill::None;
        let (stroke, ink) = if is_plain { (Stroke::Thin, Ink::Page) } else { (Stroke::Block, Ink::Block) };
        let mut choices =
            self.labels.iter().flat_map(|label| FONT_SHARES.map(|share| (label, share * height)));
        let label = choices.find(|&(label, font)| markup::width(label, font) + 2.0 <= width);
        let text = label
            .map(|(label, font)| Shape::text((width / 2.0, height / 2.0), font, Anchor::Middle, ink, label));
        [Shape::Rect { at: (0.0, 0.0), size: (width, height), fill: self.fill, stroke }]
            .into_iter()
            .chain(text)
            .collect()
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Bars {
    pub bars: Vec<Bar>,
    /// The size that fills the width.
    pub length: f64,
    /// A size at which a line crosses all the bars.
    pub guide: Option<f64>,
    pub description: String,
}

impl Bars {
    pub(crate) fn scene(&self, (width, height): (f32, f32)) -> Scene {
        let pixels = |size: f64| (size / self.length) as f32 * width;
        let bar_height = height / (self.bars.len() as f32 * (1.0 + GAP) - GAP);
        let mut groups = Vec::new();
        for (row, bar) in self.bars.iter().enumerate() {
            let mut start = 0.0;
            for block in bar.iter().filter(|block| block.size > 0.0) {
                let at = (pixels(start), row as f32 * bar_height * (1.0 + GAP));
                groups.push(Group {
                    id: block.id,
                    ..Group::scenery(at, block.shapes((pixels(block.size), bar_height)))
                });
                start += block.size;
            }
        }
        if let Some(guide) = self.guide {
            let overhang = GAP * bar_height;
            let line =
                Shape::Line { from: (0.0, -overhang), to: (0.0, height + overhang), stroke: Stroke::Guide };
            groups.push(Group::scenery((pixels(guide), 0.0), vec![line]));
        }
        Scene { width, height, description: self.description.clone(), groups, ..Scene::default() }
    }
}
