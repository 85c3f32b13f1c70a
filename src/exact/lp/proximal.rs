//! A rough solution of the linear program, by the proximal method of multipliers.
//!
//! It keeps the duals near an anchor, which it then moves to them. Each step is Hildreth's: one
//! column's value changes until its reduced cost is zero. A sweep over all columns costs less than
//! one pivot, so it gets near the optimum long before the simplex would, though never quite there.

use std::collections::BTreeSet;

use super::centre::Centre;
use super::layout::{Layout, WORK_PER_COLUMN};
use super::start::Basis;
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
const MOVES_PER_ROUND: usize = 2;
const SWEEPS_PER_MOVE: usize = 10;

/// Generates columns against rough solutions, from `columns` and the centre's duals.
pub(super) async fn rough_basis(
    layout: &Layout<'_>,
    columns: &[Pattern],
    centre: &mut Centre<'_>,
    meter: &Meter,
) -> Basis {
    let mut proximal = Proximal::new(layout, &centre.duals);
    let mut patterns: Vec<Pattern> =
        columns.iter().filter_map(|pattern| clipped(pattern, layout.demands)).collect();
    patterns.push(Pattern::default());
    let last_round = FEWEST_ROUNDS + layout.size() / ROWS_PER_ROUND;
    for round in 0..=last_round {
        meter.spend(WORK_PER_COLUMN * patterns.len()).await;
        patterns.drain(..).for_each(|pattern| proximal.push(layout, pattern));
        for _ in 0..MOVES_PER_ROUND {
            if round >= ANCHORED_ROUNDS {
                proximal.move_anchor();
            }
            proximal.random.shuffle(&mut proximal.columns);
            for _ in 0..SWEEPS_PER_MOVE {
                meter.spend(proximal.sweep()).await;
            }
        }
        proximal.keep_best(layout.size());
        if round == last_round || centre.rules_out_task() {
            break;
        }
        patterns = centre.price_at(proximal.duals.clone()).await;
    }
    proximal.into_basis()
}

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

struct Proximal {
    rows: Vec<Row>,
    duals: Vec<f64>,
    columns: Vec<Column>,
    patterns: BTreeSet<Pattern>,
    random: Random,
}

impl Proximal {
    fn new(layout: &Layout, anchors: &[f64]) -> Self {
        let row = |(side, &anchor): (f64, &f64)| {
            let reach = REACH / side.abs().max(1.0);
            (Row { anchor, reach, surplus: 0.0 }, anchor + reach * side)
        };
        let (rows, duals) = layout.sides().zip(anchors).map(row).unzip();
        Self { rows, duals, columns: Vec::new(), patterns: BTreeSet::new(), random: Random::new(1) }
    }

    fn push(&mut self, layout: &Layout, pattern: Pattern) {
        let mut entries = Vec::new();
        let cost = layout.column(&pattern, &mut entries);
        let of_entry = |&(row, entry): &(u32, f32)| self.rows[row as usize].reach * f64::from(entry * entry);
        let stiffness: f64 = entries.iter().map(of_entry).sum();
        if stiffness > 0.0 && self.patterns.insert(pattern.clone()) {
            self.columns.push(Column { pattern, cost, entries, value: 0.0, give: 1.0 / stiffness });
        }
    }

    /// Returns the work done.
    fn sweep(&mut self) -> usize {
        let mut work = 0;
        for column in &mut self.columns {
            let change = (-column.reduced_cost(&self.duals) * column.give).max(-column.value);
            work += 8 + 3 * column.entries.len();
            if change != 0.0 {
                column.value += change;
                for &(row, entry) in &column.entries {
                    self.duals[row as usize] -= change * self.rows[row as usize].reach * f64::from(entry);
                }
            }
        }
        for (row, dual) in self.rows.iter_mut().zip(&mut self.duals) {
            let change = (-*dual / row.reach).max(-row.surplus);
            row.surplus += change;
            *dual += change * row.reach;
        }
        work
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
        self.columns.sort_by_cached_key(|column| (rank(column) / super::simplex::TOLERANCE) as i64);
        let kept = self.columns.len().min(self.columns_in_use() + count);
        for column in self.columns.drain(kept..) {
            self.patterns.remove(&column.pattern);
        }
    }

    fn columns_in_use(&self) -> usize {
        self.columns.iter().filter(|column| column.value > 0.0).count()
    }

    fn into_basis(self) -> Basis {
        let loose_rows: Vec<usize> =
            (0..self.rows.len()).filter(|&row| self.rows[row].surplus > 0.0).collect();
        Basis {
            basic_columns: self.columns_in_use().min(self.rows.len() - loose_rows.len()),
            columns: self.columns.into_iter().map(|column| column.pattern).collect(),
            loose_rows,
        }
    }
}

impl Column {
    fn reduced_cost(&self, duals: &[f64]) -> f64 {
        self.cost
            - self.entries.iter().map(|&(row, entry)| duals[row as usize] * f64::from(entry)).sum::<f64>()
    }
}
