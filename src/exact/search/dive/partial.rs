//! A packing under way, and the ways to add to it.

use crate::exact::count::Count;
use crate::exact::limits::{Limit, Limits};
use crate::exact::lp::Task;
use crate::exact::problem::{Pattern, Problem, clipped, fits};

/// A bin that is used more often than this is safe to fix, but for one copy.
pub(super) const OFTEN: f64 = 2.0;
const WHOLE_WITHIN: f64 = 1e-3;

pub(super) fn whole_part(value: f64) -> u32 {
    (value + WHOLE_WITHIN) as u32
}

/// Which bins of a solution to fix.
#[derive(Clone, Copy)]
pub(super) enum Move {
    /// So many of the first that do not clash.
    Batch(usize),
    /// The whole part of each.
    Whole,
    /// All but the last whole copy of the frequent ones.
    Frequent,
    /// Half of the copies of the frequent ones.
    Half,
    /// The one of this rank.
    Single(usize),
}

/// Some bins fixed, and the demands and limits that are left.
#[derive(Clone)]
pub(super) struct Partial {
    /// With how many copies.
    pub bins: Vec<(Pattern, u32)>,
    pub cost: u64,
    pub demands: Vec<u32>,
    pub limits: Limits,
}

impl Partial {
    pub(super) fn new(task: &Task) -> Self {
        // Without the cuts on lightness, a dive would follow fractions of bins that cannot become whole.
        let mut limits = task.limits.clone();
        for cut in task.cuts.iter().filter(|cut| matches!(cut.count, Count::Lightness(_))) {
            limits.get_mut(&cut.count).most = cut.side;
        }
        Self { bins: Vec::new(), cost: 0, demands: task.demands.to_vec(), limits }
    }

    pub(super) fn kinds_left(&self) -> usize {
        self.demands.iter().filter(|&&demand| demand > 0).count()
    }

    /// How many are left.
    pub(super) fn items_by_class(&self, problem: &Problem) -> Vec<u64> {
        (0..problem.classes.len()).map(|class| problem.totals(class, &self.demands).1).collect()
    }

    /// `ranked` is a solution for the rest, the most wanted bin first.
    pub(super) fn after(&self, problem: &Problem, choice: Move, ranked: &[(Pattern, f64)]) -> Self {
        let mut next = self.clone();
        for (rank, (pattern, value)) in ranked.iter().enumerate() {
            let copies = match choice {
                Move::Batch(size) => {
                    (next.bins.len() < self.bins.len() + size && fits(pattern, &next.demands)).into()
                }
                Move::Whole => whole_part(*value),
                Move::Frequent if *value > OFTEN => *value as u32 - 1,
                Move::Half if *value > OFTEN => *value as u32 / 2,
                Move::Frequent | Move::Half => 0,
                Move::Single(wanted) => (rank == wanted).into(),
            };
            if copies > 0 {
                next.fix(problem, pattern, copies);
            }
        }
        next
    }

    /// Fixes up to `copies` bins, with what is left of the pattern's items.
    fn fix(&mut self, problem: &Problem, pattern: &Pattern, copies: u32) {
        let Some(pattern) = clipped(pattern, &self.demands) else { return };
        let copies =
            pattern.iter().map(|&(kind, count)| self.demands[kind as usize] / count).fold(copies, u32::min);
        let spend = |limit: &mut Limit, count: u64| {
            let count = count * u64::from(copies);
            limit.least = limit.least.saturating_sub(count);
            limit.most = if limit.most < u64::MAX { limit.most.saturating_sub(count) } else { u64::MAX };
        };
        spend(&mut self.limits.bins, 1);
        problem.classes_in(&pattern).for_each(|class| spend(&mut self.limits.classes[class], 1));
        self.limits.others.iter_mut().for_each(|(count, limit)| spend(limit, count.of(problem, &pattern)));
        pattern.iter().for_each(|&(kind, count)| self.demands[kind as usize] -= count * copies);
        self.cost += problem.cost(&pattern) * u64::from(copies);
        self.bins.push((pattern, copies));
    }

    pub(super) fn to_bins(&self) -> Vec<Pattern> {
        let copies =
            |(pattern, copies): &(Pattern, u32)| std::iter::repeat_n(pattern.clone(), *copies as usize);
        self.bins.iter().flat_map(copies).collect()
    }
}
