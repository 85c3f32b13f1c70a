//! Following an algorithm's run, and narrating it.

mod compare;
mod facts;
mod fraction;
pub(super) mod merging;
mod narration;
mod optima;
mod pairs;
pub(super) mod placing;
pub(super) mod pointers;
mod pseudo_code;
mod replay;
mod wording;

pub(crate) use compare::{comparison, optimum_range, ratio, telling_rival};
pub(crate) use facts::Facts;
pub(crate) use fraction::{Fraction, two_decimals};
pub(crate) use merging::Union;
pub(crate) use optima::KnownOptima;
pub(crate) use pairs::PairTable;
pub(crate) use pseudo_code::pseudo_code;
pub(crate) use replay::{Replay, ReplayStep};
pub(super) use wording::Wording;
