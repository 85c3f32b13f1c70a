//! Upper bounds for the pricing knapsack, by dynamic programming class by class.
//!
//! Weights are rounded down to a unit that keeps the table narrow, so memory does not grow with the
//! capacity. Values are rounded up to fit 32 bits. Both only raise the bounds, which so stay valid.

use super::knapsack::{Knapsack, Offer, bundles};

/// Most knapsacks need no more, and such a table stays in the processor's nearest caches.
const FIRST_WIDTH: usize = 256;
/// 24 MB. Up to three methods have a table each.
const MOST_CELLS: usize = 6 << 20;
const REFINEMENT: usize = 4;
/// Cells stay below about 2 to this power.
const VALUE_BITS: u32 = 29;
/// Stands for "impossible", with room to add any value to it.
const NEVER: i32 = i32::MIN / 2;

/// A candidate's row bounds what it and later candidates can add to a bin where its class is paid
/// for. Before its candidates, each class has a row for while it is not paid for.
pub(in crate::exact) struct Table {
    cells: Vec<i32>,
    most_width: usize,
    width: usize,
    /// The units of weight and of value are 2 to these powers.
    weight_shift: u32,
    value_shift: u32,
    /// What filling it took.
    pub(super) work: usize,
}

impl Default for Table {
    fn default() -> Self {
        Self {
            cells: Vec::new(),
            most_width: FIRST_WIDTH,
            width: 0,
            weight_shift: 0,
            value_shift: 0,
            work: 0,
        }
    }
}

impl Table {
    /// Makes the next table finer, if it can be and memory allows.
    pub(super) fn refine(&mut self) -> bool {
        self.most_width = self.width.next_power_of_two();
        let is_possible = self.weight_shift > 0 && 2 * self.cells.len() <= MOST_CELLS;
        if is_possible {
            self.most_width *= REFINEMENT;
        }
        is_possible
    }

    pub(super) fn coarsen(&mut self) {
        self.most_width = FIRST_WIDTH.max(self.width.next_power_of_two() / 2);
    }

    pub(super) fn bound(&self, row: usize, room: u32) -> i64 {
        i64::from(self.cells[row * self.width + (room >> self.weight_shift) as usize]) << self.value_shift
    }

    /// Returns the work done.
    pub(super) fn fill(&mut self, knapsack: &Knapsack) -> usize {
        let rows = knapsack.candidates.len() + knapsack.offers.len() + 1;
        let most_width = self.most_width.min(MOST_CELLS / rows).max(2);
        let fits = |shift: &u32| ((knapsack.capacity >> shift) as usize) < most_width;
        self.weight_shift = (0..u32::BITS).find(fits).expect("a capacity has 30 bits");
        self.width = (knapsack.capacity >> self.weight_shift) as usize + 1;
        self.value_shift = (self.largest_cell(knapsack).max(1).ilog2() + 1).saturating_sub(VALUE_BITS);
        self.cells.reserve_exact((rows * self.width).saturating_sub(self.cells.len()));
        self.cells.resize(rows * self.width, 0);
        self.cells[(rows - 1) * self.width..].fill(0);
        let mut spare_rows = [Vec::new(), Vec::new()];
        let passes: usize =
            knapsack.offers.iter().rev().map(|offer| self.fill_class(knapsack, offer, &mut spare_rows)).sum();
        self.work = passes * (self.width + 24) / 4;
        self.work
    }

    /// No cell exceeds what weighs nothing once rounded, with the best of the rest in all the room.
    fn largest_cell(&self, knapsack: &Knapsack) -> i128 {
        let items =
            knapsack.candidates.iter().map(|candidate| (candidate.weight, candidate.value, candidate.most));
        let setups = knapsack.offers.iter().map(|offer| (offer.setup_weight, offer.best_price.max(0), 1));
        let (mut weightless, mut others, mut densest) = (0, 0, 0);
        for (weight, value, copies) in items.chain(setups) {
            let total = i128::from(value) * i128::from(copies);
            match weight >> self.weight_shift {
                0 => weightless += total,
                units => {
                    others += total;
                    densest = densest.max(value / i64::from(units) + 1);
                }
            }
        }
        weightless + others.min(i128::from(densest) * self.width as i128)
    }

    /// Returns how many passes over a row it made.
    fn fill_class(
        &mut self,
        knapsack: &Knapsack,
        offer: &Offer,
        [holding, earlier]: &mut [Vec<i32>; 2],
    ) -> usize {
        let Self { width, weight_shift, value_shift, .. } = *self;
        let rounded_up = |value: i64| (-(-value >> value_shift)).max(NEVER.into()) as i32;
        // A bonus is for holding an item of the class, not for its bare setup.
        let must_hold = offer.best_price > 0;
        holding.clear();
        holding.resize(if must_hold { width } else { 0 }, NEVER);
        let mut passes = 2;
        for candidate in knapsack.candidates[offer.candidates.clone()].iter().rev() {
            let (row, below) = self.cells[candidate.row * width..].split_at_mut(width);
            let below = &below[..width];
            row.copy_from_slice(below);
            for (index, count) in bundles(candidate.most).enumerate() {
                if index > 0 {
                    earlier.clear();
                    earlier.extend_from_slice(row);
                }
                let source = if index > 0 { &earlier[..] } else { below };
                let weight = ((candidate.weight * count) >> weight_shift) as usize;
                let value = rounded_up(candidate.value * i64::from(count));
                relax(row, source, weight, value);
                if must_hold {
                    relax(holding, source, weight, value);
                }
                passes += 1 + usize::from(must_hold);
            }
        }
        let (unpaid, rest) = self.cells[offer.row * width..].split_at_mut(width);
        unpaid.copy_from_slice(&rest[offer.candidates.len() * width..][..width]);
        let paid = if must_hold { holding } else { &rest[..width] };
        relax(unpaid, paid, (offer.setup_weight >> weight_shift) as usize, rounded_up(offer.best_price));
        passes
    }
}

/// `target[room] = max(target[room], source[room − weight] + value)`: the solver's hottest loop.
fn relax(target: &mut [i32], source: &[i32], weight: usize, value: i32) {
    for (target, source) in target[weight..].iter_mut().zip(source) {
        *target = (*target).max(source + value);
    }
}
