//! Two packings side by side, and honest ratios to the optimum.

use crate::examples::Example;
use crate::figure::markup::counted;
use crate::figure::{Caption, Figure, Panel};
use crate::formats::Link;
use crate::heuristics::MergeOrder;
use crate::model::{Instance, Packing};
use crate::solver::{Algorithm, Options, Snapshot, solve};

/// The best packing known, and a cost that none is below.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Optimum {
    pub packing: Packing,
    pub cost: u64,
    pub lower_bound: u64,
}

impl Optimum {
    /// What is known without a search: a family's proof, or else TP(FFD) and the closed-form bound.
    pub(crate) fn at_first_sight(instance: &Instance, example: Option<Example>) -> Self {
        let known = example.and_then(|example| example.known_optimum(instance));
        let proved = known.is_some();
        let packing = known.unwrap_or_else(|| pack(instance, Algorithm::default(), MergeOrder::default()));
        let cost = packing.cost(instance).total;
        Self { packing, cost, lower_bound: if proved { cost } else { instance.lower_bound() } }
    }

    pub(crate) fn is_proved(&self) -> bool {
        self.cost == self.lower_bound
    }

    pub(crate) fn title(&self) -> &'static str {
        if self.is_proved() { "Optimum" } else { "Best found, not proved" }
    }
}

fn pack(instance: &Instance, algorithm: Algorithm, merge: MergeOrder) -> Packing {
    solve(instance, &Options { algorithm, merge }).packing().clone()
}

/// A finished packing's cost over the optimum: "1.19×", or a range, rounded outwards, until that is proved.
pub(crate) fn ratio(cost: u64, optimum: &Optimum) -> String {
    let hundredths = |value: u64| format!("{}.{:02}", value / 100, value % 100);
    if cost == optimum.lower_bound {
        return "1×".to_owned();
    }
    if optimum.is_proved() {
        return match (200 * cost + optimum.cost) / (2 * optimum.cost) {
            _ if cost.is_multiple_of(optimum.cost) => format!("{}×", cost / optimum.cost),
            100 => "< 1.01×".to_owned(),
            rounded => format!("{}×", hundredths(rounded)),
        };
    }
    let least = 100 * cost / optimum.cost.min(cost);
    format!("{}–{}×", hundredths(least), hundredths((100 * cost).div_ceil(optimum.lower_bound)))
}

/// Compare's figure: the optimum, or another algorithm, on the left.
pub(crate) fn comparison(link: &Link, optimum: &Optimum) -> Figure {
    let instance = &link.instance;
    let panel = |letter: char, algorithm: Option<Algorithm>| {
        let packing = algorithm
            .map_or_else(|| optimum.packing.clone(), |algorithm| pack(instance, algorithm, link.merge));
        let cost = packing.cost(instance);
        let mut detail = counted(cost.bins, "bin");
        if cost.total != cost.bins {
            detail += &format!(", cost {}", cost.total);
        }
        if algorithm.is_some() && optimum.is_proved() {
            detail += &format!(", {}", ratio(cost.total, optimum));
        }
        let title = format!("({letter}) {}", algorithm.map_or(optimum.title().to_owned(), Algorithm::name));
        Panel { caption: Some(Caption { title, detail }), ..Snapshot::of(&packing).into() }
    };
    Figure {
        instance: instance.clone(),
        panels: vec![panel('a', link.against), panel('b', Some(link.algorithm))],
        labels: link.labels,
        marks: link.example.map(Example::marks).unwrap_or_default(),
        half_line: false,
    }
}
