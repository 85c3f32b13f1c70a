//! Draws one bin in full.

use super::labels::{self, LINE_HEIGHT, Label, Labeller};
use super::scene::{Anchor, Fill, Group, Id, Ink, Point, Shape, Stroke};
use super::stack::{self, Block, Kind};
use super::{Figure, Panel};

/// The height that ⋮ needs.
const DOTS_HEIGHT: f32 = 16.0;
/// How far the outline of a coming merge keeps from the bin's.
const GHOST_INSET: f32 = 3.0;

/// What all bins of a row share.
pub(super) struct BinStyle<'a> {
    pub figure: &'a Figure,
    pub panel: usize,
    pub size: Point,
    /// Pixels per unit of weight.
    pub scale: f32,
    pub labeller: Labeller<'a>,
    /// Whether there is room for labels beside the bins.
    pub has_gutter: bool,
}

/// The parts of a figure, in the layers in which they are drawn.
#[derive(Default)]
pub(super) struct Layers {
    pub back: Vec<Group>,
    pub blocks: Vec<Group>,
    pub front: Vec<Group>,
    /// (bin, block) for each block without a label.
    pub unlabelled: Vec<(u32, Block)>,
}

/// A cross over a setup that a merge drops.
fn cross((width, height): Point) -> [Shape; 2] {
    [(0.0, height), (height, 0.0)].map(|(left, right)| Shape::Line {
        from: (0.0, left),
        to: (width, right),
        stroke: Stroke::Struck,
    })
}

impl BinStyle<'_> {
    fn panel(&self) -> &Panel {
        &self.figure.panels[self.panel]
    }

    fn height(&self, weight: u32) -> f32 {
        weight as f32 * self.scale
    }

    /// `at` is the bin's top left corner, and `caption` goes with it.
    pub(super) fn draw(&self, bin: u32, at: Point, caption: Shape, layers: &mut Layers) {
        let (instance, panel) = (&self.figure.instance, self.panel());
        let items = panel.snapshot.bin(bin);
        let frame = |fill, stroke| Shape::Rect { at: (0.0, 0.0), size: self.size, fill, stroke };
        let group =
            |id, tooltip, shapes| Group { id, bin: Some(bin), panel: self.panel, at, tooltip, shapes };
        if items.is_empty() {
            let shapes = vec![frame(Fill::None, Stroke::Dashed), caption];
            layers.back.push(group(Id::Bin(bin), format!("Bin {}: empty", bin + 1), shapes));
            return self.draw_dropped_setups(bin, at, layers);
        }
        let load = instance.load(items);
        let mut shapes = vec![frame(Fill::Hatch, Stroke::None), caption];
        let stroke = if panel.focus.bins.contains(&bin) { Stroke::Bold } else { Stroke::Thin };
        layers.front.push(group(Id::Outline(bin), String::new(), vec![frame(Fill::None, stroke)]));
        let thin_items = self.draw_blocks(bin, at, layers);
        if self.has_gutter {
            shapes.extend(labels::beside(self.figure, &thin_items, self.size));
        }
        layers.back.push(group(Id::Bin(bin), labels::bin_tooltip(instance, bin, load), shapes));
        if let Some((from, _)) = panel.focus.merge.filter(|&(_, into)| into == bin) {
            layers.front.extend(self.ghost(items, load, panel.snapshot.bin(from), at));
        }
    }

    /// Returns the items that got no label, each with the height of its middle.
    fn draw_blocks(&self, bin: u32, at: Point, layers: &mut Layers) -> Vec<(u32, f32)> {
        let (instance, focus) = (&self.figure.instance, &self.panel().focus);
        let unfolded = stack::unfolded(instance, self.panel().snapshot.bin(bin));
        let is_moving = focus.merge.is_some_and(|(from, _)| from == bin);
        let mut thin_items = Vec::new();
        let mut top = 0;
        for of_class in
            stack::folded(&unfolded, self.scale, focus.item).chunk_by(|one, next| one.class == next.class)
        {
            let labels: Vec<_> =
                of_class.iter().map(|block| self.labeller.on(block, self.height(block.weight))).collect();
            let mut tells_class =
                instance.classes().len() == 1 || labels.iter().flatten().any(|label| label.tells_class);
            for (block, label) in of_class.iter().zip(labels) {
                top += block.weight;
                let (y, height) = (self.size.1 - self.height(top), self.height(block.weight));
                if label.is_none() {
                    layers.unlabelled.push((bin, *block));
                    thin_items.extend((block.kind == Kind::Item).then_some((block.item, y + height / 2.0)));
                }
                let tag =
                    if tells_class { None } else { self.labeller.class_tag(block, height, label.as_ref()) };
                tells_class |= tag.is_some();
                let is_focused = block.kind == Kind::Item && focus.item == Some(block.item);
                let stroke = if is_focused { Stroke::BoldBlock } else { Stroke::Block };
                let mut shapes = self.block(block, label, stroke);
                let is_shared = block.class.is_some_and(|class| focus.shared_classes.contains(&class));
                match block.kind {
                    Kind::Setup if is_moving && is_shared => shapes.extend(cross((self.size.0, height))),
                    // ⋮ means more of the same, so unlike items keep their edges.
                    Kind::Fold { like: false, .. } => {
                        let edges = stack::inner_edges(
                            stack::between(&unfolded, top - block.weight, top),
                            self.scale,
                        );
                        let areas: Vec<_> =
                            edges.into_iter().map(|y| Shape::rule((0.0, y), self.size.0)).collect();
                        shapes.extend(
                            (!areas.is_empty()).then_some(Shape::Patches { areas, fill: Fill::Rule }),
                        );
                    }
                    _ => {}
                }
                shapes.extend(tag);
                shapes.extend(self.half_line(&shapes, top));
                let id = match block.kind {
                    Kind::Item => Id::Item(block.item),
                    Kind::Setup => Id::Setup(block.item),
                    Kind::Fold { .. } => Id::Fold(block.item),
                };
                let tooltip = labels::block_tooltip(instance, block);
                let group =
                    Group { id, bin: Some(bin), panel: self.panel, at: (at.0, at.1 + y), tooltip, shapes };
                if is_focused { layers.front.push(group) } else { layers.blocks.push(group) }
            }
        }
        thin_items
    }

    fn block(&self, block: &Block, label: Option<Label>, stroke: Stroke) -> Vec<Shape> {
        let size = (self.size.0, self.height(block.weight));
        let centre = (size.0 / 2.0, size.1 / 2.0);
        let mut shapes = vec![Shape::Rect { at: (0.0, 0.0), size, fill: block.fill(), stroke }];
        if let Some(Label { text, over: Some(symbol), font, .. }) = label {
            let line = |offset: f32, text| {
                Shape::text(
                    (centre.0, centre.1 + offset * LINE_HEIGHT * font),
                    font,
                    Anchor::Middle,
                    Ink::Block,
                    text,
                )
            };
            shapes.extend([line(-0.55, symbol), line(0.5, text)]);
        } else if let Some(Label { text, font, .. }) = label {
            let lift = if text.contains('_') { 0.08 * font } else { -0.06 * font };
            shapes.push(Shape::text((centre.0, centre.1 - lift), font, Anchor::Middle, Ink::Block, text));
        } else if matches!(block.kind, Kind::Fold { like: true, .. }) && size.1 >= DOTS_HEIGHT {
            shapes.extend(Shape::dots(centre, (0.0, 5.0), Ink::Block));
        }
        shapes
    }

    /// The setups that a merge left behind in the bin that it emptied.
    fn draw_dropped_setups(&self, bin: u32, at: Point, layers: &mut Layers) {
        let (instance, focus) = (&self.figure.instance, &self.panel().focus);
        if focus.merge.is_none_or(|(from, _)| from != bin) {
            return;
        }
        let mut top = 0;
        for &class in &focus.shared_classes {
            let weight = instance.class(class).setup_weight;
            if weight == 0 {
                continue;
            }
            top += weight;
            let setup = Block { kind: Kind::Setup, item: 0, class: Some(class), weight };
            let mut shapes = self.block(&setup, self.labeller.on(&setup, self.height(weight)), Stroke::Block);
            shapes.extend(cross((self.size.0, self.height(weight))));
            layers.blocks.push(Group {
                tooltip: format!(
                    "Setup of {}: removed, because the other bin has it",
                    instance.class_label(class)
                ),
                ..Group::scenery((at.0, at.1 + self.size.1 - self.height(top)), shapes)
            });
        }
    }

    /// The room that `incoming` would take on top of `items`, if it fits.
    fn ghost(&self, items: &[u32], load: u64, incoming: &[u32], at: Point) -> Option<Group> {
        let instance = &self.figure.instance;
        let fill = Fill::Ghost(instance.item(*incoming.first()?).class);
        let merged = instance.load(&[items, incoming].concat());
        if merged > instance.capacity().into() {
            return None;
        }
        let height = self.height((merged - load) as u32);
        let inset = GHOST_INSET.min(height / 4.0);
        let corner = (GHOST_INSET, self.size.1 - self.height(merged as u32) + inset);
        let size = (self.size.0 - 2.0 * GHOST_INSET, height - 2.0 * inset);
        Some(Group::scenery(at, vec![Shape::Rect { at: corner, size, fill, stroke: Stroke::Dashed }]))
    }

    /// The part of the line at d/2 that a block would hide, unless it would strike out a label.
    /// `top` is the load up to the block's upper edge.
    fn half_line(&self, block: &[Shape], top: u32) -> Option<Shape> {
        let y = self.height(top) - self.size.1 / 2.0;
        let is_clear = |shape: &Shape| match *shape {
            Shape::Rect { size, .. } => (0.0..=size.1).contains(&y),
            Shape::Text { at, size, .. } => !(at.1 - size..at.1 + 0.5 * size).contains(&y),
            _ => true,
        };
        (self.figure.half_line && block.iter().all(is_clear)).then_some(Shape::Line {
            from: (0.0, y),
            to: (self.size.0, y),
            stroke: Stroke::Guide,
        })
    }
}
