//! The counts that a node can be split on.

use std::collections::BTreeMap;

use crate::exact::count::Count;
use crate::exact::limits::Limits;
use crate::exact::problem::{Pattern, Problem};

const WHOLE_WITHIN: f64 = 1e-3;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Side {
    Lower,
    Upper,
}

impl Side {
    pub(super) const BOTH: [Self; 2] = [Self::Lower, Self::Upper];
}

/// A count is either at most the whole part of `value`, or above it.
#[derive(Clone)]
pub(super) struct Branch {
    pub count: Count,
    value: f64,
}

impl Branch {
    fn at_most(&self) -> u64 {
        self.value as u64
    }

    /// How far the count has to move to get to one side.
    pub(super) fn distance(&self, side: Side) -> f64 {
        if side == Side::Lower { self.value.fract() } else { 1.0 - self.value.fract() }
    }

    /// The side to explore first comes last. Asking for a pattern leads to a packing sooner than forbidding it.
    pub(super) fn sides(&self) -> [Side; 2] {
        let lower_first = !matches!(self.count, Count::Prefix(_)) && self.value.fract() < 0.5;
        if lower_first { [Side::Upper, Side::Lower] } else { Side::BOTH }
    }

    pub(super) fn child(&self, limits: &Limits, side: Side) -> Limits {
        let mut child = limits.clone();
        match side {
            Side::Lower => child.get_mut(&self.count).most = self.at_most(),
            Side::Upper => child.get_mut(&self.count).least = self.at_most() + 1,
        }
        child
    }

    /// How much such a branch tends to matter, before any has been tried.
    pub(super) fn importance(&self, problem: &Problem) -> f64 {
        match &self.count {
            Count::Class(class) => {
                let family = &problem.classes[*class];
                0.02 + family.setup_cost as f64 / problem.bin_cost as f64
                    + f64::from(family.setup_weight) / f64::from(problem.capacity)
            }
            Count::Prefix(prefix) => 1.0 / (prefix.len() * prefix.len()) as f64,
            Count::Holding { kinds, .. } if *kinds == (0, problem.kinds.len() as u32) => 0.3_f64,
            Count::Holding { .. } => 0.05_f64,
            Count::Alone(_) => 0.1_f64,
            _ => 0.03_f64,
        }
    }
}

/// Lists the counts of one sort that a pattern adds 1 to.
type Sort = fn(&Problem, &Pattern) -> Vec<Count>;

fn class_counts(problem: &Problem, pattern: &Pattern) -> Vec<Count> {
    problem.classes_in(pattern).map(Count::Class).collect()
}

fn alone_counts(problem: &Problem, pattern: &Pattern) -> Vec<Count> {
    let classes: Vec<usize> = problem.classes_in(pattern).collect();
    if let [class] = classes[..] { vec![Count::Alone(class)] } else { Vec::new() }
}

/// For each two classes that share the bin.
fn touching_counts(problem: &Problem, pattern: &Pattern) -> Vec<Count> {
    let classes: Vec<usize> = problem.classes_in(pattern).collect();
    let with_earlier = |(index, &class): (usize, &usize)| classes[..index].iter().map(move |&other| Count::Touching([other, class].into()));
    classes.iter().enumerate().flat_map(with_earlier).collect()
}

/// Bins with so many items in all, and of each class.
fn holding_counts(problem: &Problem, pattern: &Pattern) -> Vec<Count> {
    let of_classes = problem.classes_in(pattern).map(|class| problem.classes[class].kinds.clone());
    let mut counts = Vec::new();
    for kinds in of_classes.chain((problem.classes.len() > 1).then_some(0..problem.kinds.len())) {
        let counted = pattern.iter().filter(|(kind, _)| kinds.contains(&(*kind as usize)));
        let items: u32 = counted.map(|(_, count)| count).sum();
        counts.extend((2..=items).map(|least| Count::Holding { kinds: (kinds.start as u32, kinds.end as u32), least }));
    }
    counts
}

/// Bins with so many of a class's heaviest items.
fn heavy_counts(problem: &Problem, pattern: &Pattern) -> Vec<Count> {
    let mut counts = Vec::new();
    for class in problem.classes_in(pattern) {
        let (first, last) = (problem.classes[class].kinds.start as u32, problem.classes[class].kinds.end as u32);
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

fn fractional(sort: Sort, problem: &Problem, limits: &Limits, solution: &[(Pattern, f64)]) -> Vec<Branch> {
    let mut values = BTreeMap::new();
    for (pattern, value) in solution {
        sort(problem, pattern).into_iter().for_each(|count| *values.entry(count).or_insert(0.0) += value);
    }
    let mut branches = Vec::new();
    for (count, mut value) in values {
        if matches!(count, Count::Touching(_)) {
            value = solution.iter().map(|(pattern, value)| value * count.of(problem, pattern) as f64).sum();
        }
        if (value - value.round()).abs() > WHOLE_WITHIN && limits.get(&count).splits_at(value as u64) {
            branches.push(Branch { count, value });
        }
    }
    branches
}

/// The number of bins first; then the coarsest sort of count that has fractional ones. None tells items apart.
pub(super) fn on_classes(few_items: bool, problem: &Problem, limits: &Limits, solution: &[(Pattern, f64)]) -> Vec<Branch> {
    if limits.bins.least < limits.bins.most && problem.has_setup_costs() {
        let bins = (solution.iter().map(|(_, value)| value).sum::<f64>() + WHOLE_WITHIN) as u64;
        let value = bins.clamp(limits.bins.least, limits.bins.most - 1) as f64;
        return vec![Branch { count: Count::Bins, value }];
    }
    let holding: Sort = if few_items { holding_counts } else { |_, _| Vec::new() };
    let levels: &[&[Sort]] = match 5_f64 as usize {
        0 => &[&[class_counts], &[alone_counts], &[touching_counts]],
        1 => &[&[class_counts, alone_counts, holding, touching_counts]],
        2 => &[&[class_counts], &[alone_counts, holding, touching_counts]],
        3 => &[&[class_counts, alone_counts, holding], &[touching_counts]],
        5 if few_items => &[&[class_counts, alone_counts, holding], &[touching_counts], &[heavy_counts]],
        _ => &[&[class_counts, alone_counts], &[touching_counts]],
    };
    let at_level = |sorts: &&[Sort]| sorts.iter().flat_map(|&sort| fractional(sort, problem, limits, solution)).collect::<Vec<_>>();
    let mut levels = levels.iter().map(at_level);
    levels.find_map(|mut branches| { branches.retain(|b| problem.classes.len() > 1 || matches!(b.count, Count::Holding { .. })); (!branches.is_empty()).then_some(branches) }).unwrap_or_default()
}

pub(super) fn on_items(problem: &Problem, limits: &Limits, solution: &[(Pattern, f64)]) -> Vec<Branch> {
    fractional(prefix_counts, problem, limits, solution)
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
