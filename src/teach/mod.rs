//! What is said about a packing. All text is [markup](crate::figure::markup).

pub(crate) mod course;
pub(crate) mod homework;
mod illustration;
pub(crate) mod paper;
mod run;
mod slides;
mod tasks;
#[cfg(test)]
mod tests;
pub(crate) mod why;

pub use course::normalised;
pub(crate) use illustration::{illustration, still_figure};
pub(crate) use run::{
    Average, Comparison, Facts, Fraction, KnownOptima, PairTable, Remark, Replay, ReplayStep, Study, Union,
    Wording, comparison, optimum_range, plot_title, pseudo_code, ratio, ratio_plot, telling_rival,
    two_decimals,
};
pub(crate) use slides::{clicks_in, describe_instance, describe_view, sample_task, sample_view};
pub(crate) use tasks::{
    Attempt, CHALLENGE_ITEMS, EditableParts, Expected, Feedback, Goal, Move, MoveInProgress, Outcome,
    Question, Response, Task, challenge_score, learners_bins, par,
};
