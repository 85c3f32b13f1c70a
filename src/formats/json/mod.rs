//! The JSON forms of an instance and a solution. JavaScript objects have the same shape.

mod read;
mod write;

pub(crate) use read::InstanceIn;
pub(super) use read::read;
pub use write::solution_json;
pub(crate) use write::{InstanceOut, SolutionOut, instance_json};

const VERSION: u32 = 1;
