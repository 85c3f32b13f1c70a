//! Many good patterns from short walks: one for each first entry, with no item in too many.

use super::knapsack::Knapsack;
use super::table::Table;
use super::walk::{Step, WORK_PER_STEP, Walk};
use crate::exact::meter::Meter;
use crate::exact::problem::Pattern;

/// Left alone, all patterns would want the same few items, and the simplex could use only one of them.
const USES_PER_ITEM: u32 = 3;
const STEPS_PER_WALK: usize = 4000;
/// The table is filled again once the walks have had about as much work, so many times at most.
const MOST_FILLS: usize = 10;
const FEWEST_STEPS_PER_FILL: usize = 500;

/// Returns the steps taken. `table` must be filled for `knapsack`, and both are left fit for nothing else.
pub(super) async fn gather(
    knapsack: &mut Knapsack,
    tolerance: i64,
    patterns: &mut Vec<Pattern>,
    table: &mut Table,
    meter: &Meter,
) -> usize {
    let mut uses_left: Vec<u32> =
        knapsack.candidates.iter().map(|candidate| USES_PER_ITEM * candidate.most).collect();
    let mut has_led = vec![false; uses_left.len()];
    let mut steps = 0;
    for fill in 1..=MOST_FILLS {
        let mut walk = Walk::new(knapsack, table, tolerance);
        let mut firsts = walk.waiting().to_vec();
        while let Some(first) = firsts.pop_if(|_| walk.steps < FEWEST_STEPS_PER_FILL + table.work / 2) {
            if std::mem::replace(&mut has_led[first.candidate as usize], true) {
                continue;
            }
            walk.restart(first, tolerance);
            let entries = best_nearby(&mut walk, tolerance);
            patterns.extend((!entries.is_empty()).then(|| knapsack.pattern(entries.iter().copied())));
            for (candidate, count) in entries {
                uses_left[candidate] -= count;
                walk.available[candidate] = walk.available[candidate].min(uses_left[candidate]);
            }
        }
        meter.spend(WORK_PER_STEP * walk.steps).await;
        steps += walk.steps;
        if firsts.is_empty() || fill == MOST_FILLS {
            break;
        }
        // The table would go on leading the walks to items that are used up.
        let available = walk.available;
        knapsack.candidates.iter_mut().zip(available).for_each(|(candidate, most)| candidate.most = most);
        meter.spend(table.fill(knapsack)).await;
    }
    steps
}

/// The entries of the best pattern that a short walk finds, if any.
fn best_nearby(walk: &mut Walk, tolerance: i64) -> Vec<(usize, u32)> {
    let last_step = walk.steps + STEPS_PER_WALK;
    let mut entries = Vec::new();
    while let Step::Found(value) = walk.advance(last_step) {
        walk.pass_over(value, tolerance);
        entries.clear();
        entries.extend(walk.entries());
    }
    entries
}
