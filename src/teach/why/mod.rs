//! A checked proof as an argument that a person can follow. The worker writes it, and the page only draws it.

mod bin_game;
mod check;
mod pictures;
mod standing;
#[cfg(test)]
mod tests;
mod words;

use serde::{Deserialize, Serialize};

pub(crate) use self::bin_game::{BinGame, Offer};
pub(crate) use self::check::{ProofCheck, Why};
pub(crate) use self::pictures::{attempt_bars, weight_bars};
use self::words::Writer;
use crate::figure::markup::counted;
use crate::model::Instance;
use crate::proof::{Case, Prices, Proof, Step, kinds_of};
use crate::solver::{MOST_KINDS_READ, MOST_STEPS_READ};

/// Nobody adds up larger prices in their head.
const LARGEST_PRICE_READ: u64 = 999;

#[derive(Clone, Debug, PartialEq, Eq, Deserialize, Serialize)]
pub(crate) enum Picture {
    None,
    /// Each class's setups, and the bins that all the weight needs.
    Weight {
        setups: Vec<u32>,
        bins: u32,
    },
    /// Items of which no two fit in one bin.
    Conflicts(Vec<u32>),
    Prices(BinGame),
}

/// One case of a proof. All texts are markup.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize, Serialize)]
pub(crate) struct Argument {
    /// What the case assumes. It is empty if the proof has only one.
    pub assumptions: String,
    /// The steps before the picture, and those after it.
    pub premises: Vec<String>,
    pub picture: Picture,
    pub conclusions: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, Eq, Deserialize, Serialize)]
pub(crate) struct Explanation {
    /// Set if the proof is too long to read. The one argument is then the weaker one by weight.
    pub summary: Option<String>,
    pub cases: Vec<Argument>,
}

fn is_readable(prices: &Prices) -> bool {
    let numbers =
        prices.kinds.iter().copied().chain(prices.counts.iter().map(|priced| priced.price.unsigned_abs()));
    prices.kinds.len() <= MOST_KINDS_READ
        && numbers.chain([prices.scale]).all(|number| number <= LARGEST_PRICE_READ)
}

fn summary(steps: &[Step]) -> Option<String> {
    let prices =
        steps.iter().filter_map(|step| if let Step::Prices(prices) = step { Some(prices) } else { None });
    if steps.len() <= MOST_STEPS_READ && prices.clone().all(is_readable) {
        return None;
    }
    let summary = if steps.len() <= MOST_STEPS_READ {
        "The proof gives each item a price, and shows that no bin is worth more than it costs. It has too many numbers to show here.".to_owned()
    } else {
        let (cases, priced) = (counted(steps.len().div_ceil(2), "case"), prices.count());
        format!(
            "The proof has {cases}, so it is too long to show here. It closes {priced} of them with a price for each item."
        )
    };
    Some(summary + " Weight alone gives a weaker bound:")
}

impl Explanation {
    /// The proof must have been checked.
    pub(crate) fn of(instance: &Instance, proof: &Proof) -> Self {
        let summary = summary(&proof.steps);
        let weaker = summary.is_some().then(|| Proof::by_weight(instance, proof.packing.clone()));
        let shown = weaker.as_ref().unwrap_or(proof);
        let kinds = kinds_of(instance);
        let mut case = Case::new(instance, &kinds, shown.lower_bound);
        let mut cases = Vec::new();
        for step in &shown.steps {
            let writer = Writer { case: &case, lower_bound: shown.lower_bound };
            cases.push(match step {
                Step::Split { count, at_most } => {
                    case.split(count.clone(), *at_most).expect("a short proof is not deep");
                    continue;
                }
                Step::Limits { count } => writer.by_limits(count),
                Step::Prices(prices) => writer.by_prices(prices),
            });
            case.go_to_next();
        }
        Self { summary, cases }
    }

    /// As lines of plain text, for the command.
    #[cfg(any(test, feature = "cli"))]
    pub(crate) fn lines(&self, instance: &Instance) -> Vec<String> {
        let mut lines = Vec::from_iter(self.summary.clone());
        for (case, number) in self.cases.iter().zip(1..) {
            let has_heading = !case.assumptions.is_empty();
            lines.extend(has_heading.then(|| format!("Case {number}: {}", case.assumptions)));
            let listed = match &case.picture {
                Picture::Prices(game) => Some(game.price_list(instance)),
                Picture::None | Picture::Weight { .. } | Picture::Conflicts(_) => None,
            };
            let sentences = case.premises.iter().chain(&listed).chain(&case.conclusions);
            lines.extend(sentences.map(|text| format!("{}{text}", if has_heading { "  " } else { "" })));
        }
        lines.iter().map(|line| crate::figure::markup::plain(line).replace(char::is_control, " ")).collect()
    }
}
