//! A rough solution of the linear program, by the proximal method of multipliers.
//!
//! It keeps the duals near a centre, which it then moves to them. Each step is Hildreth's: one
//! column's value changes until its reduced cost is zero. A sweep over all columns costs less than
//! one pivot, so it gets near the optimum long before the simplex would, though never quite there.

use crate::exact::problem::Pattern;
use crate::model::Random;

struct Column {
    pattern: Pattern,
    cost: f64,
    entries: Box<[(u32, f32)]>,
    value: f64,
    /// How much the value must rise for the reduced cost to rise by 1.
    give: f64,
}

struct Row {
    centre: f64,
    /// How far the dual leaves the centre for each unit that the row is short.
    reach: f64,
    surplus: f64,
}

pub(super) struct Proximal {
    rows: Vec<Row>,
    columns: Vec<Column>,
    patterns: std::collections::BTreeSet<Pattern>,
    pub duals: Vec<f64>,
    random: Random,
}

impl Proximal {
    pub(super) fn new(sides: impl Iterator<Item = f64>, centre: &[f64]) -> Self {
        let mut proximal = Self { rows: Vec::new(), columns: Vec::new(), patterns: Default::default(), duals: Vec::new(), random: Random::new(1) };
        for (side, &centre) in sides.zip(centre) {
            let reach = 0.03_f64 / side.abs().max(1.0);
            proximal.rows.push(Row { centre, reach, surplus: 0.0 });
            proximal.duals.push(centre + reach * side);
        }
        proximal
    }

    pub(super) fn push(&mut self, pattern: Pattern, cost: f64, entries: &[(u32, f32)]) {
        let stiffness: f64 = entries.iter().map(|&(row, entry)| self.rows[row as usize].reach * f64::from(entry * entry)).sum();
        if stiffness > 0.0 && self.patterns.insert(pattern.clone()) {
            self.columns.push(Column { pattern, cost, entries: entries.into(), value: 0.0, give: 1.0 / stiffness });
        }
    }

    pub(super) fn column_count(&self) -> usize {
        self.columns.len()
    }

    /// Returns the work done.
    pub(super) fn sweep(&mut self, sweeps: usize) -> usize {
        self.random.shuffle(&mut self.columns);
        let mut work = 0;
        for _ in 0..sweeps {
        for column in &mut self.columns {
            let change = (-1_f64 * column.reduced_cost(&self.duals) * column.give).max(-column.value);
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
        }
        work
    }

    pub(super) fn recentre(&mut self) {
        for (row, dual) in self.rows.iter_mut().zip(&mut self.duals) {
            let shift = *dual - row.centre;
            row.centre = *dual;
            *dual += shift;
        }
    }

    pub(super) fn cost(&self) -> f64 {
        self.columns.iter().map(|column| column.cost * column.value).sum()
    }

    /// Puts the columns in use first, the largest value first. Of the others it keeps the `count` best.
    pub(super) fn keep_best(&mut self, count: usize) {
        let rank = |column: &Column| if column.value > 0.0 { -column.value } else { column.reduced_cost(&self.duals).max(0.0) };
        self.columns.sort_by_cached_key(|column| (rank(column) * 1e9) as i64);
        let kept = self.columns.len().min(self.columns.partition_point(|column| column.value > 0.0) + count);
        for column in self.columns.drain(kept..) {
            self.patterns.remove(&column.pattern);
        }
    }

    pub(super) fn solution(&self) -> impl Iterator<Item = (&Pattern, f64)> {
        self.columns.iter().map(|column| (&column.pattern, column.value))
    }

    pub(super) fn is_loose(&self, row: usize) -> bool {
        self.rows[row].surplus > 0.0
    }
}

impl Column {
    fn reduced_cost(&self, duals: &[f64]) -> f64 {
        self.cost - self.entries.iter().map(|&(row, entry)| duals[row as usize] * f64::from(entry)).sum::<f64>()
    }
}
