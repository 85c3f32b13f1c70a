//! What a learner is asked to do, and how their moves are checked.

mod by_hand;
mod challenge;
mod exercise;
mod feedback;
mod predict;

pub(crate) use challenge::{CHALLENGE_ITEMS, challenge_figure, challenge_score, par};
pub(crate) use exercise::{Exercise, Move, learners_bins};
pub(crate) use feedback::Feedback;
