//! An item's lightness is what it weighs less than some mark. A bin that is to hold one more item than most do needs
//! enough of it, and a class has only so much to share out.

use super::problem::Problem;

/// A power of two, so that the linear program can count in whole portions with no rounding error.
pub(super) const PARTS_PER_PORTION: u64 = 256;

/// A way to count the lightness of one class's items in a bin.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Lightness {
    pub class: usize,
    pub mark: u32,
    /// The lightness of all the class's items.
    pub total: u64,
    /// Never 0.
    pub portion: u64,
}

impl Lightness {
    /// With portions of 1.
    pub(super) fn new(problem: &Problem, demands: &[u32], class: usize, mark: u32) -> Self {
        let lightness = Self { class, mark, total: 0, portion: 1 };
        let all: Vec<(u32, u32)> =
            problem.classes[class].kinds.clone().map(|kind| (kind as u32, demands[kind])).collect();
        Self { total: lightness.of_bin(problem, &all), ..lightness }
    }

    pub(super) fn of_item(&self, weight: u32) -> u32 {
        self.mark.saturating_sub(weight)
    }

    pub(super) fn of_bin(&self, problem: &Problem, pattern: &[(u32, u32)]) -> u64 {
        let entries = pattern.iter().map(|&(kind, count)| (&problem.kinds[kind as usize], count));
        let of_class = entries.filter(|(kind, _)| kind.class == self.class);
        of_class.map(|(kind, count)| u64::from(self.of_item(kind.weight)) * u64::from(count)).sum()
    }

    /// What a bin with this much lightness counts for, by mixed-integer rounding. The total is some whole portions and
    /// a rest. Each bin counts for its whole portions, and for what it has beyond them that the rest cannot cover.
    ///
    /// The function never falls and is superadditive. So all bins together count for no more than the total does.
    pub(super) fn parts(&self, lightness: u64) -> u64 {
        let (lightness, rest) = (lightness.min(self.total), self.total % self.portion);
        let uncovered = (lightness % self.portion).saturating_sub(rest);
        PARTS_PER_PORTION * (lightness / self.portion) + PARTS_PER_PORTION * uncovered / (self.portion - rest)
    }
}
