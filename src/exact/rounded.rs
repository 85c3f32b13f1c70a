//! Where there are too many kinds for the linear program, each run of neighbouring weights is made equal.
//!
//! Rounded down, every packing still fits, so the relaxation's bound holds. Rounded up, any packing
//! that is found also fits the true weights. Each way loses about one run's items in each class.

use super::limits::Limits;
use super::lp::relaxed_bound;
use super::meter::Meter;
use super::problem::{Kind, Problem, Rounding};
use super::search::{MOST_KINDS, Search, Workspace};

/// About so many kinds are kept: few for a quick result, and then nearly as many as the program can take.
const KEPT_KINDS: [usize; 2] = [300, 1200];
/// Enough for the first relaxation and a dive or two. A tree would gain less than rounding has lost.
const SEARCH_STEPS: usize = 4;
/// If this many of any item fit in a bin, the bound by weight is close already, and the program is slow.
const LIGHT_ITEMS_PER_BIN: u32 = 10;

pub(super) async fn solve_rounded(problem: &Problem, limits: &Limits, meter: &Meter) {
    let is_light = |kind: &Kind| {
        kind.weight <= (problem.capacity - problem.classes[kind.class].setup_weight) / LIGHT_ITEMS_PER_BIN
    };
    if problem.kinds.iter().all(is_light) {
        return;
    }
    for kinds in KEPT_KINDS {
        solve_in_runs(problem, problem.kinds.len().div_ceil(kinds), limits, meter).await;
    }
}

pub(super) async fn solve_in_runs(problem: &Problem, run: usize, limits: &Limits, meter: &Meter) {
    let lighter = problem.rounded(run, Rounding::Down);
    // Each class keeps a kind, however many classes there are.
    if lighter.kinds.len() > MOST_KINDS {
        return;
    }
    meter.prove(relaxed_bound(&lighter, limits.clone(), meter.cost(), meter).await);

    let mut heavier = Search::new(problem.rounded(run, Rounding::Up), limits.clone(), 0, Vec::new());
    let mut workspace = Workspace::default();
    for _ in 0..SEARCH_STEPS {
        if let Some(packing) = heavier.step(meter.cost(), &mut workspace, meter).await {
            meter.offer(packing).await;
        }
    }
}
