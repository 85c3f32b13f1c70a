//! Making an algorithm as bad as it can be.

use crate::figure::Figure;
use crate::solver::Algorithm;
use crate::state::SharedState;
use crate::teach::run::{Fraction, KnownOptima, Replay, comparison};

pub(crate) fn challenge_figure(shared: &SharedState, known: &KnownOptima) -> Figure {
    comparison(&SharedState { against: Algorithm::EXACT, ..shared.clone() }, known)
}

/// Challenge's score in hundredths, once it is proved. An example's ratio is no achievement.
pub(crate) fn challenge_score(shared: &SharedState, replay: &Replay, known: &KnownOptima) -> Option<u64> {
    let optimum = &known.optimum;
    let settled = optimum.is_proved() && (shared.algorithm.rule.is_some() || replay.trace.proved);
    (settled && shared.example.is_none() && optimum.cost > 0)
        .then(|| Fraction::ratio(replay.cost.total, optimum.cost).hundredths())
}
