//! The counts that a node can be split on.

use std::collections::BTreeMap;

use crate::exact::lp::{Condition, Count, Limits, MOST_SHAPED_ITEMS};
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
    pub(super) fn at_most(&self) -> u64 {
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
}

/// For each count: its value in the solution, and a weight that says how good such counts tend to be.
type Tally = BTreeMap<Count, (f64, f64)>;

fn tally(solution: &[(Pattern, f64)], counts_of: impl Fn(&Pattern, &mut dyn FnMut(Count, f64))) -> Tally {
    let mut tally = Tally::new();
    for (pattern, value) in solution {
        counts_of(pattern, &mut |count, weight| tally.entry(count).or_insert((0.0, weight)).0 += value);
    }
    // A shape that most bins have mainly counts the bins, which says nothing new.
    let bins: f64 = solution.iter().map(|(_, value)| value).sum();
    tally.retain(|count, (value, _)| !matches!(count, Count::Shape(_)) || *value <= 0.6 * bins);
    tally
}

/// The fractional counts, the most promising first.
fn fractional(limits: &Limits, tally: Tally) -> Vec<Branch> {
    let mut scored: Vec<(f64, Branch)> = Vec::new();
    for (count, (value, weight)) in tally {
        let fraction = value.fract().min(1.0 - value.fract());
        if fraction > WHOLE_WITHIN && limits.get(&count).splits_at(value as u64) {
            scored.push((weight * fraction, Branch { count, value }));
        }
    }
    scored.sort_by(|one, other| other.0.total_cmp(&one.0));
    scored.into_iter().map(|(_, branch)| branch).collect()
}

fn class_counts(problem: &Problem, pattern: &Pattern, add: &mut dyn FnMut(Count, f64)) {
    for class in problem.classes_in(pattern) {
        let family = &problem.classes[class];
        let price = family.setup_cost as f64 / problem.bin_cost as f64
            + f64::from(family.setup_weight) / f64::from(problem.capacity);
        add(Count::Class(class), 1000.0 * (0.02 + price));
    }
}

/// Bins with so many items; with one class alone; with so many of a class; with two given classes;
/// with exactly so many of each class.
fn shape_counts(problem: &Problem, pattern: &Pattern, add: &mut dyn FnMut(Count, f64)) {
    let all = (0, problem.kinds.len() as u32);
    let items = |(start, end): (u32, u32)| {
        pattern.iter().filter(|entry| (start..end).contains(&entry.0)).map(|entry| entry.1).sum::<u32>()
    };
    let at_least = |kinds, least| Condition { kinds, least, most: u32::MAX };
    let exactly = |kinds, count| Condition { kinds, least: count, most: count };
    let mut add = |weight, conditions: &[Condition]| add(Count::Shape(conditions.into()), weight);
    let kinds_of =
        |class: usize| (problem.classes[class].kinds.start as u32, problem.classes[class].kinds.end as u32);
    let classes: Vec<(u32, u32)> = problem.classes_in(pattern).map(kinds_of).collect();

    (2..=items(all)).for_each(|least| add(100.0, &[at_least(all, least)]));
    (items(all)..MOST_SHAPED_ITEMS as u32)
        .for_each(|most| add(100.0, &[Condition { kinds: all, least: 1, most }]));
    if let [(start, end)] = classes[..] {
        add(10.0, &[exactly((0, start), 0), exactly((end, all.1), 0)]);
    }
    for (index, &class) in classes.iter().enumerate() {
        (2..=items(class)).for_each(|count| add(10.0, &[at_least(class, count)]));
        classes[..index].iter().for_each(|&other| add(3.0, &[at_least(other, 1), at_least(class, 1)]));
    }
    add(0.3, &classes.iter().chain([&all]).map(|&kinds| exactly(kinds, items(kinds))).collect::<Vec<_>>());
}

/// Bins with so many of a class's heaviest items.
fn heavy_counts(problem: &Problem, pattern: &Pattern, add: &mut dyn FnMut(Count, f64)) {
    for class in problem.classes_in(pattern) {
        let (start, end) =
            (problem.classes[class].kinds.start as u32, problem.classes[class].kinds.end as u32);
        for end in start + 1..end {
            let items =
                pattern.iter().filter(|entry| (start..end).contains(&entry.0)).map(|entry| entry.1).sum();
            (1..=items).for_each(|least| {
                add(Count::Shape([Condition { kinds: (start, end), least, most: u32::MAX }].into()), 1.0)
            });
        }
    }
}

fn prefix_counts(_: &Problem, pattern: &Pattern, add: &mut dyn FnMut(Count, f64)) {
    (1..=pattern.len())
        .for_each(|length| add(Count::Prefix(pattern[..length].into()), 1.0 / (length * length) as f64));
}

/// The number of bins first; then counts of ever finer detail, from the coarsest kind that has a fractional one.
pub(super) fn candidates(problem: &Problem, limits: &Limits, solution: &[(Pattern, f64)]) -> Vec<Branch> {
    if limits.bins.least < limits.bins.most && problem.has_setup_costs() {
        let bins = (solution.iter().map(|(_, value)| value).sum::<f64>() + WHOLE_WITHIN) as u64;
        return vec![Branch {
            count: Count::Bins,
            value: bins.clamp(limits.bins.least, limits.bins.most - 1) as f64,
        }];
    }
    type Counts = fn(&Problem, &Pattern, &mut dyn FnMut(Count, f64));
    let levels: &[&[Counts]] = match problem.most_items_in_a_bin() <= MOST_SHAPED_ITEMS {
        true => &[&[class_counts, shape_counts], &[heavy_counts], &[prefix_counts]],
        false => &[&[class_counts], &[prefix_counts]],
    };
    let at_level = |level: &&[Counts]| {
        fractional(
            limits,
            tally(solution, |pattern, add| level.iter().for_each(|counts| counts(problem, pattern, add))),
        )
    };
    levels.iter().map(at_level).find(|branches| !branches.is_empty()).unwrap_or_default()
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
