//! The counts that a node can be split on, from the coarsest sort to the finest.

use std::collections::BTreeMap;

use super::branch::Branch;
use crate::exact::count::Count;
use crate::exact::limits::Limits;
use crate::exact::lp::Task;
use crate::exact::meter::Meter;
use crate::exact::problem::{Pattern, Problem};

const WHOLE_WITHIN: f64 = 1e-3;
/// With more in a bin, their number says little about it, and makes pricing slow.
const MOST_COUNTED_ITEMS: usize = 7;
/// If a setup costs more bins than this, their number matters too little to be settled first.
const MOST_BINS_PER_SETUP: u64 = 4;
const WORK_PER_COUNT: usize = 60;

/// Lists the counts of one sort that a pattern adds to.
type Sort = fn(&Problem, &Pattern) -> Vec<Count>;

/// The first levels say how many bins there are, and how the classes lie in them.
const LEVELS_OF_CLASSES: usize = 2;

#[derive(Default)]
pub(super) struct Candidates {
    pub branches: Vec<Branch>,
    /// Whether there are several classes, and it is still open how they lie in the bins.
    pub are_classes_open: bool,
}

/// As a rule, the number of bins first; then the fractional counts of the coarsest level that has any.
pub(super) async fn find(
    task: &Task<'_>,
    solution: &[(Pattern, f64)],
    is_for_proof: bool,
    meter: &Meter,
) -> Candidates {
    let has_classes = task.problem.classes.len() > 1;
    let bins = task.limits.bins;
    let do_bins_lead =
        (1..=MOST_BINS_PER_SETUP * task.problem.bin_cost).contains(&task.problem.dearest_setup());
    if bins.least < bins.most && do_bins_lead {
        let used = (solution.iter().map(|(_, value)| value).sum::<f64>() + WHOLE_WITHIN) as u64;
        let branch = Branch { count: Count::Bins, value: used.clamp(bins.least, bins.most - 1) as f64 };
        return Candidates { branches: vec![branch], are_classes_open: has_classes };
    }
    for (index, level) in levels(task, is_for_proof).into_iter().enumerate() {
        let mut branches = Vec::new();
        for sort in level {
            branches.extend(fractional(sort, task, solution, meter).await);
        }
        if !branches.is_empty() {
            return Candidates { branches, are_classes_open: has_classes && index < LEVELS_OF_CLASSES };
        }
    }
    Candidates::default()
}

fn levels(task: &Task, is_for_proof: bool) -> [Vec<Sort>; 5] {
    let problem = task.problem;
    let has_classes = problem.classes.len() > 1;
    let tells_items_apart = task.pooled_weight == 0;
    let counts_items = tells_items_apart
        && !problem.has_large_demands()
        && problem.most_items_in_a_bin() <= MOST_COUNTED_ITEMS;
    let level = |sorts: &[(bool, Sort)]| {
        sorts.iter().filter(|(applies, _)| *applies).map(|&(_, sort)| sort).collect()
    };
    let alone: Sort = if is_for_proof { other_class_counts } else { alone_counts };
    [
        level(&[(has_classes, class_counts), (has_classes, alone), (counts_items, holding_counts)]),
        level(&[(problem.has_setup_costs(), bin_counts)]),
        level(&[(has_classes, touching_counts)]),
        level(&[(counts_items, heavy_counts)]),
        level(&[(tells_items_apart && !is_for_proof, prefix_counts)]),
    ]
}

async fn fractional(sort: Sort, task: &Task<'_>, solution: &[(Pattern, f64)], meter: &Meter) -> Vec<Branch> {
    let mut values = BTreeMap::new();
    let mut work = 0;
    for (pattern, value) in solution {
        for count in sort(task.problem, pattern) {
            *values.entry(count).or_insert(0.0) += value;
            work += WORK_PER_COUNT;
        }
    }
    let mut branches = Vec::new();
    for (count, mut value) in values {
        // So far it has only the bins that suggested it.
        if matches!(count, Count::Touching(_)) {
            value =
                solution.iter().map(|(pattern, value)| value * count.of(task.problem, pattern) as f64).sum();
            work += 5 * solution.len();
        }
        if (value - value.round()).abs() > WHOLE_WITHIN && task.limits.get(&count).splits_at(value as u64) {
            branches.push(Branch { count, value });
        }
    }
    meter.spend(work).await;
    branches
}

fn bin_counts(_: &Problem, _: &Pattern) -> Vec<Count> {
    vec![Count::Bins]
}

fn class_counts(problem: &Problem, pattern: &Pattern) -> Vec<Count> {
    problem.classes_in(pattern).map(Count::Class).collect()
}

fn alone_counts(problem: &Problem, pattern: &Pattern) -> Vec<Count> {
    let classes: Vec<usize> = problem.classes_in(pattern).collect();
    if let [class] = classes[..] { vec![Count::Alone(class)] } else { Vec::new() }
}

/// A proof cannot name the bins with one class alone. The bins that hold any other class are the rest.
fn other_class_counts(problem: &Problem, pattern: &Pattern) -> Vec<Count> {
    let classes: Vec<usize> = problem.classes_in(pattern).collect();
    let others = |class| (0..problem.classes.len()).filter(|&other| other != class).collect();
    match classes[..] {
        [class] if problem.classes.len() > 2 => vec![Count::Touching(others(class))],
        _ => Vec::new(),
    }
}

/// For each two classes that share the bin.
fn touching_counts(problem: &Problem, pattern: &Pattern) -> Vec<Count> {
    let classes: Vec<usize> = problem.classes_in(pattern).collect();
    let with_earlier = |(index, &class): (usize, &usize)| {
        classes[..index].iter().map(move |&other| Count::Touching([other, class].into()))
    };
    classes.iter().enumerate().flat_map(with_earlier).collect()
}

/// Bins with so many items of a class.
fn holding_counts(problem: &Problem, pattern: &Pattern) -> Vec<Count> {
    let mut counts = Vec::new();
    for kinds in problem.classes_in(pattern).map(|class| &problem.classes[class].kinds) {
        let counted = pattern.iter().filter(|(kind, _)| kinds.contains(&(*kind as usize)));
        let items: u32 = counted.map(|(_, count)| count).sum();
        counts.extend(
            (2..=items).map(|least| Count::Holding { kinds: (kinds.start as u32, kinds.end as u32), least }),
        );
    }
    counts
}

/// Bins with so many of a class's heaviest items.
fn heavy_counts(problem: &Problem, pattern: &Pattern) -> Vec<Count> {
    let mut counts = Vec::new();
    for class in problem.classes_in(pattern) {
        let (first, last) =
            (problem.classes[class].kinds.start as u32, problem.classes[class].kinds.end as u32);
        for end in first + 1..last {
            let counted = pattern.iter().filter(|(kind, _)| (first..end).contains(kind));
            let items: u32 = counted.map(|(_, count)| count).sum();
            counts.extend((1..=items).map(|least| Count::Holding { kinds: (first, end), least }));
        }
    }
    counts
}

fn prefix_counts(_: &Problem, pattern: &Pattern) -> Vec<Count> {
    (1..=pattern.len()).map(|length| Count::Prefix(pattern[..length].into())).collect()
}

/// For a node whose solution looks whole though its bound falls short, as when costs differ by nine
/// orders of magnitude: fix the counts that cost money, until the node's cost is known exactly.
pub(super) fn last_resort(problem: &Problem, limits: &Limits) -> Option<Branch> {
    let mut costly: Vec<usize> =
        (0..problem.classes.len()).filter(|&class| problem.classes[class].setup_cost > 0).collect();
    costly.sort_by_key(|&class| std::cmp::Reverse(problem.classes[class].setup_cost));
    let mut counts = [Count::Bins]
        .into_iter()
        .chain(costly.into_iter().map(Count::Class))
        .map(|count| (limits.get(&count), count));
    counts
        .find(|(limit, _)| limit.least < limit.most)
        .map(|(limit, count)| Branch { count, value: limit.least as f64 })
}
