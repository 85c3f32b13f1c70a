//! Dual pivots, for when rows have been added or changed and some values are negative.

use super::{MOST_PIVOTS_PER_ROW, SMALLEST_PIVOT, Simplex, first_to_vanish};
use crate::exact::meter::Meter;
use crate::model::Random;

/// Values nearer to zero than this are left to the primal pivots, which treat them as zero.
pub(super) const WORTH_MENDING: f64 = 2e-11;
/// Each cost is raised by about this much, since ties among reduced costs make the pivots stall.
const COST_NOISE: f64 = 1e-7;

impl<T> Simplex<T> {
    /// Makes the values feasible, under costs that are raised until the basis suits them.
    pub(super) async fn run_dual(&mut self, meter: &Meter) {
        self.reprice();
        let costs: Vec<f64> = self.columns.iter().map(|column| column.cost).collect();
        let mut random = Random::new(1);
        for column in self.columns.iter_mut().filter(|column| !column.is_basic) {
            let raise = (-column.reduced_cost).max(0.0) + COST_NOISE * (1.0 + random.fraction());
            column.cost += raise;
            column.reduced_cost += raise;
        }
        // The Devex estimate of each basic column's dual edge.
        let mut edges = vec![1.0; self.columns.len()];
        let mut pivot_row = Vec::new();
        for _ in 0..MOST_PIVOTS_PER_ROW * self.size() {
            meter.spend(std::mem::take(&mut self.work)).await;
            let Some(row) = self.worst_row(&edges) else { break };
            self.find_pivot_row(row, &mut pivot_row);
            let columns =
                self.columns.iter().map(|column| column.reduced_cost).zip(pivot_row.iter().copied());
            let Some(entering) = first_to_vanish(columns) else { break };
            self.find_direction(entering);
            let pivot = self.direction[row];
            if pivot > -SMALLEST_PIVOT / 2.0 {
                // The row and the column disagree on the pivot, so the factors cannot be trusted.
                self.refactorise();
                break;
            }
            self.update_reduced_costs(entering, &pivot_row);
            let edge = edges[self.basis[row]] / (pivot * pivot);
            for (&column, change) in self.basis.iter().zip(&self.direction) {
                edges[column] = f64::max(edges[column], change * change * edge);
            }
            edges[entering] = edge.max(1.0);
            self.exchange(row, entering, self.values[row] / pivot);
        }
        self.columns.iter_mut().zip(costs).for_each(|(column, cost)| column.cost = cost);
    }

    fn worst_row(&self, edges: &[f64]) -> Option<usize> {
        let badness = |row: usize| self.values[row] * self.values[row] / edges[self.basis[row]];
        let negative = (0..self.size()).filter(|&row| self.values[row] < -WORTH_MENDING);
        negative.max_by(|&one, &other| badness(one).total_cmp(&badness(other)))
    }

    /// For each column, how fast it raises the value in `row`.
    fn find_pivot_row(&mut self, row: usize, rises: &mut Vec<f64>) {
        self.pivot_rows.fill([0.0; 2]);
        self.pivot_rows[row][0] = -1.0;
        self.factors.solve_rows(&mut self.pivot_rows);
        rises.clear();
        rises.extend(self.columns.iter().map(|column| match column.is_basic {
            true => 0.0,
            false => column.products(&self.entries, &self.pivot_rows)[0],
        }));
        self.work += self.pass_work() + 4 * self.size();
    }

    fn update_reduced_costs(&mut self, entering: usize, rises: &[f64]) {
        let reduced_cost = self.columns[entering].reduced_cost.max(0.0);
        let step = reduced_cost / rises[entering];
        for (column, rise) in self.columns.iter_mut().zip(rises) {
            column.reduced_cost -= step * rise;
        }
        self.columns[entering].reduced_cost = reduced_cost;
    }
}
