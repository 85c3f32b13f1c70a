//! Making an algorithm as bad as it can be.

use crate::heuristics::Fit;
use crate::solver::Algorithm;
use crate::state::SharedState;
use crate::teach::run::{Fraction, KnownOptima, Replay};

/// With more items, a rule with no ceiling is too easy to beat.
pub(crate) const CHALLENGE_ITEMS: u32 = 12;

/// The worst ratio that the search has found with that many items: see `docs/worst-cases.md`.
pub(crate) fn par(algorithm: Algorithm) -> Option<Fraction> {
    let (cost, optimum) = match algorithm.rule.map(|rule| rule.fit) {
        _ if algorithm.two_phase => (7, 4),
        None => return None,
        Some(Fit::Next) => (12, 2),
        Some(Fit::First | Fit::Best) => (7, 2),
    };
    Some(Fraction::ratio(cost, optimum))
}

/// Challenge's score in hundredths, once it is proved. An example's ratio is no achievement.
pub(crate) fn challenge_score(shared: &SharedState, replay: &Replay, known: &KnownOptima) -> Option<u64> {
    let optimum = &known.optimum;
    let is_proved = optimum.is_proved() && (shared.algorithm.rule.is_some() || replay.trace.proved);
    let is_within_limit = shared.instance.items().len() <= CHALLENGE_ITEMS as usize;
    (is_proved && is_within_limit && shared.example.is_none() && optimum.cost > 0)
        .then(|| Fraction::ratio(replay.cost.total, optimum.cost).hundredths())
}
