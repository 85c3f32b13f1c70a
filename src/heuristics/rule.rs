use super::{best_fit, first_fit};
use crate::model::Item;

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
        [["NF", "NFD"], ["FF", "FFD"], ["BF", "BFD"]][self.fit as usize][usize::from(self.decreasing)]
    }

    pub(crate) fn name(self) -> String {
        let fit = ["Next Fit", "First Fit", "Best Fit"][self.fit as usize];
        format!("{fit}{}", if self.decreasing { " Decreasing" } else { "" })
    }

    /// Ten times α, the rule's worst ratio on classical bin packing.
    pub(crate) fn alpha_tenths(self) -> u64 {
        match (self.fit, self.decreasing) {
            (Fit::Next, _) => 20,
            (_, false) => 17,
            (_, true) => 15,
        }
    }
}

impl Fit {
    /// Packs `items` in the order given and tells `place` each one's bin, numbered as they open.
    /// `setups` holds each class's setup weight, or nothing for classical bin packing.
    pub(super) fn pack(self, capacity: u32, setups: &[u32], items: &[Item], place: &mut impl FnMut(u32)) {
        let classical = setups.iter().all(|&setup| setup == 0);
        match self {
            Self::Next => next_fit(capacity, setups, items, place),
            Self::First => first_fit::pack(capacity, if classical { &[] } else { setups }, items, place),
            Self::Best if classical => best_fit::pack_classical(capacity, items, place),
            Self::Best => best_fit::pack(capacity, setups, items, place),
        }
    }
}

fn next_fit(capacity: u32, setups: &[u32], items: &[Item], place: &mut impl FnMut(u32)) {
    let mut last_active_in = vec![0; setups.len()];
    let (mut opened, mut room) = (0, 0);
    for item in items {
        let class = item.class as usize;
        let with_setup = item.weight + setups.get(class).unwrap_or(&0);
        let need = if last_active_in.get(class) == Some(&opened) { item.weight } else { with_setup };
        if need <= room {
            room -= need;
        } else {
            opened += 1;
            room = capacity - with_setup;
        }
        if let Some(last) = last_active_in.get_mut(class) {
            *last = opened;
        }
        place(opened - 1);
    }
}
