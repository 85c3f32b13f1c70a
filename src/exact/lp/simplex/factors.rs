//! The inverse of a basis, as a product of elementary matrices: a sparse LU, then one for each pivot since.

/// A row and a value.
pub(super) type Entry = (u32, f64);

/// Divides one row by its pivot, and subtracts multiples of it from others.
struct Step {
    row: usize,
    inverse_pivot: f64,
    entries: std::ops::Range<usize>,
}

#[derive(Default)]
pub(super) struct Factors {
    size: usize,
    steps: Vec<Step>,
    entries: Vec<Entry>,
    /// The row and the inverse pivot of each update.
    updates: Vec<(usize, f64)>,
    /// Their columns, one after another. They are stored whole, as most have few zeros.
    update_columns: Vec<f64>,
}

impl Factors {
    /// Starts again from the identity.
    pub(super) fn reset(&mut self, size: usize) {
        self.size = size;
        self.steps.clear();
        self.entries.clear();
        self.updates.clear();
        self.update_columns.clear();
    }

    pub(super) fn push_step(&mut self, row: usize, pivot: f64, others: &[Entry]) {
        if pivot != 1.0 || !others.is_empty() {
            let start = self.entries.len();
            self.entries.extend_from_slice(others);
            self.steps.push(Step { row, inverse_pivot: 1.0 / pivot, entries: start..self.entries.len() });
        }
    }

    /// Replaces the basic column of `row` by the one for which [`Self::solve`] gave `solved`.
    pub(super) fn update(&mut self, row: usize, solved: &[f64]) {
        let start = self.update_columns.len();
        self.update_columns.extend_from_slice(solved);
        self.update_columns[start + row] = 0.0;
        self.updates.push((row, 1.0 / solved[row]));
    }

    pub(super) fn update_count(&self) -> usize {
        self.updates.len()
    }

    /// The work of one solve.
    pub(super) fn work(&self) -> usize {
        self.entries.len() + 3 * self.steps.len() + self.update_columns.len() / 3
    }

    /// Multiplies a column by the inverse.
    pub(super) fn solve(&self, column: &mut [f64]) {
        for step in &self.steps {
            if column[step.row] != 0.0 {
                let factor = column[step.row] * step.inverse_pivot;
                column[step.row] = factor;
                for &(row, entry) in &self.entries[step.entries.clone()] {
                    column[row as usize] -= factor * entry;
                }
            }
        }
        for (&(row, inverse_pivot), entries) in self.updates.iter().zip(self.update_columns.chunks(self.size))
        {
            if column[row] != 0.0 {
                let factor = column[row] * inverse_pivot;
                column[row] = factor;
                for (value, entry) in column.iter_mut().zip(entries) {
                    *value -= factor * entry;
                }
            }
        }
    }

    /// Multiplies two rows by the inverse, side by side, which costs little more than one.
    pub(super) fn solve_rows(&self, rows: &mut [[f64; 2]]) {
        let updates = self.updates.iter().zip(self.update_columns.chunks(self.size));
        for (&(row, inverse_pivot), entries) in updates.rev() {
            let sums = dense_products(rows, entries);
            rows[row] = [0, 1].map(|lane| (rows[row][lane] - sums[lane]) * inverse_pivot);
        }
        for step in self.steps.iter().rev() {
            let mut rest = rows[step.row];
            for &(row, entry) in &self.entries[step.entries.clone()] {
                rest = add_multiple(rest, -entry, rows[row as usize]);
            }
            rows[step.row] = rest.map(|value| value * step.inverse_pivot);
        }
    }
}

pub(super) fn add_multiple(sums: [f64; 2], factor: f64, values: [f64; 2]) -> [f64; 2] {
    [sums[0] + factor * values[0], sums[1] + factor * values[1]]
}

fn dense_products(rows: &[[f64; 2]], column: &[f64]) -> [f64; 2] {
    // Several sums at once, so that no addition waits for the one before.
    const WAYS: usize = 4;
    let (row_chunks, last_rows) = rows.as_chunks::<WAYS>();
    let (column_chunks, last_entries) = column.as_chunks::<WAYS>();
    let mut sums = [[0.0; 2]; WAYS];
    for (rows, entries) in row_chunks.iter().zip(column_chunks) {
        for way in 0..WAYS {
            sums[way] = add_multiple(sums[way], entries[way], rows[way]);
        }
    }
    for (&row, &entry) in last_rows.iter().zip(last_entries) {
        sums[0] = add_multiple(sums[0], entry, row);
    }
    sums.into_iter().fold([0.0; 2], |total, sum| add_multiple(total, 1.0, sum))
}
