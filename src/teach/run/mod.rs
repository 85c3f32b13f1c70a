//! Following an algorithm's run, and narrating it.

mod averages;
mod compare;
mod facts;
mod fraction;
pub(super) mod merging;
mod narration;
mod optima;
mod pairs;
pub(super) mod placing;
mod plots;
pub(super) mod pointers;
mod pseudo_code;
mod ratio;
mod replay;
mod wording;

pub(crate) use averages::{Average, Study};
pub(crate) use compare::{Comparison, Remark, comparison, telling_rival};
pub(crate) use facts::Facts;
pub(crate) use fraction::{Fraction, two_decimals};
pub(crate) use merging::Union;
pub(crate) use optima::KnownOptima;
pub(crate) use pairs::PairTable;
pub(super) use plots::growth_plot;
pub(crate) use plots::{plot_title, ratio_plot};
pub(crate) use pseudo_code::pseudo_code;
pub(crate) use ratio::{optimum_range, ratio};
pub(crate) use replay::{Replay, ReplayStep};
pub(crate) use wording::Wording;
