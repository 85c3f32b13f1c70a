//! Upper bounds for the pricing knapsack, by dynamic programming class by class.
//!
//! Weights are rounded down to a unit that keeps the table narrow, so memory does not grow with the
//! capacity. Rounding down only admits more patterns, so the bounds stay valid.

use super::prices::{Candidate, Prices};
use crate::exact::problem::Problem;

const FIRST_WIDTH: usize = 256;
const MOST_CELLS: usize = 4 << 20;
/// Stands for "impossible", with room to add any value to it.
const NEVER: i32 = i32::MIN / 2;

/// Row j bounds what candidates j, j + 1, … can add to a bin where j's class is paid for. Each
/// class has one more row, the bound for it and all later classes while it is not paid for.
pub(super) struct Table {
    cells: Vec<i32>,
    most_width: usize,
    width: usize,
    /// The unit is 2 to this power.
    shift: u32,
}

impl Table {
    pub(super) fn new() -> Self {
        Self { cells: Vec::new(), most_width: FIRST_WIDTH, width: 0, shift: 0 }
    }

    /// Halves the unit twice, if it can still be halved and memory allows.
    pub(super) fn refine(&mut self) -> bool {
        let possible = self.shift > 0 && 4 * self.cells.len() <= MOST_CELLS;
        self.most_width *= if possible { 4 } else { 1 };
        possible
    }

    pub(super) fn bound(&self, row: usize, room: u32) -> i32 {
        self.cells[row * self.width + (room >> self.shift) as usize]
    }

    /// Returns the work done. The candidates come class by class, and know their rows.
    pub(super) fn fill(&mut self, problem: &Problem, prices: &Prices, candidates: &[Candidate]) -> usize {
        let rows = candidates.last().map_or(0, |last| last.row + 1) + 1;
        self.most_width = self.most_width.min(MOST_CELLS / rows).max(2);
        self.shift =
            (0..32).find(|shift| ((problem.capacity >> shift) as usize) < self.most_width).unwrap_or(31);
        let (shift, width) = (self.shift, (problem.capacity >> self.shift) as usize + 1);
        self.width = width;
        self.cells.resize(rows * width, 0);
        self.cells[(rows - 1) * width..].fill(0);
        let (mut nonempty, mut earlier) = (Vec::new(), Vec::new());
        let mut passes = 0;
        for class in candidates.chunk_by(|one, next| one.class == next.class).rev() {
            let bonus = prices.classes[class[0].class];
            // A bonus is for holding an item of the class, not for its bare setup.
            let must_hold = bonus > 0;
            nonempty.clear();
            nonempty.resize(if must_hold { width } else { 0 }, NEVER);
            for candidate in class.iter().rev() {
                let (row, below) = self.cells[candidate.row * width..].split_at_mut(width);
                let below = &below[..width];
                let weight = |count: u32| ((candidate.weight * count) >> shift) as usize;
                if must_hold && candidate.most == 1 {
                    relax(&mut nonempty, below, weight(1), candidate.value);
                }
                row.copy_from_slice(below);
                // Bundles of 1, 2, 4, … copies make up every count.
                let (mut left, mut bundle) = (candidate.most, 1);
                while left > 0 && (candidate.value > 0 || must_hold) {
                    let count = bundle.min(left);
                    if bundle > 1 {
                        earlier.clear();
                        earlier.extend_from_slice(row);
                    }
                    let source = if bundle > 1 { &earlier[..] } else { below };
                    relax(row, source, weight(count), candidate.value * count as i32);
                    if must_hold && candidate.most > 1 {
                        relax(&mut nonempty, source, weight(count), candidate.value * count as i32);
                    }
                    (left, bundle, passes) = (left - count, 2 * bundle, passes + 2 + usize::from(must_hold));
                }
            }
            let (unpaid, rest) = self.cells[(class[0].row - 1) * width..].split_at_mut(width);
            unpaid.copy_from_slice(&rest[class.len() * width..][..width]);
            let setup = (problem.classes[class[0].class].setup_weight >> shift) as usize;
            relax(unpaid, if must_hold { &nonempty } else { &rest[..width] }, setup, bonus);
        }
        (passes + rows) * (width + 16) / 6
    }
}

/// `target[room] = max(target[room], source[room − weight] + value)`: the solver's hottest loop.
fn relax(target: &mut [i32], source: &[i32], weight: usize, value: i32) {
    for (target, source) in target[weight..].iter_mut().zip(source) {
        *target = (*target).max(source + value);
    }
}
