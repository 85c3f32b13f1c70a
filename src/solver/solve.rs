use super::Algorithm;
use crate::heuristics::{MergeOrder, Run, Step};
use crate::model::{Instance, Packing};

/// How to solve. Start from `Options::default()`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Options {
    pub algorithm: Algorithm,
    pub merge: MergeOrder,
}

/// A feasible packing, with what is known of its distance from the optimum.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Solution {
    algorithm: Algorithm,
    packing: Packing,
    cost: u64,
    lower_bound: u64,
}

impl Solution {
    pub fn algorithm(&self) -> Algorithm {
        self.algorithm
    }

    pub fn packing(&self) -> &Packing {
        &self.packing
    }

    pub fn cost(&self) -> u64 {
        self.cost
    }

    /// A proved bound: no packing costs less.
    pub fn lower_bound(&self) -> u64 {
        self.lower_bound
    }

    pub fn is_optimal(&self) -> bool {
        self.cost == self.lower_bound
    }
}

/// Packs an instance.
pub fn solve(instance: &Instance, options: &Options) -> Solution {
    let packing = run(instance, options.algorithm, options.merge, |_| {});
    let cost = packing.cost(instance).total;
    Solution { algorithm: options.algorithm, packing, cost, lower_bound: instance.lower_bound() }
}

pub(super) fn run(
    instance: &Instance,
    algorithm: Algorithm,
    merge: MergeOrder,
    listener: impl FnMut(Step),
) -> Packing {
    let run = Run::new(instance, listener);
    match algorithm.two_phase {
        true => run.pack_by_class(algorithm.rule).merge(merge).finish(),
        false => run.pack_together(algorithm.rule).finish(),
    }
}
