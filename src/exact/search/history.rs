//! How much branching on each count has tightened the relaxation so far.

use std::collections::BTreeMap;

use super::branch::{Branch, Side};
use crate::exact::lp::{Count, Relaxation};

/// Bounds memory. Counts met after this many go unrecorded.
const MOST_COUNTS: usize = 4000;

/// What a node was before it was split.
#[derive(Clone, Copy)]
pub(super) struct Before {
    bound: u64,
    spare_bins: f64,
}

impl Before {
    pub(super) fn of(relaxation: &Relaxation) -> Self {
        Self { bound: relaxation.bound, spare_bins: relaxation.spare_bins }
    }

    /// From 0 for no change to 1 for a child whose bound is higher. A bound rises only in whole
    /// steps, so until then progress shows in the spare room that the child has lost.
    pub(super) fn gain(self, child: &Relaxation) -> f64 {
        if child.bound > self.bound {
            1.0
        } else {
            0.7 * (1.0 - (child.spare_bins + 1e-4) / (self.spare_bins + 1e-4)).clamp(0.0, 1.0)
        }
    }
}

#[derive(Default)]
pub(super) struct History(BTreeMap<(Count, u64), [(f64, f64); 2]>);

impl History {
    pub(super) fn record(&mut self, branch: &Branch, side: Side, gain: f64) {
        let key = (branch.count.clone(), branch.at_most());
        if self.0.len() < MOST_COUNTS || self.0.contains_key(&key) {
            // Older results fade, as they come from other parts of the tree.
            let (gains, distances) = &mut self.0.entry(key).or_default()[side as usize];
            (*gains, *distances) = (0.7 * *gains + gain, 0.7 * *distances + branch.distance(side));
        }
    }

    /// The gains expected on the two sides, if both have been tried.
    pub(super) fn estimate(&self, branch: &Branch) -> Option<[f64; 2]> {
        let seen = self
            .0
            .get(&(branch.count.clone(), branch.at_most()))
            .filter(|seen| seen.iter().all(|side| side.1 > 0.0))?;
        Some(
            Side::BOTH
                .map(|side| (seen[side as usize].0 / seen[side as usize].1 * branch.distance(side)).min(1.0)),
        )
    }
}
