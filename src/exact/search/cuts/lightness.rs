//! The bins together cannot use more of a class's lightness than it has.
//!
//! The relaxation knows that already. But it may spend what is left over on a fraction of a bin, where a whole bin
//! would need more. Rounding to whole portions rules that out.

use crate::exact::count::{Count, Row};
use crate::exact::lightness::{Lightness, PARTS_PER_PORTION};
use crate::exact::lp::Task;
use crate::exact::meter::Meter;
use crate::exact::problem::{Pattern, Problem};

/// With more in a bin, these cuts gain little and make pricing slow.
const MOST_ITEMS_IN_A_BIN: usize = 5;
/// Rounding gains less than one portion, which is little among more than this.
const MOST_PORTIONS: u64 = 20;
/// In portions. A cut that is missed by less gains too little for its row.
const LEAST_VIOLATION: f64 = 0.03;
const WORK_PER_BIN: usize = 6;

/// Whether the cuts are worth looking for. The relaxation of a single class is strong without them.
pub(in crate::exact) fn suits(problem: &Problem) -> bool {
    problem.classes.len() > 1
        && !problem.has_large_demands()
        && problem.most_items_in_a_bin() <= MOST_ITEMS_IN_A_BIN
}

/// The rule.
pub(in crate::exact) fn cut(lightness: Lightness) -> Row {
    Row::at_most(Count::Lightness(lightness), lightness.parts(lightness.total))
}

/// The most violated cut of each class that has one.
pub(in crate::exact) async fn find(task: &Task<'_>, solution: &[(Pattern, f64)], meter: &Meter) -> Vec<Row> {
    let mut cuts = Vec::new();
    for class in 0..task.problem.classes.len() {
        cuts.extend(find_in_class(task, class, solution, meter).await);
    }
    cuts
}

/// Each weight of the class is tried as the mark, and what each bin of the solution has is tried as the portion.
async fn find_in_class(
    task: &Task<'_>,
    class: usize,
    solution: &[(Pattern, f64)],
    meter: &Meter,
) -> Option<Row> {
    let problem = task.problem;
    let family = &problem.classes[class];
    let room = problem.capacity - family.setup_weight;
    let holds_class = |(pattern, _): &&(Pattern, f64)| problem.classes_in(pattern).any(|held| held == class);
    let bins: Vec<&(Pattern, f64)> = solution.iter().filter(holds_class).collect();
    let (mut best, mut best_violation) = (None, LEAST_VIOLATION);
    // A higher mark could overflow the tallies of pricing.
    let marks =
        problem.kinds[family.kinds.clone()].iter().map(|kind| kind.weight).filter(|&mark| 2 * mark <= room);
    for mark in marks {
        let measured = Lightness::new(problem, task.demands, class, mark);
        let uses = bins.iter().map(|(pattern, value)| (measured.of_bin(problem, pattern), *value));
        let uses: Vec<(u64, f64)> = uses.filter(|&(used, _)| used > 0).collect();
        // A bin of the class alone needs this much, to hold one more item than would fit at the mark.
        let for_one_more = u64::from(mark - room % mark);
        let mut portions: Vec<u64> = uses.iter().map(|&(used, _)| used).chain([for_one_more]).collect();
        portions.retain(|portion| measured.total / portion <= MOST_PORTIONS);
        portions.sort_unstable();
        portions.dedup();
        meter.spend(WORK_PER_BIN * (2 * bins.len() + portions.len() * uses.len())).await;
        for portion in portions {
            let lightness = Lightness { portion, ..measured };
            let parts: f64 = uses.iter().map(|&(used, value)| value * lightness.parts(used) as f64).sum();
            let violation = (parts - lightness.parts(lightness.total) as f64) / PARTS_PER_PORTION as f64;
            if violation > best_violation {
                (best, best_violation) = (Some(lightness), violation);
            }
        }
    }
    best.map(cut)
}
