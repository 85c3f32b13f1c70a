//! The page's solver worker, and what it sends back.

mod report;
#[cfg(feature = "solver")]
mod search;

pub(crate) use report::Report;
