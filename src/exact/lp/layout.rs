//! The rows of a task's linear program, and a pattern as a column of it.

use super::Task;
use crate::exact::count::{Count, Row};
use crate::exact::lightness::Lightness;
use crate::exact::problem::{Pattern, Problem};

/// Within the program a bin costs at most this many setups, so that the simplex can see them.
const MOST_SETUPS_PER_BIN: u64 = 1024;

pub(super) const WORK_PER_COLUMN: usize = 200;

/// First the rows that cover the items, then `rows`.
pub(super) struct Layout<'a> {
    pub problem: &'a Problem,
    pub demands: &'a [u32],
    /// For each kind in demand: its covering row, and what one item adds there.
    places: Vec<Option<(u32, f32)>>,
    /// For each covering row: its first kind, and its side.
    pub covering: Vec<(usize, f64)>,
    pub rows: Vec<Row>,
    pub asks_for_bins: bool,
    /// Each bin costs `bin_cost` here. The rest of the cost of the fewest bins allowed is `fixed_cost`.
    pub bin_cost: u64,
    pub fixed_cost: u64,
    /// The cost that is 1 to the simplex.
    pub unit: f64,
    /// The indexes into `rows` that any pattern, one with a class, or one with a kind can count in.
    rows_of_all: Vec<usize>,
    rows_of_class: Vec<Vec<usize>>,
    rows_of_kind: Vec<Vec<usize>>,
}

impl<'a> Layout<'a> {
    /// Unless it `asks_for_bins`, the lower limit on the number of bins gets no row.
    pub(super) fn new(task: &Task<'a>, asks_for_bins: bool) -> Self {
        let problem = task.problem;
        let dearest_setup = problem.dearest_setup();
        let bin_cost = match dearest_setup {
            0 => problem.bin_cost,
            _ => problem.bin_cost.min(MOST_SETUPS_PER_BIN * dearest_setup),
        };
        let mut layout = Self {
            problem,
            demands: task.demands,
            places: Vec::new(),
            covering: Vec::new(),
            rows: Vec::new(),
            asks_for_bins,
            bin_cost,
            fixed_cost: (problem.bin_cost - bin_cost) * task.limits.bins.least,
            unit: (bin_cost + dearest_setup) as f64,
            rows_of_all: Vec::new(),
            rows_of_class: vec![Vec::new(); problem.classes.len()],
            rows_of_kind: vec![Vec::new(); problem.kinds.len()],
        };
        layout.cover(task.pooled_weight);
        let is_useful = |row: &Row| asks_for_bins || row.count != Count::Bins || row.sign < 0;
        for row in task.limits.rows().into_iter().filter(is_useful).chain(task.cuts.iter().cloned()) {
            layout.add(row);
        }
        layout
    }

    /// Each kind gets a row, but those of a class that weigh up to `pooled_weight` share one, by weight.
    fn cover(&mut self, pooled_weight: u32) {
        let scale = pooled_weight.next_power_of_two() as f32;
        let mut pooled_class = None;
        for (index, (kind, &demand)) in self.problem.kinds.iter().zip(self.demands).enumerate() {
            if demand == 0 {
                self.places.push(None);
                continue;
            }
            let is_pooled = kind.weight <= pooled_weight;
            if !is_pooled || pooled_class.replace(kind.class) != Some(kind.class) {
                self.covering.push((index, 0.0));
            }
            let row = self.covering.len() - 1;
            let entry = if is_pooled { kind.weight as f32 / scale } else { 1.0 };
            self.covering[row].1 += f64::from(entry) * f64::from(demand);
            self.places.push(Some((row as u32, entry)));
        }
    }

    fn add(&mut self, row: Row) {
        let index = self.rows.len();
        match &row.count {
            Count::Bins | Count::Links | Count::Holding { .. } => self.rows_of_all.push(index),
            Count::Class(class) | Count::Alone(class) | Count::Lightness(Lightness { class, .. }) => {
                self.rows_of_class[*class].push(index)
            }
            Count::Touching(classes) => {
                classes.iter().for_each(|&class| self.rows_of_class[class].push(index))
            }
            Count::Pairs(kinds) => {
                kinds.iter().for_each(|&kind| self.rows_of_kind[kind as usize].push(index))
            }
            Count::Prefix(prefix) => self.rows_of_kind[prefix[prefix.len() - 1].0 as usize].push(index),
        }
        self.rows.push(row);
    }

    pub(super) fn covering_rows(&self) -> usize {
        self.covering.len()
    }

    pub(super) fn size(&self) -> usize {
        self.covering.len() + self.rows.len()
    }

    pub(super) fn sides(&self) -> impl Iterator<Item = f64> {
        self.covering.iter().map(|&(_, side)| side).chain(self.rows.iter().map(Row::signed_side))
    }

    /// y·b, as a cost.
    pub(super) fn worth(&self, duals: &[f64]) -> f64 {
        let in_units: f64 = self.sides().zip(duals).map(|(side, dual)| side * dual).sum();
        in_units * self.unit + self.fixed_cost as f64
    }

    /// What one item of a kind adds to its row. Nothing if it is not in demand.
    pub(super) fn entry_of_kind(&self, kind: usize) -> f64 {
        self.places[kind].map_or(0.0, |(_, entry)| entry.into())
    }

    pub(super) fn row_of_kind(&self, kind: usize) -> Option<usize> {
        self.places[kind].map(|(row, _)| row as usize)
    }

    pub(super) fn worth_of_kind(&self, kind: usize, duals: &[f64]) -> f64 {
        self.row_of_kind(kind).map_or(0.0, |row| duals[row] * self.entry_of_kind(kind))
    }

    /// The duals that give the closed-form bound: room is priced by weight. The best are usually near.
    pub(super) fn duals_by_weight(&self) -> Vec<f64> {
        let problem = self.problem;
        let of_weight = |weight: u32| self.bin_cost as f64 * f64::from(weight) / f64::from(problem.capacity);
        let of_covering =
            |&(kind, _): &(usize, f64)| of_weight(problem.kinds[kind].weight) / self.entry_of_kind(kind);
        let of_row = |row: &Row| match row.count {
            Count::Class(class) if row.sign > 0 => {
                problem.classes[class].setup_cost as f64 + of_weight(problem.classes[class].setup_weight)
            }
            _ => 0.0,
        };
        let duals = self.covering.iter().map(of_covering).chain(self.rows.iter().map(of_row));
        duals.map(|dual| dual / self.unit).collect()
    }

    /// Writes the pattern's entries, and returns its cost in units.
    pub(super) fn column(&self, pattern: &Pattern, entries: &mut Vec<(u32, f32)>) -> f64 {
        entries.clear();
        for &(kind, count) in pattern.iter() {
            let (row, entry) = self.places[kind as usize].expect("patterns hold only what is in demand");
            match entries.last_mut().filter(|last| last.0 == row) {
                Some(last) => last.1 += entry * count as f32,
                None => entries.push((row, entry * count as f32)),
            }
        }
        let covering_entries = entries.len();
        let of_classes = self.problem.classes_in(pattern).flat_map(|class| &self.rows_of_class[class]);
        let of_kinds = pattern.iter().flat_map(|&(kind, _)| &self.rows_of_kind[kind as usize]);
        self.rows_of_all.iter().chain(of_classes).chain(of_kinds).for_each(|&index| {
            let row = &self.rows[index];
            let place = (self.covering_rows() + index) as u32;
            let count = row.count.of(self.problem, pattern);
            if count > 0 && entries[covering_entries..].iter().all(|entry| entry.0 != place) {
                entries.push((place, row.factor() as f32 * count as f32));
            }
        });
        (self.problem.cost(pattern) - self.problem.bin_cost + self.bin_cost) as f64 / self.unit
    }
}
