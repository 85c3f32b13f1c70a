//! The linear relaxation over bin patterns, solved by column generation.

mod centre;
mod layout;
mod master;
mod pricing;
mod proximal;
mod scaled;
mod simplex;
mod start;
#[cfg(test)]
mod tests;

use std::rc::Rc;

use self::centre::Centre;
use self::layout::Layout;
use self::master::Master;
pub(super) use self::pricing::{Table, fullest_bins};
use self::proximal::Proximal;
pub(super) use self::scaled::Certificate;
pub(super) use self::start::Start;
use super::count::Row;
use super::limits::Limits;
use super::meter::Meter;
use super::problem::{Pattern, Problem};

/// An estimate is no more accurate than this.
const LEAST_ESTIMATED_VALUE: f64 = 1e-3;

#[derive(Clone, Copy)]
pub(super) struct Task<'a> {
    pub problem: &'a Problem,
    pub demands: &'a [u32],
    pub limits: &'a Limits,
    /// Rows that every packing within the limits meets anyway.
    pub cuts: &'a [Row],
    /// Items up to this weight count only by their total in each class, which makes a smaller and weaker program.
    pub pooled_weight: u32,
    /// A lower bound that is already known.
    pub known: u64,
    /// Packings that cost this much or more are of no interest.
    pub cutoff: u64,
    /// Once the bound is final, the solution may miss the best by this share of its distance to the bound.
    pub slack: f64,
}

impl<'a> Task<'a> {
    /// With no cuts or pooling, and the limits tightened. `None` if they alone rule out all below `cutoff`.
    pub(super) fn plain(
        problem: &'a Problem,
        demands: &'a [u32],
        limits: &'a mut Limits,
        cutoff: u64,
        slack: f64,
    ) -> Option<Self> {
        let known = limits.tighten(problem, demands).filter(|&known| known < cutoff)?;
        Some(Self { problem, demands, limits, cuts: &[], pooled_weight: 0, known, cutoff, slack })
    }

    fn most_bins(&self) -> u64 {
        let items = self.demands.iter().map(|&demand| u64::from(demand)).sum();
        self.limits.most_bins(self.problem, self.cutoff).min(items)
    }

    /// An objective above this rules the task out.
    pub(super) fn dearest_wanted(&self) -> f64 {
        self.cutoff.saturating_sub(self.problem.cost_step()) as f64
    }
}

#[derive(Clone, Default)]
pub(super) struct Relaxation {
    /// No packing within the limits costs less than this, or than the cutoff if that is lower.
    pub bound: u64,
    /// The prices behind the bound, if it is higher than the one that was known.
    pub certificate: Option<Rc<Certificate>>,
    /// What the solution costs. It only steers the search.
    pub objective: f64,
    /// The patterns in use, with how often.
    pub solution: Vec<(Pattern, f64)>,
    /// The task's cuts that the solution meets with nothing to spare.
    pub tight_cuts: Vec<Row>,
    pub start: Rc<Start>,
}

impl Relaxation {
    /// How many bins the solution uses.
    pub(super) fn bins(&self) -> f64 {
        self.solution.iter().map(|(_, value)| value).sum()
    }
}

/// `table` is only memory to work in.
pub(super) async fn relax(task: &Task<'_>, start: &Start, table: &mut Table, meter: &Meter) -> Relaxation {
    // Without setup costs, asking for the fewest bins could only hide how many the relaxation needs.
    let layout = Layout::new(task, task.problem.has_setup_costs());
    let mut master = Master::new(task, &layout, start, table, meter);
    master.generate().await;
    master.finish()
}

/// Only the bound of [`relax`], for all of a problem's items. It is at most `cutoff`.
pub(super) async fn relaxed_bound(problem: &Problem, mut limits: Limits, cutoff: u64, meter: &Meter) -> u64 {
    let demands = &problem.demands();
    let Some(task) = Task::plain(problem, demands, &mut limits, cutoff, f64::MAX) else { return cutoff };
    relax(&task, &Start::default(), &mut Table::default(), meter).await.bound
}

/// Like [`relax`], with a bound that is as safe and a solution that is only near. A large program takes it far less work.
pub(super) async fn estimate(
    task: &Task<'_>,
    asks_for_bins: bool,
    start: &Start,
    table: &mut Table,
    meter: &Meter,
) -> Relaxation {
    let layout = Layout::new(task, asks_for_bins);
    let mut centre = Centre::new(task, &layout, start, table, meter);
    let mut proximal = Proximal::new(&layout, &centre.duals);
    proximal.generate(start, &mut centre, meter).await;
    // The next estimate goes on from these values, which suit only the last duals.
    centre.duals.clone_from(&proximal.duals);
    let used =
        proximal.solution().filter(|(pattern, value)| *value > LEAST_ESTIMATED_VALUE && !pattern.is_empty());
    Relaxation {
        bound: centre.bound(),
        certificate: None,
        objective: proximal.objective(),
        solution: used.map(|(pattern, value)| (pattern.clone(), value)).collect(),
        tight_cuts: Vec::new(),
        start: Rc::new(Start::new(&layout, proximal.basis(), &centre, |row| proximal.is_loose(row))),
    }
}
