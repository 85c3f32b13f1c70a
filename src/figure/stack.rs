//! The blocks of one bin, bottom to top, with what is too thin for a label folded into one.

use super::Fill;
use crate::model::Instance;

/// In pixels.
pub(super) const THINNEST_LABELLED: f32 = 11.0;
const THINNEST_DRAWN: f32 = 3.0;
/// Closer hairlines would be a smear.
const CLOSEST_RULES: f32 = 2.0;
const SHORTEST_FOLDED_RUN: usize = 4;
const SHORTEST_FOLDED_CROWD: usize = 12;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Item,
    Setup,
    /// So many items, and any setups between them; `like` if all weigh the same.
    Fold {
        items: u32,
        like: bool,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Block {
    pub kind: Kind,
    /// The item, or the first item of the setup's class or of the fold.
    pub item: u32,
    /// `None` for a fold of several classes.
    pub class: Option<u32>,
    pub weight: u32,
}

/// Each class's items with its setup on top, classes in the order in which they entered.
pub(super) fn unfolded(instance: &Instance, items: &[u32]) -> Vec<Block> {
    let classes = instance.classes_of(items);
    let mut positions = vec![None; classes.len()];
    let mut by_class: Vec<Vec<u32>> = Vec::new();
    for &item in items {
        let position = positions[classes.partition_point(|&class| class < instance.item(item).class)]
            .get_or_insert_with(|| {
                by_class.push(Vec::new());
                by_class.len() - 1
            });
        by_class[*position].push(item);
    }
    let mut blocks = Vec::with_capacity(items.len() + by_class.len());
    for items in by_class {
        let class = instance.item(items[0]).class;
        let block = |kind, item, weight| Block { kind, item, class: Some(class), weight };
        blocks.extend(items.iter().map(|&item| block(Kind::Item, item, instance.item(item).weight)));
        blocks.extend(
            Some(block(Kind::Setup, items[0], instance.class(class).setup_weight))
                .filter(|setup| setup.weight > 0),
        );
    }
    blocks
}

fn fold(run: &[Block], like: bool) -> Block {
    let items = |block: &Block| match block.kind {
        Kind::Item => 1,
        Kind::Setup => 0,
        Kind::Fold { items, .. } => items,
    };
    Block {
        kind: Kind::Fold { items: run.iter().map(items).sum(), like },
        item: run[0].item,
        class: run[0].class.filter(|&class| run.iter().all(|block| block.class == Some(class))),
        weight: run.iter().map(|block| block.weight).sum(),
    }
}

/// `scale` is in pixels per unit of weight. The block of the item `focus` always stays its own.
pub(super) fn folded(unfolded: &[Block], scale: f32, focus: Option<u32>) -> Vec<Block> {
    let thinner = |block: &Block, than: f32| {
        (block.weight as f32) * scale < than && (block.kind != Kind::Item || Some(block.item) != focus)
    };
    let thin_item = |block: &Block| block.kind == Kind::Item && thinner(block, THINNEST_LABELLED);
    let mut blocks = Vec::new();
    for thin in unfolded.chunk_by(|one, next| thin_item(one) && thin_item(next) && one.class == next.class) {
        // Unlike items fold too, once there are too many to count at a glance.
        let crowd = thin.len() >= SHORTEST_FOLDED_CROWD;
        for run in thin.chunk_by(|one, next| crowd || one.weight == next.weight) {
            match run {
                [first, middle @ .., last] if run.len() >= SHORTEST_FOLDED_RUN => {
                    let like = middle.iter().all(|block| block.weight == middle[0].weight);
                    blocks.extend([*first, fold(middle, like), *last])
                }
                _ => blocks.extend(run),
            }
        }
    }
    // Slivers would be a black smear, and their number would grow with n.
    let mut drawn = Vec::new();
    for run in blocks.chunk_by(|one, next| thinner(one, THINNEST_DRAWN) && thinner(next, THINNEST_DRAWN)) {
        if run.len() >= SHORTEST_FOLDED_RUN { drawn.push(fold(run, false)) } else { drawn.extend(run) }
    }
    drawn
}

/// The edges between the blocks of a stack that can be told apart, in pixels from the stack's top.
pub(super) fn inner_edges(blocks: &[Block], scale: f32) -> Vec<f32> {
    let mut edges = Vec::new();
    let (mut depth, mut last_edge) = (0.0, 0.0);
    for block in blocks.iter().skip(1).rev() {
        depth += block.weight as f32 * scale;
        if depth - last_edge >= CLOSEST_RULES {
            edges.push(depth);
            last_edge = depth;
        }
    }
    edges
}

/// The blocks of `unfolded` that lie between two loads.
pub(super) fn between(unfolded: &[Block], bottom: u32, top: u32) -> &[Block] {
    let count_under = |load: u32| {
        let mut sum = 0;
        let fits_under = |block: &&Block| {
            sum += block.weight;
            sum <= load
        };
        unfolded.iter().take_while(fits_under).count()
    };
    &unfolded[count_under(bottom)..count_under(top)]
}

impl Block {
    pub(super) fn fill(&self) -> Fill {
        match (self.class, self.kind) {
            (None, _) => Fill::Mixed,
            (Some(class), Kind::Setup) => Fill::Setup(class),
            (Some(class), _) => Fill::Item(class),
        }
    }
}
