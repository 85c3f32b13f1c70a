//! The state that the page, links, storage and exports share, and the rules that make it valid.

mod rules;
mod shared;

pub use shared::SharedState;
pub(crate) use shared::{Mode, View};
