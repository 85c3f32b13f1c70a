//! What is said about a packing. All text is [markup](crate::figure::markup).

pub(crate) mod course;
mod illustration;
mod run;
mod tasks;

pub use course::settled;
pub(crate) use illustration::{illustration, still_figure};
#[cfg(test)]
pub(crate) use run::Replay;
pub(crate) use run::{
    Fraction, KnownOptima, Moment, comparison, optimum_range, outcome, pseudo_code, ratio, two_decimals,
};
pub(crate) use tasks::{Exercise, Feedback, Move, challenge_figure, challenge_score};
