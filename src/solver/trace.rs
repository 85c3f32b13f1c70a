use std::ops::ControlFlow;

use super::solve::{run, search};
use super::{Algorithm, Options};
use crate::heuristics::{MergeOrder, Step};
use crate::model::{Cost, Groups, Instance, Packing, Placement};

/// An algorithm's steps: first every item placed, then the merges. It holds no snapshots.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Trace {
    pub algorithm: Algorithm,
    pub merge: MergeOrder,
    pub steps: Vec<Step>,
    pub packing: Packing,
    /// Whether the search that it follows, if any, ended in a proof.
    pub proved: bool,
}

/// The bins at one moment, by number. A bin that was merged away is empty.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Snapshot {
    pub bins: Groups,
}

impl Trace {
    pub(crate) fn record(instance: &Instance, options: &Options) -> Self {
        let found = search(instance, options, |_| ControlFlow::Continue(()));
        Self::following(instance, options.algorithm, options.merge, &found.packing, found.proved)
    }

    /// With the result of a search that ran elsewhere. Heuristics ignore it.
    pub(crate) fn following(
        instance: &Instance,
        algorithm: Algorithm,
        merge: MergeOrder,
        found: &Packing,
        proved: bool,
    ) -> Self {
        let mut steps = Vec::with_capacity(instance.items().len());
        let packing = run(instance, algorithm, merge, found, |step| steps.push(step));
        let proved = proved && algorithm.rule.is_none();
        Self { algorithm, merge, steps, packing, proved }
    }

    /// Ten times the most that the cost can be over the optimum, if anything limits it: 2α by Theorem 1.
    pub(crate) fn guarantee_tenths(&self) -> Option<u64> {
        self.algorithm.alpha_tenths(self.proved).map(|alpha| 2 * alpha).or(self.proved.then_some(10))
    }

    /// How many steps place an item. Phase 2 begins after them.
    pub(crate) fn placements(&self) -> usize {
        self.steps.partition_point(|step| matches!(step, Step::Place { .. }))
    }

    /// The move that led to `step`; step 0 is the empty packing.
    pub(crate) fn move_to(&self, step: usize) -> Option<Step> {
        self.steps.get(step.checked_sub(1)?).copied()
    }

    pub(crate) fn snapshot(&self, step: usize) -> Snapshot {
        Snapshot::replay(&self.steps[..step])
    }
}

impl From<&Placement> for Snapshot {
    fn from(placement: &Placement) -> Self {
        Self { bins: placement.bins() }
    }
}

impl Snapshot {
    /// A merged bin's items go on top of those of the bin that takes them.
    fn replay(steps: &[Step]) -> Self {
        let placed = steps.iter().filter_map(|step| match *step {
            Step::Place { item, bin } => Some((bin, item)),
            Step::Merge { .. } => None,
        });
        let count = placed.clone().map(|(bin, _)| bin as usize + 1).max().unwrap_or(0);
        let bins = Groups::new(count, placed);
        let merges = steps.iter().filter_map(|step| match *step {
            Step::Merge { from, into } => Some((from, into)),
            Step::Place { .. } => None,
        });
        Self { bins }.merged(&merges.collect::<Vec<_>>())
    }

    /// The bins after some `(from, into)` merges, in none of which a bin moves that has taken another.
    fn merged(self, merges: &[(u32, u32)]) -> Self {
        if merges.is_empty() {
            return self;
        }
        let mut stays = vec![true; self.bins.len()];
        merges.iter().for_each(|&(from, _)| stays[from as usize] = false);
        let staying = (0..stays.len() as u32).filter(|&bin| stays[bin as usize]).map(|bin| (bin, bin));
        let pairs = staying.chain(merges.iter().copied());
        let pairs = pairs.flat_map(|(from, into)| self.bin(from).iter().map(move |&item| (into, item)));
        Self { bins: Groups::new(stays.len(), pairs) }
    }

    pub(crate) fn of(packing: &Packing) -> Self {
        Self { bins: packing.groups().clone() }
    }

    /// A bin's items; none if it is not open yet.
    pub(crate) fn bin(&self, bin: u32) -> &[u32] {
        if (bin as usize) < self.bins.len() { self.bins.get(bin as usize) } else { &[] }
    }

    /// The bins that hold something, with their numbers.
    pub(crate) fn open_bins(&self) -> impl Iterator<Item = (u32, &[u32])> + Clone {
        (0..).zip(self.bins.iter()).filter(|(_, items)| !items.is_empty())
    }

    pub(crate) fn cost(&self, instance: &Instance) -> Cost {
        Cost::of(instance, &self.bins)
    }
}
