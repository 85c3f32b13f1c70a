//! Sparse Gaussian elimination. After Markowitz, it pivots in short columns and rows, to keep fill-in low.

use super::factors::{Entry, Factors};

/// A pivot is at least this share of its column's largest entry, for stability.
const PIVOT_SHARE: f64 = 0.1;
/// A column with nothing larger left depends on the others.
const SMALLEST_PIVOT: f64 = 1e-7;
const NOWHERE: u32 = u32::MAX;

#[derive(Default)]
struct Column {
    /// First those in rows that have their pivot, which belong to U; then the active ones.
    entries: Vec<Entry>,
    first_active: usize,
    is_done: bool,
}

impl Column {
    fn active(&self) -> &[Entry] {
        &self.entries[self.first_active..]
    }
}

/// Its lists are kept from one basis to the next, to save allocating them.
#[derive(Default)]
pub(super) struct Elimination {
    columns: Vec<Column>,
    /// For each row, the columns that have had an entry there.
    rows: Vec<Vec<u32>>,
    /// For each row, its entries in columns that are not done.
    row_lengths: Vec<u32>,
    /// The columns not yet done, and some that are.
    waiting: Vec<u32>,
    /// Columns that are, or hold, a lone entry. Pivoting there causes no fill-in.
    easy: Vec<u32>,
    /// The pivot's column over the pivot, and for each row its place in that list.
    multipliers: Vec<Entry>,
    places: Vec<u32>,
    is_met: Vec<bool>,
    pub work: usize,
}

impl Elimination {
    /// Factorises a basis made of as many of `columns` as are independent. Returns each row's column.
    /// A row that gets none has minus its unit column in the basis.
    pub(super) fn factorise<'a>(
        &mut self,
        size: usize,
        columns: impl ExactSizeIterator<Item = &'a [(u32, f32)]>,
        factors: &mut Factors,
    ) -> Vec<Option<usize>> {
        self.load(size, columns);
        factors.reset(size);
        let mut pivots = Vec::with_capacity(size);
        while let Some(column) = self.next_column() {
            let pivot = self.choose_pivot(column);
            self.retire(column);
            if let Some((row, value)) = pivot {
                self.eliminate(column, row, value);
                factors.push_step(row as usize, 1.0, &self.multipliers);
                pivots.push((row as usize, column, value));
            }
        }
        let mut column_of_row = vec![None; size];
        for &(row, column, value) in pivots.iter().rev() {
            let Column { entries, first_active, .. } = &self.columns[column];
            factors.push_step(row, value, &entries[..*first_active]);
            column_of_row[row] = Some(column);
        }
        for row in (0..size).filter(|&row| column_of_row[row].is_none()) {
            factors.push_step(row, -1.0, &[]);
        }
        column_of_row
    }

    fn load<'a>(&mut self, size: usize, columns: impl ExactSizeIterator<Item = &'a [(u32, f32)]>) {
        self.columns.resize_with(columns.len(), Column::default);
        self.rows.resize_with(size, Vec::new);
        self.rows.iter_mut().for_each(Vec::clear);
        self.places.resize(size, NOWHERE);
        self.work = 100 * size;
        self.waiting.clear();
        for ((entries, column), index) in columns.zip(&mut self.columns).zip(0..) {
            column.entries.clear();
            column.entries.extend(entries.iter().map(|&(row, value)| (row, f64::from(value))));
            column.first_active = 0;
            column.is_done = false;
            entries.iter().for_each(|&(row, _)| self.rows[row as usize].push(index));
            self.waiting.push(index);
        }
        self.row_lengths.clear();
        self.row_lengths.extend(self.rows.iter().map(|row| row.len() as u32));
        self.easy.extend(self.rows.iter().filter(|row| row.len() == 1).map(|row| row[0]));
        self.easy
            .extend(self.waiting.iter().filter(|&&index| self.columns[index as usize].entries.len() == 1));
    }

    fn next_column(&mut self) -> Option<usize> {
        while let Some(column) = self.easy.pop() {
            if !self.columns[column as usize].is_done {
                return Some(column as usize);
            }
        }
        self.waiting.retain(|&column| !self.columns[column as usize].is_done);
        self.work += 2 * self.waiting.len();
        let waiting = self.waiting.iter().map(|&column| column as usize);
        waiting.min_by_key(|&column| self.columns[column].active().len())
    }

    fn choose_pivot(&self, column: usize) -> Option<Entry> {
        let entries = self.columns[column].active();
        let largest = entries.iter().fold(0.0, |largest, (_, value)| value.abs().max(largest));
        let least = SMALLEST_PIVOT.max(PIVOT_SHARE * largest);
        let stable = entries.iter().copied().filter(|(_, value)| value.abs() >= least);
        stable.min_by_key(|&(row, _)| self.row_lengths[row as usize])
    }

    fn retire(&mut self, column: usize) {
        self.columns[column].is_done = true;
        for &(row, _) in self.columns[column].active() {
            self.row_lengths[row as usize] -= 1;
            if self.row_lengths[row as usize] == 1 {
                let is_left = |&&other: &&u32| !self.columns[other as usize].is_done;
                self.easy.extend(self.rows[row as usize].iter().find(is_left));
            }
        }
    }

    /// Subtracts multiples of the pivot's row from the other rows of its column.
    fn eliminate(&mut self, column: usize, pivot_row: u32, pivot: f64) {
        let others = self.columns[column].active().iter().filter(|entry| entry.0 != pivot_row);
        self.multipliers.clear();
        self.multipliers.extend(others.map(|&(row, value)| (row, value / pivot)));
        for (&(row, _), place) in self.multipliers.iter().zip(0..) {
            self.places[row as usize] = place;
        }
        for index in 0..self.rows[pivot_row as usize].len() {
            let other = self.rows[pivot_row as usize][index];
            if !self.columns[other as usize].is_done {
                self.update_column(other, pivot_row);
            }
        }
        for &(row, _) in &self.multipliers {
            self.places[row as usize] = NOWHERE;
        }
    }

    fn update_column(&mut self, index: u32, pivot_row: u32) {
        let column = &mut self.columns[index as usize];
        let offset = column.active().iter().position(|entry| entry.0 == pivot_row);
        let position = column.first_active + offset.expect("a row lists only columns with an entry in it");
        let factor = column.entries[position].1;
        column.entries.swap(column.first_active, position);
        column.first_active += 1;
        self.work += 20 + 3 * (column.active().len() + self.multipliers.len());

        if !self.multipliers.is_empty() {
            self.is_met.clear();
            self.is_met.resize(self.multipliers.len(), false);
            for (row, value) in &mut column.entries[column.first_active..] {
                let place = self.places[*row as usize] as usize;
                if let Some((_, multiplier)) = self.multipliers.get(place) {
                    *value -= factor * multiplier;
                    self.is_met[place] = true;
                }
            }
            for (&(row, multiplier), _) in self.multipliers.iter().zip(&self.is_met).filter(|(_, met)| !**met)
            {
                column.entries.push((row, -factor * multiplier));
                self.rows[row as usize].push(index);
                self.row_lengths[row as usize] += 1;
            }
        }
        if column.active().len() <= 1 {
            self.easy.push(index);
        }
    }
}
