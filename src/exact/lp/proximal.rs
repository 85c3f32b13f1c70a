//! A rough solution of the linear program, by the proximal method of multipliers.
//!
//! It keeps the duals near an anchor, which it then moves to them. Each step is Hildreth's: one
//! column's value changes until its reduced cost is zero. A sweep over all columns costs less than
//! one pivot, so it gets near the optimum long before the simplex would, though never quite there.

use std::collections::BTreeSet;

use super::centre::Centre;
use super::layout::{Layout, WORK_PER_COLUMN};
use super::start::{Basis, Start};
use crate::exact::meter::Meter;
use crate::exact::problem::{Pattern, clipped};
use crate::model::Random;

/// How far a dual leaves its anchor while nothing covers its row, in units. Further, and the duals swing.
const REACH: f64 = 0.03;
/// The larger the program, the more rounds of pricing pay before the simplex takes over.
const FEWEST_ROUNDS: usize = 10;
const ROWS_PER_ROUND: usize = 16;
/// Until there are columns to hold the duals, a moving anchor would only run away.
const ANCHORED_ROUNDS: usize = 4;
/// From the solution of a similar task, which needs one round at its old anchor.
const WARM_ROUNDS: usize = 3;
const MOVES_PER_ROUND: usize = 2;
const SWEEPS_PER_MOVE: usize = 10;
/// Values and reduced costs closer than this rank alike.
const FINEST_RANK: f64 = 1e-9;

struct Column {
    pattern: Pattern,
    cost: f64,
    entries: Vec<(u32, f32)>,
    value: f64,
    /// How much the value must rise for the reduced cost to rise by 1.
    give: f64,
}

struct Row {
    anchor: f64,
    /// How far the dual leaves the anchor for each unit that the row is short.
    reach: f64,
    surplus: f64,
}

pub(super) struct Proximal<'a> {
    layout: &'a Layout<'a>,
    rows: Vec<Row>,
    pub duals: Vec<f64>,
    columns: Vec<Column>,
    patterns: BTreeSet<Pattern>,
    random: Random,
}

impl<'a> Proximal<'a> {
    pub(super) fn new(layout: &'a Layout, anchors: &[f64]) -> Self {
        let row = |(side, &anchor): (f64, &f64)| {
            let reach = REACH / side.abs().max(1.0);
            (Row { anchor, reach, surplus: 0.0 }, anchor + reach * side)
        };
        let (rows, duals) = layout.sides().zip(anchors).map(row).unzip();
        Self { layout, rows, duals, columns: Vec::new(), patterns: BTreeSet::new(), random: Random::new(1) }
    }

    /// Generates columns for some rounds, from those of `start`.
    pub(super) async fn generate(&mut self, start: &Start, centre: &mut Centre<'_>, meter: &Meter) {
        let layout = self.layout;
        let is_cold = start.is_cold_for(layout);
        let known = if is_cold { &[] } else { &start.basis.values[..] };
        let values = known.iter().copied().chain(std::iter::repeat(0.0));
        for (pattern, value) in start.basis.columns.iter().zip(values) {
            if let Some(pattern) = clipped(pattern, layout.demands) {
                self.push(pattern, value.into());
            }
        }
        self.push(Pattern::default(), 0.0);
        self.sweep_rows();
        meter.spend(WORK_PER_COLUMN * self.columns.len()).await;

        let last_round = if is_cold { FEWEST_ROUNDS + layout.size() / ROWS_PER_ROUND } else { WARM_ROUNDS };
        for round in 0..=last_round {
            for _ in 0..MOVES_PER_ROUND {
                if round >= if is_cold { ANCHORED_ROUNDS } else { 1 } {
                    self.move_anchor();
                }
                self.random.shuffle(&mut self.columns);
                for _ in 0..SWEEPS_PER_MOVE {
                    meter.spend(self.sweep_columns()).await;
                    self.sweep_rows();
                }
            }
            self.keep_best(layout.size());
            if round == last_round || centre.rules_out_task() {
                return;
            }
            let patterns = centre.price_at(self.duals.clone()).await;
            meter.spend(WORK_PER_COLUMN * patterns.len()).await;
            patterns.into_iter().for_each(|pattern| self.push(pattern, 0.0));
        }
    }

    fn push(&mut self, pattern: Pattern, value: f64) {
        let mut entries = Vec::new();
        let cost = self.layout.column(&pattern, &mut entries);
        let of_entry = |&(row, entry): &(u32, f32)| self.rows[row as usize].reach * f64::from(entry * entry);
        let stiffness: f64 = entries.iter().map(of_entry).sum();
        if stiffness > 0.0 && self.patterns.insert(pattern.clone()) {
            let mut column = Column { pattern, cost, entries, value: 0.0, give: 1.0 / stiffness };
            column.raise(value, &self.rows, &mut self.duals);
            self.columns.push(column);
        }
    }

    /// Returns the work done.
    fn sweep_columns(&mut self) -> usize {
        let mut work = 0;
        for column in &mut self.columns {
            let change = (-column.reduced_cost(&self.duals) * column.give).max(-column.value);
            work += 8 + 3 * column.entries.len();
            if change != 0.0 {
                column.raise(change, &self.rows, &mut self.duals);
            }
        }
        work
    }

    /// Gives each row the surplus that keeps its dual from being negative.
    fn sweep_rows(&mut self) {
        for (row, dual) in self.rows.iter_mut().zip(&mut self.duals) {
            let change = (-*dual / row.reach).max(-row.surplus);
            row.surplus += change;
            *dual += change * row.reach;
        }
    }

    fn move_anchor(&mut self) {
        for (row, dual) in self.rows.iter_mut().zip(&mut self.duals) {
            let shift = *dual - row.anchor;
            row.anchor = *dual;
            *dual += shift;
        }
    }

    /// Puts the columns in use first, the largest value first. Of the others it keeps the `count` best.
    fn keep_best(&mut self, count: usize) {
        let rank = |column: &Column| {
            if column.value > 0.0 { -column.value } else { column.reduced_cost(&self.duals).max(0.0) }
        };
        self.columns.sort_by_cached_key(|column| (rank(column) / FINEST_RANK) as i64);
        let kept = self.columns.len().min(self.columns_in_use() + count);
        for column in self.columns.drain(kept..) {
            self.patterns.remove(&column.pattern);
        }
    }

    fn columns_in_use(&self) -> usize {
        self.columns.iter().filter(|column| column.value > 0.0).count()
    }

    /// The cost of the solution, with what its rows miss or exceed priced at the duals.
    pub(super) fn objective(&self) -> f64 {
        let reduced_costs = self.columns.iter().map(|column| column.value * column.reduced_cost(&self.duals));
        self.layout.worth(&self.duals) + self.layout.unit * reduced_costs.sum::<f64>()
    }

    pub(super) fn solution(&self) -> impl Iterator<Item = (&Pattern, f64)> {
        self.columns.iter().map(|column| (&column.pattern, column.value))
    }

    pub(super) fn is_loose(&self, row: usize) -> bool {
        self.rows[row].surplus > 0.0
    }

    pub(super) fn loose_rows(&self) -> Vec<usize> {
        (0..self.rows.len()).filter(|&row| self.is_loose(row)).collect()
    }

    pub(super) fn basis(&self) -> Basis {
        let basic = self.columns_in_use();
        Basis {
            columns: self.solution().map(|(pattern, _)| pattern.clone()).collect(),
            values: self.solution().take(basic).map(|(_, value)| value as f32).collect(),
        }
    }
}

impl Column {
    fn raise(&mut self, change: f64, rows: &[Row], duals: &mut [f64]) {
        self.value += change;
        for &(row, entry) in &self.entries {
            duals[row as usize] -= change * rows[row as usize].reach * f64::from(entry);
        }
    }

    fn reduced_cost(&self, duals: &[f64]) -> f64 {
        self.cost
            - self.entries.iter().map(|&(row, entry)| duals[row as usize] * f64::from(entry)).sum::<f64>()
    }
}
