use std::rc::Rc;

use crate::figure::{Figure, Focus, Panel, Reserve};
use crate::heuristics::Step;
use crate::model::{Cost, Instance};
use crate::solver::{Snapshot, Trace};
use crate::state::SharedState;

/// One algorithm on one instance, ready to be shown at any step.
#[derive(Debug)]
pub(crate) struct Replay {
    pub instance: Rc<Instance>,
    pub trace: Trace,
    /// The closed-form bound.
    pub lower_bound: u64,
    /// Of the finished packing.
    pub cost: Cost,
    pub(in crate::teach) reserve: Reserve,
}

/// A replay at one step.
#[derive(Debug)]
pub(crate) struct Moment {
    pub replay: Rc<Replay>,
    pub step: usize,
    pub snapshot: Snapshot,
    pub cost: Cost,
}

impl Replay {
    pub(crate) fn new(instance: Rc<Instance>, trace: Trace) -> Self {
        let reserve = Reserve::of(&instance, trace.snapshot(trace.placements()));
        Self {
            lower_bound: instance.lower_bound(),
            cost: trace.packing.cost(&instance),
            instance,
            trace,
            reserve,
        }
    }

    pub(crate) fn last_step(&self) -> usize {
        self.trace.steps.len()
    }

    /// `None`, and any step past the end, is the last step.
    pub(crate) fn at(self: &Rc<Self>, step: Option<usize>) -> Moment {
        let step = step.map_or(self.last_step(), |step| step.min(self.last_step()));
        let snapshot = self.trace.snapshot(step);
        Moment { replay: self.clone(), step, cost: snapshot.cost(&self.instance), snapshot }
    }
}

impl Moment {
    pub(in crate::teach) fn last_move(&self) -> Option<Step> {
        self.replay.trace.move_to(self.step)
    }

    pub(in crate::teach) fn next_move(&self) -> Option<Step> {
        self.replay.trace.move_to(self.step + 1)
    }

    pub(crate) fn is_last(&self) -> bool {
        self.next_move().is_none()
    }

    /// The first merge, when Phase 1 has just ended and there is one.
    pub(in crate::teach) fn coming_merge(&self) -> Option<Step> {
        self.next_move().filter(|_| self.step == self.replay.trace.placements())
    }

    pub(crate) fn figure(&self, shared: &SharedState) -> Figure {
        let focus = Focus {
            item: Focus::from(self.last_move()).item,
            ..self.coming_merge().or(self.last_move()).into()
        };
        shared.figure(vec![Panel { focus, reserve: self.replay.reserve, ..self.snapshot.clone().into() }])
    }
}
