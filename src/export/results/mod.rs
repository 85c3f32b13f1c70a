//! What several algorithms make of some instances, as one table.

#[cfg(feature = "cli")]
mod batch;

use crate::formats::write;
use crate::heuristics::MergeOrder;
use crate::model::Amount;
use crate::solver::{Algorithm, Contender};
use crate::teach::KnownOptima;

struct Row {
    contender: Contender,
    cost: Amount,
    bins: u64,
    /// To the lower bound, so the true ratio is never larger.
    ratio: f64,
    is_optimal: bool,
}

/// One instance's rows.
pub struct Results {
    file: String,
    /// The instance's name, if its file holds others too.
    instance: String,
    lower_bound: Amount,
    is_proved: bool,
    rows: Vec<Row>,
}

fn cells<const N: usize>(texts: [&str; N]) -> Vec<String> {
    texts.map(str::to_owned).into()
}

impl Results {
    fn new(file: &str, known: &KnownOptima, algorithms: &[Algorithm], merge: MergeOrder) -> Self {
        let (instance, lower_bound) = (&known.instance, known.optimum.lower_bound);
        let row = |&algorithm: &Algorithm| {
            let cost = known.packing(algorithm, merge).cost(instance);
            let is_optimal = cost.total == lower_bound;
            Row {
                contender: Contender::new(algorithm, merge),
                cost: instance.money(cost.total),
                bins: cost.bins,
                ratio: if is_optimal { 1.0 } else { cost.total as f64 / lower_bound as f64 },
                is_optimal,
            }
        };
        let rows: Vec<Row> = algorithms.iter().map(row).collect();
        Self {
            file: file.to_owned(),
            instance: String::new(),
            lower_bound: instance.money(lower_bound),
            is_proved: known.optimum.is_proved() || rows.iter().any(|row| row.is_optimal),
            rows,
        }
    }

    pub(super) fn of_known(file: &str, known: &KnownOptima, merge: MergeOrder) -> Self {
        Self::new(file, known, &Vec::from_iter(Algorithm::listed()), merge)
    }

    /// A row for each instance and algorithm. Costs are in the user's own units.
    pub fn csv(all: &[Self]) -> String {
        let mut rows = vec![cells([
            "file",
            "instance",
            "algorithm",
            "merge",
            "cost",
            "bins",
            "lower_bound",
            "ratio",
            "proved",
        ])];
        for results in all {
            rows.extend(results.rows.iter().map(|row| {
                vec![
                    results.file.clone(),
                    results.instance.clone(),
                    row.contender.algorithm.to_string(),
                    row.contender.merge_id(),
                    row.cost.to_string(),
                    row.bins.to_string(),
                    results.lower_bound.to_string(),
                    format!("{:.4}", row.ratio),
                    results.is_proved.to_string(),
                ]
            }));
        }
        write::csv::of_text(&rows)
    }
}
