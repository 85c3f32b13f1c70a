//! The ways to improve a packing or a bound, behind the one interface by which they take turns.

use super::groups::Partitions;
use super::lp::{Limits, Workspace};
use super::meter::{Meter, Outcome};
use super::problem::Problem;
use super::repack::Repacker;
use super::search::Search;
use crate::model::Instance;

/// What one unit of a method's work counts for. The method that has been charged least goes next,
/// so one that is charged double gets half the time.
const FULL_SHARE: u64 = 1;
/// The search over groups proves most instances, and this one is its backstop.
const HALF_SHARE: u64 = 2;
/// Local search finds its improvements early, and can prove nothing.
const EIGHTH_SHARE: u64 = 8;

/// The work, for each item, of one turn of local search: some passes over the packing.
const REPACKING_TURN_PER_ITEM: u64 = 5000;
/// The run's work, for each item, after which local search falls back to its small share.
const EARLY_WORK_PER_ITEM: u64 = 100_000;
/// Charged for a turn in which local search had nothing to try, so that the others get theirs.
const LEAST_TURN: usize = 100;

/// What the methods hand each other, beside the packing and the bound that the meter holds.
pub(super) struct Common {
    pub workspace: Workspace,
    /// For each class with items, the fewest bins that it is known to need. Empty if none is known.
    pub least_activations: Vec<u64>,
}

pub(super) trait Method {
    /// Works a little. Returns whether there is more to do.
    fn take_turn(&mut self, common: &mut Common, meter: &mut Meter) -> Outcome<bool>;

    /// What a unit of work is charged, in a turn that begins when the run has done `work_so_far`.
    fn charge(&self, work_so_far: u64) -> u64;
}

pub(super) struct LocalSearch<'a> {
    pub repacker: Repacker<'a>,
    pub items: u64,
}

impl Method for LocalSearch<'_> {
    fn take_turn(&mut self, _: &mut Common, meter: &mut Meter) -> Outcome<bool> {
        let work = REPACKING_TURN_PER_ITEM * self.items;
        if let Some(packing) = self.repacker.improve(meter.best.cost, work, meter)? {
            meter.offer(packing)?;
        }
        meter.spend(LEAST_TURN)?;
        Ok(true)
    }

    fn charge(&self, work_so_far: u64) -> u64 {
        if work_so_far < EARLY_WORK_PER_ITEM * self.items { FULL_SHARE } else { EIGHTH_SHARE }
    }
}

impl Method for Partitions<'_> {
    fn take_turn(&mut self, common: &mut Common, meter: &mut Meter) -> Outcome<bool> {
        let has_more = self.step(&mut common.workspace, meter)?;
        common.least_activations = self.least_activations().collect();
        Ok(has_more)
    }

    fn charge(&self, _: u64) -> u64 {
        FULL_SHARE
    }
}

/// Branch and price on the whole instance.
pub(super) struct WholeSearch<'a> {
    instance: &'a Instance,
    problem: Problem,
    /// Set up at its first turn, from all that is known by then.
    search: Option<Search>,
}

impl<'a> WholeSearch<'a> {
    pub(super) fn new(instance: &'a Instance, problem: Problem) -> Self {
        Self { instance, problem, search: None }
    }
}

impl Method for WholeSearch<'_> {
    fn take_turn(&mut self, common: &mut Common, meter: &mut Meter) -> Outcome<bool> {
        let search = self.search.get_or_insert_with(|| {
            let mut limits = Limits::none(&self.problem);
            for (limit, &least) in limits.classes.iter_mut().zip(&common.least_activations) {
                limit.least = least;
            }
            let columns = self.problem.patterns(self.instance, &meter.best.packing);
            Search::new(self.problem.clone(), limits, 0, columns)
        });
        let cutoff = meter.best.cost;
        if let Some(packing) = search.step(cutoff, &mut common.workspace, meter)? {
            meter.offer(packing)?;
        }
        meter.prove(search.bound())?;
        Ok(!search.is_exhausted())
    }

    fn charge(&self, _: u64) -> u64 {
        HALF_SHARE
    }
}
