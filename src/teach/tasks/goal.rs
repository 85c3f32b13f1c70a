//! What a task asks for, and the check of a learner's answer.

use super::{Attempt, Feedback, MoveInProgress, Question, by_hand, predict};
use crate::figure::markup::counted;
use crate::state::Mode;
use crate::teach::run::{Facts, Fraction};

/// Words on a state, as `Ok` if it is the one wanted.
pub(in crate::teach) type Finding = Result<String, String>;

#[derive(Clone, Copy)]
pub(crate) enum Goal {
    /// Make the algorithm's own moves, up to a step or to the end.
    Predict {
        until: Option<usize>,
    },
    /// Pack at or under a cost, or else at the optimum.
    Pack {
        cost: Option<u64>,
    },
    /// Merge down to so many bins, or else until no pair fits.
    Merge {
        bins: Option<usize>,
    },
    /// Make the algorithm open so many bins, where the fewest are known beforehand.
    Spoil {
        bins: u64,
        fewest: u64,
    },
    /// Change the instance until the finding is `Ok`.
    Build(fn(&Facts) -> Finding),
    /// Change the instance, and then say that it cannot be done. The finding is `Ok` when a real try has failed.
    Refute(fn(&Facts) -> Finding),
    Quiz(fn(&Facts) -> Vec<Question>),
}

impl Goal {
    pub(super) fn mode(self) -> Mode {
        match self {
            Self::Predict { .. } => Mode::Predict,
            Self::Pack { .. } => Mode::Pack,
            Self::Merge { .. } => Mode::Merge,
            Self::Spoil { .. } | Self::Build(_) | Self::Refute(_) | Self::Quiz(_) => Mode::Watch,
        }
    }

    /// Right if the goal is met, wrong for a finished try that misses it, and else what is still to do.
    pub(crate) fn check(self, facts: &Facts, in_progress: &MoveInProgress, attempt: &Attempt) -> Feedback {
        if facts.instance().items().is_empty() {
            return Feedback::neutral("There are no items yet.".to_owned());
        }
        if let Some(preview) = in_progress.merge_preview(facts) {
            return Feedback::neutral(preview);
        }
        match self {
            Self::Predict { until } => predict::check(facts, in_progress, until),
            Self::Pack { cost } => by_hand::check_packing(facts, in_progress, cost),
            Self::Merge { bins } => by_hand::check_merging(facts, in_progress, bins),
            Self::Spoil { bins, fewest } => check_spoiling(facts, bins, fewest),
            Self::Build(find) => find(facts).map_or_else(Feedback::neutral, Feedback::right),
            Self::Refute(find) => {
                let (Ok(words) | Err(words)) = find(facts);
                match attempt.claim {
                    Some(true) => Feedback::right("It cannot be done.".to_owned()),
                    Some(false) => Feedback::wrong(format!("Test it first. {words}")),
                    None => Feedback::neutral(words),
                }
            }
            Self::Quiz(questions) => attempt.quiz.verdict(&questions(facts)),
        }
    }
}

fn check_spoiling(facts: &Facts, wanted: u64, fewest: u64) -> Feedback {
    let (name, bins) = (facts.shared.algorithm.name(), facts.replay_step.replay.cost.bins);
    let text =
        format!("{name} uses {}, so its ratio is {}.", counted(bins, "bin"), Fraction::ratio(bins, fewest));
    if bins >= wanted { Feedback::right(text) } else { Feedback::neutral(text) }
}
