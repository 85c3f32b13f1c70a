//! What a learner is asked to do, and how their moves are checked.

mod attempt;
mod by_hand;
mod challenge;
mod editable;
mod feedback;
mod goal;
mod in_progress;
mod predict;
mod quiz;
mod task;
mod task_kind;

pub(crate) use attempt::{Attempt, Outcome};
pub(crate) use challenge::{CHALLENGE_ITEMS, challenge_score, par};
pub(crate) use editable::EditableParts;
pub(crate) use feedback::Feedback;
pub(super) use goal::Finding;
pub(crate) use goal::Goal;
pub(crate) use in_progress::{Move, MoveInProgress, learners_bins};
pub(crate) use quiz::{Expected, Question, QuizProgress, Response};
pub(crate) use task::Task;
