//! How much branching on each count has raised the relaxation so far: its pseudo-costs.

use std::collections::BTreeMap;

use super::branch::{Branch, Side};
use crate::exact::count::Count;
use crate::exact::problem::Problem;

/// Gains and the distances that brought them, summed.
#[derive(Clone, Copy, Default)]
struct Record {
    gain: f64,
    distance: f64,
}

#[derive(Default)]
pub(super) struct History {
    records: BTreeMap<Count, [Record; 2]>,
    /// Over all counts, with each distance weighted by its branch's importance.
    overall: Record,
}

impl History {
    pub(super) fn record(&mut self, problem: &Problem, branch: &Branch, side: Side, gain: f64) {
        // Prefixes are too many, and each matters too little, for a history to pay.
        if matches!(branch.count, Count::Bins | Count::Prefix(_)) {
            return;
        }
        let record = &mut self.records.entry(branch.count.clone()).or_default()[side as usize];
        // Older results fade, as they come from other parts of the tree.
        record.gain = 0.9_f64 * record.gain + gain;
        record.distance = 0.9_f64 * record.distance + branch.distance(side);
        self.overall.gain += gain;
        self.overall.distance += branch.distance(side) * branch.importance(problem);
    }

    pub(super) fn knows(&self, branch: &Branch) -> bool {
        self.records.get(&branch.count).is_some_and(|records| records.iter().all(|record| record.distance > 0.0))
    }

    pub(super) fn promise(&self, problem: &Problem, branch: &Branch) -> f64 {
        let usual = branch.importance(problem) * (self.overall.gain + 1e-3) / (self.overall.distance + 1e-3);
        let records = self.records.get(&branch.count).copied().unwrap_or_default();
        let expected = |side: Side| {
            let Record { gain, distance } = records[side as usize];
            let prior = 0.2_f64;
            branch.distance(side) * (gain + prior * usual) / (distance + prior)
        };
        match branch.count {
            Count::Prefix(_) => usual * branch.distance(Side::Lower).min(branch.distance(Side::Upper)),
            _ => expected(Side::Lower) * expected(Side::Upper),
        }
    }
}
