//! The quantities in the proof of Theorem 1, on one instance.

use super::Block;
use crate::figure::markup::counted;
use crate::figure::{Caption, Figure, Panel};
use crate::model::Instance;
use crate::solver::Snapshot;
use crate::teach::run::{Facts, Fraction, KnownOptima, Replay};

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
}

impl Facts<'_> {
    pub(super) fn proof(&self) -> Proof {
        Proof::new(&self.replay_step.replay, self.known)
    }

    /// One of the proof's packings, with its name and its number of bins.
    pub(super) fn packing_figure(&self, totals: &Totals, name: &str) -> Figure {
        let caption = Caption { title: name.to_owned(), detail: counted(totals.bins, "bin") };
        self.shared.figure(vec![Panel { caption: Some(caption), ..totals.snapshot.clone().into() }])
    }

    pub(super) fn optimum_title(&self) -> &'static str {
        if self.known.optimum.is_proved() { "Optimum" } else { "Best found, not proved" }
    }

    /// Adds what keeps the proof, or the numbers shown, from being exact on this instance.
    pub(super) fn with_caveats(&self, mut blocks: Vec<Block>) -> Vec<Block> {
        let caveats = [
            (
                self.proof().is_trivial(),
                "One bin is enough here, and TP finds it. The paper leaves out such instances, because (1) and (4) can fail for them.",
            ),
            (
                !self.known.by_class.proved,
                "The fewest bins of some class are not proved. The numbers use the fewest bins that were found.",
            ),
            (
                !self.known.optimum.is_proved(),
                "The optimum is not proved. The numbers use the best packing that was found.",
            ),
        ];
        blocks.extend(
            caveats.into_iter().filter(|(applies, _)| *applies).map(|(_, text)| Block::Aside(text.into())),
        );
        blocks
    }
}
