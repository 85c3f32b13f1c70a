//! A validated instance, a packing of it, and what both cost.

mod bound;
mod check;
mod cost;
mod edit;
mod error;
mod instance;
mod number;
mod packing;
mod placement;
mod prefetch;
mod random;
mod rescale;
mod resize;
mod scale;
mod sort;
#[cfg(test)]
mod tests;
mod unit;

pub use check::{Infeasible, check};
pub(crate) use cost::Cost;
pub(crate) use edit::Edit;
pub use error::InstanceError;
pub(crate) use error::{Part, grouped};
pub use instance::{Class, Instance, Item};
pub(crate) use instance::{MAX_ITEMS, MAX_VALUE, lone_classes};
pub(crate) use number::{Number, gcd, plain_decimal};
pub(crate) use packing::Groups;
pub use packing::Packing;
pub(crate) use placement::Placement;
pub(crate) use prefetch::{BATCH, prefetch};
pub(crate) use random::Random;
pub(crate) use scale::{Amount, Scale, Scales};
pub(crate) use sort::sort_short_list;
pub(crate) use unit::Unit;
