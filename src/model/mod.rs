//! A validated instance, a packing of it, and what both cost.

mod bound;
mod check;
mod edit;
mod error;
mod instance;
mod packing;
mod placement;
mod random;

pub use check::{Infeasible, check};
pub(crate) use edit::Edit;
pub use error::InstanceError;
pub(crate) use error::{Part, grouped};
pub use instance::{Class, Instance, Item};
pub(crate) use instance::{MAX_ITEMS, MAX_VALUE};
pub use packing::Packing;
pub(crate) use packing::{Cost, Groups};
pub(crate) use placement::Placement;
pub(crate) use random::Random;
