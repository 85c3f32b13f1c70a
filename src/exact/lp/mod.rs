//! The linear relaxation over bin patterns, solved by column generation.

mod layout;
mod master;
mod pricing;
mod proximal;
mod scaled;
mod simplex;
mod start;

use std::rc::Rc;

use self::layout::Layout;
use self::master::Master;
use self::pricing::Table;
use self::scaled::Scaled;
pub(super) use self::start::Start;
use super::count::Row;
use super::limits::Limits;
use super::meter::Meter;
use super::problem::{Pattern, Problem};

#[derive(Clone, Copy)]
pub(super) struct Task<'a> {
    pub problem: &'a Problem,
    pub demands: &'a [u32],
    pub limits: &'a Limits,
    /// Rows that every packing within the limits meets anyway.
    pub cuts: &'a [Row],
    /// If given, a packing of interest has no other bins.
    pub listed: Option<&'a [Pattern]>,
    /// Items up to this weight count only by their total in each class, which makes a smaller and weaker program.
    pub pooled_weight: u32,
    /// A lower bound that is already known.
    pub known: u64,
    /// Packings that cost this much or more are of no interest.
    pub cutoff: u64,
    pub slack: f64,
}

impl Task<'_> {
    fn most_bins(&self) -> u64 {
        let items = self.demands.iter().map(|&demand| u64::from(demand)).sum();
        self.limits.most_bins(self.problem, self.cutoff).min(items)
    }
}

#[derive(Clone)]
pub(super) struct Relaxation {
    /// No packing within the limits costs less than this, or than the cutoff if that is lower.
    pub bound: u64,
    /// What the solution costs. It only steers the search.
    pub objective: f64,
    /// The patterns in use, with how often.
    pub solution: Vec<(Pattern, f64)>,
    /// The task's cuts that the solution meets with nothing to spare.
    pub tight_cuts: Vec<Row>,
    pub start: Rc<Start>,
}

/// Memory that relaxations share, one after another.
#[derive(Default)]
pub(super) struct Workspace {
    table: Table,
    pub node_work: u64,
    pub dive_work: u64,
}

impl Workspace {
    pub(super) async fn relax(&mut self, task: &Task<'_>, start: &Start, meter: &Meter) -> Relaxation {
        let layout = Layout::new(task);
        let mut master = Master::new(task, &layout, start);
        let bound = master.generate(start, &mut self.table, meter).await;
        master.finish(bound)
    }

    /// All the bins that a packing below the cutoff can have, unless they are over `most`. It goes by
    /// the duals of `start`, or else by the room that a bin wastes.
    pub(super) async fn list(&mut self, task: &Task<'_>, start: &Start, most: usize, meter: &Meter) -> Option<Vec<Pattern>> {
        let layout = Layout::new(task);
        let duals = match start.states(&layout) {
            Some(states) => states.iter().map(|state| state.dual).collect(),
            None => layout.duals_by_weight(),
        };
        let scaled = Scaled::new(&layout, &duals, task.most_bins());
        let step = task.problem.cost_step();
        let best_value = pricing::best_value(task, &scaled, &mut self.table, meter).await;
        let floor = scaled.floor_within(task.cutoff.next_multiple_of(step) - step + 1, best_value);
        if let Some(listed) = task.listed {
            meter.spend(listed.len() * (20 + 5 * scaled.prices.others.len())).await;
            return Some(listed.iter().filter(|pattern| scaled.prices.value(task.problem, pattern) > floor).cloned().collect());
        }
        pricing::list(task, &scaled.prices, floor, most, &mut self.table, meter).await
    }
}
