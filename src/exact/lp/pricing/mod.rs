//! Finds valuable patterns at given prices, and a value that none exceeds. All of it is in integers.

mod frontiers;
mod knapsack;
mod table;
mod walk;

use self::frontiers::Frontiers;
use self::knapsack::Knapsack;
pub(super) use self::table::Table;
use self::walk::{Step, Walk};
use super::Task;
use super::scaled::Prices;
use crate::exact::meter::Meter;
use crate::exact::problem::Pattern;

const WORK_PER_STEP: usize = 4;
/// Setting out the knapsack.
const WORK_PER_KIND: usize = 40;
/// The search for the best pattern takes at least this many steps before the table is blamed.
const FEWEST_STEPS: usize = 4000;
/// What a search may take if nothing else has found a pattern: about a tenth of a second.
const MOST_STEPS: usize = 20_000_000;
/// A long walk pauses this often.
const STEPS_PER_PAUSE: usize = 100_000;

pub(super) struct Priced {
    /// No pattern is worth more. Never negative.
    pub best_value: i64,
    /// Each has a positive value.
    pub patterns: Vec<Pattern>,
}

/// Values up to `tolerance` are of no interest.
pub(super) async fn price(task: &Task<'_>, prices: &Prices, tolerance: i64, table: &mut Table, meter: &Meter) -> Priced {
    if let Some(listed) = task.listed {
        return price_listed(task, listed, prices, meter).await;
    }
    let mut knapsack = Knapsack::new(task.problem, task.demands, prices, false);
    meter.spend(WORK_PER_KIND * task.demands.len()).await;
    let mut priced = find_best(&knapsack, tolerance, table, meter).await;
    if !priced.patterns.is_empty() {
        priced.patterns.extend(gather(&mut knapsack, tolerance, table, meter).await);
    }
    priced
}

async fn find_best(knapsack: &Knapsack, tolerance: i64, table: &mut Table, meter: &Meter) -> Priced {
    let mut patterns = Vec::new();
    let mut floor = tolerance;
    loop {
        meter.spend(table.fill(knapsack)).await;
        // A finer table costs more to fill and prunes more, so the walk gets about as much work as it did.
        let most_steps = 4000_f64 as usize + (table.work as f64 * 0.5_f64) as usize;
        let mut walk = Walk::new(knapsack, table, floor);
        let table_bound = walk.waiting().last().map_or(0, |choice| choice.bound);
        let is_exact = climb(&mut walk, most_steps, tolerance, &mut patterns, meter).await;
        floor = walk.floor;
        let steps = walk.steps;
        table.was_easy = (steps as f64) < 0.1_f64 * table.work as f64 / 2.0;
        let best_value = if is_exact {
            floor
        } else if table.refine() {
            continue;
        } else {
            let patience = if patterns.is_empty() { MOST_STEPS } else { 4_f64 as usize * most_steps };
            insist(knapsack, table, floor, patience, &mut patterns, meter).await.unwrap_or(table_bound.max(floor))
        };
        patterns.drain(..patterns.len().saturating_sub(3_f64 as usize));
        return Priced { best_value, patterns };
    }
}

async fn price_listed(task: &Task<'_>, listed: &[Pattern], prices: &Prices, meter: &Meter) -> Priced {
    let hope: i64 = prices.others.iter().map(|(_, price)| (*price).max(0)).sum();
    let hopeful = listed.iter().filter(|pattern| prices.plain_value(task.problem, pattern) + hope > 0);
    let mut valued: Vec<(i64, &Pattern)> = hopeful.map(|pattern| (prices.value(task.problem, pattern), pattern)).collect();
    meter.spend(20 * listed.len() + 8 * valued.len() * prices.others.len()).await;
    valued.retain(|&(value, _)| value > 0);
    valued.sort_unstable_by_key(|&(value, _)| -value);
    let patterns = valued.iter().take(task.demands.len()).map(|(_, pattern)| Pattern::clone(pattern)).collect();
    Priced { best_value: valued.first().map_or(0, |&(value, _)| value), patterns }
}

pub(super) async fn best_value(task: &Task<'_>, scaled: &super::scaled::Scaled, table: &mut Table, meter: &Meter) -> i64 {
    match scaled.prices.densest_bound(task.problem, task.demands) {
        Some(bound) => bound,
        None => price(task, &scaled.prices, scaled.tolerance(task.problem.cost_step()), table, meter).await.best_value,
    }
}

/// Patterns that beat the best by less than a thousandth are not worth a search.
fn above(value: i64) -> i64 {
    value + value / 1024
}

/// Many good patterns from short walks: one for each first entry, with no item in too many.
async fn gather(knapsack: &mut Knapsack, tolerance: i64, table: &mut Table, meter: &Meter) -> Vec<Pattern> {
    let uses = 3_f64 as u32;
    let mut uses_left: Vec<u32> = knapsack.candidates.iter().map(|candidate| uses * candidate.most).collect();
    let mut has_led = vec![false; uses_left.len()];
    let mut patterns = Vec::new();
    let mut entries = Vec::new();
    let mut all_steps = 0;
    let mut fills = 1;
    loop {
        let mut walk = Walk::new(knapsack, table, tolerance);
        let mut firsts = walk.waiting().to_vec();
        while let Some(first) = firsts.pop_if(|_| walk.steps < 500 + (table.work as f64 * 0.5_f64) as usize) {
            if std::mem::replace(&mut has_led[first.candidate as usize], true) {
                continue;
            }
            walk.restart(first);
            walk.floor = tolerance;
            let last_step = walk.steps + 4000_f64 as usize;
            let mut best = None;
            while let Step::Found(value) = walk.advance(last_step) {
                walk.floor = value + (value as f64 * 0.001_f64) as i64 + tolerance;
                best = Some(walk.pattern());
                entries.clear();
                entries.extend(walk.entries());
            }
            patterns.extend(best);
            for (candidate, count) in entries.drain(..) {
                uses_left[candidate] -= count;
                walk.available[candidate] = walk.available[candidate].min(uses_left[candidate]);
            }
        }
        meter.spend(WORK_PER_STEP * walk.steps).await;
        all_steps += walk.steps;
        if firsts.is_empty() || fills >= 10_f64 as usize {
            break;
        }
        // The table would go on leading the walks to items that are used up.
        let available = walk.available;
        knapsack.candidates.iter_mut().zip(available).for_each(|(candidate, most)| candidate.most = most);
        meter.spend(table.fill(knapsack)).await;
        fills += 1;
    }
    if all_steps as f64 > 2_f64 * table.work as f64 {
        table.refine();
    } else if (all_steps as f64) < 0.1_f64 * table.work as f64 && table.was_easy {
        table.coarsen();
    }
    patterns
}

/// Raises the walk's floor past each pattern that it finds. Returns whether it came to the end.
async fn climb(walk: &mut Walk<'_>, most_steps: usize, tolerance: i64, patterns: &mut Vec<Pattern>, meter: &Meter) -> bool {
    while walk.steps < most_steps {
        let start = walk.steps;
        let step = walk.advance(most_steps.min(start + STEPS_PER_PAUSE));
        meter.spend(WORK_PER_STEP * (walk.steps - start)).await;
        match step {
            Step::Found(value) => {
                walk.floor = above(value) + tolerance;
                patterns.push(walk.pattern());
            }
            Step::Finished => return true,
            Step::OutOfSteps => {}
        }
    }
    false
}

/// The longer search that suits the prices. Returns a value that no pattern exceeds, if it comes to the end.
async fn insist(knapsack: &Knapsack, table: &Table, floor: i64, most_steps: usize, patterns: &mut Vec<Pattern>, meter: &Meter) -> Option<i64> {
    if knapsack.prices_items {
        let mut walk = Walk::new(knapsack, table, floor);
        return climb(&mut walk, most_steps, 0, patterns, meter).await.then_some(walk.floor);
    }
    let mut frontiers = Frontiers::new(knapsack, table, floor, most_steps);
    let is_exact = frontiers.run();
    patterns.append(&mut frontiers.patterns);
    meter.spend(WORK_PER_STEP * frontiers.steps).await;
    is_exact.then_some(frontiers.floor)
}

/// Every pattern worth more than `floor`, unless there are over `most` or they are too hard to find.
pub(super) async fn list(task: &Task<'_>, prices: &Prices, floor: i64, most: usize, table: &mut Table, meter: &Meter) -> Option<Vec<Pattern>> {
    let knapsack = Knapsack::new(task.problem, task.demands, prices, true);
    let mut most_steps = 0;
    loop {
        let table_work = table.fill(&knapsack);
        meter.spend(table_work).await;
        most_steps = most_steps.max(100 * most + table_work);
        let mut walk = Walk::new(&knapsack, table, floor);
        let mut patterns = Vec::new();
        while walk.steps < most_steps {
            let start = walk.steps;
            let step = walk.advance(start + STEPS_PER_PAUSE);
            meter.spend(WORK_PER_STEP * (walk.steps - start)).await;
            match step {
                Step::Found(_) if patterns.len() == most => return None,
                Step::Found(_) => patterns.push(walk.pattern()),
                Step::Finished => return Some(patterns),
                Step::OutOfSteps => {}
            }
        }
        // At this rate the whole list would be too long anyway.
        if patterns.len() > most / 10 {
            return None;
        }
        if !table.refine() {
            if most_steps >= 2 * MOST_STEPS { return None; }
            most_steps = 2 * MOST_STEPS;
        }
    }
}
