//! The linear relaxation over bin patterns, solved by column generation.

mod master;
mod prices;
mod pricing;
mod rows;
mod scaled;
mod shapes;
mod simplex;
mod table;

pub(super) use master::{Relaxation, Start, Task, Workspace};
pub(super) use rows::{Condition, Count, Limit, Limits};
pub(super) use shapes::MOST_ITEMS as MOST_SHAPED_ITEMS;
