//! The numbers that branches and cuts put limits on.

use std::rc::Rc;

use super::lightness::{Lightness, PARTS_PER_PORTION};
use super::problem::{Pattern, Problem};

/// A number that a packing has, summed over its bins.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Count {
    Bins,
    /// The bins where a class is active.
    Class(usize),
    /// Each bin's classes, less one. It takes m − 1 of these to join m classes.
    Links,
    /// The bins that hold one class and no other.
    Alone(usize),
    /// The bins that hold any of these classes, which are in order.
    Touching(Rc<[usize]>),
    /// The bins with at least so many items out of a range of kinds: its first, and the one after its last.
    Holding {
        kinds: (u32, u32),
        least: u32,
    },
    /// Half of each bin's items of these kinds, rounded down. It may only be limited from above.
    Pairs(Rc<[u32]>),
    /// The parts of a portion that each bin counts for. It may only be limited from above.
    Lightness(Lightness),
    /// The bins whose pattern starts like this. Once all such counts are whole, so is the solution.
    Prefix(Pattern),
}

impl Count {
    pub(super) fn of(&self, problem: &Problem, pattern: &[(u32, u32)]) -> u64 {
        let mut classes = pattern.iter().map(|&(kind, _)| problem.kinds[kind as usize].class);
        match self {
            Self::Bins => 1,
            Self::Class(class) => classes.any(|held| held == *class).into(),
            Self::Links => problem.classes_in(pattern).skip(1).count() as u64,
            Self::Alone(class) => (!pattern.is_empty() && classes.all(|held| held == *class)).into(),
            Self::Touching(set) => classes.any(|held| set.contains(&held)).into(),
            Self::Holding { kinds: (first, end), least } => {
                let counted = pattern.iter().filter(|(kind, _)| (first..end).contains(&kind));
                (counted.map(|(_, count)| count).sum::<u32>() >= *least).into()
            }
            Self::Pairs(kinds) => {
                let counted = pattern.iter().filter(|(kind, _)| kinds.contains(kind));
                counted.map(|&(_, count)| u64::from(count)).sum::<u64>() / 2
            }
            Self::Lightness(lightness) => lightness.parts(lightness.of_bin(problem, pattern)),
            Self::Prefix(prefix) => pattern.starts_with(prefix).into(),
        }
    }
}

/// A row of the linear program: `sign · count ≥ sign · side`.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Row {
    pub count: Count,
    pub sign: i32,
    pub side: u64,
}

impl Row {
    pub(super) fn at_least(count: Count, side: u64) -> Self {
        Self { count, sign: 1, side }
    }

    pub(super) fn at_most(count: Count, side: u64) -> Self {
        Self { count, sign: -1, side }
    }

    /// What the linear program multiplies the count by. Its methods need rows of about one size.
    pub(super) fn factor(&self) -> f64 {
        let unit = if matches!(self.count, Count::Lightness(_)) { PARTS_PER_PORTION } else { 1 };
        f64::from(self.sign) / unit as f64
    }

    pub(super) fn signed_side(&self) -> f64 {
        self.factor() * self.side as f64
    }
}
