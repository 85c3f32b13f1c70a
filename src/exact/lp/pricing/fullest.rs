//! Lists the bins that are nearly full, by pricing each item and setup at its weight.

use super::knapsack::Knapsack;
use super::table::Table;
use super::walk::{Step, Walk};
use crate::exact::lp::scaled::Prices;
use crate::exact::meter::Meter;
use crate::exact::problem::{Pattern, Problem};

/// About half a second, on the finest table.
const MOST_STEPS: usize = 100_000_000;
/// On a coarser table, the walk gets this many steps for each pattern that it may list.
const STEPS_PER_PATTERN: usize = 100;

/// Every pattern with at most `free` room left, unless there are over `most` or they are too hard to find.
pub(in crate::exact) async fn fullest_bins(
    problem: &Problem,
    free: u32,
    most: usize,
    meter: &Meter,
) -> Option<Vec<Pattern>> {
    let prices = Prices {
        kinds: problem.kinds.iter().map(|kind| kind.weight.into()).collect(),
        classes: problem.classes.iter().map(|class| class.setup_weight.into()).collect(),
        bin: 0,
        others: Vec::new(),
    };
    let knapsack = Knapsack::new(problem, &problem.demands(), &prices);
    let mut table = Table::default();
    loop {
        meter.spend(table.fill(&knapsack)).await;
        let is_finest = !table.refine();
        let most_steps = if is_finest { MOST_STEPS } else { STEPS_PER_PATTERN * most + table.work };
        let mut walk = Walk::new(&knapsack, &table, i64::from(problem.capacity) - i64::from(free) - 1);
        let mut patterns = Vec::new();
        loop {
            match walk.advance_metered(most_steps, meter).await {
                Step::Found(_) if patterns.len() == most => return None,
                Step::Found(_) => patterns.push(walk.pattern()),
                Step::Finished => return Some(patterns),
                Step::OutOfSteps if is_finest => return None,
                Step::OutOfSteps => break,
            }
        }
    }
}
