//! Column generation.

use std::collections::VecDeque;
use std::rc::{Rc, Weak};

use super::pricing::price;
use super::rows::{Count, Limits, Row};
use super::scaled::Scaled;
use super::simplex::{COST_TOLERANCE, Role, Simplex};
use super::table::Table;
use crate::exact::meter::{Meter, Outcome};
use crate::exact::problem::{Pattern, Problem};
use crate::model::Random;

/// What leaving a bin's worth of items unpacked costs at first, in bins.
const FIRST_PENALTY: f64 = 2.0;
const LARGEST_PENALTY: f64 = 1e5;
const SMOOTHING: f64 = 0.7;
const MOST_ROUNDS: usize = 20_000;
/// Roughly what the masters kept for warm starts may take.
const WARM_BYTES: usize = 12 << 20;

pub(in crate::exact) struct Task<'a> {
    pub problem: &'a Problem,
    pub demands: &'a [u32],
    pub limits: &'a Limits,
    /// A lower bound that is already known.
    pub known: u64,
    /// Packings that cost this much or more are of no interest.
    pub cutoff: u64,
    /// Whether it may be branched on: then `spare_bins` is made roughly right, and the master is kept.
    pub thorough: bool,
}

/// Where to start on a task.
#[derive(Clone, Default)]
pub(in crate::exact) struct Start {
    pub columns: Rc<[Pattern]>,
    /// That of a task with the same demands and looser limits, if it is still kept.
    master: Weak<Master>,
}

impl Start {
    /// Smaller to keep, and slower to start from unless its master is still there.
    pub(in crate::exact) fn shed_columns(&mut self) {
        self.columns = Rc::default();
    }
}

impl From<Vec<Pattern>> for Start {
    fn from(columns: Vec<Pattern>) -> Self {
        Self { columns: columns.into(), master: Weak::new() }
    }
}

pub(in crate::exact) struct Relaxation {
    /// No packing within the limits costs less than this, or than the cutoff if that is lower.
    pub bound: u64,
    /// By how much the solution uses fewer bins than the limits ask for.
    pub spare_bins: f64,
    /// The patterns in use, with how often.
    pub solution: Vec<(Pattern, f64)>,
    /// For a task with tighter limits.
    pub start: Start,
}

/// Memory that all relaxations of a run share.
pub(in crate::exact) struct Workspace {
    table: Table,
    masters: VecDeque<Rc<Master>>,
}

impl Workspace {
    pub(in crate::exact) fn new() -> Self {
        Self { table: Table::new(), masters: VecDeque::new() }
    }

    pub(in crate::exact) fn relax(
        &mut self,
        task: &Task,
        start: &Start,
        meter: &mut Meter,
    ) -> Outcome<Relaxation> {
        let mut master = match start.master.upgrade() {
            Some(looser) => Master::clone(&looser).tightened(task),
            None => Master::new(task, &start.columns),
        };
        meter.spend(2000 + master.bytes() / 8)?;
        let bound = master.generate(task, &mut self.table, meter)?;
        let pattern = |role: &Role<Pattern>| {
            if let Role::Given(pattern) = role {
                Some(pattern.clone()).filter(|pattern| !pattern.is_empty())
            } else {
                None
            }
        };
        let used = master.simplex.solution().filter(|&(_, value)| value > 1e-5);
        let solution: Vec<_> = used.filter_map(|(role, value)| Some((pattern(role)?, value))).collect();
        let spare_bins =
            (task.limits.bins.least as f64 - solution.iter().map(|(_, value)| value).sum::<f64>()).max(0.0);
        if bound >= task.cutoff {
            return Ok(Relaxation { bound, spare_bins, solution, start: Start::default() });
        }
        master.keep_best(2 * master.centre.len());
        let columns = master.simplex.roles.iter().filter_map(pattern).collect();
        let master = if task.thorough { self.keep(master) } else { Weak::new() };
        Ok(Relaxation { bound, spare_bins, solution, start: Start { columns, master } })
    }

    fn keep(&mut self, master: Master) -> Weak<Master> {
        let master = Rc::new(master);
        self.masters.push_back(master.clone());
        // One that no node refers to any more need not wait its turn to go.
        self.masters.retain(|kept| Rc::weak_count(kept) > 0 || Rc::ptr_eq(kept, &master));
        let mut bytes: usize = self.masters.iter().map(|kept| kept.bytes()).sum();
        while bytes > WARM_BYTES {
            bytes -= self.masters.pop_front().map_or(bytes, |oldest| oldest.bytes());
        }
        Rc::downgrade(&master)
    }
}

#[derive(Clone)]
struct Master {
    /// The kinds in demand: one covering row each, before `rows`.
    kinds: Vec<usize>,
    row_of: Vec<u32>,
    rows: Vec<Row>,
    simplex: Simplex<Pattern>,
    /// The cost that is 1 to the simplex.
    unit: f64,
    /// The duals with the best bound so far.
    centre: Vec<f64>,
    random: Random,
}

fn rows(task: &Task) -> Vec<Row> {
    let mut rows = task.limits.rows();
    // Without setup costs that row could only hide how many bins the relaxation needs.
    rows.retain(|row| task.problem.has_setup_costs() || row.count != Count::Bins || row.sign < 0);
    rows
}

/// Loosening each row by its own tiny amount keeps the simplex from stalling.
fn loosened(side: f64, random: &mut Random) -> f64 {
    side - 1e-10 * (1000 + random.below(1000)) as f64
}

impl Master {
    fn new(task: &Task, columns: &[Pattern]) -> Self {
        let problem = task.problem;
        let kinds: Vec<usize> = (0..task.demands.len()).filter(|&kind| task.demands[kind] > 0).collect();
        let mut row_of = vec![0; task.demands.len()];
        kinds.iter().zip(0..).for_each(|(&kind, row)| row_of[kind] = row);
        let rows = rows(task);
        let share = |weight: u32| f64::from(weight) / f64::from(problem.capacity);
        let covering = kinds
            .iter()
            .map(|&kind| (f64::from(task.demands[kind]), share(problem.kinds[kind].weight).max(0.02)));
        let mut random = Random::new(2);
        let sides = covering.chain(rows.iter().map(|row| (row.signed_side(), 1.0)));
        let sides: Vec<_> =
            sides.map(|(side, share)| (loosened(side, &mut random), FIRST_PENALTY * share)).collect();

        // The first centre prices room by weight, as the closed-form bound does. The best duals are usually near.
        let unit = (problem.bin_cost
            + problem.classes.iter().map(|class| class.setup_cost).max().unwrap_or(0))
            as f64;
        let by_weight = |weight: u32| problem.bin_cost as f64 * share(weight) / unit;
        let of_row = |row: &Row| match row.count {
            Count::Class(class) if row.sign > 0 => {
                problem.classes[class].setup_cost as f64 / unit
                    + by_weight(problem.classes[class].setup_weight)
            }
            _ => 0.0,
        };
        let centre = kinds
            .iter()
            .map(|&kind| by_weight(problem.kinds[kind].weight))
            .chain(rows.iter().map(of_row))
            .collect();
        let mut master = Self { kinds, row_of, rows, simplex: Simplex::new(&sides), unit, centre, random };
        master.add(problem, Pattern::default(), f64::INFINITY);
        for pattern in columns {
            master.add(problem, pattern.clone(), f64::INFINITY);
        }
        master
    }

    /// Its own rows stay: they are weaker, and so still hold.
    fn tightened(mut self, task: &Task) -> Self {
        for row in rows(task) {
            if !self.rows.contains(&row) {
                self.simplex.add_row(loosened(row.signed_side(), &mut self.random), 1.0, |pattern| {
                    row.entry(task.problem, pattern)
                });
                self.rows.push(row);
                self.centre.push(0.0);
            }
        }
        self
    }

    fn bytes(&self) -> usize {
        8 * self.centre.len() * self.centre.len() + 120 * self.simplex.roles.len()
    }

    /// Adds the pattern if its reduced cost is below `threshold`.
    fn add(&mut self, problem: &Problem, pattern: Pattern, threshold: f64) -> bool {
        let covering = pattern.iter().map(|&(kind, count)| (self.row_of[kind as usize], count as f32));
        let others =
            (self.kinds.len() as u32..).zip(self.rows.iter().map(|row| row.entry(problem, &pattern)));
        let entries: Vec<(u32, f32)> = covering.chain(others.filter(|&(_, entry)| entry != 0.0)).collect();
        // The empty bin is a little cheaper than it should be, so that among equal costs the simplex packs tightly.
        let discount = if pattern.is_empty() { 0.1 * problem.cost_step() as f64 } else { 0.0 };
        let cost = (problem.cost(&pattern) as f64 - discount) / self.unit;
        let wanted = self.simplex.reduced_cost(cost, &entries) < threshold;
        if wanted {
            self.simplex.push(Role::Given(pattern), cost, &entries);
        }
        wanted
    }

    fn keep_best(&mut self, count: usize) {
        self.simplex.keep_best(count, |pattern| !pattern.is_empty());
    }

    /// Stops once more columns could not raise the bound, which it returns.
    fn generate(&mut self, task: &Task, table: &mut Table, meter: &mut Meter) -> Outcome<u64> {
        let step = task.problem.cost_step();
        let most_bins = task
            .limits
            .most_bins(task.problem, task.cutoff)
            .min(task.demands.iter().map(|&demand| u64::from(demand)).sum());
        let (mut bound, mut centre_value, mut penalty) = (task.known, f64::NEG_INFINITY, FIRST_PENALTY);
        for _ in 0..MOST_ROUNDS {
            self.simplex.solve(meter)?;
            let missing = self.simplex.solution().filter(|(role, _)| matches!(role, Role::Artificial));
            let feasible = missing.map(|(_, value)| value).sum::<f64>() < 1e-6;
            let objective = self.simplex.objective() * self.unit;
            let settled = !task.thorough || objective - centre_value <= 0.2 * (bound as f64 - objective);
            if feasible && settled && objective <= bound as f64 + 1e-7 * step as f64 {
                break;
            }
            if self.simplex.roles.len() > 8 * self.centre.len() + 40 {
                self.keep_best(2 * self.centre.len() + 20);
            }
            let mut added = false;
            // Pricing between the centre and the simplex's own duals damps their swings.
            for smoothing in [SMOOTHING, 0.0] {
                let duals: Vec<f64> = self
                    .centre
                    .iter()
                    .zip(&self.simplex.duals)
                    .map(|(centre, own)| smoothing * centre + (1.0 - smoothing) * own)
                    .collect();
                let scaled = Scaled::new(task, &self.kinds, &self.rows, &duals, self.unit);
                let priced = price(
                    task.problem,
                    task.demands,
                    &scaled.prices,
                    4 + self.kinds.len() / 3,
                    table,
                    meter,
                )?;
                let (proved, value) = scaled.bound(priced.best_value, most_bins);
                bound = bound.max(proved.min(task.cutoff).next_multiple_of(step));
                if bound >= task.cutoff {
                    return Ok(task.cutoff);
                }
                if value > centre_value {
                    (self.centre, centre_value) = (duals, value);
                }
                for pattern in priced.patterns {
                    added |= self.add(task.problem, pattern, -10.0 * COST_TOLERANCE);
                }
                if added {
                    break;
                }
            }
            if !added {
                if feasible || penalty >= LARGEST_PENALTY {
                    break;
                }
                penalty *= 16.0;
                self.simplex.scale_penalties(16.0);
            }
        }
        Ok(bound)
    }
}
