//! Finds valuable patterns at given prices, and a value that none exceeds. All of it is in integers.

mod frontiers;
mod fullest;
mod gather;
mod knapsack;
mod table;
#[cfg(test)]
mod tests;
mod walk;

use self::frontiers::Frontiers;
pub(in crate::exact) use self::fullest::fullest_bins;
use self::gather::gather;
use self::knapsack::Knapsack;
pub(in crate::exact) use self::table::Table;
use self::walk::{Step, WORK_PER_STEP, Walk};
use super::Task;
use super::scaled::Prices;
use crate::exact::meter::Meter;
use crate::exact::problem::Pattern;

/// Setting out the knapsack.
const WORK_PER_KIND: usize = 40;
/// The search for the best pattern takes at least this many steps before the table is blamed.
const FEWEST_STEPS: usize = 4000;
/// What a search may take if nothing else has found a pattern: about a tenth of a second.
const MOST_STEPS: usize = 20_000_000;
/// If patterns have been found, a second search gets only this many times the steps of the first.
const PATIENCE: usize = 4;
/// Of the better and better patterns on the way to the best, so many are kept.
const MOST_CLIMBED: usize = 10;
/// A table is too fine if filling it takes this many times the steps that it guides.
const IDLE_TABLE: usize = 15;
/// It is too coarse if gathering takes this many steps for each unit of work in filling it.
const BUSY_TABLE: usize = 2;

pub(super) struct Priced {
    /// No pattern is worth more, though none need be worth as much. Never negative.
    pub best_value: i64,
    /// Each has a positive value.
    pub patterns: Vec<Pattern>,
}

/// Values up to `tolerance` are of no interest.
pub(super) async fn price(
    task: &Task<'_>,
    prices: &Prices,
    tolerance: i64,
    table: &mut Table,
    meter: &Meter,
) -> Priced {
    let mut knapsack = Knapsack::new(task.problem, task.demands, prices);
    meter.spend(WORK_PER_KIND * task.demands.len()).await;
    let (mut priced, walk_steps) = find_best(&knapsack, tolerance, table, meter).await;
    // Where near ties among classes have stalled the long walk, they would stall the short ones.
    let has_ties = walk_steps.is_none() && knapsack.prices_sets && !knapsack.prices_items;
    if !priced.patterns.is_empty() && !has_ties {
        let steps = gather(&mut knapsack, tolerance, &mut priced.patterns, table, meter).await;
        if steps > BUSY_TABLE * table.work {
            table.refine();
        } else if walk_steps.is_some_and(|walk_steps| IDLE_TABLE * steps.max(walk_steps) < table.work) {
            table.coarsen();
        }
    }
    priced
}

/// Also returns the steps that the walk took, if it came to the end.
async fn find_best(
    knapsack: &Knapsack,
    tolerance: i64,
    table: &mut Table,
    meter: &Meter,
) -> (Priced, Option<usize>) {
    let mut patterns = Vec::new();
    let mut floor = tolerance;
    let (best_value, walk_steps) = loop {
        meter.spend(table.fill(knapsack)).await;
        // A finer table costs more to fill and prunes more, so the walk gets about as much work as it did.
        let most_steps = FEWEST_STEPS + table.work / 2;
        let mut walk = Walk::new(knapsack, table, floor);
        let table_bound = walk.waiting().last().map_or(0, |choice| choice.bound);
        if climb(&mut walk, most_steps, tolerance, &mut patterns, meter).await {
            break (walk.floor, Some(walk.steps));
        }
        floor = walk.floor;
        if !table.refine() {
            let most_steps = if patterns.is_empty() { MOST_STEPS } else { PATIENCE * most_steps };
            let best_value = insist(knapsack, table, floor, most_steps, &mut patterns, meter).await;
            break (best_value.unwrap_or(table_bound.max(floor)), None);
        }
    };
    patterns.drain(..patterns.len().saturating_sub(MOST_CLIMBED));
    (Priced { best_value, patterns }, walk_steps)
}

/// Raises the walk's floor past each pattern that it finds. Returns whether it came to the end.
async fn climb(
    walk: &mut Walk<'_>,
    most_steps: usize,
    tolerance: i64,
    patterns: &mut Vec<Pattern>,
    meter: &Meter,
) -> bool {
    loop {
        match walk.advance_metered(most_steps, meter).await {
            Step::Found(value) => {
                walk.pass_over(value, tolerance);
                patterns.push(walk.pattern());
            }
            Step::Finished => return true,
            Step::OutOfSteps => return false,
        }
    }
}

/// The longer search that suits the prices. Returns a value that no pattern exceeds, if it comes to the end.
async fn insist(
    knapsack: &Knapsack,
    table: &Table,
    floor: i64,
    most_steps: usize,
    patterns: &mut Vec<Pattern>,
    meter: &Meter,
) -> Option<i64> {
    if knapsack.prices_items {
        let mut walk = Walk::new(knapsack, table, floor);
        return climb(&mut walk, most_steps, 0, patterns, meter).await.then_some(walk.floor);
    }
    let mut frontiers = Frontiers::new(knapsack, table, floor, most_steps);
    let has_ended = frontiers.run();
    patterns.append(&mut frontiers.patterns);
    meter.spend(WORK_PER_STEP * frontiers.steps).await;
    has_ended.then_some(frontiers.floor)
}
