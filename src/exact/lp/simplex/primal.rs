//! Primal pivots, for when columns have been added. The entering column is chosen by Forrest and
//! Goldfarb's projected steepest edge, which takes far fewer pivots here than the least reduced cost.

use super::{MOST_PIVOTS_PER_ROW, Simplex, TOLERANCE, first_to_vanish};
use crate::exact::meter::Meter;

/// Keeps an edge that rounding has shrunk from looking endlessly steep.
const SHORTEST_EDGE: f64 = 1e-4;

impl<T> Simplex<T> {
    pub(super) async fn run_primal(&mut self, meter: &Meter) {
        self.reprice();
        for _ in 0..MOST_PIVOTS_PER_ROW * self.size() {
            meter.spend(std::mem::take(&mut self.work)).await;
            let Some(entering) = self.steepest_column() else { return };
            self.find_direction(entering);
            let rows = self.values.iter().copied().zip(self.direction.iter().copied());
            let Some(row) = first_to_vanish(rows) else { return };
            self.update_columns(row, entering);
            self.exchange(row, entering, self.values[row].max(0.0) / self.direction[row]);
        }
    }

    /// Makes the columns outside the basis the reference, so that each edge has length 1.
    pub(super) fn reset_edges(&mut self) {
        for column in &mut self.columns {
            column.is_reference = !column.is_basic;
            column.edge = 1.0;
        }
    }

    /// The squared length of the edge of `column`, whose direction has been found.
    pub(super) fn edge_of_direction(&self, column: usize) -> f64 {
        let counted = |column: usize| f64::from(self.columns[column].is_reference);
        let basic = self.basis.iter().zip(&self.direction);
        counted(column) + basic.map(|(&column, change)| counted(column) * change * change).sum::<f64>()
    }

    fn steepest_column(&self) -> Option<usize> {
        let mut best = None;
        let mut best_slope = 0.0;
        for (index, column) in self.columns.iter().enumerate() {
            let gain = (-column.reduced_cost - TOLERANCE).max(0.0);
            if gain * gain > best_slope * column.edge {
                best_slope = gain * gain / column.edge;
                best = Some(index);
            }
        }
        best
    }

    /// Gives each column its reduced cost and its edge after the pivot.
    fn update_columns(&mut self, row: usize, entering: usize) {
        for ((lanes, &column), &change) in self.pivot_rows.iter_mut().zip(&self.basis).zip(&self.direction) {
            *lanes = [0.0, change * f64::from(self.columns[column].is_reference)];
        }
        let inverse_pivot = 1.0 / self.direction[row];
        self.pivot_rows[row][0] = inverse_pivot;
        self.factors.solve_rows(&mut self.pivot_rows);

        let edge = self.edge_of_direction(entering);
        let reduced_cost = self.columns[entering].reduced_cost;
        let entering_counts = f64::from(self.columns[entering].is_reference);
        for column in self.columns.iter_mut().filter(|column| !column.is_basic) {
            let [ratio, overlap] = column.products(&self.entries, &self.pivot_rows);
            column.reduced_cost -= ratio * reduced_cost;
            let shortest = SHORTEST_EDGE + f64::from(column.is_reference) + entering_counts * ratio * ratio;
            column.edge = (column.edge + ratio * (ratio * edge - 2.0 * overlap)).max(shortest);
        }
        self.columns[entering].reduced_cost = reduced_cost;
        self.columns[self.basis[row]].edge = (edge * inverse_pivot * inverse_pivot).max(SHORTEST_EDGE);
        self.work += self.pass_work() + 6 * self.size();
    }
}
