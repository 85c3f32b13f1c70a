//! A split of a node in two.

use crate::exact::count::Count;
use crate::exact::limits::Limits;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Side {
    Lower,
    Upper,
}

/// A count is either at most the whole part of `value`, or above it.
#[derive(Clone)]
pub(super) struct Branch {
    pub count: Count,
    pub value: f64,
}

impl Branch {
    /// How far the count has to move to get to one side.
    pub(super) fn distance(&self, side: Side) -> f64 {
        if side == Side::Lower { self.value.fract() } else { 1.0 - self.value.fract() }
    }

    /// The side to explore first comes last. Asking for a pattern leads to a packing sooner than forbidding it.
    pub(super) fn sides(&self) -> [Side; 2] {
        let lower_first = !matches!(self.count, Count::Prefix(_)) && self.value.fract() < 0.5;
        if lower_first { [Side::Upper, Side::Lower] } else { [Side::Lower, Side::Upper] }
    }

    pub(super) fn child(&self, limits: &Limits, side: Side) -> Limits {
        let mut child = limits.clone();
        match side {
            Side::Lower => child.get_mut(&self.count).most = self.value as u64,
            Side::Upper => child.get_mut(&self.count).least = self.value as u64 + 1,
        }
        child
    }
}
