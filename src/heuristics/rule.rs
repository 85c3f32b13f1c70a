use super::piece::{Piece, fold_lone_setups};
use super::sort::sort_by;
use super::{best_fit, first_fit, next_fit};

/// How a bin is chosen for an item.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Fit {
    Next,
    First,
    Best,
}

/// One of the six classical heuristics.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Rule {
    pub fit: Fit,
    /// Whether the items are first sorted by weight.
    pub decreasing: bool,
}

impl Rule {
    pub(crate) const NF: Self = Self { fit: Fit::Next, decreasing: false };
    pub(crate) const FF: Self = Self { fit: Fit::First, decreasing: false };
    pub(crate) const BF: Self = Self { fit: Fit::Best, decreasing: false };
    pub(crate) const NFD: Self = Self { decreasing: true, ..Self::NF };
    pub(crate) const FFD: Self = Self { decreasing: true, ..Self::FF };
    pub(crate) const BFD: Self = Self { decreasing: true, ..Self::BF };
    pub(crate) const ALL: [Self; 6] = [Self::NF, Self::FF, Self::BF, Self::NFD, Self::FFD, Self::BFD];

    pub(crate) fn abbreviation(self) -> &'static str {
        match (self.fit, self.decreasing) {
            (Fit::Next, false) => "NF",
            (Fit::Next, true) => "NFD",
            (Fit::First, false) => "FF",
            (Fit::First, true) => "FFD",
            (Fit::Best, false) => "BF",
            (Fit::Best, true) => "BFD",
        }
    }

    pub(crate) fn name(self) -> String {
        let fit = match self.fit {
            Fit::Next => "Next Fit",
            Fit::First => "First Fit",
            Fit::Best => "Best Fit",
        };
        format!("{fit}{}", if self.decreasing { " Decreasing" } else { "" })
    }

    /// Puts pieces that come in arrival order into the order in which the rule takes them.
    pub(super) fn arrange(self, pieces: &mut [Piece]) {
        if self.decreasing {
            sort_by(pieces, |piece| !piece.weight);
        }
    }

    /// Ten times α, the rule's worst ratio on classical bin packing.
    pub(crate) fn alpha_tenths(self) -> u64 {
        match (self.fit, self.decreasing) {
            (Fit::Next, _) => 20,
            (Fit::First | Fit::Best, false) => 17,
            (Fit::First | Fit::Best, true) => 15,
        }
    }
}

impl Fit {
    /// Packs `pieces` in the order given and tells `place` each one's bin, numbered as they open.
    pub(super) fn pack(
        self,
        capacity: u32,
        class_count: usize,
        pieces: &mut [Piece],
        place: &mut impl FnMut(Piece, u32),
    ) {
        // Without setups this is classical bin packing, where no class needs keeping track of.
        let class_count = if fold_lone_setups(pieces, class_count) { class_count } else { 0 };
        match self {
            Self::Next => next_fit::pack(capacity, class_count, pieces, place),
            Self::First => first_fit::pack(capacity, class_count, pieces, place),
            Self::Best if class_count == 0 => best_fit::pack_classical(capacity, pieces, place),
            Self::Best => best_fit::pack(capacity, class_count, pieces, place),
        }
    }
}
