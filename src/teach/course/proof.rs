//! The quantities in the proof of Theorem 1, and in this project's argument for the ratio 2, on one instance.

use crate::model::{Instance, Scales};
use crate::solver::Snapshot;
use crate::teach::run::{Fraction, KnownOptima, Replay};

/// A packing, and its totals.
pub(crate) struct Totals {
    pub snapshot: Snapshot,
    pub bins: u64,
    pub load: u64,
    pub setup_costs: u64,
    pub cost: u64,
}

impl Totals {
    fn of(instance: &Instance, snapshot: Snapshot) -> Self {
        let cost = snapshot.cost(instance);
        let load = snapshot.bins.iter().map(|items| instance.load(items)).sum();
        Self { snapshot, bins: cost.bins, load, setup_costs: cost.setups, cost: cost.total }
    }
}

pub(crate) struct Proof {
    capacity: u64,
    scales: Scales,
    alpha_tenths: u64,
    pub phase_one: Totals,
    pub phase_two: Totals,
    /// Each class on its own in its fewest bins, or the fewest found.
    pub by_class: Totals,
    /// The optimum, or the best packing found.
    pub optimum: Totals,
}

impl Proof {
    /// The replay must be of a two-phase algorithm.
    pub(crate) fn new(replay: &Replay, known: &KnownOptima) -> Self {
        let (instance, trace) = (&replay.instance, &replay.trace);
        Self {
            capacity: instance.capacity().into(),
            scales: instance.scales(),
            alpha_tenths: trace.algorithm.alpha_tenths(trace.proved).expect("the algorithm has two phases"),
            phase_one: Totals::of(instance, trace.snapshot(trace.placements())),
            phase_two: Totals::of(instance, trace.snapshot(replay.last_step())),
            by_class: Totals::of(instance, Snapshot::of(&known.by_class.packing)),
            optimum: Totals::of(instance, Snapshot::of(&known.optimum.packing)),
        }
    }

    /// α times a number.
    pub(crate) fn alpha(&self, number: u64) -> Fraction {
        Fraction::from(number).times(self.alpha_tenths, 10)
    }

    /// The paper assumes that the items do not all fit in one bin. If they do, Phase 2 finds that bin.
    pub(crate) fn is_trivial(&self) -> bool {
        self.phase_two.bins <= 1
    }

    /// The two sides of the paper's inequalities (1) to (6), and as number 7 those of the theorem.
    pub(crate) fn inequality(&self, number: usize) -> [Fraction; 2] {
        let Self { phase_one, phase_two, by_class, optimum, .. } = self;
        let [by_own_load, by_best_load, by_optimum] = self.bounds_on_bins();
        let (left, right) = match number {
            1 => (phase_two.bins, by_own_load),
            2 => (phase_two.load, phase_one.load.into()),
            3 => (phase_one.load, self.alpha(by_class.load)),
            4 => (phase_two.bins, by_best_load),
            5 => (phase_two.bins, by_optimum),
            6 => (phase_two.setup_costs, self.alpha(optimum.setup_costs)),
            _ => (phase_two.cost, self.alpha(2 * optimum.cost)),
        };
        let factor = match number {
            1 | 4 | 5 => 1,
            2 | 3 => self.scales.size.factor,
            _ => self.scales.cost.factor,
        };
        [left.into(), right].map(|side| side.times(1, factor.into()))
    }

    /// What (1), (4) and (5) bound the number of TP's bins by.
    fn bounds_on_bins(&self) -> [Fraction; 3] {
        let in_half_bins = |load: Fraction| load.times(2, self.capacity);
        [
            in_half_bins(self.phase_two.load.into()),
            in_half_bins(self.alpha(self.by_class.load)),
            self.alpha(2 * self.optimum.bins),
        ]
    }

    /// For each class, its number of bins in Phase 1 and in the optimum.
    pub(crate) fn activations(&self, instance: &Instance) -> Vec<[u64; 2]> {
        let mut counts = vec![[0; 2]; instance.classes().len()];
        for (side, totals) in [&self.phase_one, &self.optimum].into_iter().enumerate() {
            totals
                .snapshot
                .bins
                .iter()
                .flat_map(|items| instance.classes_of(items))
                .for_each(|class| counts[class as usize][side] += 1);
        }
        counts
    }

    /// P, the Phase 1 bins of the classes that have several, and Q, the final bins that hold no such class.
    pub(crate) fn split_and_whole(&self, instance: &Instance) -> (u64, Vec<u32>) {
        let counts = self.activations(instance);
        let is_whole = |&item: &u32| counts[instance.item(item).class as usize][0] == 1;
        let whole = self
            .phase_two
            .snapshot
            .open_bins()
            .filter(|(_, items)| items.iter().all(is_whole))
            .map(|(bin, _)| bin);
        (counts.iter().map(|count| count[0]).filter(|&bins| bins > 1).sum(), whole.collect())
    }
}
