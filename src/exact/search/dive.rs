//! Looks for a packing by fixing the bins that the relaxation likes, and relaxing what is left.

use crate::exact::limits::{Limit, Limits};
use crate::exact::lp::{Relaxation, Table, Task, estimate, relax};
use crate::exact::meter::Meter;
use crate::exact::problem::{Pattern, Problem, clipped, fits};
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
const FIRST_BATCH_SHARE: f64 = 0.2;
const MOST_BATCH_SHARE: f64 = 0.4;
const BATCH_SHRINK: f64 = 2.0;
const BATCH_RISE: f64 = 0.7;
const MOST_EXACT_KINDS: usize = 60;
const END_MOVES: f64 = 20.0;
const FEWEST_MOVES: f64 = 8.0;
const RETRY_SHARE: f64 = 0.5;
const LEAST_KEPT: f64 = 0.4;
const MOST_KEPT: f64 = 0.9;
const WIDE_BLUR: f64 = 3.0;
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
        let Some(pattern) = clipped(pattern, &self.demands).filter(|_| copies > 0) else { return };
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
    aim: f64,
}

impl Stage {
    fn objective(&self) -> f64 {
        self.partial.cost as f64 + self.rest.objective
    }

    fn is_complete(&self) -> bool {
        self.partial.demands.iter().all(|&demand| demand == 0)
    }

    fn moves_left(&self) -> f64 {
        let bins: f64 = self.rest.solution.iter().map(|(_, value)| value).sum();
        bins.min(self.rest.solution.len() as f64)
    }

    /// One move's even share of what the objective can rise without the bound.
    fn even_rise(&self) -> f64 {
        (self.aim - self.objective()).max(0.0) / self.moves_left()
    }

    fn after(&self, problem: &Problem, choice: Move, liked: &[Pattern]) -> Partial {
        let mut partial = self.partial.clone();
        let solution = self.rest.solution.iter();
        match choice {
            Move::Whole => solution
                .for_each(|(pattern, value)| partial.fix(problem, pattern, (value + WHOLE_WITHIN) as u32)),
            Move::Often => solution
                .filter(|(_, value)| *value > OFTEN)
                .for_each(|(pattern, value)| partial.fix(problem, pattern, *value as u32 - 1)),
            Move::Batch(size) => {
                for pattern in liked {
                    if partial.bins.len() < self.partial.bins.len() + size && fits(pattern, &partial.demands)
                    {
                        partial.fix(problem, pattern, 1);
                    }
                }
            }
            Move::Single(rank) => partial.fix(problem, &liked[rank], 1),
        }
        partial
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
    let path = vec![Stage { partial, rest: first.clone(), aim: first.bound as f64 }];
    let mut dive = Dive { task, random, table, meter, path, batch_share: FIRST_BATCH_SHARE };
    let start = meter.own_work();
    if task.pooled_weight > 0 {
        dive.path[0] = dive.relax_rest(dive.stage().partial.clone(), task.cutoff).await?;
    }
    let mut found = dive.descend().await;
    let first_work = meter.own_work() - start;
    while found.is_none()
        && ((meter.own_work() - start) as f64) < (1.0 + RETRY_SHARE) * first_work as f64
        && dive.back_up().await
    {
        found = dive.descend().await;
    }
    found.map(Partial::into_bins)
}

struct Dive<'a> {
    task: &'a Task<'a>,
    random: &'a mut Random,
    table: &'a mut Table,
    meter: &'a Meter,
    /// Never empty.
    path: Vec<Stage>,
    /// The share of the bins that are left which it tries to fix at once.
    batch_share: f64,
}

#[derive(Clone, Copy, PartialEq)]
enum Move {
    Whole,
    Often,
    Batch(usize),
    Single(usize),
}

impl Dive<'_> {
    fn stage(&self) -> &Stage {
        self.path.last().expect("the path is never empty")
    }

    async fn descend(&mut self) -> Option<Partial> {
        while !self.stage().is_complete() {
            let next = self.next_stage().await?;
            self.path.push(next);
        }
        self.path.pop().map(|stage| stage.partial)
    }

    /// Goes back to where much of the room below the cutoff was left, and on by a bin chosen at random.
    async fn back_up(&mut self) -> bool {
        let to_spare = |stage: &Stage| self.task.dearest_wanted() - stage.objective();
        let wanted =
            to_spare(&self.path[0]) * (LEAST_KEPT + (MOST_KEPT - LEAST_KEPT) * self.random.fraction());
        let Some(last) = self
            .path
            .iter()
            .rposition(|stage| to_spare(stage) >= wanted && stage.moves_left() >= FEWEST_MOVES)
        else {
            return false;
        };
        self.path.truncate(last + 1);
        let liked = self.liked(WIDE_BLUR);
        let partial = self.stage().after(self.task.problem, Move::Single(0), &liked);
        let next = self.relax_rest(partial, self.task.cutoff).await;
        self.path.extend(next);
        self.meter.spend(1000).await;
        true
    }

    /// The bins of the solution that are not whole, the most used first.
    fn liked(&mut self, blur: f64) -> Vec<Pattern> {
        let solution = self.stage().rest.solution.clone();
        let blurred = |(pattern, value): (Pattern, f64)| {
            (
                if blur > BLUR && (value - 1.0).abs() < WHOLE_WITHIN {
                    0.0
                } else {
                    value.min(OFTEN) * (1.0 + blur * self.random.fraction())
                },
                pattern,
            )
        };
        let mut liked: Vec<(f64, Pattern)> = solution.into_iter().map(blurred).collect();
        liked.sort_by(|one, other| other.0.total_cmp(&one.0));
        liked.into_iter().map(|(_, pattern)| pattern).collect()
    }

    async fn next_stage(&mut self) -> Option<Stage> {
        let problem = self.task.problem;
        let liked = self.liked(BLUR);
        let batch = (self.batch_share * (self.stage().moves_left() - END_MOVES)) as usize;
        let whole = self.stage().rest.solution.iter().filter(|(_, value)| value + WHOLE_WITHIN > 1.0).count();
        let batch = (batch > whole.max(1) && !problem.has_large_demands()).then_some(Move::Batch(batch));
        let singles = (0..liked.len().min(SINGLE_MOVES)).map(Move::Single);
        let mut best: Option<Stage> = None;
        let mut tries = 0;
        for choice in batch.into_iter().chain([Move::Whole, Move::Often]).chain(singles) {
            let partial = self.stage().after(problem, choice, &liked);
            let fixed = partial.bins.len() - self.stage().partial.bins.len();
            if fixed == 0 {
                continue;
            }
            tries += 1;
            let cutoff = best.as_ref().map_or(u64::MAX, |best| best.aim as u64 + problem.cost_step());
            let next = self.relax_rest(partial, cutoff.min(self.task.cutoff)).await;
            let rise =
                next.as_ref().map_or(f64::INFINITY, |next| next.objective() - self.stage().objective());
            let is_good = match choice {
                Move::Batch(_) => {
                    let is_good = rise <= self.stage().even_rise() * fixed as f64 * BATCH_RISE + 1e-6;
                    self.batch_share = if is_good {
                        (self.batch_share * 1.5).min(MOST_BATCH_SHARE)
                    } else {
                        self.batch_share / BATCH_SHRINK
                    };
                    is_good
                }
                _ => {
                    if tries == 1 {
                        self.batch_share *= crate::tune!("REGROW", 1.3);
                    }
                    next.is_some() && fixed > 1 || rise <= FAIR_RISE * self.stage().even_rise() + 1e-6
                }
            };
            if is_good || next.as_ref().is_some_and(Stage::is_complete) {
                return next;
            }
            if best.as_ref().is_none_or(|best| self.stage().objective() + rise < best.objective()) {
                best = next;
            }
            if best.is_some() && tries >= MOST_TRIES {
                break;
            }
        }
        best
    }

    /// `None` if the partial packing cannot be finished below `cutoff`.
    async fn relax_rest(&mut self, partial: Partial, cutoff: u64) -> Option<Stage> {
        let problem = self.task.problem;
        let cutoff = cutoff.saturating_sub(partial.cost);
        if partial.demands.iter().all(|&demand| demand == 0) {
            return (cutoff > 0).then(|| Stage { partial, rest: Relaxation::default(), aim: 0.0 });
        }
        let mut limits = partial.limits.clone();
        let known = limits.tighten(problem, &partial.demands).filter(|&known| known < cutoff)?;
        let demands = &partial.demands;
        let task = Task {
            problem,
            demands,
            limits: &limits,
            cuts: &[],
            pooled_weight: 0,
            known,
            cutoff,
            slack: SLACK,
        };
        let start = self.stage().rest.start.clone();
        let rest = match demands.iter().filter(|&&demand| demand > 0).count() > MOST_EXACT_KINDS {
            true => estimate(&task, &start, self.table, self.meter).await,
            false => relax(&task, &start, self.table, self.meter).await,
        };
        let aim = self.stage().aim.max((partial.cost + rest.bound) as f64);
        (rest.bound < cutoff).then_some(Stage { partial, rest, aim })
    }
}
