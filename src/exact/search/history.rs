//! Chooses a branch by how much its count has raised the relaxation so far: by pseudo-costs.

use std::collections::BTreeMap;

use super::branch::{Branch, Side};
use crate::exact::count::Count;
use crate::exact::lp::{Relaxation, Task};
use crate::exact::problem::Problem;

/// What is left of older results at each new one, as they come from other parts of the tree.
const FADING: f64 = 0.9;
/// The usual gain counts as much as results over this distance.
const WEIGHT_OF_USUAL: f64 = 0.2;
/// A side that is ruled out is taken to have gained this many times what it needed.
const CLOSING_GAIN: f64 = 1.5;
/// In cost steps. One lucky branch should not decide all later ones.
const LARGEST_GAIN: f64 = 3.0;

/// Gains and the distances that brought them, summed.
#[derive(Clone, Copy, Default)]
struct Record {
    gain: f64,
    distance: f64,
}

pub(super) struct History {
    records: BTreeMap<Count, [Record; 2]>,
    /// Over all counts, with each distance weighted by its count's importance.
    overall: Record,
}

impl Default for History {
    fn default() -> Self {
        Self { records: BTreeMap::new(), overall: Record { gain: 1e-3, distance: 1e-3 } }
    }
}

impl History {
    /// `task` is one side of a branch from a relaxation whose objective was `before`.
    pub(super) fn record(
        &mut self,
        task: &Task,
        branch: &Branch,
        side: Side,
        before: f64,
        after: &Relaxation,
    ) {
        // Prefixes are too many, and each matters too little, for a history to pay.
        if matches!(branch.count, Count::Bins | Count::Prefix(_)) {
            return;
        }
        let is_closed = after.bound >= task.cutoff;
        let gain = if is_closed {
            CLOSING_GAIN * (task.dearest_wanted() - before)
        } else {
            after.objective - before
        };
        let gain = gain.clamp(0.0, LARGEST_GAIN * task.problem.cost_step() as f64);
        let record = &mut self.records.entry(branch.count.clone()).or_default()[side as usize];
        record.gain = FADING * record.gain + gain;
        record.distance = FADING * record.distance + branch.distance(side);
        self.overall.gain += gain;
        self.overall.distance += branch.distance(side) * importance(task.problem, &branch.count);
    }

    /// Of equals, the first.
    pub(super) fn most_promising(&self, problem: &Problem, candidates: Vec<Branch>) -> Option<Branch> {
        let scored = candidates.into_iter().map(|branch| (self.promise(problem, &branch), branch));
        scored.min_by(|one, other| other.0.total_cmp(&one.0)).map(|(_, branch)| branch)
    }

    fn promise(&self, problem: &Problem, branch: &Branch) -> f64 {
        let usual = importance(problem, &branch.count) * self.overall.gain / self.overall.distance;
        if matches!(branch.count, Count::Prefix(_)) {
            // Where a count is large, the solution gets round a branch on it at no cost.
            let usual = usual / (1.0 + branch.value.floor());
            return usual * branch.distance(Side::Lower).min(branch.distance(Side::Upper));
        }
        let records = self.records.get(&branch.count).copied().unwrap_or_default();
        let expected_gain = |side: Side| {
            let Record { gain, distance } = records[side as usize];
            branch.distance(side) * (gain + WEIGHT_OF_USUAL * usual) / (distance + WEIGHT_OF_USUAL)
        };
        expected_gain(Side::Lower) * expected_gain(Side::Upper)
    }
}

/// Roughly what moving a count by 1 costs, in bins, before any branch has been tried. A class's
/// costs its setup, and the others matter less the fewer bins they concern.
fn importance(problem: &Problem, count: &Count) -> f64 {
    match count {
        Count::Class(class) => {
            let family = &problem.classes[*class];
            let in_money = family.setup_cost as f64 / problem.bin_cost as f64;
            0.02 + in_money + f64::from(family.setup_weight) / f64::from(problem.capacity)
        }
        Count::Holding { kinds, .. } if *kinds == (0, problem.kinds.len() as u32) => 0.3,
        Count::Alone(_) => 0.1,
        Count::Holding { .. } => 0.05,
        Count::Prefix(prefix) => 1.0 / (prefix.len() * prefix.len()) as f64,
        _ => 0.03,
    }
}
