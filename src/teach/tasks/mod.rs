//! What a learner is asked to do, and how their moves are checked.

mod attempt;
mod by_hand;
mod challenge;
mod drill;
mod exercise;
mod feedback;
mod freedom;
mod goal;
mod predict;
mod task;

pub(crate) use attempt::{Attempt, Outcome};
pub(super) use by_hand::has_pair_that_fits;
pub(crate) use challenge::{CHALLENGE_ITEMS, challenge_figure, challenge_score, par};
pub(crate) use exercise::{Exercise, Move, learners_bins};
pub(crate) use feedback::Feedback;
pub(crate) use freedom::Freedom;
pub(super) use goal::Finding;
pub(crate) use goal::{Choice, Goal};
pub(crate) use task::Task;
