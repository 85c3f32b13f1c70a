//! The optimum and its proof. `docs/exact.md` explains the method.
//!
//! Floating point only ever suggests. Each bound is derived in integers, and each packing passes
//! the independent checker before it is reported.

mod by_class;
mod class_limits;
mod count;
mod full_bins;
mod groups;
mod lightness;
mod limits;
mod lp;
mod meter;
mod methods;
mod optimiser;
mod problem;
mod prover;
mod repack;
mod rounded;
mod search;
mod sizes;
mod turns;

#[cfg(any(test, feature = "solver"))]
pub(crate) use by_class::ClassOptimiser;
pub(crate) use by_class::{ClassOptima, optimise_by_class};
pub(crate) use meter::Bounds;
pub use meter::Progress;
#[cfg(any(test, feature = "solver"))]
pub(crate) use optimiser::Optimiser;
pub(crate) use optimiser::optimise;
pub(crate) use prover::{Duals, Fork, Lemma, Reach, Record, record_search};
#[cfg(test)]
mod tests;
