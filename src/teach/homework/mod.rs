//! Homework: each student's own tasks, and their marks. Nothing here reads a clock or runs the solver, and
//! `tests/samples` holds it to the marks that it gave when it was released.

mod marks;
mod names;
mod tasks;
mod work;

pub use marks::Marks;
pub(crate) use tasks::check_tasks;
pub(crate) use work::{POINTS_A_TASK, Work, moves_after};
