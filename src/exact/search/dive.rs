//! Looks for a packing by fixing the bins that the relaxation likes, and relaxing what is left.

use crate::exact::lp::{Limit, Limits, Relaxation, Task, Workspace};
use crate::exact::meter::{Meter, Outcome};
use crate::exact::problem::{Pattern, Problem, clipped};
use crate::model::Random;

/// How often a dive may take back a choice.
const RETRIES: u32 = 6;

/// Some bins fixed, and the limits on the rest.
#[derive(Clone)]
struct Partial {
    bins: Vec<Pattern>,
    cost: u64,
    demands: Vec<u32>,
    limits: Limits,
}

impl Partial {
    fn fix(&mut self, problem: &Problem, pattern: &Pattern) {
        let Some(pattern) = clipped(pattern, &self.demands) else { return };
        let spend = |limit: &mut Limit, count: u64| {
            limit.least = limit.least.saturating_sub(count);
            limit.most = if limit.most < u64::MAX { limit.most.saturating_sub(count) } else { u64::MAX };
        };
        spend(&mut self.limits.bins, 1);
        problem.classes_in(&pattern).for_each(|class| spend(&mut self.limits.classes[class], 1));
        self.limits.others.iter_mut().for_each(|(count, limit)| spend(limit, count.of(problem, &pattern)));
        pattern.iter().for_each(|&(kind, count)| self.demands[kind as usize] -= count);
        self.cost += problem.cost(&pattern);
        self.bins.push(pattern);
    }
}

/// Returns bins that cost less than the task's cutoff, if it finds any.
pub(super) fn dive(
    task: &Task,
    first: &Relaxation,
    random: &mut Random,
    workspace: &mut Workspace,
    meter: &mut Meter,
) -> Outcome<Option<Vec<Pattern>>> {
    let problem = task.problem;
    // The node's lower limits steer toward its structure, but rule out packings that need less. Try both ways.
    let mut limits = task.limits.clone();
    if random.below(2) == 0 {
        limits.others.clear();
        limits.classes.iter_mut().chain([&mut limits.bins]).for_each(|limit| limit.least = 0);
    }
    let mut partial = Partial { bins: Vec::new(), cost: 0, demands: task.demands.to_vec(), limits };
    let (mut solution, mut columns) = (first.solution.clone(), first.start.columns.clone());
    let mut retries = RETRIES;
    let mut cautious = false;
    loop {
        let mut next = partial.clone();
        let whole =
            solution.iter().flat_map(|(pattern, value)| (0..(value + 1e-3) as usize).map(move |_| pattern));
        whole.filter(|_| !cautious).for_each(|pattern| next.fix(problem, pattern));
        if next.bins.len() == partial.bins.len() {
            let liking =
                |(_, value): &(Pattern, f64)| (value.min(1.0) * (1000 + random.below(300)) as f64) as u32;
            let Some((_, favourite)) = solution.iter().map(liking).zip(0..).max() else { return Ok(None) };
            next.fix(problem, &solution.swap_remove(favourite).0);
        }
        if next.demands.iter().all(|&demand| demand == 0) && next.cost < task.cutoff {
            return Ok(Some(next.bins));
        }
        let cutoff = task.cutoff.saturating_sub(next.cost);
        let mut limits = next.limits.clone();
        if let Some(known) = limits.tighten(problem, &next.demands).filter(|&known| known < cutoff) {
            let rest: Vec<Pattern> =
                columns.iter().filter_map(|pattern| clipped(pattern, &next.demands)).collect();
            let relaxation = workspace.relax(
                &Task { problem, demands: &next.demands, limits: &limits, known, cutoff, thorough: false },
                &rest.into(),
                meter,
            )?;
            if relaxation.bound < cutoff {
                (partial, solution, columns, cautious) =
                    (next, relaxation.solution, relaxation.start.columns, false);
                continue;
            }
        }
        if retries == 0 {
            return Ok(None);
        }
        (retries, cautious) = (retries - 1, true);
    }
}
