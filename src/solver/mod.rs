//! An algorithm chosen by name, run to a solution or recorded as a trace.

mod algorithm;
mod certify;
mod names;
mod solve;
mod trace;

pub use algorithm::Algorithm;
pub(crate) use algorithm::Contender;
pub use certify::prove;
pub(crate) use certify::{MOST_KINDS_READ, MOST_STEPS_READ, certify};
pub use names::UnknownName;
pub(crate) use names::{Named, named};
pub use solve::{Options, Solution, solve, solve_with, time_limit};
pub(crate) use solve::{run, search};
pub(crate) use trace::{Snapshot, Trace};
