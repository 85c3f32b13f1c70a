//! What a node of the search asks of a packing, beyond holding every item.

use std::rc::Rc;

use crate::exact::problem::{Pattern, Problem};

/// That a bin has from `least` to `most` items out of a range of kinds.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(in crate::exact) struct Condition {
    /// The first kind, and the one after the last.
    pub kinds: (u32, u32),
    pub least: u32,
    pub most: u32,
}

impl Condition {
    /// For a bin given as (kind, how many).
    pub(super) fn holds(&self, bin: impl Iterator<Item = (u32, u32)>) -> bool {
        let items =
            bin.filter(|(kind, _)| (self.kinds.0..self.kinds.1).contains(kind)).map(|(_, count)| count).sum();
        (self.least..=self.most).contains(&items)
    }

    /// The conditions that say what [`Count::Prefix`] does.
    pub(super) fn of_prefix(prefix: &[(u32, u32)]) -> Rc<[Self]> {
        let total = prefix.iter().map(|&(_, count)| count).sum();
        let nothing_else =
            Self { kinds: (0, prefix.last().map_or(0, |&(kind, _)| kind + 1)), least: total, most: total };
        prefix
            .iter()
            .map(|&(kind, count)| Self { kinds: (kind, kind + 1), least: count, most: count })
            .chain([nothing_else])
            .collect()
    }
}

/// A number that a packing has, summed over its bins.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(in crate::exact) enum Count {
    Bins,
    /// The bins where a class is active.
    Class(usize),
    /// Each bin's classes, less one. It takes m − 1 of these to join m classes.
    Links,
    /// The bins that meet all these conditions.
    Shape(Rc<[Condition]>),
    /// The bins whose pattern starts like this. Once all such counts are whole, so is the solution.
    Prefix(Pattern),
}

impl Count {
    pub(in crate::exact) fn of(&self, problem: &Problem, pattern: &[(u32, u32)]) -> u64 {
        match self {
            Self::Bins => 1,
            Self::Class(class) => {
                pattern.iter().any(|&(kind, _)| problem.kinds[kind as usize].class == *class).into()
            }
            Self::Links => problem.classes_in(pattern).skip(1).count() as u64,
            Self::Shape(conditions) => {
                conditions.iter().all(|condition| condition.holds(pattern.iter().copied())).into()
            }
            Self::Prefix(prefix) => pattern.starts_with(prefix).into(),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::exact) struct Limit {
    pub least: u64,
    pub most: u64,
}

impl Limit {
    pub(in crate::exact) const NONE: Self = Self { least: 0, most: u64::MAX };

    /// Whether there are allowed counts both up to `at_most` and above it.
    pub(in crate::exact) fn splits_at(self, at_most: u64) -> bool {
        (self.least..self.most).contains(&at_most)
    }
}

#[derive(Clone, Debug)]
pub(in crate::exact) struct Limits {
    pub bins: Limit,
    pub classes: Vec<Limit>,
    pub others: Vec<(Count, Limit)>,
}

impl Limits {
    pub(in crate::exact) fn none(problem: &Problem) -> Self {
        Self { bins: Limit::NONE, classes: vec![Limit::NONE; problem.classes.len()], others: Vec::new() }
    }

    pub(in crate::exact) fn get(&self, count: &Count) -> Limit {
        match count {
            Count::Bins => self.bins,
            Count::Class(class) => self.classes[*class],
            _ => {
                self.others.iter().find(|(other, _)| other == count).map_or(Limit::NONE, |&(_, limit)| limit)
            }
        }
    }

    pub(in crate::exact) fn get_mut(&mut self, count: &Count) -> &mut Limit {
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
    pub(in crate::exact) fn tighten(&mut self, problem: &Problem, demands: &[u32]) -> Option<u64> {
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

    /// The most bins that a packing below `cutoff` can have.
    pub(in crate::exact) fn most_bins(&self, problem: &Problem, cutoff: u64) -> u64 {
        let setups: u64 = self
            .classes
            .iter()
            .zip(&problem.classes)
            .map(|(limit, class)| limit.least * class.setup_cost)
            .sum();
        self.bins.most.min(cutoff.saturating_sub(setups + 1) / problem.bin_cost)
    }

    /// The rows `sign · count ≥ sign · side` of the linear program.
    pub(super) fn rows(&self) -> Vec<Row> {
        let classes = self.classes.iter().enumerate().map(|(class, &limit)| (Count::Class(class), limit));
        let mut rows = Vec::new();
        for (count, limit) in
            [(Count::Bins, self.bins)].into_iter().chain(classes).chain(self.others.iter().cloned())
        {
            // Covering its items already puts a class in one bin.
            if limit.least > u64::from(matches!(count, Count::Class(_))) {
                rows.push(Row { count: count.clone(), sign: 1, side: limit.least });
            }
            if limit.most < u64::MAX {
                rows.push(Row { count, sign: -1, side: limit.most });
            }
        }
        rows
    }
}

#[derive(Clone, PartialEq, Eq)]
pub(super) struct Row {
    pub count: Count,
    pub sign: i32,
    pub side: u64,
}

impl Row {
    pub(super) fn signed_side(&self) -> f64 {
        f64::from(self.sign) * self.side as f64
    }

    pub(super) fn entry(&self, problem: &Problem, pattern: &[(u32, u32)]) -> f32 {
        self.sign as f32 * self.count.of(problem, pattern) as f32
    }
}
