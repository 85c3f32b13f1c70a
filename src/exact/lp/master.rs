//! Column generation.

use std::rc::Rc;

use super::layout::Layout;
use super::pricing::{Table, price};
use super::scaled::Scaled;
use super::simplex::{Simplex, TOLERANCE};
use super::start::{RowState, Start};
use super::{Relaxation, Task};
use crate::exact::meter::Meter;
use crate::exact::problem::{Pattern, clipped};
use crate::model::Random;

/// The most that a dual may be at first, in units, and at last. Past that, a task is taken as solved.
const FIRST_PENALTY: f64 = 4.0;
const LARGEST_PENALTY: f64 = 1e5;
const PENALTY_GROWTH: f64 = 16.0;
/// Only rounding errors lead to more rounds than this.
const MOST_ROUNDS: usize = 20_000;
/// Each row is loosened by its own amount of about this size, which keeps the simplex from stalling.
const SIDE_NOISE: f64 = 1e-7;
/// Values below this are that noise.
const LEAST_VALUE: f64 = 1e-5;
/// The empty bin is cheaper by this share of a cost step, so that among equal costs the simplex packs tightly.
const EMPTY_BIN_DISCOUNT: f64 = 0.1;
const WORK_PER_COLUMN: usize = 200;

pub(super) struct Master<'a> {
    task: &'a Task<'a>,
    layout: &'a Layout<'a>,
    simplex: Simplex<Pattern>,
    /// The duals with the best bound so far, and that bound before rounding.
    centre: Vec<f64>,
    centre_bound: f64,
    is_cold: bool,
    bound: u64,
    entries: Vec<(u32, f32)>,
}

impl<'a> Master<'a> {
    pub(super) fn new(task: &'a Task, layout: &'a Layout, start: &Start) -> Self {
        let names = layout.covering.iter().map(|&(kind, _)| kind).chain(layout.demands.len()..);
        let loosened = |(side, name): (f64, usize)| side - SIDE_NOISE * (1.0 + Random::new(name as u64).fraction());
        let states = start.states(layout);
        let mut master = Self {
            task,
            layout,
            simplex: Simplex::new(layout.sides().zip(names).map(loosened).collect()),
            centre: match &states {
                Some(states) => states.iter().map(|state| state.dual).collect(),
                None => layout.duals_by_weight(),
            },
            centre_bound: f64::NEG_INFINITY,
            is_cold: states.is_none() || 2 * start.basic_columns < layout.covering_rows() && start.was_pooled && task.pooled_weight == 0,
            bound: task.known,
            entries: Vec::new(),
        };
        master.centre_bound = master.worth(&master.centre) - start.overshoot;
        master
    }

    fn load(&mut self, columns: &[Pattern], basic_columns: usize, loose_rows: impl Iterator<Item = usize>) {
        let (basic, others) = columns.split_at(basic_columns);
        self.add_start(basic);
        let basic_columns = self.simplex.column_count();
        self.add_start(others);
        if !columns.iter().any(|pattern| pattern.is_empty()) {
            self.add(Pattern::default(), f64::INFINITY);
        }
        self.simplex.start_from(basic_columns, loose_rows);
    }

    fn add_start(&mut self, columns: &[Pattern]) {
        for pattern in columns.iter().filter_map(|pattern| clipped(pattern, self.task.demands)) {
            if pattern.is_empty() || self.task.listed.is_none_or(|listed| listed.binary_search(&pattern).is_ok()) {
                self.add(pattern, f64::INFINITY);
            }
        }
    }

    /// Adds the pattern if its reduced cost is below `threshold`.
    fn add(&mut self, pattern: Pattern, threshold: f64) -> bool {
        let mut cost = self.layout.column(&pattern, &mut self.entries);
        if pattern.is_empty() {
            cost -= EMPTY_BIN_DISCOUNT * self.task.problem.cost_step() as f64 / self.layout.unit;
        }
        let is_wanted = self.simplex.reduced_cost(cost, &self.entries) < threshold;
        if is_wanted {
            self.simplex.push(pattern, cost, &self.entries);
        }
        is_wanted
    }

    fn objective(&self) -> f64 {
        self.worth(&self.simplex.duals)
    }

    /// y·b, as a cost.
    fn worth(&self, duals: &[f64]) -> f64 {
        let in_units: f64 = self.layout.sides().zip(duals).map(|(side, dual)| side * dual).sum();
        in_units * self.layout.unit + self.layout.fixed_cost as f64
    }

    /// Returns the bound, once more columns could not raise it.
    pub(super) async fn generate(&mut self, start: &Start, table: &mut Table, meter: &Meter) -> u64 {
        // A bound above the dearest packing shows that there is none.
        let cutoff = self.task.cutoff.min(self.task.limits.most_cost(self.task.problem, self.task.demands) + 1);
        if self.is_cold && self.task.listed.is_none() {
            self.warm_up(start, cutoff, table, meter).await;
        } else {
            let states = start.states(self.layout).unwrap_or_default();
            self.load(&start.columns, start.basic_columns, (0..states.len()).filter(|&row| states[row].is_loose));
        }
        meter.spend(WORK_PER_COLUMN * (self.simplex.column_count() + self.layout.size())).await;
        let mut penalty = self.centre.iter().fold(FIRST_PENALTY, |penalty, dual| penalty.max(2.0 * dual));
        for _ in 0..MOST_ROUNDS {
            if self.bound >= cutoff {
                return self.task.cutoff;
            }
            (0..self.layout.size()).for_each(|row| self.simplex.set_box(row, 0.0, penalty));
            self.simplex.solve(meter).await;
            let is_feasible = self.simplex.shortfall() < LEAST_VALUE;
            if is_feasible && self.is_settled() {
                break;
            }
            if !self.add_columns(cutoff, table, meter).await && self.bound < cutoff {
                if is_feasible || penalty >= LARGEST_PENALTY {
                    break;
                }
                penalty *= PENALTY_GROWTH;
            }
        }
        self.bound
    }

    async fn warm_up(&mut self, start: &Start, cutoff: u64, table: &mut Table, meter: &Meter) {
        let size = self.layout.size();
        let mut proximal = super::proximal::Proximal::new(self.layout.sides(), &self.centre);
        let mut patterns: Vec<Pattern> = start.columns.iter().filter_map(|pattern| clipped(pattern, self.task.demands)).collect();
        patterns.push(Pattern::default());
        let rounds = 10_f64 as usize + (size as f64 * 0.06_f64) as usize;
        for round in 0..=rounds {
            meter.spend(WORK_PER_COLUMN * patterns.len()).await;
            let added = patterns.len();
            for pattern in patterns.drain(..) {
                let cost = self.layout.column(&pattern, &mut self.entries);
                proximal.push(pattern, cost, &self.entries);
            }
            for _ in 0..2_f64 as usize {
                if round as f64 > 3_f64 { proximal.recentre(); }
                let work = proximal.sweep(10_f64 as usize);
                meter.spend(work).await;
            }
            proximal.keep_best((size as f64 * 1_f64) as usize);
            if round == rounds { break; }
            patterns = self.price_at(proximal.duals.clone(), cutoff, table, meter).await;
            if self.bound >= cutoff {
                break;
            }
        }
        let columns: Vec<Pattern> = proximal.solution().map(|(pattern, _)| pattern.clone()).collect();
        let loose_rows: Vec<usize> = (0..size).filter(|&row| proximal.is_loose(row)).collect();
        let basic = proximal.solution().filter(|(_, value)| *value > 0.0).count().min(size - loose_rows.len());
        self.load(&columns, basic, loose_rows.into_iter());
    }

    async fn price_at(&mut self, duals: Vec<f64>, cutoff: u64, table: &mut Table, meter: &Meter) -> Vec<Pattern> {
        let step = self.task.problem.cost_step();
        let scaled = Scaled::new(self.layout, &duals, self.task.most_bins());
        let priced = price(self.task, &scaled.prices, scaled.tolerance(step), table, meter).await;
        self.bound = self.bound.max(scaled.bound(priced.best_value).min(cutoff).next_multiple_of(step));
        if scaled.rough_bound(priced.best_value) > self.centre_bound {
            self.centre_bound = scaled.rough_bound(priced.best_value);
            self.centre = duals;
        }
        priced.patterns
    }

    /// Whether the solution is within the bound, and near enough to the best to steer by.
    fn is_settled(&self) -> bool {
        let objective = self.objective();
        let headroom = self.bound as f64 - objective;
        let noise = 10.0 * TOLERANCE * self.layout.unit;
        headroom >= -noise && (objective - self.centre_bound <= self.task.slack * headroom.max(0.0) + noise || self.task.slack > 100.0)
    }

    /// Raises the bound by pricing. Returns whether that gave the simplex something to do.
    async fn add_columns(&mut self, cutoff: u64, table: &mut Table, meter: &Meter) -> bool {
        let size = self.layout.size();
        if self.simplex.column_count() > (3_f64 * size as f64) as usize + 40 {
            self.simplex.keep_best((1_f64 * size as f64) as usize + 20);
        }
        // Pricing between the centre and the simplex's own duals damps their swings.
        let smoothing = if self.is_cold { 0.7_f64 } else { 0.5_f64 };
        for smoothing in [smoothing, 0.0] {
            if smoothing > 0.0 && self.task.listed.is_some() { continue; }
            let mixed = self.centre.iter().zip(&self.simplex.duals);
            let duals: Vec<f64> = mixed.map(|(centre, own)| smoothing * centre + (1.0 - smoothing) * own).collect();
            let patterns = self.price_at(duals, cutoff, table, meter).await;
            if self.bound >= cutoff {
                return false;
            }
            meter.spend(WORK_PER_COLUMN * patterns.len()).await;
            let mut has_added = false;
            for pattern in patterns {
                has_added |= self.add(pattern, -2.0 * TOLERANCE);
            }
            if has_added || smoothing == 0.0 {
                return has_added;
            }
        }
        false
    }

    pub(super) fn finish(mut self, bound: u64) -> Relaxation {
        let layout = self.layout;
        let used = self.simplex.solution().filter(|(pattern, value)| *value > LEAST_VALUE && !pattern.is_empty());
        let solution = used.map(|(pattern, value)| (pattern.clone(), value)).collect();
        let objective = self.objective();
        if bound >= self.task.cutoff {
            return Relaxation { bound, objective, solution, tight_cuts: Vec::new(), start: Rc::default() };
        }
        self.simplex.keep_best((2_f64 * layout.size() as f64) as usize);
        let mut columns: Vec<Pattern> = self.simplex.solution().map(|(pattern, _)| pattern.clone()).collect();
        let basic_columns = columns.len();
        columns.extend(self.simplex.others().cloned());
        let state = |row: usize| RowState { dual: self.centre[row], is_loose: self.simplex.is_loose(row) };
        let states: Vec<RowState> = (0..layout.size()).map(state).collect();
        let cuts = self.task.cuts.iter().zip(&states[layout.size() - self.task.cuts.len()..]);
        Relaxation {
            bound,
            objective,
            solution,
            tight_cuts: cuts.filter(|(_, state)| !state.is_loose).map(|(cut, _)| cut.clone()).collect(),
            start: Rc::new(Start { overshoot: self.worth(&self.centre) - self.centre_bound, was_pooled: self.task.pooled_weight > 0, ..Start::new(layout, columns, basic_columns, &states) }),
        }
    }
}
