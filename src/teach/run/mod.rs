//! Following an algorithm's run, and narrating it.

mod compare;
mod fraction;
pub(super) mod merging;
mod narration;
mod optima;
pub(super) mod placing;
mod pseudo_code;
mod replay;

pub(crate) use compare::{comparison, optimum_range, outcome, ratio};
pub(crate) use fraction::{Fraction, two_decimals};
pub(crate) use optima::KnownOptima;
pub(crate) use pseudo_code::pseudo_code;
pub(crate) use replay::{Moment, Replay};
