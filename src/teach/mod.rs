//! What is said about a packing. All text is [markup](crate::figure::markup).

pub(crate) mod course;
mod illustration;
mod run;
mod tasks;

pub use course::settled;
pub(crate) use illustration::{illustration, still_figure};
pub(crate) use run::{
    Facts, Fraction, KnownOptima, Moment, PairTable, Replay, Union, comparison, optimum_range, pseudo_code,
    ratio, telling_rival, two_decimals,
};
pub(crate) use tasks::{
    Attempt, CHALLENGE_ITEMS, Choice, Drill, Exercise, Feedback, Freedom, Goal, Move, Outcome, Task,
    challenge_figure, challenge_score, learners_bins, par,
};
