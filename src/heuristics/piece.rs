use crate::model::lone_classes;

/// What a fit rule packs: an item, or in Phase 2 a whole bin. It carries its setup weight along,
/// which spares the rules a lookup far away in memory.
#[derive(Clone, Copy)]
pub(super) struct Piece {
    /// The item's position, or the bin's number.
    pub number: u32,
    pub class: u32,
    pub weight: u32,
    /// 0 if the class makes no difference to where the piece fits.
    pub setup: u32,
}

impl Piece {
    /// What it takes of a bin without its class.
    pub(super) fn load(self) -> u32 {
        self.weight + self.setup
    }

    /// Whether the two fit in the same bins, and leave the same room there.
    pub(super) fn is_like(&self, other: &Self) -> bool {
        (self.weight, self.setup) == (other.weight, other.setup)
            && (self.setup == 0 || self.class == other.class)
    }
}

/// A piece that is the only one of its class pays its setup wherever it goes, so that is just more
/// weight. Returns whether any setup is left.
pub(super) fn fold_lone_setups(pieces: &mut [Piece], class_count: usize) -> bool {
    let any_setup = |pieces: &[Piece]| pieces.iter().any(|piece| piece.setup > 0);
    if any_setup(pieces)
        && let Some(lone) = lone_classes(class_count, pieces.iter().map(|piece| piece.class))
    {
        for piece in pieces.iter_mut().filter(|piece| lone[piece.class as usize]) {
            piece.weight = piece.load();
            piece.setup = 0;
        }
    }
    any_setup(pieces)
}
