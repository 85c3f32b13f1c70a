use std::ops::ControlFlow;
use std::time::Duration;

use web_time::Instant;

use super::Algorithm;
use crate::exact::{Progress, optimise, optimise_by_class};
use crate::heuristics::{MergeOrder, Run, Step};
use crate::model::{Instance, Packing};

/// How to solve. Start from `Options::default()`.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Options {
    pub algorithm: Algorithm,
    pub merge: MergeOrder,
    /// How long `exact` and `tp-exact` may search: 10 seconds by default.
    pub time_limit: Duration,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            algorithm: Algorithm::default(),
            merge: MergeOrder::default(),
            time_limit: Duration::from_secs(10),
        }
    }
}

/// `None` unless `seconds` is 0 or more. Infinity is no limit.
pub fn time_limit(seconds: f64) -> Option<Duration> {
    (seconds >= 0.0).then(|| Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX))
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
    pub(crate) fn new(instance: &Instance, algorithm: Algorithm, packing: Packing, lower_bound: u64) -> Self {
        Self { algorithm, cost: packing.cost(instance).total, packing, lower_bound }
    }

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
    solve_with(instance, options, |_| ControlFlow::Continue(()))
}

/// Like [`solve`]. A search also tells `watcher` how it stands, about every millisecond,
/// and returns its best so far when that breaks.
pub fn solve_with(
    instance: &Instance,
    options: &Options,
    watcher: impl FnMut(Progress) -> ControlFlow<()>,
) -> Solution {
    let found = search(instance, options, watcher);
    let packing = run(instance, options.algorithm, options.merge, &found.packing, |_| {});
    Solution::new(instance, options.algorithm, packing, found.lower_bound)
}

/// What an algorithm's search came to. A heuristic has no search, and no packing here.
pub(crate) struct Found {
    pub packing: Packing,
    pub proved: bool,
    pub lower_bound: u64,
}

pub(crate) fn search(
    instance: &Instance,
    options: &Options,
    mut watcher: impl FnMut(Progress) -> ControlFlow<()>,
) -> Found {
    if options.algorithm.rule.is_some() {
        return Found { packing: Packing::default(), proved: false, lower_bound: instance.lower_bound() };
    }
    let start = Instant::now();
    let watcher = &mut |progress: Progress| {
        if start.elapsed() < options.time_limit { watcher(progress) } else { ControlFlow::Break(()) }
    };
    if options.algorithm.two_phase {
        let optima = optimise_by_class(instance, watcher);
        Found { packing: optima.packing, proved: optima.proved, lower_bound: instance.lower_bound() }
    } else {
        let bounds = optimise(instance, watcher);
        Found { proved: bounds.is_proved(), lower_bound: bounds.lower_bound, packing: bounds.packing }
    }
}

/// Takes an algorithm's steps. One that searches follows the packing that its search `found`.
pub(crate) fn run(
    instance: &Instance,
    algorithm: Algorithm,
    merge: MergeOrder,
    found: &Packing,
    listener: impl FnMut(Step),
) -> Packing {
    let run = Run::new(instance, listener);
    let run = match algorithm.rule {
        Some(rule) if algorithm.two_phase => run.pack_by_class(rule),
        Some(rule) => run.pack_together(rule),
        None => run.follow(found),
    };
    if algorithm.two_phase { run.merge(merge) } else { run }.finish()
}
