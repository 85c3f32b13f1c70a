//! Looks for a packing by fixing the bins that the relaxation likes, and relaxing what is left.

mod partial;

use self::partial::{Move, OFTEN, Partial, whole_part};
use crate::exact::lp::{Relaxation, Table, Task, estimate, relax};
use crate::exact::meter::Meter;
use crate::exact::problem::{Pattern, Problem};
use crate::model::Random;

/// See [`Task::slack`]. A dive has no cuts or branches to put its errors right.
const SLACK: f64 = 0.1;
/// With more kinds left, an estimate steers as well as the simplex, for a tenth of the work.
const MOST_SIMPLEX_KINDS: usize = 60;
const WORK_PER_KIND: usize = 20;

/// A single bin may raise the objective by this many times its even share of what is to spare.
const FAIR_RISE: f64 = 2.0;
/// A batch must do with less, as the last bins need the most.
const FAIR_BATCH_RISE: f64 = 0.7;
/// After so many moves that raise it by more, the best of them is taken.
const MOST_TRIES: usize = 5;
const SINGLE_MOVES: usize = 6;
/// The order of bins is blurred by this share of their values, so that dives differ.
const BLUR: f64 = 0.1;

/// A batch is a share of the moves that are left, but for the last ones. The share grows while moves are fair.
const FIRST_BATCH_SHARE: f64 = 0.2;
const LARGEST_BATCH_SHARE: f64 = 0.4;
const BATCH_GROWTH: f64 = 1.4;
const BATCH_SHRINKAGE: f64 = 0.5;
const LAST_MOVES: f64 = 20.0;

/// The last moves are cheap and often fail by chance, so they are tried again, for this share of the first try's work.
const RETRY_SHARE: f64 = 1.0;
/// A retry starts where a share in this range was still to spare, with so many times the moves left as at the failure.
const RETRY_SPARE: (f64, f64) = (0.4, 0.9);
const RETRY_MOVES: (f64, f64) = (1.5, 2.5);
const FEWEST_RETRIED_MOVES: f64 = 4.0;
/// Its first bin is all but random.
const RETRY_BLUR: f64 = 3.0;
/// Bounds memory. Past it, every other stage is forgotten.
const MOST_STAGES: usize = 64;
/// Objectives closer than this are equal.
const NOISE: f64 = 1e-5;

/// Returns bins that cost less than the task's cutoff, if it finds any.
pub(super) async fn dive(
    task: &Task<'_>,
    first: &Relaxation,
    random: &mut Random,
    table: &mut Table,
    meter: &Meter,
) -> Option<Vec<Pattern>> {
    let start = meter.own_work();
    // Where the fewest bins have room to spare, asking for them all would hide from an estimate how much.
    let has_spare_room =
        task.problem.has_setup_costs() && first.bins() < task.limits.bins.least as f64 - NOISE;
    let asks_for_bins = task.problem.has_setup_costs() && !has_spare_room;
    let path = vec![Stage { partial: Partial::new(task), rest: first.clone(), aim: first.bound }];
    let mut dive = Dive { task, random, table, meter, asks_for_bins, path, batch_share: FIRST_BATCH_SHARE };
    if task.pooled_weight > 0 || (has_spare_room && task.demands.len() > MOST_SIMPLEX_KINDS) {
        dive.path[0] = dive.relax_rest(Partial::new(task), task.cutoff).await?;
    }
    let mut found = dive.descend().await;
    let end = meter.own_work() + (RETRY_SHARE * (meter.own_work() - start) as f64) as u64;
    while found.is_none() && meter.own_work() < end {
        dive.back_up().await?;
        found = dive.descend().await;
    }
    found
}

/// The last bins must take whatever is left, and need freedom to do so. So bins of one class, of
/// classes with many items left, and without light items are fixed first.
fn plainness(problem: &Problem, pattern: &Pattern, items_left: &[u64]) -> f64 {
    let scarcest = problem.classes_in(pattern).map(|class| items_left[class]).min().unwrap_or(0);
    let lightest = pattern.iter().map(|&(kind, _)| problem.kinds[kind as usize].weight).min().unwrap_or(0);
    let share_of_bin = f64::from(lightest) / f64::from(problem.capacity);
    (scarcest as f64 * share_of_bin).sqrt() / problem.classes_in(pattern).count() as f64
}

/// Some bins fixed, and the rest relaxed.
struct Stage {
    partial: Partial,
    rest: Relaxation,
    /// The least that it can come to.
    aim: u64,
}

impl Stage {
    fn objective(&self) -> f64 {
        self.partial.cost as f64 + self.rest.objective
    }

    fn moves_left(&self) -> f64 {
        self.rest.bins().min(self.rest.solution.len() as f64)
    }

    /// One move's even share of what the objective can rise without passing the aim.
    fn even_rise(&self) -> f64 {
        (self.aim as f64 - self.objective()).max(0.0) / self.moves_left()
    }
}

struct Dive<'a> {
    task: &'a Task<'a>,
    random: &'a mut Random,
    table: &'a mut Table,
    meter: &'a Meter,
    asks_for_bins: bool,
    /// Never empty.
    path: Vec<Stage>,
    batch_share: f64,
}

impl Dive<'_> {
    fn stage(&self) -> &Stage {
        self.path.last().expect("the path is never empty")
    }

    async fn descend(&mut self) -> Option<Vec<Pattern>> {
        while self.stage().partial.kinds_left() > 0 {
            let next = self.next_stage().await?;
            if self.path.len() >= MOST_STAGES {
                self.path = std::mem::take(&mut self.path).into_iter().step_by(2).collect();
            }
            self.path.push(next);
        }
        Some(self.stage().partial.to_bins())
    }

    /// The first move that is fair, or else the best of a few.
    async fn next_stage(&mut self) -> Option<Stage> {
        let problem = self.task.problem;
        let ranked = self.ranked(BLUR);
        let singles = (0..ranked.len().min(SINGLE_MOVES)).map(Move::Single);
        let mut best: Option<Stage> = None;
        let mut tries = 0;
        for choice in self.batch().into_iter().chain([Move::Whole, Move::Frequent, Move::Half]).chain(singles)
        {
            let partial = self.stage().partial.after(problem, choice, &ranked);
            let fixed = partial.bins.len() - self.stage().partial.bins.len();
            if fixed == 0 {
                continue;
            }
            tries += 1;
            let cutoff = best.as_ref().map_or(u64::MAX, |best| best.aim + problem.cost_step());
            let next = self.relax_rest(partial, cutoff.min(self.task.cutoff)).await;
            let is_fair = next.as_ref().is_some_and(|next| self.is_fair(choice, fixed, next));
            if tries == 1 {
                let has_failed = matches!(choice, Move::Batch(_)) && !is_fair;
                let factor = if has_failed { BATCH_SHRINKAGE } else { BATCH_GROWTH };
                self.batch_share = LARGEST_BATCH_SHARE.min(self.batch_share * factor);
            }
            if is_fair {
                return next;
            }
            best = best
                .into_iter()
                .chain(next)
                .min_by(|one, other| one.objective().total_cmp(&other.objective()));
            if best.is_some() && tries >= MOST_TRIES {
                break;
            }
        }
        best
    }

    fn is_fair(&self, choice: Move, fixed: usize, next: &Stage) -> bool {
        let even_shares = match choice {
            _ if next.partial.kinds_left() == 0 => return true,
            Move::Batch(_) => FAIR_BATCH_RISE * fixed as f64,
            Move::Single(_) => FAIR_RISE,
            // What whole bins cost would have to be paid sooner or later.
            Move::Whole | Move::Frequent | Move::Half => return true,
        };
        next.objective() - self.stage().objective() <= even_shares * self.stage().even_rise() + NOISE
    }

    /// Unless the whole bins are more.
    fn batch(&self) -> Option<Move> {
        let size = (self.batch_share * (self.stage().moves_left() - LAST_MOVES)) as usize;
        let whole: u32 = self.stage().rest.solution.iter().map(|(_, value)| whole_part(*value)).sum();
        (size > whole.max(1) as usize).then_some(Move::Batch(size))
    }

    /// The solution, roughly by how much each bin is used and how well it can be spared.
    fn ranked(&mut self, blur: f64) -> Vec<(Pattern, f64)> {
        let mut solution = self.stage().rest.solution.clone();
        let problem = self.task.problem;
        let items_left = self.stage().partial.items_by_class(problem);
        solution.sort_by_cached_key(|(pattern, value)| {
            let blurred = value.min(OFTEN) * (1.0 + blur * self.random.fraction());
            -(plainness(problem, pattern, &items_left) * blurred / NOISE) as i64
        });
        solution
    }

    /// Goes back to well before the failure, and on by another bin. `None` if the path is too short.
    async fn back_up(&mut self) -> Option<()> {
        let mut draw = |(least, most): (f64, f64)| least + (most - least) * self.random.fraction();
        let (spare_share, moves_factor) = (draw(RETRY_SPARE), draw(RETRY_MOVES));
        let to_spare = |stage: &Stage| self.task.dearest_wanted() - stage.objective();
        let least_spare = spare_share * to_spare(&self.path[0]) - NOISE;
        let least_moves = moves_factor * self.stage().moves_left().max(FEWEST_RETRIED_MOVES);
        let is_early = |stage: &Stage| to_spare(stage) >= least_spare && stage.moves_left() >= least_moves;
        self.path.truncate(self.path.iter().rposition(is_early)? + 1);

        // A bin that is used just once would lead the same way again.
        let mut ranked = self.ranked(RETRY_BLUR);
        ranked.retain(|(_, value)| (value - 1.0).abs() > NOISE);
        let partial = self.stage().partial.after(self.task.problem, Move::Single(0), &ranked);
        let next = self.relax_rest(partial, self.task.cutoff).await;
        self.path.extend(next);
        Some(())
    }

    /// `None` if the partial packing cannot be finished below `cutoff`.
    async fn relax_rest(&mut self, partial: Partial, cutoff: u64) -> Option<Stage> {
        let (problem, demands) = (self.task.problem, &partial.demands);
        self.meter.spend(WORK_PER_KIND * demands.len()).await;
        let cutoff = cutoff.saturating_sub(partial.cost);
        let mut limits = partial.limits.clone();
        let rest = if partial.kinds_left() == 0 {
            Relaxation::default()
        } else {
            let task = Task::plain(problem, demands, &mut limits, cutoff, SLACK)?;
            let start = self.stage().rest.start.clone();
            match partial.kinds_left() > MOST_SIMPLEX_KINDS {
                true => estimate(&task, self.asks_for_bins, &start, self.table, self.meter).await,
                false => relax(&task, &start, self.table, self.meter).await,
            }
        };
        let aim = self.stage().aim.max(partial.cost + rest.bound);
        (rest.bound < cutoff).then_some(Stage { partial, rest, aim })
    }
}
