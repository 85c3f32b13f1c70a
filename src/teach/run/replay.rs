use std::rc::Rc;

use super::Union;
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
    /// Of the finished packing.
    pub cost: Cost,
    pub(in crate::teach) reserve: Reserve,
    /// The steps that a long stride lands on, ascending: the first, the last of each class in Phase 1, and the last.
    pub stops: Vec<usize>,
}

/// A replay at one step.
#[derive(Debug)]
pub(crate) struct ReplayStep {
    pub replay: Rc<Replay>,
    pub step: usize,
    pub snapshot: Snapshot,
    pub cost: Cost,
}

fn stops(instance: &Instance, trace: &Trace) -> Vec<usize> {
    let mut stops = vec![0];
    if trace.algorithm.two_phase {
        let class_at = |step: usize| match trace.move_to(step) {
            Some(Step::Place { item, .. }) => Some(instance.item(item).class),
            _ => None,
        };
        stops.extend((1..=trace.placements()).filter(|&step| class_at(step) != class_at(step + 1)));
    }
    stops.push(trace.steps.len());
    stops.dedup();
    stops
}

impl Replay {
    pub(crate) fn new(instance: Rc<Instance>, trace: Trace) -> Self {
        let reserve = Reserve::of(&instance, &trace);
        Self {
            stops: stops(&instance, &trace),
            cost: trace.packing.cost(&instance),
            instance,
            trace,
            reserve,
        }
    }

    pub(crate) fn last_step(&self) -> usize {
        self.trace.steps.len()
    }

    /// The items, in the order in which they are placed.
    pub(crate) fn order(&self) -> impl Iterator<Item = u32> {
        self.trace.steps.iter().map_while(|step| match *step {
            Step::Place { item, .. } => Some(item),
            Step::Merge { .. } => None,
        })
    }

    /// The bins once every item is placed, before any merge.
    pub(crate) fn all_placed(&self, shared: &SharedState) -> Figure {
        shared.figure(vec![self.trace.snapshot(self.trace.placements()).into()])
    }

    /// `None`, and any step past the end, is the last step.
    pub(crate) fn at(self: &Rc<Self>, step: Option<usize>) -> ReplayStep {
        let step = step.map_or(self.last_step(), |step| step.min(self.last_step()));
        let snapshot = self.trace.snapshot(step);
        ReplayStep { replay: self.clone(), step, cost: snapshot.cost(&self.instance), snapshot }
    }
}

impl ReplayStep {
    pub(in crate::teach) fn last_move(&self) -> Option<Step> {
        self.replay.trace.move_to(self.step)
    }

    pub(crate) fn next_move(&self) -> Option<Step> {
        self.replay.trace.move_to(self.step + 1)
    }

    /// The item that this step placed.
    pub(crate) fn placed_item(&self) -> Option<u32> {
        if let Some(Step::Place { item, .. }) = self.last_move() { Some(item) } else { None }
    }

    pub(crate) fn is_last(&self) -> bool {
        self.next_move().is_none()
    }

    /// The first merge, when Phase 1 has just ended and there is one.
    pub(in crate::teach) fn coming_merge(&self) -> Option<Step> {
        if self.step == self.replay.trace.placements() { self.next_move() } else { None }
    }

    pub(crate) fn figure(&self, shared: &SharedState) -> Figure {
        shared.figure(vec![self.panel()])
    }

    pub(crate) fn panel(&self) -> Panel {
        let (instance, trace) = (&self.replay.instance, &self.replay.trace);
        let mut focus = match (self.coming_merge(), self.last_move()) {
            (Some(Step::Merge { from, into }), _) => {
                Union::new(instance, &self.snapshot, from, into).focus(from, into)
            }
            (_, Some(Step::Merge { from, into })) => {
                Union::new(instance, &trace.snapshot(self.step - 1), from, into).focus(from, into)
            }
            (_, Some(Step::Place { bin, .. })) => Focus { bins: vec![bin], ..Focus::default() },
            (_, None) => Focus::default(),
        };
        focus.item = self.placed_item();
        Panel { focus, reserve: self.replay.reserve, ..self.snapshot.clone().into() }
    }
}
