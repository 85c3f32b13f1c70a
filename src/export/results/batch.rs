//! What only the command does: working out the results of many instances, and printing them for a person.

use std::ops::ControlFlow;
use std::rc::Rc;
use std::time::Duration;

use super::{Results, Row, cells};
use crate::heuristics::MergeOrder;
use crate::model::{Instance, grouped};
use crate::solver::Algorithm;
use crate::teach::KnownOptima;

/// Text in columns. The first is set to the left, and the numbers after it to the right.
fn aligned(rows: &[Vec<String>]) -> String {
    let width = |column: usize| rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0);
    let widths: Vec<usize> = (0..rows[0].len()).map(width).collect();
    let line = |row: &Vec<String>| {
        let cell = |(column, (text, &width)): (usize, (&String, &usize))| {
            if column == 0 { format!("{text:<width$}") } else { format!("{text:>width$}") }
        };
        row.iter().zip(&widths).enumerate().map(cell).collect::<Vec<_>>().join("  ") + "\n"
    };
    rows.iter().map(line).collect()
}

impl Results {
    pub fn every_algorithm() -> Vec<Algorithm> {
        Algorithm::listed().collect()
    }

    /// Searches for the optimum, which the ratios need, and runs each algorithm. `is_stopped` ends a search early.
    pub fn of(
        (file, name): (&str, &str),
        instance: Instance,
        algorithms: &[Algorithm],
        merge: MergeOrder,
        time_limit: Duration,
        is_stopped: impl Fn() -> bool,
    ) -> Self {
        let mut known = KnownOptima::without_search(Rc::new(instance), None);
        let by_class = algorithms.contains(&Algorithm::TP_EXACT).then_some(Algorithm::TP_EXACT);
        for algorithm in [Algorithm::EXACT].into_iter().chain(by_class) {
            known.search(algorithm, time_limit, |_| {
                if is_stopped() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
            });
        }
        Self { instance: name.to_owned(), ..Self::new(file, &known, algorithms, merge) }
    }

    /// A line for each instance, with each algorithm's cost. All have the same algorithms.
    pub fn table(all: &[Self]) -> String {
        let Some(first) = all.first() else { return String::new() };
        let mut header = cells(["File", "Optimum"]);
        header.extend(first.rows.iter().map(|row| row.contender.algorithm.to_string()));
        let line = |results: &Self| {
            let name = [results.file.as_str(), &results.instance].join(": ");
            let optimum =
                format!("{}{}", if results.is_proved { "" } else { "≥ " }, results.lower_bound.grouped());
            let name = name.trim_end_matches(": ").replace(char::is_control, " ");
            [name, optimum].into_iter().chain(results.rows.iter().map(|row| row.cost.grouped())).collect()
        };
        aligned(&[header].into_iter().chain(all.iter().map(line)).collect::<Vec<_>>())
    }

    /// A line for each algorithm, over all the instances.
    pub fn summary(all: &[Self]) -> String {
        let Some(first) = all.first() else { return String::new() };
        let mut lines = vec![cells(["Algorithm", "Optimal", "Mean ratio", "Worst ratio"])];
        for (column, Row { contender, .. }) in first.rows.iter().enumerate() {
            let rows = || all.iter().map(|results| &results.rows[column]);
            let optimal = rows().filter(|row| row.is_optimal).count();
            lines.push(vec![
                contender.algorithm.to_string(),
                format!("{} of {}", grouped(optimal as u64), grouped(all.len() as u64)),
                format!("{:.4}", rows().map(|row| row.ratio).sum::<f64>() / all.len() as f64),
                format!("{:.4}", rows().map(|row| row.ratio).fold(1.0, f64::max)),
            ]);
        }
        let caveat = match all.iter().filter(|results| !results.is_proved).count() {
            0 => String::new(),
            open => format!(
                "The optimum is not proved for {} of these. There the ratio is to a lower bound, so it may be too high.\n",
                grouped(open as u64)
            ),
        };
        aligned(&lines) + &caveat
    }
}
