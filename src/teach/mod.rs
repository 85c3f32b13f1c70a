//! What is said about a packing: narration, exercises and lessons. All text is [markup](crate::figure::markup).

mod compare;
mod exercise;
mod hand;
mod illustration;
mod knowledge;
pub(crate) mod lessons;
mod mathml;
mod merging;
mod narration;
mod placing;
mod predict;
pub(crate) mod proof;
mod pseudo_code;
mod story;
mod value;

pub(crate) use compare::{challenge_figure, challenge_score, comparison, optimum_range, outcome, ratio};
pub(crate) use exercise::{Exercise, Feedback, Move};
pub(crate) use illustration::{illustration, still_figure};
pub(crate) use knowledge::Knowledge;
pub use lessons::settled;
pub(crate) use mathml::mathml;
pub(crate) use pseudo_code::pseudo_code;
pub(crate) use story::{Moment, Story};
pub(crate) use value::{Value, two_decimals};
