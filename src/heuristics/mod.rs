//! The fit rules, the two phases, and the steps that they emit.

mod best_fit;
mod class_index;
mod first_fit;
mod max_tree;
mod next_fit;
mod piece;
mod rule;
mod run;
mod runs;
mod sort;
#[cfg(test)]
mod tests;
mod treap;

pub(crate) use rule::{Fit, Rule};
pub use run::MergeOrder;
pub(crate) use run::{Run, Step, merged, two_phase_ffd};
