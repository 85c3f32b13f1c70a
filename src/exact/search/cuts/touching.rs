//! The bins that hold any of some classes must have room for all their items and setups.

use super::{Violated, varied};
use crate::exact::count::{Count, Row};
use crate::exact::lp::Task;
use crate::exact::problem::Pattern;

/// Larger sets are seldom violated, and each makes pricing slower.
const MOST_GROWN: usize = 12;
/// A cut that is missed by less gains too little for its row.
const LEAST_VIOLATION: f64 = 0.05;
/// In one round. Cuts on the same class tend to do the same job.
const CUTS_PER_CLASS: usize = 5;

/// The rule. `classes` must be in order.
pub(in crate::exact) fn cut(task: &Task, classes: &[usize]) -> Row {
    let load: u64 =
        classes.iter().map(|&class| task.limits.least_load(task.problem, task.demands, class)).sum();
    Row::at_least(Count::Touching(classes.into()), load.div_ceil(task.problem.capacity.into()))
}

/// Grows a set from each class, always by the class that adds the least unused room.
pub(super) fn find(task: &Task, solution: &[(Pattern, f64)], work: &mut usize) -> Vec<Row> {
    let problem = task.problem;
    let classes = problem.classes.len();
    let mut bins_of = vec![Vec::new(); classes];
    let mut counts = vec![0.0; classes];
    for (bin, (pattern, value)) in solution.iter().enumerate() {
        for class in problem.classes_in(pattern) {
            bins_of[class].push(bin);
            counts[class] += value;
        }
    }
    let loads: Vec<u64> =
        (0..classes).map(|class| task.limits.least_load(task.problem, task.demands, class)).collect();
    let in_bins = |load: u64| load as f64 / f64::from(problem.capacity);

    let mut found: Vec<Violated> = Vec::new();
    for seed in 0..classes {
        let mut set = Vec::new();
        let mut is_touched = vec![false; solution.len()];
        // For each class, its bins that the set does not touch.
        let mut further = counts.clone();
        let (mut touched, mut load) = (0.0, 0);
        let mut next = Some(seed);
        while set.len() < MOST_GROWN
            && let Some(class) = next
        {
            set.push(class);
            touched += further[class];
            load += loads[class];
            for &bin in &bins_of[class] {
                if !std::mem::replace(&mut is_touched[bin], true) {
                    problem.classes_in(&solution[bin].0).for_each(|other| further[other] -= solution[bin].1);
                }
            }
            let neighbours =
                (0..classes).filter(|other| further[*other] < counts[*other] && !set.contains(other));
            let violation = |&other: &usize| in_bins(load + loads[other]).ceil() - touched - further[other];
            let worst = neighbours.clone().max_by(|one, other| violation(one).total_cmp(&violation(other)));
            if let Some(other) = worst.filter(|other| violation(other) > LEAST_VIOLATION) {
                let mut members = [&set[..], &[other]].concat();
                members.sort_unstable();
                found.push((violation(&other), cut(task, &members)));
            }
            let unused_room = |&other: &usize| further[other] - in_bins(loads[other]);
            next = neighbours.min_by(|one, other| unused_room(one).total_cmp(&unused_room(other)));
            *work += 100 + 10 * classes;
        }
    }
    let members = |cut: &Row| if let Count::Touching(set) = &cut.count { set.to_vec() } else { Vec::new() };
    varied(found, classes, CUTS_PER_CLASS, members)
}
