//! The quantities in this project's argument for the ratio 2. `docs/algorithms.md` gives the argument.

use crate::model::Instance;
use crate::solver::{Snapshot, Trace};

pub(crate) struct Pairing {
    pub phase_one: Snapshot,
    pub phase_two: Snapshot,
    /// In each class, Phase 1's bins two by two.
    pub pairs: Vec<[u32; 2]>,
    /// The final bins that are made only of bins without a partner.
    pub leftover_only: Vec<u32>,
}

impl Pairing {
    /// The trace must be of a two-phase algorithm.
    pub(crate) fn new(instance: &Instance, trace: &Trace) -> Self {
        let (phase_one, phase_two) = (trace.snapshot(trace.placements()), trace.snapshot(trace.steps.len()));
        let class_of = |bin: u32| instance.item(phase_one.bin(bin)[0]).class;
        let bins: Vec<u32> = phase_one.open_bins().map(|(bin, _)| bin).collect();
        let classes = bins.chunk_by(|&one, &next| class_of(one) == class_of(next));
        let pairs: Vec<[u32; 2]> = classes.flat_map(|bins| bins.as_chunks().0).copied().collect();
        let mut is_paired = vec![false; instance.items().len()];
        for &item in pairs.as_flattened().iter().flat_map(|&bin| phase_one.bin(bin)) {
            is_paired[item as usize] = true;
        }
        let unpaired =
            phase_two.open_bins().filter(|(_, items)| items.iter().all(|&item| !is_paired[item as usize]));
        let leftover_only = unpaired.map(|(bin, _)| bin).collect();
        Self { phase_one, phase_two, pairs, leftover_only }
    }

    /// P and Q.
    pub(crate) fn counts(&self) -> (u64, u64) {
        (2 * self.pairs.len() as u64, self.leftover_only.len() as u64)
    }
}
