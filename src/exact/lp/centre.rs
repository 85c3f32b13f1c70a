//! The best duals so far, and the bound that pricing has proved.

use std::rc::Rc;

use super::Task;
use super::layout::Layout;
use super::pricing::{Table, price};
use super::scaled::{Certificate, Scaled};
use super::start::Start;
use crate::exact::meter::Meter;
use crate::exact::problem::Pattern;

pub(super) struct Centre<'a> {
    task: &'a Task<'a>,
    layout: &'a Layout<'a>,
    table: &'a mut Table,
    meter: &'a Meter,
    pub duals: Vec<f64>,
    /// Their bound before rounding. At first it is a guess.
    pub rough_bound: f64,
    bound: u64,
    /// The prices that gave that bound, unless it was known before.
    pub certificate: Option<Rc<Certificate>>,
    /// A bound that reaches this shows that the task has no packing of interest.
    ceiling: u64,
}

impl<'a> Centre<'a> {
    pub(super) fn new(
        task: &'a Task,
        layout: &'a Layout,
        start: &Start,
        table: &'a mut Table,
        meter: &'a Meter,
    ) -> Self {
        let ceiling = task.cutoff.min(task.limits.most_cost(task.problem, task.demands) + 1);
        let duals = start.duals(layout);
        let rough_bound = layout.worth(&duals) - start.overshoot;
        Self { task, layout, table, meter, duals, rough_bound, bound: task.known, certificate: None, ceiling }
    }

    pub(super) fn rules_out_task(&self) -> bool {
        self.bound >= self.ceiling
    }

    pub(super) fn bound(&self) -> u64 {
        if self.rules_out_task() { self.task.cutoff } else { self.bound }
    }

    /// Returns patterns that are worth more than they cost at `duals`, and moves there if that gives a better bound.
    pub(super) async fn price_at(&mut self, duals: Vec<f64>) -> Vec<Pattern> {
        let step = self.task.problem.cost_step();
        let scaled = Scaled::new(self.layout, &duals, self.task.most_bins());
        let priced = price(self.task, &scaled.prices, scaled.tolerance(step), self.table, self.meter).await;
        if scaled.rough_bound(priced.best_value) > self.rough_bound {
            self.rough_bound = scaled.rough_bound(priced.best_value);
            self.duals = duals;
        }
        let bound = scaled.bound(priced.best_value).min(self.ceiling).next_multiple_of(step);
        if bound > self.bound {
            self.bound = bound;
            self.certificate = Some(Rc::new(scaled.certificate(priced.best_value)));
        }
        priced.patterns
    }
}
