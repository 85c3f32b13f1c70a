//! What a node of the search asks of a packing, beyond holding every item.

use super::count::{Count, Row};
use super::problem::Problem;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Limit {
    pub least: u64,
    pub most: u64,
}

impl Limit {
    pub(super) const NONE: Self = Self { least: 0, most: u64::MAX };

    /// Whether there are allowed counts both up to `at_most` and above it.
    pub(super) fn splits_at(self, at_most: u64) -> bool {
        (self.least..self.most).contains(&at_most)
    }
}

#[derive(Clone, Debug)]
pub(super) struct Limits {
    pub bins: Limit,
    pub classes: Vec<Limit>,
    pub others: Vec<(Count, Limit)>,
}

impl Limits {
    pub(super) fn none(problem: &Problem) -> Self {
        Self { bins: Limit::NONE, classes: vec![Limit::NONE; problem.classes.len()], others: Vec::new() }
    }

    pub(super) fn get(&self, count: &Count) -> Limit {
        match count {
            Count::Bins => self.bins,
            Count::Class(class) => self.classes[*class],
            _ => {
                self.others.iter().find(|(other, _)| other == count).map_or(Limit::NONE, |&(_, limit)| limit)
            }
        }
    }

    pub(super) fn get_mut(&mut self, count: &Count) -> &mut Limit {
        match count {
            Count::Bins => &mut self.bins,
            Count::Class(class) => &mut self.classes[*class],
            _ => {
                let position =
                    self.others.iter().position(|(other, _)| other == count).unwrap_or_else(|| {
                        self.others.push((count.clone(), Limit::NONE));
                        self.others.len() - 1
                    });
                &mut self.others[position].1
            }
        }
    }

    /// Raises the lower limits to what the demands need by weight alone. Returns the least cost that
    /// they then imply, or `None` if the limits contradict each other.
    pub(super) fn tighten(&mut self, problem: &Problem, demands: &[u32]) -> Option<u64> {
        let (mut load, mut setup_costs) = (0, 0);
        for (class, (limit, family)) in self.classes.iter_mut().zip(&problem.classes).enumerate() {
            let (weight, items) = problem.totals(class, demands);
            limit.least = limit.least.max(weight.div_ceil((problem.capacity - family.setup_weight).into()));
            if limit.least > limit.most.min(items) {
                return None;
            }
            load += weight + limit.least * u64::from(family.setup_weight);
            setup_costs += limit.least * family.setup_cost;
            self.bins.least = self.bins.least.max(limit.least);
        }
        self.bins.least = self.bins.least.max(load.div_ceil(problem.capacity.into()));
        let items = demands.iter().map(|&demand| u64::from(demand)).sum();
        let possible = self.bins.least <= self.bins.most.min(items)
            && self.others.iter().all(|(_, limit)| limit.least <= limit.most);
        possible.then_some(self.bins.least * problem.bin_cost + setup_costs)
    }

    /// The room that a class's items and its fewest setups take.
    pub(super) fn least_load(&self, problem: &Problem, demands: &[u32], class: usize) -> u64 {
        let (weight, _) = problem.totals(class, demands);
        weight + self.classes[class].least * u64::from(problem.classes[class].setup_weight)
    }

    pub(super) fn least_setup_costs(&self, problem: &Problem) -> u64 {
        self.classes.iter().zip(&problem.classes).map(|(limit, class)| limit.least * class.setup_cost).sum()
    }

    /// The most bins that a packing below `cutoff` can have.
    pub(super) fn most_bins(&self, problem: &Problem, cutoff: u64) -> u64 {
        self.bins.most.min(cutoff.saturating_sub(self.least_setup_costs(problem) + 1) / problem.bin_cost)
    }

    /// Fixes the number of bins if one more than the fewest would reach `cutoff`. Returns whether that is new.
    pub(super) fn fix_bins_below(&mut self, problem: &Problem, cutoff: u64) -> bool {
        let is_new = self.bins.least < self.bins.most && self.bins.least == self.most_bins(problem, cutoff);
        if is_new {
            self.bins.most = self.bins.least;
        }
        is_new
    }

    /// No packing within the limits costs more: it has all the bins and all the setups that it may.
    pub(super) fn most_cost(&self, problem: &Problem, demands: &[u32]) -> u64 {
        let (mut items, mut setup_costs) = (0, 0);
        for (class, (limit, family)) in self.classes.iter().zip(&problem.classes).enumerate() {
            let (_, count) = problem.totals(class, demands);
            items += count;
            setup_costs += count.min(limit.most).min(self.bins.most) * family.setup_cost;
        }
        items.min(self.bins.most) * problem.bin_cost + setup_costs
    }

    pub(super) fn rows(&self) -> Vec<Row> {
        let classes = self.classes.iter().enumerate().map(|(class, &limit)| (Count::Class(class), limit));
        let mut rows = Vec::new();
        for (count, limit) in
            [(Count::Bins, self.bins)].into_iter().chain(classes).chain(self.others.iter().cloned())
        {
            // Covering its items already puts a class in one bin.
            if limit.least > u64::from(matches!(count, Count::Class(_))) {
                rows.push(Row::at_least(count.clone(), limit.least));
            }
            if limit.most < u64::MAX {
                rows.push(Row::at_most(count, limit.most));
            }
        }
        rows
    }
}
