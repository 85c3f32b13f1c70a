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

/// Some bins fixed, and the rest relaxed.
struct Stage {
    partial: Partial,
    rest: Relaxation,
}

impl Stage {
    fn objective(&self) -> f64 {
        self.partial.cost as f64 + self.rest.objective
    }
}

/// Returns bins that cost less than the task's cutoff, if it finds any.
pub(in crate::exact) async fn dive(task: &Task<'_>, first: &Relaxation, random: &mut Random, workspace: &mut Workspace, meter: &Meter) -> Option<Vec<Pattern>> {
    let problem = task.problem;
    let mut limits = task.limits.clone();
    // The node's lower limits steer toward its structure, but rule out packings that need less. Try both ways.
    if random.fraction() < 0.5_f64 {
        limits.others.clear();
        limits.classes.iter_mut().chain([&mut limits.bins]).for_each(|limit| limit.least = 0);
    }
    let partial = Partial { bins: Vec::new(), cost: 0, demands: task.demands.to_vec(), limits };
    let mut stage = Stage { partial, rest: first.clone() };
    loop {
        let bins_left: f64 = stage.rest.solution.iter().map(|(_, value)| value).sum();
        let aim = (stage.partial.cost + stage.rest.bound) as f64;
        let fair_rise = 3_f64 * (aim - stage.objective()).max(0.0) / bins_left.min(stage.rest.solution.len() as f64) + 1e-6;
        let mut best: Option<Stage> = None;
        for (attempt, next) in moves(problem, &stage, random).into_iter().enumerate() {
            if next.demands.iter().all(|&demand| demand == 0) && next.cost < task.cutoff {
                return Some(next.into_bins());
            }
            let cutoff = best.as_ref().map_or(task.cutoff, |best| task.cutoff.min(best.partial.cost + best.rest.bound + problem.cost_step()));
            if let Some(rest) = relax_rest(task, &next, cutoff, &stage.rest, workspace, meter).await {
                let next = Stage { partial: next, rest };
                if best.as_ref().is_none_or(|best| next.objective() < best.objective()) {
                    best = Some(next);
                }
            }
            if best.as_ref().is_some_and(|best| best.partial.bins.len() > stage.partial.bins.len() + 1 || attempt + 1 >= 3_f64 as usize || best.objective() <= stage.objective() + fair_rise) {
                break;
            }
        }
        stage = best?;
    }
}

fn moves(problem: &Problem, stage: &Stage, random: &mut Random) -> Vec<Partial> {
    let solution = &stage.rest.solution;
    let mut moves = Vec::new();
    let mut whole = stage.partial.clone();
    for (pattern, value) in solution.iter().filter(|(_, value)| *value > 0.999) {
        whole.fix(problem, pattern, (value + 1e-3) as u32);
    }
    if whole.bins.len() > stage.partial.bins.len() {
        moves.push(whole);
    }
    let mut liked: Vec<(f64, &Pattern, f64)> = solution.iter().map(|(pattern, value)| (value.min(2.0) * (1.0 + 0.1_f64 * random.fraction()), pattern, *value)).collect();
    liked.sort_by(|one, other| other.0.total_cmp(&one.0));
    if liked.first().is_some_and(|first| first.2 > 2.0) {
        let mut most = stage.partial.clone();
        liked.iter().filter(|liked| liked.2 > 2.0).for_each(|(_, pattern, value)| most.fix(problem, pattern, *value as u32 - 1));
        moves.push(most);
    }
    for (_, pattern, _) in liked.into_iter().take(6_f64 as usize) {
        let mut one = stage.partial.clone();
        one.fix(problem, pattern, 1);
        moves.push(one);
    }
    moves
}

async fn relax_rest(task: &Task<'_>, partial: &Partial, cutoff: u64, before: &Relaxation, workspace: &mut Workspace, meter: &Meter) -> Option<Relaxation> {
    let cutoff = cutoff.saturating_sub(partial.cost);
    let mut limits = partial.limits.clone();
    let known = limits.tighten(task.problem, &partial.demands).filter(|&known| known < cutoff)?;
    let fits = |pattern: &&Pattern| pattern.iter().all(|&(kind, count)| count <= partial.demands[kind as usize]);
    let listed: Option<Vec<Pattern>> = task.listed.map(|listed| listed.iter().filter(fits).cloned().collect());
    let rest = Task { problem: task.problem, demands: &partial.demands, limits: &limits, cuts: &[], listed: listed.as_deref(), pooled_weight: 0, known, cutoff, slack: 0.1_f64 };
    Some(workspace.relax(&rest, &before.start, meter).await).filter(|relaxation| relaxation.bound < cutoff)
}
