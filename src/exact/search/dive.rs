//! Looks for a packing by fixing the bins that the relaxation likes, and relaxing what is left.

use crate::exact::limits::{Limit, Limits};
use crate::exact::lp::{Relaxation, Task, Workspace};
use crate::exact::meter::Meter;
use crate::exact::problem::{Pattern, Problem, clipped};
use crate::model::Random;

/// Some bins fixed, and the limits on the rest.
#[derive(Clone)]
struct Partial {
    bins: Vec<(Pattern, u32)>,
    cost: u64,
    demands: Vec<u32>,
    limits: Limits,
}

impl Partial {
    /// Fixes up to `copies` bins, with what is left of the pattern's items.
    fn fix(&mut self, problem: &Problem, pattern: &Pattern, copies: u32) {
        let Some(pattern) = clipped(pattern, &self.demands) else { return };
        let copies = pattern.iter().map(|&(kind, count)| self.demands[kind as usize] / count).fold(copies, u32::min);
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

    fn into_bins(self) -> Vec<Pattern> {
        self.bins.into_iter().flat_map(|(pattern, copies)| std::iter::repeat_n(pattern, copies as usize)).collect()
    }
}

/// Returns bins that cost less than the task's cutoff, if it finds any.
pub(super) async fn dive(task: &Task<'_>, first: &Relaxation, random: &mut Random, workspace: &mut Workspace, meter: &Meter) -> Option<Vec<Pattern>> {
    let problem = task.problem;
    // The node's lower limits steer toward its structure, but rule out packings that need less. Try both ways.
    let mut limits = task.limits.clone();
    if random.below(2) == 0 {
        limits.others.clear();
        limits.classes.iter_mut().chain([&mut limits.bins]).for_each(|limit| limit.least = 0);
    }
    let mut partial = Partial { bins: Vec::new(), cost: 0, demands: task.demands.to_vec(), limits };
    let (mut solution, mut start) = (first.solution.clone(), first.start.clone());
    let mut retries = 6_f64 as u32;
    let mut cautious = false;
    loop {
        let mut next = partial.clone();
        for (pattern, value) in solution.iter().filter(|(_, value)| !cautious && *value > 0.999) {
            next.fix(problem, pattern, (value + 1e-3) as u32);
        }
        if next.bins.len() == partial.bins.len() {
            let liking = |(_, value): &(Pattern, f64)| (value.min(1.0) * (1000 + random.below(300)) as f64) as u32;
            let (_, favourite) = solution.iter().map(liking).zip(0..).max()?;
            next.fix(problem, &solution.swap_remove(favourite).0, 1);
        }
        if next.demands.iter().all(|&demand| demand == 0) && next.cost < task.cutoff {
            return Some(next.into_bins());
        }
        let cutoff = task.cutoff.saturating_sub(next.cost);
        let mut limits = next.limits.clone();
        if let Some(known) = limits.tighten(problem, &next.demands).filter(|&known| known < cutoff) {
            let fits = |pattern: &&Pattern| pattern.iter().all(|&(kind, count)| count <= next.demands[kind as usize]);
            let listed: Option<Vec<Pattern>> = task.listed.map(|listed| listed.iter().filter(fits).cloned().collect());
            let rest = Task { problem, demands: &next.demands, limits: &limits, cuts: &[], listed: listed.as_deref(), pooled_weight: 0, known, cutoff, slack: 1000_f64 };
            let relaxation = workspace.relax(&rest, &start, meter).await;
            if relaxation.bound < cutoff {
                (partial, solution, start, cautious) = (next, relaxation.solution, relaxation.start, false);
                continue;
            }
        }
        retries = retries.checked_sub(1)?;
        cautious = true;
    }
}
