//! Searches small instances for the highest ratio of an algorithm's cost to the optimum.
//!
//! Simulated annealing changes an instance together with a cheap packing of it. That packing bounds the optimum,
//! so a step needs only the algorithm's run, and the exact solver is called just to prove a record.

mod annealing;
mod candidate;
#[cfg(test)]
mod tests;

use std::ops::{ControlFlow, RangeInclusive};

use self::annealing::Annealing;
use self::candidate::Candidate;
use crate::exact::{Progress, optimise, optimise_by_class};
use crate::heuristics::{MergeOrder, Step};
use crate::model::{Instance, Packing, Random};
use crate::solver::{Algorithm, run};

/// With fewer items every rule is optimal, and more are no longer a picture to learn from.
const ITEMS: RangeInclusive<u32> = 3..=40;
/// Small numbers can be checked by eye.
const CAPACITIES: RangeInclusive<u32> = 4..=30;
/// The solver's work for one proof: some tens of milliseconds. A record that takes more is passed over.
const MOST_PROOF_WORK: u64 = 30_000_000;

/// What to search for. The same hunt always meets the same records in the same order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct WorstCaseSearch {
    pub algorithm: Algorithm,
    pub items: u32,
    pub seed: u32,
    /// Whether setups may cost money. A bin always costs 1.
    pub setup_costs: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct WorstCase {
    pub instance: Instance,
    /// Of the algorithm's packing.
    pub cost: u64,
    /// Proved.
    pub optimum: u64,
}

impl WorstCase {
    fn is_beaten_by(&self, cost: u64, optimum: u64) -> bool {
        cost * self.optimum > self.cost * optimum
    }
}

fn within_limit(progress: Progress) -> ControlFlow<()> {
    if progress.work < MOST_PROOF_WORK { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
}

impl WorstCaseSearch {
    /// Why there is nothing to search for, if so.
    pub fn refusal(self) -> Option<String> {
        if self.algorithm == Algorithm::EXACT {
            return Some("The exact search is always optimal, so it has no worst case.".to_owned());
        }
        let (least, most) = ITEMS.into_inner();
        (!ITEMS.contains(&self.items))
            .then(|| format!("The search takes from {least} to {most} items, not {}.", self.items))
    }

    /// The algorithm's packing. `None` if it needs a proof that was not found.
    fn pack(self, instance: &Instance, listener: impl FnMut(Step)) -> Option<Packing> {
        let mut by_class = Packing::default();
        if self.algorithm.rule.is_none() {
            by_class =
                Some(optimise_by_class(instance, &mut within_limit)).filter(|optima| optima.proved)?.packing;
        }
        Some(run(instance, self.algorithm, MergeOrder::default(), &by_class, listener))
    }

    fn prove(self, instance: Instance) -> Option<WorstCase> {
        let cost = self.pack(&instance, |_| {})?.cost(&instance).total;
        let optimum = Some(optimise(&instance, &mut within_limit)).filter(|bounds| bounds.is_proved())?.cost;
        Some(WorstCase { instance, cost, optimum })
    }

    /// The bins of the next run's cheap packing. `None` if no number of them could set a record.
    fn choose_bins(self, record: &WorstCase, random: &mut Random) -> Option<u32> {
        let can_win = |&bins: &u32| self.setup_costs || record.is_beaten_by(self.items.into(), bins.into());
        let choices: Vec<u32> = (2..=self.items.div_ceil(2)).filter(can_win).collect();
        // Half the runs go where a record is likeliest. Two phases stay near a ratio of 2, so that is the least
        // step up. A single rule has no ceiling, and does worst beside the fewest bins.
        let ratio_needed =
            |bins: u32| (record.cost * u64::from(bins) / record.optimum + 1) as f32 / bins as f32;
        let nearest = choices
            .iter()
            .copied()
            .min_by(|&one, &other| ratio_needed(one).total_cmp(&ratio_needed(other)))?;
        let likeliest = if self.algorithm.two_phase { nearest } else { choices[0] };
        Some(if random.below(2) == 0 { likeliest } else { choices[random.below(choices.len())] })
    }

    /// Runs until `watcher` breaks, or no higher ratio is possible, and returns the record. At each step `watcher`
    /// hears of the record, if that is new. The hunt must have no [refusal](Self::refusal).
    pub fn run(self, mut watcher: impl FnMut(Option<&WorstCase>) -> ControlFlow<()>) -> WorstCase {
        let mut random = Random::new(self.seed.into());
        let (least, most) = CAPACITIES.into_inner();
        let mut record = loop {
            let first = Candidate::new(self, most, self.items.div_ceil(2), &mut random);
            if let Some(record) = self.prove(first.tidy_instance()) {
                break record;
            }
        };
        if watcher(Some(&record)).is_break() {
            return record;
        }
        while let Some(bins) = self.choose_bins(&record, &mut random) {
            let capacity = random.between(least, most).max(self.items.div_ceil(bins));
            let mut annealing = Annealing::new(self, Candidate::new(self, capacity, bins, &mut random));
            while !annealing.is_cold() {
                let challenger = annealing
                    .step(&mut random)
                    .filter(|tried| record.is_beaten_by(tried.cost, tried.cheap_cost));
                let proved = challenger.and_then(|tried| self.prove(tried.candidate.tidy_instance()));
                let better = proved.filter(|proved| record.is_beaten_by(proved.cost, proved.optimum));
                let flow = watcher(better.as_ref());
                record = better.unwrap_or(record);
                if flow.is_break() {
                    return record;
                }
            }
        }
        record
    }
}
