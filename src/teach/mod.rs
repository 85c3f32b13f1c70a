//! What is said about a packing. All text is [markup](crate::figure::markup).

pub(crate) mod course;
pub(crate) mod homework;
mod illustration;
mod run;
mod slides;
mod tasks;
#[cfg(test)]
mod tests;

pub use course::normalised;
pub(crate) use illustration::{illustration, still_figure};
pub(crate) use run::{
    Facts, Fraction, KnownOptima, PairTable, Replay, ReplayStep, Union, comparison, optimum_range,
    pseudo_code, ratio, telling_rival, two_decimals,
};
pub(crate) use slides::{clicks_in, describe_instance, describe_view, sample_task, sample_view};
pub(crate) use tasks::{
    Attempt, CHALLENGE_ITEMS, Choice, EditableParts, Feedback, Goal, Move, MoveInProgress, Outcome, Task,
    challenge_figure, challenge_score, learners_bins, par,
};
