//! Column generation.

use std::rc::Rc;

use super::centre::Centre;
use super::layout::{Layout, WORK_PER_COLUMN};
use super::pricing::Table;
use super::proximal::Proximal;
use super::simplex::{Simplex, TOLERANCE};
use super::start::{Basis, Start};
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
/// Where all bins must be full the basis magnifies it a millionfold, and more would hide the solution from the cuts.
const SIDE_NOISE: f64 = 2e-10;
/// Values below this are noise.
const LEAST_VALUE: f64 = 1e-5;
/// The empty bin is cheaper by this share of a cost step, so that among equal costs the simplex packs tightly.
const EMPTY_BIN_DISCOUNT: f64 = 0.1;

/// Pricing this far from the simplex's duals toward the best ones damps their swings, which are wider from cold.
const COLD_SMOOTHING: f64 = 0.7;
const WARM_SMOOTHING: f64 = 0.5;

/// Each pivot passes over all columns, so few are held. These count for each row, with some spare rows.
const MOST_COLUMNS: usize = 3;
const KEPT_COLUMNS: usize = 1;
const HANDED_ON_COLUMNS: usize = 2;
const SPARE_ROWS: usize = 15;

pub(super) struct Master<'a> {
    task: &'a Task<'a>,
    layout: &'a Layout<'a>,
    start: &'a Start,
    meter: &'a Meter,
    simplex: Simplex<Pattern>,
    centre: Centre<'a>,
    is_cold: bool,
    /// Room to write a column in.
    entries: Vec<(u32, f32)>,
}

impl<'a> Master<'a> {
    pub(super) fn new(
        task: &'a Task,
        layout: &'a Layout,
        start: &'a Start,
        table: &'a mut Table,
        meter: &'a Meter,
    ) -> Self {
        // A kind's row has the same noise in every task, so that a basis stays feasible from one to the next.
        let seeds = layout.covering.iter().map(|&(kind, _)| kind).chain(layout.demands.len()..);
        let loosened =
            |(side, seed): (f64, usize)| side - SIDE_NOISE * (1.0 + Random::new(seed as u64).fraction());
        Self {
            task,
            layout,
            start,
            meter,
            simplex: Simplex::new(layout.sides().zip(seeds).map(loosened).collect()),
            centre: Centre::new(task, layout, start, table, meter),
            is_cold: start.is_cold_for(layout),
            entries: Vec::new(),
        }
    }

    /// Ends once more columns could not raise the bound.
    pub(super) async fn generate(&mut self) {
        if self.is_cold {
            let mut proximal = Proximal::new(self.layout, &self.centre.duals);
            proximal.generate(self.start, &mut self.centre, self.meter).await;
            self.load(&proximal.basis(), &proximal.loose_rows()).await;
        } else {
            self.load(&self.start.basis, &self.start.loose_rows(self.layout)).await;
        }
        let mut penalty =
            self.centre.duals.iter().fold(FIRST_PENALTY, |penalty, dual| penalty.max(2.0 * dual));
        for _ in 0..MOST_ROUNDS {
            if self.centre.rules_out_task() {
                return;
            }
            self.simplex.set_penalty(penalty);
            self.simplex.solve(self.meter).await;
            let is_feasible = self.simplex.shortfall() < LEAST_VALUE;
            if is_feasible && self.is_settled() {
                return;
            }
            if !self.add_columns().await {
                if is_feasible || penalty >= LARGEST_PENALTY {
                    return;
                }
                penalty *= PENALTY_GROWTH;
            }
        }
    }

    async fn load(&mut self, basis: &Basis, loose_rows: &[usize]) {
        // A rough solution may use more columns than there are rows.
        let most_basic = self.layout.size() - if self.is_cold { loose_rows.len() } else { 0 };
        let (basic, others) = basis.columns.split_at(basis.values.len().min(most_basic));
        self.add_clipped(basic);
        let basic_columns = self.simplex.column_count();
        self.add_clipped(others);
        if !basis.columns.iter().any(|pattern| pattern.is_empty()) {
            self.add(Pattern::default(), f64::INFINITY);
        }
        self.simplex.start_from(basic_columns, loose_rows);
        self.meter.spend(WORK_PER_COLUMN * (self.simplex.column_count() + self.layout.size())).await;
    }

    fn add_clipped(&mut self, columns: &[Pattern]) {
        for pattern in columns.iter().filter_map(|pattern| clipped(pattern, self.task.demands)) {
            self.add(pattern, f64::INFINITY);
        }
    }

    /// Adds the pattern if its reduced cost is below `threshold`.
    fn add(&mut self, pattern: Pattern, threshold: f64) -> bool {
        let mut cost = self.layout.column(&pattern, &mut self.entries);
        if pattern.is_empty() {
            let step = self.task.problem.cost_step().min(self.layout.bin_cost);
            cost -= EMPTY_BIN_DISCOUNT * step as f64 / self.layout.unit;
        }
        let is_wanted = self.simplex.reduced_cost(cost, &self.entries) < threshold;
        if is_wanted {
            self.simplex.push(pattern, cost, &self.entries);
        }
        is_wanted
    }

    fn objective(&self) -> f64 {
        self.layout.worth(&self.simplex.duals)
    }

    /// Whether the solution is within the bound, and near enough to the best to steer by.
    fn is_settled(&self) -> bool {
        let objective = self.objective();
        let headroom = self.centre.bound() as f64 - objective;
        let noise = 10.0 * TOLERANCE * self.layout.unit;
        headroom >= -noise
            && objective - self.centre.rough_bound <= self.task.slack * headroom.max(0.0) + noise
    }

    /// Raises the bound by pricing. Returns whether that gave the simplex something to do.
    async fn add_columns(&mut self) -> bool {
        let rows = self.layout.size() + SPARE_ROWS;
        if self.simplex.column_count() > MOST_COLUMNS * rows {
            self.simplex.keep_best(KEPT_COLUMNS * rows);
        }
        for smoothing in [if self.is_cold { COLD_SMOOTHING } else { WARM_SMOOTHING }, 0.0] {
            let both = self.centre.duals.iter().zip(&self.simplex.duals);
            let duals = both.map(|(best, own)| smoothing * best + (1.0 - smoothing) * own).collect();
            let patterns = self.centre.price_at(duals).await;
            if self.centre.rules_out_task() {
                break;
            }
            self.meter.spend(WORK_PER_COLUMN * patterns.len()).await;
            let mut has_added = false;
            for pattern in patterns {
                has_added |= self.add(pattern, -2.0 * TOLERANCE);
            }
            if has_added {
                return true;
            }
        }
        false
    }

    pub(super) fn finish(mut self) -> Relaxation {
        let layout = self.layout;
        let used =
            self.simplex.solution().filter(|(pattern, value)| *value > LEAST_VALUE && !pattern.is_empty());
        let solution = used.map(|(pattern, value)| (pattern.clone(), value)).collect();
        let (bound, objective) = (self.centre.bound(), self.objective());
        let certificate = self.centre.certificate.take();
        if self.centre.rules_out_task() {
            return Relaxation { bound, certificate, objective, solution, ..Relaxation::default() };
        }

        self.simplex.keep_best(HANDED_ON_COLUMNS * layout.size());
        let basic = self.simplex.solution().map(|(pattern, value)| (pattern.clone(), value.max(0.0) as f32));
        let (mut columns, values): (Vec<_>, _) = basic.unzip();
        columns.extend(self.simplex.others().cloned());
        let is_loose = |row: usize| self.simplex.is_loose(row);
        let start = Rc::new(Start::new(layout, Basis { columns, values }, &self.centre, is_loose));

        let cuts = self.task.cuts.iter().zip(layout.size() - self.task.cuts.len()..);
        let tight_cuts = cuts.filter(|&(_, row)| !is_loose(row)).map(|(cut, _)| cut.clone()).collect();
        Relaxation { bound, certificate, objective, solution, tight_cuts, start }
    }
}
