//! Turns duals into a bound that no rounding error can spoil.

use super::Task;
use super::prices::Prices;
use super::rows::{Condition, Count, Row};

/// Duals rounded down to integers, with all costs multiplied by 2^`exponent` and rounded down too.
///
/// For any duals y ≥ 0, a packing of at most K bins costs at least y·b − K·v, where v is the most
/// by which a pattern's dual value exceeds its cost. That needs no accuracy from the simplex.
pub(super) struct Scaled {
    pub prices: Prices,
    /// y·b.
    total: i128,
    exponent: i32,
}

impl Scaled {
    /// `duals` has one for each of `kinds` and then each of `rows`, in multiples of the cost `unit`.
    pub(super) fn new(task: &Task, kinds: &[usize], rows: &[Row], duals: &[f64], unit: f64) -> Self {
        let problem = task.problem;
        let duals: Vec<f64> = duals
            .iter()
            .map(|dual| if dual.is_finite() { dual.clamp(0.0, 1e9) * unit } else { 0.0 })
            .collect();
        let (kind_duals, row_duals) = duals.split_at(kinds.len());
        let classes = problem.classes.len() as f64;
        let in_one_bin =
            |kind: usize| f64::from(task.demands[kind].min(problem.capacity / problem.kinds[kind].weight));
        let largest = kinds.iter().zip(kind_duals).map(|(&kind, dual)| in_one_bin(kind) * dual).sum::<f64>()
            + rows
                .iter()
                .zip(row_duals)
                .map(|(row, dual)| if row.count == Count::Links { (classes + 1.0) * dual } else { *dual })
                .sum::<f64>()
            + (problem.bin_cost + problem.classes.iter().map(|class| class.setup_cost).sum::<u64>()) as f64;
        let exponent = 28 - (largest as u128 + 1).ilog2() as i32;
        let factor = f64::from_bits(((1023 + exponent) as u64) << 52);
        let of_cost = |cost: u64| {
            (if exponent >= 0 {
                cost << exponent
            } else {
                cost.checked_shr(exponent.unsigned_abs()).unwrap_or(0)
            }) as i32
        };

        let classes = problem.classes.iter().map(|class| -of_cost(class.setup_cost)).collect();
        let mut prices = Prices {
            kinds: vec![0; problem.kinds.len()],
            classes,
            bin: -of_cost(problem.bin_cost),
            prefixes: Vec::new(),
            shapes: Vec::new(),
        };
        let mut total = 0;
        for (&kind, dual) in kinds.iter().zip(kind_duals) {
            prices.kinds[kind] = (dual * factor) as i32;
            total += i128::from(prices.kinds[kind]) * i128::from(task.demands[kind]);
        }
        for (row, dual) in rows.iter().zip(row_duals) {
            let price = row.sign * (dual * factor) as i32;
            total += i128::from(price) * i128::from(row.side);
            match &row.count {
                Count::Bins => prices.bin += price,
                Count::Class(class) => prices.classes[*class] += price,
                Count::Links => {
                    prices.classes.iter_mut().for_each(|class| *class += price);
                    prices.bin -= price;
                }
                _ if price == 0 => {}
                Count::Shape(conditions) => prices.shapes.push((conditions.clone(), price)),
                Count::Prefix(prefix) => prices.prefixes.push((prefix.clone(), price)),
            }
        }
        if !prices.shapes.is_empty() {
            prices.shapes.extend(
                prices.prefixes.drain(..).map(|(prefix, price)| (Condition::of_prefix(&prefix), price)),
            );
        }
        Self { prices, total, exponent }
    }

    /// The bound rounded up to a whole cost, and before that rounding.
    pub(super) fn bound(&self, best_value: i32, most_bins: u64) -> (u64, f64) {
        let scaled = self.total - i128::from(most_bins) * i128::from(best_value);
        let (positive, shift) = (scaled.max(0) as u128, self.exponent.unsigned_abs());
        let whole = if self.exponent >= 0 {
            positive.div_ceil(1 << shift)
        } else {
            positive.saturating_mul(1 << shift)
        };
        (
            whole.try_into().unwrap_or(u64::MAX),
            scaled as f64 * f64::from_bits(((1023 - self.exponent) as u64) << 52),
        )
    }
}
