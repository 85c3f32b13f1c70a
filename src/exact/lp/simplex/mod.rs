//! The revised simplex method for: minimise c·x, where A·x ≥ b and x ≥ 0.
//!
//! Each row has a surplus column, and an artificial one that makes up any shortfall at a penalty. So
//! there is always a solution, and any set of columns will do as a start.

mod dual;
mod elimination;
mod factors;
mod primal;

use std::ops::Range;

use self::elimination::Elimination;
use self::factors::{Factors, add_multiple};
use crate::exact::meter::Meter;

/// Reduced costs and values above minus this count as not negative. It is near the limit of doubles,
/// as a proof may hang on a billionth of a bin.
pub(super) const TOLERANCE: f64 = 2e-12;
const SMALLEST_PIVOT: f64 = 1e-7;
/// Rounding errors grow with each update of the factors.
const MOST_UPDATES: usize = 100;
/// Only cycling takes more pivots than this for each row. The duals of an unfinished solve still give a bound.
const MOST_PIVOTS_PER_ROW: usize = 100;

#[derive(Clone)]
struct Column {
    entries: Range<u32>,
    cost: f64,
    reduced_cost: f64,
    /// The squared length of its edge, counting only the reference columns.
    edge: f64,
    is_reference: bool,
    is_basic: bool,
}

/// The columns are each row's surplus, each row's artificial, and then the caller's, which carry a `T`.
pub(super) struct Simplex<T> {
    sides: Vec<f64>,
    columns: Vec<Column>,
    entries: Vec<(u32, f32)>,
    tags: Vec<T>,
    /// For each row, a basic column and its value.
    basis: Vec<usize>,
    values: Vec<f64>,
    pub duals: Vec<f64>,
    factors: Factors,
    elimination: Elimination,
    /// The entering column, times the inverse.
    direction: Vec<f64>,
    /// The leaving row of the inverse, beside the row that updates the edges.
    pivot_rows: Vec<[f64; 2]>,
    /// What the updates of the factors have added to the solves.
    update_work: usize,
    /// Not yet told to the meter.
    work: usize,
}

impl<T> Simplex<T> {
    /// [`Self::set_penalty`] and [`Self::start_from`] must follow.
    pub(super) fn new(sides: Vec<f64>) -> Self {
        let size = sides.len();
        let mut simplex = Self {
            sides,
            columns: Vec::new(),
            entries: Vec::new(),
            tags: Vec::new(),
            basis: Vec::new(),
            values: Vec::new(),
            duals: vec![0.0; size],
            factors: Factors::default(),
            elimination: Elimination::default(),
            direction: vec![0.0; size],
            pivot_rows: vec![[0.0; 2]; size],
            update_work: 0,
            work: 0,
        };
        for sign in [-1.0, 1.0] {
            (0..size as u32).for_each(|row| simplex.push_column(0.0, &[(row, sign)]));
        }
        simplex
    }

    fn size(&self) -> usize {
        self.sides.len()
    }

    /// Sets the cost of the artificial columns, which no dual can exceed.
    pub(super) fn set_penalty(&mut self, penalty: f64) {
        let size = self.size();
        self.columns[size..2 * size].iter_mut().for_each(|column| column.cost = penalty);
    }

    fn push_column(&mut self, cost: f64, entries: &[(u32, f32)]) {
        let start = self.entries.len() as u32;
        self.entries.extend_from_slice(entries);
        let entries = start..self.entries.len() as u32;
        self.columns.push(Column {
            entries,
            cost,
            reduced_cost: 0.0,
            edge: 1.0,
            is_reference: true,
            is_basic: false,
        });
    }

    pub(super) fn push(&mut self, tag: T, cost: f64, entries: &[(u32, f32)]) {
        self.push_column(cost, entries);
        self.tags.push(tag);
        if !self.basis.is_empty() {
            let column = self.columns.len() - 1;
            self.find_direction(column);
            self.columns[column].edge = self.edge_of_direction(column);
        }
    }

    /// Takes as its basis what it can of the caller's first `count` columns and the surpluses of `loose_rows`.
    pub(super) fn start_from(&mut self, count: usize, loose_rows: &[usize]) {
        let first = 2 * self.size();
        self.basis = (first..first + count).chain(loose_rows.iter().copied()).collect();
        self.refactorise();
        self.reset_edges();
    }

    pub(super) async fn solve(&mut self, meter: &Meter) {
        if self.values.iter().any(|&value| value < -dual::WORTH_MENDING) {
            self.run_dual(meter).await;
            self.reset_edges();
        }
        self.run_primal(meter).await;
        self.reprice();
    }

    pub(super) fn reduced_cost(&self, cost: f64, entries: &[(u32, f32)]) -> f64 {
        cost - entries.iter().map(|&(row, entry)| self.duals[row as usize] * f64::from(entry)).sum::<f64>()
    }

    /// The caller's basic columns, with their values.
    pub(super) fn solution(&self) -> impl Iterator<Item = (&T, f64)> {
        let tagged = |(column, &value): (&usize, &f64)| {
            Some((&self.tags[column.checked_sub(2 * self.size())?], value))
        };
        self.basis.iter().zip(&self.values).filter_map(tagged)
    }

    /// How much the artificial columns make up.
    pub(super) fn shortfall(&self) -> f64 {
        let artificials = self.size()..2 * self.size();
        let basic = self.basis.iter().zip(&self.values);
        basic.filter(|(column, _)| artificials.contains(column)).map(|(_, value)| value).sum()
    }

    /// Whether one of the row's own two columns is basic.
    pub(super) fn is_loose(&self, row: usize) -> bool {
        self.columns[row].is_basic || self.columns[self.size() + row].is_basic
    }

    pub(super) fn column_count(&self) -> usize {
        self.tags.len()
    }

    /// The caller's columns outside the basis.
    pub(super) fn others(&self) -> impl Iterator<Item = &T> {
        let tagged = self.tags.iter().zip(&self.columns[2 * self.size()..]);
        tagged.filter(|(_, column)| !column.is_basic).map(|(tag, _)| tag)
    }

    /// Drops the caller's columns outside the basis, but for the `count` of least reduced cost.
    pub(super) fn keep_best(&mut self, count: usize) {
        let first = 2 * self.size();
        let mut dropped: Vec<usize> =
            (first..self.columns.len()).filter(|&index| !self.columns[index].is_basic).collect();
        if dropped.len() <= count {
            return;
        }
        let reduced_cost = |&index: &usize| self.columns[index].reduced_cost;
        dropped.select_nth_unstable_by(count, |one, other| reduced_cost(one).total_cmp(&reduced_cost(other)));
        let mut is_kept = vec![true; self.columns.len()];
        dropped[count..].iter().for_each(|&index| is_kept[index] = false);

        let old_entries = std::mem::take(&mut self.entries);
        let mut new_index = Vec::with_capacity(is_kept.len());
        for (mut column, &is_kept) in std::mem::take(&mut self.columns).into_iter().zip(&is_kept) {
            new_index.push(self.columns.len());
            if is_kept {
                let start = self.entries.len() as u32;
                self.entries.extend_from_slice(column.entries_in(&old_entries));
                column.entries = start..self.entries.len() as u32;
                self.columns.push(column);
            }
        }
        self.basis.iter_mut().for_each(|column| *column = new_index[*column]);
        let mut is_tag_kept = is_kept[first..].iter();
        self.tags.retain(|_| is_tag_kept.next() == Some(&true));
    }

    /// Also moves the basic columns among the rows, and replaces those that depend on others.
    fn refactorise(&mut self) {
        let basic = self.basis.iter().map(|&column| self.columns[column].entries_in(&self.entries));
        let chosen = self.elimination.factorise(self.sides.len(), basic, &mut self.factors);
        self.basis.iter().for_each(|&column| self.columns[column].is_basic = false);
        let column_of = |(row, choice): (usize, Option<usize>)| choice.map_or(row, |index| self.basis[index]);
        self.basis = chosen.into_iter().enumerate().map(column_of).collect();
        self.basis.iter().for_each(|&column| self.columns[column].is_basic = true);
        self.values.clone_from(&self.sides);
        self.factors.solve(&mut self.values);
        self.work += self.elimination.work;
        self.update_work = 0;
    }

    /// Computes the duals and the reduced costs afresh.
    fn reprice(&mut self) {
        for (row, &column) in self.pivot_rows.iter_mut().zip(&self.basis) {
            *row = [self.columns[column].cost, 0.0];
        }
        self.factors.solve_rows(&mut self.pivot_rows);
        self.duals.iter_mut().zip(&self.pivot_rows).for_each(|(dual, row)| *dual = row[0]);
        for column in &mut self.columns {
            let [worth, _] = column.products(&self.entries, &self.pivot_rows);
            column.reduced_cost = if column.is_basic { 0.0 } else { column.cost - worth };
        }
        self.work += self.pass_work();
    }

    /// The work of one solve for a row and one pass over the columns.
    fn pass_work(&self) -> usize {
        2 * self.factors.work() + self.entries.len() + 6 * self.columns.len()
    }

    fn find_direction(&mut self, column: usize) {
        self.direction.fill(0.0);
        for &(row, entry) in self.columns[column].entries_in(&self.entries) {
            self.direction[row as usize] = entry.into();
        }
        self.factors.solve(&mut self.direction);
        self.work += self.factors.work() + 2 * self.size();
    }

    /// Moves `step` along the direction of `entering`, which takes the place of the basic column of `row`.
    fn exchange(&mut self, row: usize, entering: usize, step: f64) {
        for (value, change) in self.values.iter_mut().zip(&self.direction) {
            *value -= step * change;
        }
        self.values[row] = step;
        let leaving = std::mem::replace(&mut self.basis[row], entering);
        self.columns[leaving].is_basic = false;
        self.columns[leaving].reduced_cost = -self.columns[entering].reduced_cost / self.direction[row];
        self.columns[entering].is_basic = true;
        self.columns[entering].reduced_cost = 0.0;
        self.factors.update(row, &self.direction);

        // New factors pay once the updates have cost as much as making them does.
        self.update_work += self.factors.update_count() * self.size();
        if self.update_work > 2 * self.elimination.work || self.factors.update_count() >= MOST_UPDATES {
            self.refactorise();
            self.reprice();
        }
    }
}

impl Column {
    fn entries_in<'a>(&self, all: &'a [(u32, f32)]) -> &'a [(u32, f32)] {
        &all[self.entries.start as usize..self.entries.end as usize]
    }

    fn products(&self, all: &[(u32, f32)], rows: &[[f64; 2]]) -> [f64; 2] {
        let add = |sums, &(row, entry): &(u32, f32)| add_multiple(sums, entry.into(), rows[row as usize]);
        self.entries_in(all).iter().fold([0.0; 2], add)
    }
}

/// Harris's ratio test. Each amount falls at its rate; of those that reach zero nearly first, it takes the fastest.
fn first_to_vanish(amounts_and_rates: impl Iterator<Item = (f64, f64)> + Clone) -> Option<usize> {
    let falling = amounts_and_rates.map(|(amount, rate)| (amount.max(0.0), rate));
    let mut longest_step = f64::MAX;
    for (amount, rate) in falling.clone() {
        if amount + TOLERANCE < longest_step * rate && rate > SMALLEST_PIVOT {
            longest_step = (amount + TOLERANCE) / rate;
        }
    }
    let mut first = None;
    let mut fastest = SMALLEST_PIVOT;
    for (index, (amount, rate)) in falling.enumerate() {
        if amount < longest_step * rate && rate > fastest {
            fastest = rate;
            first = Some(index);
        }
    }
    first
}
