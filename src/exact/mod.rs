//! The optimum and its proof. `docs/exact.md` explains the method.
//!
//! Floating point only ever suggests. Each bound is derived in integers, and each packing passes
//! the independent checker before it is reported.

mod by_class;
mod groups;
mod lp;
mod meter;
mod methods;
mod optimise;
mod pouring;
mod problem;
mod repack;
mod search;
mod sets;

pub(crate) use by_class::{ClassOptima, optimise_by_class};
pub use meter::Progress;
pub(crate) use meter::{Bounds, Watcher};
pub(crate) use optimise::optimise;
#[cfg(test)]
mod tests;
