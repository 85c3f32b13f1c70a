//! Counts work, holds the best result so far, and asks the caller whether to go on.

use std::ops::ControlFlow;

use crate::model::{Instance, Packing, check};

/// A unit of work is very roughly a nanosecond, so this is some tenths of a millisecond.
const REPORT_EVERY: u64 = 250_000;

/// The best packing known, and a cost that none is below.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Bounds {
    pub packing: Packing,
    pub cost: u64,
    pub lower_bound: u64,
}

impl Bounds {
    /// Panics if the packing is not feasible: no wrong answer may leave the solver.
    pub(crate) fn new(instance: &Instance, packing: Packing, lower_bound: u64) -> Self {
        let cost = check(instance, &packing).expect("the solver's packings are feasible");
        Self { packing, cost, lower_bound }
    }

    pub(crate) fn is_proved(&self) -> bool {
        self.cost == self.lower_bound
    }
}

/// Where a search stands.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Progress<'a> {
    /// Work done, in units that are the same on every machine. Stopping by it is repeatable.
    pub work: u64,
    /// The cost of the best packing so far.
    pub cost: u64,
    pub lower_bound: u64,
    pub(crate) packing: &'a Packing,
}

/// Hears of progress every fraction of a millisecond, and may stop the search.
pub(crate) type Watcher<'a> = &'a mut dyn FnMut(Progress) -> ControlFlow<()>;

/// The search is over: it was stopped, or the bounds have met.
pub(super) struct Finished;

pub(super) type Outcome<T = ()> = Result<T, Finished>;

pub(super) struct Meter<'a> {
    instance: &'a Instance,
    watcher: Watcher<'a>,
    pub best: Bounds,
    pub work: u64,
    next_report: u64,
}

impl<'a> Meter<'a> {
    pub(super) fn new(instance: &'a Instance, best: Bounds, watcher: Watcher<'a>) -> Self {
        Self { instance, watcher, best, work: 0, next_report: 0 }
    }

    pub(super) fn spend(&mut self, work: usize) -> Outcome {
        self.work += work as u64;
        if self.best.is_proved() {
            return Err(Finished);
        }
        if self.work < self.next_report {
            return Ok(());
        }
        self.next_report = self.work + REPORT_EVERY;
        let Bounds { ref packing, cost, lower_bound } = self.best;
        match (self.watcher)(Progress { work: self.work, cost, lower_bound, packing }) {
            ControlFlow::Continue(()) => Ok(()),
            ControlFlow::Break(()) => Err(Finished),
        }
    }

    /// Keeps the packing if it is the best so far.
    pub(super) fn keep(&mut self, packing: Packing) {
        let offered = Bounds::new(self.instance, packing, self.best.lower_bound);
        assert!(offered.cost >= offered.lower_bound, "a packing is never below a proved bound");
        if offered.cost < self.best.cost {
            self.best = offered;
        }
    }

    pub(super) fn offer(&mut self, packing: Packing) -> Outcome {
        self.keep(packing);
        self.spend(10 * self.instance.items().len())
    }

    /// `bound` need only hold for packings that are better than the best.
    pub(super) fn prove(&mut self, bound: u64) -> Outcome {
        self.best.lower_bound = self.best.lower_bound.max(bound.min(self.best.cost));
        self.spend(0)
    }
}
