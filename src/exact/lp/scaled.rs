//! Turns duals into a bound that no rounding error can spoil.
//!
//! For any duals y ≥ 0, a packing of at most K bins costs at least y·b − K·v, where v is the most by
//! which a pattern's dual value exceeds its cost. That needs no accuracy from the simplex.

use super::layout::Layout;
use crate::exact::count::Count;

/// Prices are scaled until a pattern's value could have this many bits.
const VALUE_BITS: i32 = 56;
/// Values below this share of the layout's unit are passed over, unless the bound hangs on them.
const USUAL_TOLERANCE: f64 = 1e-6;
/// A bound that passes a whole cost by less than this share of the unit is the simplex's noise.
const NOISE: f64 = 1e-11;
/// No useful dual is larger, in units.
const LARGEST_DUAL: f64 = 1e7;

/// What each part of a pattern adds to its value, which is its dual value less its cost.
pub(in crate::exact) struct Prices {
    /// Never negative.
    pub kinds: Vec<i64>,
    pub classes: Vec<i64>,
    pub bin: i64,
    /// The counts that the prices above cannot express.
    pub others: Vec<(Count, i64)>,
}

/// Prices at which no pattern has a value above 0. They are all that a proof needs of a relaxation.
pub(in crate::exact) struct Certificate {
    pub prices: Prices,
    /// The costs in them are multiplied by 2 to this power.
    pub exponent: i32,
}

/// Duals and costs, multiplied by 2^`exponent` and rounded down.
pub(super) struct Scaled {
    pub prices: Prices,
    /// y·b, with the cost that the layout leaves out.
    total: i128,
    exponent: i32,
    most_bins: u64,
    unit: f64,
}

impl Scaled {
    /// `duals` has one for each row of the layout. No packing of interest has over `most_bins` bins.
    pub(super) fn new(layout: &Layout, duals: &[f64], most_bins: u64) -> Self {
        let problem = layout.problem;
        let in_money = |dual: f64| if dual > 0.0 { dual.min(LARGEST_DUAL) * layout.unit } else { 0.0 };
        let of_kind = |kind: usize| in_money(layout.worth_of_kind(kind, duals));
        let of_rows = || {
            layout
                .rows
                .iter()
                .zip(&duals[layout.covering_rows()..])
                .map(|(row, &dual)| (row, in_money(dual) * row.factor().abs()))
        };

        // No pattern holds more than all the items.
        let mut largest =
            (layout.bin_cost + problem.classes.iter().map(|class| class.setup_cost).sum::<u64>()) as f64;
        let mut items = 1.0;
        for (kind, &demand) in layout.demands.iter().enumerate() {
            let in_one_bin = f64::from(demand.min(problem.capacity / problem.kinds[kind].weight));
            largest += in_one_bin * of_kind(kind);
            items += in_one_bin;
        }
        let most_in_a_bin = |count: &Count| match count {
            Count::Lightness(lightness) => lightness.parts(lightness.total) as f64,
            _ => items,
        };
        largest += of_rows().map(|(row, dual)| most_in_a_bin(&row.count) * dual).sum::<f64>();
        let exponent = VALUE_BITS - (largest as u128 + 1).ilog2() as i32;
        let factor = power_of_two(exponent);
        let of_cost = |cost: u64| shifted(cost.into(), exponent) as i64;

        let mut prices = Prices {
            kinds: (0..problem.kinds.len()).map(|kind| (of_kind(kind) * factor) as i64).collect(),
            classes: problem.classes.iter().map(|class| -of_cost(class.setup_cost)).collect(),
            bin: -of_cost(layout.bin_cost),
            others: Vec::new(),
        };
        let demanded = prices.kinds.iter().zip(layout.demands);
        let mut total: i128 = demanded.map(|(&price, &demand)| i128::from(price) * i128::from(demand)).sum();
        total += shifted(layout.fixed_cost.into(), exponent);
        for (row, dual) in of_rows() {
            let price = i64::from(row.sign) * (dual * factor) as i64;
            total += i128::from(price) * i128::from(row.side);
            match &row.count {
                _ if price == 0 => {}
                Count::Bins => prices.bin += price,
                Count::Class(class) => prices.classes[*class] += price,
                Count::Links => {
                    prices.classes.iter_mut().for_each(|class| *class += price);
                    prices.bin -= price;
                }
                count => prices.others.push((count.clone(), price)),
            }
        }
        Self { prices, total, exponent, most_bins: most_bins.max(1), unit: layout.unit }
    }

    /// `best_value` is one that no pattern exceeds.
    pub(super) fn certificate(self, best_value: i64) -> Certificate {
        Certificate {
            prices: Prices { bin: self.prices.bin - best_value, ..self.prices },
            exponent: self.exponent,
        }
    }

    fn scaled_bound(&self, best_value: i64) -> i128 {
        self.total - i128::from(self.most_bins) * i128::from(best_value)
    }

    /// The dual bound, if no pattern is worth more than `best_value`, rounded up to a whole cost.
    pub(super) fn bound(&self, best_value: i64) -> u64 {
        let rounded_up = -shifted(-self.scaled_bound(best_value).max(0), -self.exponent);
        rounded_up.try_into().unwrap_or(u64::MAX)
    }

    /// The same bound before it is rounded, for steering only.
    pub(super) fn rough_bound(&self, best_value: i64) -> f64 {
        self.scaled_bound(best_value) as f64 * power_of_two(-self.exponent)
    }

    /// A value so small that patterns worth no more leave the rounded bound as it is.
    pub(super) fn tolerance(&self, cost_step: u64) -> i64 {
        let in_steps = (self.rough_bound(0) - NOISE * self.unit) / cost_step as f64;
        let to_spare = in_steps.fract().abs() * cost_step as f64 + NOISE * self.unit;
        let tolerance = (to_spare / (2 * self.most_bins) as f64).min(USUAL_TOLERANCE * self.unit);
        (tolerance * power_of_two(self.exponent)) as i64
    }
}

fn power_of_two(exponent: i32) -> f64 {
    2_f64.powi(exponent)
}

/// `value` · 2^`exponent`, rounded down.
fn shifted(value: i128, exponent: i32) -> i128 {
    if exponent >= 0 { value.saturating_mul(1 << exponent) } else { value >> -exponent }
}
