//! Draws one bin: its blocks, their labels and their tooltips.

use super::markup::{self, counted, shortened};
use super::scene::{Anchor, Fill, Group, Id, Ink, Point, Shape, Stroke};
use super::stack::{self, Block, Kind, THINNEST_LABELLED};
use super::{Figure, Labels, Panel};

const LABEL_SIZES: [f32; 5] = [17.0, 15.0, 13.0, 11.5, 10.0];
const TAG_SIZE: f32 = 11.0;

/// What all bins of a figure share.
pub(super) struct BinStyle<'a> {
    figure: &'a Figure,
    pub size: Point,
    /// Pixels per unit of weight.
    pub scale: f32,
    /// The largest label size; thin blocks go smaller.
    label_size: f32,
    /// Whether symbols come with their values, as in w₁ = 6.
    with_values: bool,
}

/// The parts of the bins, in the layers in which they are drawn.
#[derive(Default)]
pub(super) struct Layers {
    pub back: Vec<Group>,
    pub blocks: Vec<Group>,
    pub front: Vec<Group>,
    /// (bin, block) for each block without a label.
    pub unlabelled: Vec<(u32, Block)>,
}

impl<'a> BinStyle<'a> {
    pub(super) fn new(figure: &'a Figure, size: Point) -> Self {
        let instance = &figure.instance;
        let symbol = format!("$w_{{{}}}$", instance.items().len());
        let heaviest = instance.items().iter().map(|item| item.weight).max().unwrap_or(0);
        let heaviest = instance.size(heaviest);
        let with_value = format!("{symbol} = {heaviest}");
        let fitting =
            |text: &str| LABEL_SIZES.into_iter().find(|&font| markup::width(text, font) <= size.0 - 8.0);
        let value_size = fitting(&with_value).filter(|&font| font >= 13.0 && figure.marks.is_empty());
        let label_size = match figure.labels {
            Labels::Symbols => value_size.or(fitting(&symbol)),
            Labels::Weights => fitting(&heaviest.to_string()),
            Labels::Names => Some(15.0),
        };
        let scale = size.1 / instance.capacity() as f32;
        Self {
            figure,
            size,
            scale,
            label_size: label_size.unwrap_or(10.0),
            with_values: value_size.is_some(),
        }
    }

    /// `at` is the bin's top left corner.
    pub(super) fn draw(&self, panel: &Panel, bin: u32, at: Point, layers: &mut Layers) {
        let instance = &self.figure.instance;
        let items = panel.snapshot.bin(bin);
        let load = instance.load(items);
        let frame = |id, fill, stroke, tooltip| Group {
            id,
            bin: Some(bin),
            at,
            tooltip,
            shapes: vec![Shape::Rect { at: (0.0, 0.0), size: self.size, fill, stroke }],
        };
        if items.is_empty() {
            return layers.back.push(frame(
                Id::Bin(bin),
                Fill::None,
                Stroke::Dashed,
                format!("Bin {}: empty", bin + 1),
            ));
        }
        let tooltip = format!(
            "Bin {}: load {} of {}",
            bin + 1,
            instance.size(load),
            instance.size(instance.capacity()).with_unit()
        );
        layers.back.push(frame(Id::Bin(bin), Fill::Hatch, Stroke::None, tooltip));
        let stroke = if panel.focus.bins.contains(&bin) { Stroke::Bold } else { Stroke::Thin };
        layers.front.push(frame(Id::Outline(bin), Fill::None, stroke, String::new()));

        let blocks = stack::blocks(instance, items, self.scale, panel.focus.item);
        let mut top = 0;
        for of_class in blocks.chunk_by(|one, next| one.class == next.class) {
            let labels: Vec<_> = of_class.iter().map(|block| self.label(block)).collect();
            let setup_shows = of_class
                .iter()
                .zip(&labels)
                .any(|(block, label)| block.kind == Kind::Setup && label.is_some());
            let mut shows_class =
                instance.classes().len() == 1 || (setup_shows && self.figure.labels != Labels::Weights);
            for (block, label) in of_class.iter().zip(labels) {
                top += block.weight;
                let focused = block.kind == Kind::Item && panel.focus.item == Some(block.item);
                let tag = (!shows_class).then(|| self.class_tag(block, label.as_ref())).flatten();
                shows_class |= tag.is_some();
                layers.unlabelled.extend(label.is_none().then_some((bin, *block)));
                let mut group = self.block(
                    block,
                    label,
                    bin,
                    (at.0, at.1 + self.size.1 - top as f32 * self.scale),
                    focused,
                );
                group.shapes.extend(tag);
                group.shapes.extend(self.half_line(&group, top));
                if focused { layers.front.push(group) } else { layers.blocks.push(group) }
            }
        }
        if let Some((from, _)) = panel.focus.merge.filter(|&(_, into)| into == bin) {
            layers.front.extend(self.ghost(items, load, panel.snapshot.bin(from), at));
        }
    }

    /// The room that `incoming` would take on top of `items`.
    fn ghost(&self, items: &[u32], load: u64, incoming: &[u32], at: Point) -> Option<Group> {
        let instance = &self.figure.instance;
        let fill = Fill::Ghost(instance.item(*incoming.first()?).class);
        let merged = instance.load(&[items, incoming].concat());
        let height = (merged - load) as f32 * self.scale;
        let inset = 3.0_f32.min(height / 4.0);
        let corner = (3.0, self.size.1 - merged as f32 * self.scale + inset);
        let size = (self.size.0 - 6.0, height - 2.0 * inset);
        Some(Group::scenery(at, vec![Shape::Rect { at: corner, size, fill, stroke: Stroke::Dashed }]))
    }

    /// The part of the line at d/2 that a block would hide, unless it would strike out a label.
    /// `top` is the load up to the block's upper edge.
    fn half_line(&self, block: &Group, top: u32) -> Option<Shape> {
        let y = top as f32 * self.scale - self.size.1 / 2.0;
        let is_clear = |shape: &Shape| match *shape {
            Shape::Rect { size, .. } => (0.0..=size.1).contains(&y),
            Shape::Text { at, size, .. } => !(at.1 - size..at.1 + 0.5 * size).contains(&y),
            _ => true,
        };
        (self.figure.half_line && block.shapes.iter().all(is_clear)).then_some(Shape::Line {
            from: (0.0, y),
            to: (self.size.0, y),
            stroke: Stroke::Guide,
        })
    }

    fn height(&self, block: &Block) -> f32 {
        block.weight as f32 * self.scale
    }

    fn block(
        &self,
        block: &Block,
        label: Option<(String, f32)>,
        bin: u32,
        at: Point,
        focused: bool,
    ) -> Group {
        let size = (self.size.0, self.height(block));
        let centre = (size.0 / 2.0, size.1 / 2.0);
        let (id, fill): (_, fn(u32) -> Fill) = match block.kind {
            Kind::Item => (Id::Item(block.item), Fill::Item),
            Kind::Setup => (Id::Setup(block.item), Fill::Setup),
            Kind::Fold { .. } => (Id::Fold(block.item), Fill::Item),
        };
        let stroke = if focused { Stroke::BoldBlock } else { Stroke::Block };
        let mut shapes =
            vec![Shape::Rect { at: (0.0, 0.0), size, fill: block.class.map_or(Fill::Mixed, fill), stroke }];
        if let Some((text, font)) = label {
            let lift = if text.contains('_') { 0.08 * font } else { -0.06 * font };
            shapes.push(Shape::text((centre.0, centre.1 - lift), font, Anchor::Middle, Ink::Block, text));
        } else if matches!(block.kind, Kind::Fold { .. }) && size.1 >= 16.0 {
            shapes.extend(Shape::dots(centre, (0.0, 5.0), Ink::Block));
        }
        Group { id, bin: Some(bin), at, tooltip: self.tooltip(block), shapes }
    }

    /// The block's text and its size, if any fits.
    fn label(&self, block: &Block) -> Option<(String, f32)> {
        let instance = &self.figure.instance;
        let height = Some(self.height(block)).filter(|&height| height >= THINNEST_LABELLED)?;
        let (symbol, name) = match block.kind {
            Kind::Item => {
                (format!("w_{{{}}}", block.item + 1), instance.item_name(block.item).map(str::to_owned))
            }
            Kind::Setup => (format!("s_{{{}}}", block.class? + 1), Some(instance.class_label(block.class?))),
            Kind::Fold { .. } => return None,
        };
        let texts = match (self.figure.labels, name) {
            (Labels::Weights, _) => vec![instance.size(block.weight).to_string()],
            (Labels::Names, Some(name)) => {
                [24, 18, 14, 11, 8, 6, 4].map(|length| shortened(&name, length)).into()
            }
            (Labels::Symbols, _) if self.with_values => {
                vec![format!("${symbol} = {}$", instance.size(block.weight)), format!("${symbol}$")]
            }
            _ => vec![format!("${symbol}$")],
        };
        texts.into_iter().find_map(|text| {
            let width = markup::width(&text, 1.0);
            let fits = |&font: &f32| {
                font <= self.label_size && font * 1.1 <= height && width * font <= self.size.0 - 2.0
            };
            LABEL_SIZES.into_iter().find(fits).map(|font| (text, font))
        })
    }

    /// The class's number in a corner, for stacks whose setup does not show it.
    fn class_tag(&self, block: &Block, label: Option<&(String, f32)>) -> Option<Shape> {
        let tag = format!("$c_{{{}}}$", block.class? + 1);
        let (tag_width, height) = (markup::width(&tag, TAG_SIZE) + 4.0, self.height(block));
        let (label_width, font) =
            label.map_or((4.0, 14.0), |(text, font)| (markup::width(text, *font), *font));
        let beside = height >= 14.0 && label_width + 2.0 * tag_width <= self.size.0;
        let above = height >= font + 28.0 && tag_width <= self.size.0;
        (beside || above).then(|| Shape::text((3.0, 6.5), TAG_SIZE, Anchor::Start, Ink::Block, tag))
    }

    fn tooltip(&self, block: &Block) -> String {
        let instance = &self.figure.instance;
        let class = block.class.map_or("several classes".into(), |class| instance.class_label(class));
        let weight = instance.size(block.weight).with_unit();
        match block.kind {
            Kind::Item => {
                let name =
                    instance.item_name(block.item).map(|name| format!(" ({name})")).unwrap_or_default();
                format!("Item {}{name}, {class}: weight {weight}", block.item + 1)
            }
            Kind::Setup => {
                format!(
                    "Setup of {class}: weight {weight}, cost {}",
                    instance.money(instance.class(instance.item(block.item).class).setup_cost).with_unit()
                )
            }
            Kind::Fold { items, like: true } => {
                format!(
                    "{} of weight {}, {class}",
                    counted(items, "item"),
                    instance.size(block.weight / items).with_unit()
                )
            }
            Kind::Fold { items, like: false } => {
                format!("{}, {class}: load {weight} together", counted(items, "item"))
            }
        }
    }
}
