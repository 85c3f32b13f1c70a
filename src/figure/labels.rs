//! What is written on a block, or beside it.

use super::markup::{self, counted, shortened};
use super::scene::{Anchor, Ink, Point, Shape, Stroke};
use super::stack::{Block, Kind, THINNEST_LABELLED};
use super::{Figure, Labels};
use crate::model::Instance;

const FONTS: [f32; 6] = [17.0, 15.0, 14.0, 13.0, 11.5, 10.0];
/// In smaller type, w₁ = 6 is harder to read than a large 6.
const SMALLEST_EQUATION: f32 = 13.0;
pub(super) const LINE_HEIGHT: f32 = 1.1;
const TWO_LINE_FONT: f32 = 14.0;
const SMALL_FONT: f32 = 11.0;
/// The line from a thin item to the label beside it.
const LEADER: f32 = 4.0;
/// More labels than this beside one bin are a tangle.
const MOST_BESIDE: usize = 6;

pub(super) struct Label {
    pub text: String,
    /// A first line: the symbol of a setup whose equation is too long for one.
    pub over: Option<String>,
    pub font: f32,
    /// Whether it tells the block's class, so that colour is not the only cue.
    pub tells_class: bool,
}

/// How all the bins of one width are labelled.
pub(super) struct Labeller<'a> {
    figure: &'a Figure,
    width: f32,
    /// The largest type; thin blocks go smaller.
    font: f32,
    /// Whether items have room for their symbols with their weights.
    has_equations: bool,
}

/// The sizes of type that a figure may use, the largest first.
fn fonts(figure: &Figure) -> impl Iterator<Item = f32> {
    FONTS.into_iter().filter(|&font| figure.font(font) == font)
}

fn symbol(item: u32) -> String {
    format!("w_{{{}}}", item + 1)
}

/// An item's symbol. In a figure for every size its number is not known, so there it has its weight.
fn item_symbol(figure: &Figure, item: u32) -> String {
    match figure.general() {
        Some(family) => family.run_height(item, 1).written(family.letter()),
        None => symbol(item),
    }
}

/// What stands beside an item that is too thin for a label of its own.
fn thin_label(figure: &Figure, item: u32) -> String {
    match figure.labels {
        Labels::Weights => figure.instance.size(figure.instance.item(item).weight).to_string(),
        _ => format!("${}$", item_symbol(figure, item)),
    }
}

/// The room that labels beside the bins need.
pub(super) fn gutter(figure: &Figure) -> f32 {
    let items = figure.instance.items();
    // The longest is the last item's symbol, or the greatest weight.
    let longest = match figure.labels {
        Labels::Weights => (0..items.len()).max_by_key(|&item| items[item].weight),
        _ => items.len().checked_sub(1),
    };
    longest.map_or(0.0, |item| markup::width(&thin_label(figure, item as u32), SMALL_FONT)) + LEADER + 4.0
}

impl<'a> Labeller<'a> {
    pub(super) fn new(figure: &'a Figure, width: f32, heaviest: u32) -> Self {
        let instance = &figure.instance;
        let longest_symbol = format!("$w_{{{}}}$", instance.items().len());
        let longest_weight = instance.size(heaviest).to_string();
        let fitting = |text: &str| fonts(figure).find(|&font| markup::width(text, font) <= width - 6.0);
        let for_equations = fitting(&format!("{longest_symbol} = {longest_weight}"))
            .filter(|&font| font >= SMALLEST_EQUATION && !figure.is_family());
        let font = match figure.labels {
            Labels::Symbols if figure.symbolic().is_some() => fitting(&longest_symbol),
            Labels::Symbols => for_equations.or(fitting(&longest_weight)),
            Labels::Weights => fitting(&longest_weight),
            Labels::Names => Some(15.0),
        };
        Self {
            figure,
            width,
            font: font.unwrap_or(figure.font(10.0)),
            has_equations: for_equations.is_some(),
        }
    }

    /// The texts that a block could have, the best first.
    fn texts(&self, block: &Block) -> Option<Vec<String>> {
        let instance = &self.figure.instance;
        let (symbol, name) = match block.kind {
            Kind::Item => {
                (item_symbol(self.figure, block.item), instance.item_name(block.item).map(str::to_owned))
            }
            Kind::Setup => (format!("s_{{{}}}", block.class? + 1), Some(instance.class_label(block.class?))),
            Kind::Fold { .. } => return None,
        };
        let weight = instance.size(block.weight).to_string();
        let is_setup = block.kind == Kind::Setup;
        Some(match (self.figure.labels, name) {
            (Labels::Names, Some(name)) => {
                [24, 18, 14, 11, 8, 6, 4].map(|length| shortened(&name, length)).into()
            }
            (Labels::Names, None) => vec![format!("${symbol}$")],
            _ if self.figure.symbolic().is_some() => vec![format!("${symbol}$")],
            // A bare number is an item's weight, so a setup always has its symbol.
            _ if is_setup => {
                vec![format!("${symbol} = {weight}$"), format!("${symbol}={weight}$"), format!("${symbol}$")]
            }
            (Labels::Symbols, _) if self.has_equations => vec![format!("${symbol} = {weight}$"), weight],
            _ => vec![weight],
        })
    }

    /// The label of a block of this height, if any fits.
    pub(super) fn on(&self, block: &Block, height: f32) -> Option<Label> {
        if height < THINNEST_LABELLED {
            return None;
        }
        self.texts(block)?.into_iter().find_map(|text| {
            let is_equation = self.figure.labels != Labels::Names && text.contains('=');
            let room = self.width - if is_equation { 4.0 } else { 2.0 };
            let width = markup::width(&text, 1.0);
            // A short label in large type is better than an equation that its length makes tiny.
            if is_equation && width * self.figure.font(SMALL_FONT) > room {
                return None;
            }
            let fits =
                |&font: &f32| font <= self.font && font * LINE_HEIGHT <= height && width * font <= room;
            let font = fonts(self.figure).find(fits)?;
            let is_setup = block.kind == Kind::Setup;
            let lacks_weight = is_setup
                && !is_equation
                && self.figure.labels != Labels::Names
                && self.figure.symbolic().is_none();
            let weight = self.figure.instance.size(block.weight).to_string();
            let small = font.min(height / 2.0 / LINE_HEIGHT).min(TWO_LINE_FONT);
            if lacks_weight && small >= self.figure.font(10.0) && markup::width(&weight, small) <= room {
                return Some(Label { text: weight, over: Some(text), font: small, tells_class: true });
            }
            Some(Label { text, over: None, font, tells_class: is_setup })
        })
    }

    /// The class's number in a corner, for stacks whose setup does not tell it.
    pub(super) fn class_tag(&self, block: &Block, height: f32, label: Option<&Label>) -> Option<Shape> {
        if self.figure.general().is_some() {
            return None;
        }
        let tag = format!("$c_{{{}}}$", block.class? + 1);
        let tag_font = self.figure.font(SMALL_FONT);
        let tag_width = markup::width(&tag, tag_font) + 4.0;
        let (label_width, font) =
            label.map_or((4.0, 14.0), |label| (markup::width(&label.text, label.font), label.font));
        let fits_beside = height >= tag_font + 3.0 && label_width + 2.0 * tag_width <= self.width;
        let fits_above = height >= font + 2.0 * (tag_font + 3.0) && tag_width <= self.width;
        (fits_beside || fits_above)
            .then(|| Shape::text((3.0, tag_font / 2.0 + 1.0), tag_font, Anchor::Start, Ink::Block, tag))
    }
}

/// Labels to the right of a bin of this size, for its thin items. Each comes with the height of its middle, the
/// lowest first. A folded run has only its first and last item among them, as in the paper.
pub(super) fn beside(figure: &Figure, items: &[(u32, f32)], (width, height): Point) -> Vec<Shape> {
    if items.len() > MOST_BESIDE.min((height / SMALL_FONT) as usize) {
        return Vec::new();
    }
    // Each label is pushed up by the one under it, and then down by the one over it and by the rim.
    let mut heights: Vec<f32> = Vec::new();
    for &(_, middle) in items {
        let floor = heights.last().map_or(height - SMALL_FONT / 2.0, |under| under - SMALL_FONT);
        heights.push(middle.min(floor));
    }
    let mut ceiling = 0.0;
    for y in heights.iter_mut().rev() {
        *y = y.max(ceiling);
        ceiling = *y + SMALL_FONT;
    }
    let label = |(&(item, middle), y): (&(u32, f32), f32)| {
        let text = thin_label(figure, item);
        [
            Shape::Line { from: (width, middle), to: (width + LEADER, y), stroke: Stroke::Thin },
            Shape::text((width + LEADER + 1.0, y - 1.0), SMALL_FONT, Anchor::Start, Ink::Page, text),
        ]
    };
    items.iter().zip(heights).flat_map(label).collect()
}

pub(super) fn bin_tooltip(instance: &Instance, bin: u32, load: u64) -> String {
    format!(
        "Bin {}: load {} of {}",
        bin + 1,
        instance.size(load),
        instance.size(instance.capacity()).with_unit()
    )
}

pub(super) fn block_tooltip(instance: &Instance, block: &Block) -> String {
    let class = block.class.map_or("several classes".into(), |class| instance.class_label(class));
    let weight = instance.size(block.weight).with_unit();
    match block.kind {
        Kind::Item => {
            let name = instance.item_name(block.item).map(|name| format!(" ({name})")).unwrap_or_default();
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
