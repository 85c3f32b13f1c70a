//! Looks for a packing by fixing the bins that the relaxation likes, and relaxing what is left.

use crate::exact::limits::{Limit, Limits};
use crate::exact::lp::{Relaxation, Table, Task, relax};
use crate::exact::meter::Meter;
use crate::exact::problem::{Pattern, Problem, clipped};
use crate::model::Random;

/// See [`Task::slack`]. A dive has no cuts or branches to put its errors right.
const SLACK: f64 = 0.1;
/// A move may raise the objective by this many times its even share of what the bound leaves to spare.
const FAIR_RISE: f64 = 2.0;
/// After so many moves that raise it by more, the best of them is taken.
const MOST_TRIES: usize = 5;
/// How many single bins are on offer at each stage.
const SINGLE_MOVES: usize = 6;
/// The order of bins is blurred by this share of their values, so that dives differ.
const BLUR: f64 = 0.1;
/// A bin that is used more often than this is safe to fix, but for one copy.
const OFTEN: f64 = 2.0;
const WHOLE_WITHIN: f64 = 1e-3;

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

    fn into_bins(self) -> Vec<Pattern> {
        self.bins
            .into_iter()
            .flat_map(|(pattern, copies)| std::iter::repeat_n(pattern, copies as usize))
            .collect()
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

    fn bound(&self) -> u64 {
        self.partial.cost + self.rest.bound
    }

    /// The most that the objective should be after one more move.
    fn fair_objective(&self) -> f64 {
        let bins: f64 = self.rest.solution.iter().map(|(_, value)| value).sum();
        let moves_left = bins.min(self.rest.solution.len() as f64);
        let to_spare = (self.bound() as f64 - self.objective()).max(0.0);
        self.objective() + FAIR_RISE * to_spare / moves_left + 1e-6
    }
}

/// Returns bins that cost less than the task's cutoff, if it finds any.
pub(super) async fn dive(
    task: &Task<'_>,
    first: &Relaxation,
    random: &mut Random,
    table: &mut Table,
    meter: &Meter,
) -> Option<Vec<Pattern>> {
    let partial =
        Partial { bins: Vec::new(), cost: 0, demands: task.demands.to_vec(), limits: task.limits.clone() };
    let mut stage = Stage { partial, rest: first.clone() };
    loop {
        let mut best: Option<Stage> = None;
        for (partial, tries) in moves(task.problem, &stage, random).into_iter().zip(1..) {
            if partial.demands.iter().all(|&demand| demand == 0) && partial.cost < task.cutoff {
                return Some(partial.into_bins());
            }
            let is_bulk = partial.bins.len() > stage.partial.bins.len() + 1;
            let cutoff = best.as_ref().map_or(u64::MAX, |best| best.bound() + task.problem.cost_step());
            if let Some(next) =
                relax_rest(task.problem, partial, cutoff.min(task.cutoff), &stage.rest, table, meter).await
            {
                let is_good = is_bulk || next.objective() <= stage.fair_objective();
                if best.as_ref().is_none_or(|best| next.objective() < best.objective()) {
                    best = Some(next);
                }
                if is_good {
                    break;
                }
            }
            if best.is_some() && tries >= MOST_TRIES {
                break;
            }
        }
        stage = best?;
    }
}

/// The ways to go on, the boldest first: all whole bins, most of the frequent ones, or a single bin.
fn moves(problem: &Problem, stage: &Stage, random: &mut Random) -> Vec<Partial> {
    let solution = &stage.rest.solution;
    let fixing = |copies: fn(f64) -> u32| {
        let mut partial = stage.partial.clone();
        for (pattern, value) in solution.iter().filter(|(_, value)| copies(*value) > 0) {
            partial.fix(problem, pattern, copies(*value));
        }
        partial
    };
    let mut moves = vec![
        fixing(|value| (value + WHOLE_WITHIN) as u32),
        fixing(|value| if value > OFTEN { value as u32 - 1 } else { 0 }),
    ];
    let mut blurred = |value: f64| value.min(OFTEN) * (1.0 + BLUR * random.fraction());
    let mut liked: Vec<(f64, &Pattern)> =
        solution.iter().map(|(pattern, value)| (blurred(*value), pattern)).collect();
    liked.sort_by(|one, other| other.0.total_cmp(&one.0));
    for (_, pattern) in liked.into_iter().take(SINGLE_MOVES) {
        let mut partial = stage.partial.clone();
        partial.fix(problem, pattern, 1);
        moves.push(partial);
    }
    moves.retain(|partial| partial.bins.len() > stage.partial.bins.len());
    moves
}

/// `None` if the partial packing cannot be finished below `cutoff`.
async fn relax_rest(
    problem: &Problem,
    partial: Partial,
    cutoff: u64,
    before: &Relaxation,
    table: &mut Table,
    meter: &Meter,
) -> Option<Stage> {
    let cutoff = cutoff.saturating_sub(partial.cost);
    let mut limits = partial.limits.clone();
    let known = limits.tighten(problem, &partial.demands).filter(|&known| known < cutoff)?;
    let demands = &partial.demands;
    let task =
        Task { problem, demands, limits: &limits, cuts: &[], pooled_weight: 0, known, cutoff, slack: SLACK };
    let rest = relax(&task, &before.start, table, meter).await;
    (rest.bound < cutoff).then_some(Stage { partial, rest })
}
