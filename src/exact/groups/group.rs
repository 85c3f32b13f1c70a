//! The work on one group of classes: local search and branch and price, by turns.

use std::collections::VecDeque;

use super::sets::Set;
use crate::exact::count::Count;
use crate::exact::limits::Limits;
use crate::exact::meter::Meter;
use crate::exact::problem::Problem;
use crate::exact::repack::Repacker;
use crate::exact::search::{Search, Workspace};
use crate::model::Packing;

/// Local search often packs a group before its first relaxation would be solved. After that it gets a small share.
const SEARCH_WORK_PER_REPACKING_WORK: u64 = 4;
const REPACKING_TURN_PER_ITEM: u64 = 3000;
const MOST_GOOD_BINS: usize = 5000;
const GOOD_BINS_PER_KIND: usize = 4;

/// Bins that relaxations have used, the newest first, with their classes. They are a good start for other groups.
#[derive(Default)]
pub(super) struct GoodBins(VecDeque<(Set, Vec<u32>)>);

impl GoodBins {
    pub(super) fn add(&mut self, classes: Set, items: Vec<u32>) {
        self.0.push_front((classes, items));
        self.0.truncate(MOST_GOOD_BINS);
    }

    fn within(&self, set: Set) -> impl Iterator<Item = &[u32]> {
        self.0.iter().filter(move |(classes, _)| classes & !set == 0).map(|(_, items)| &items[..])
    }
}

pub(super) struct Group<'a> {
    pub search: Search,
    /// None where the same items come many times over, as moving a few then achieves little.
    repacker: Option<Repacker<'a>>,
    items: u64,
    search_work: u64,
    repacking_work: u64,
}

impl<'a> Group<'a> {
    /// `limits` are raised to those of a packing that joins all the classes.
    pub(super) fn new(
        set: Set,
        problem: Problem,
        mut limits: Limits,
        bound: u64,
        start: &Packing,
        good_bins: &GoodBins,
        meter: &'a Meter,
    ) -> Self {
        limits.get_mut(&Count::Links).least = problem.classes.len() as u64 - 1;
        let good_bins = good_bins.within(set).take(GOOD_BINS_PER_KIND * problem.kinds.len());
        let columns = problem.patterns(meter.instance(), start.bins().chain(good_bins));
        Self {
            repacker: (!problem.has_large_demands()).then(|| Repacker::new(meter.instance(), start)),
            items: problem.item_count(),
            search: Search::new(problem, limits, bound, columns),
            search_work: 0,
            repacking_work: 0,
        }
    }

    pub(super) fn work(&self) -> u64 {
        self.search_work + self.repacking_work
    }

    /// Works a little. Returns a packing below `cutoff` if it comes on one. None is below `bound`.
    pub(super) async fn step(
        &mut self,
        bound: u64,
        cutoff: u64,
        workspace: &mut Workspace,
        meter: &Meter,
    ) -> Option<Packing> {
        let start = meter.own_work();
        let is_due = SEARCH_WORK_PER_REPACKING_WORK * self.repacking_work <= self.search_work;
        let due_repacker = if is_due { self.repacker.as_mut() } else { None };
        let Some(repacker) = due_repacker else {
            let found = self.search.step(cutoff, workspace, meter).await;
            self.search_work += meter.own_work() - start;
            return found;
        };
        let turn =
            REPACKING_TURN_PER_ITEM * self.items + self.repacking_work / SEARCH_WORK_PER_REPACKING_WORK;
        let (mut found, mut than) = (None, cutoff);
        while than > bound {
            let Some(packing) = repacker.improve(than, turn, meter).await else { break };
            than = packing.cost(meter.instance()).total;
            found = Some(packing);
        }
        self.repacking_work += meter.own_work() - start + 1;
        found
    }
}
