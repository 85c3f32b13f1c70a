//! The page's solver worker, and what it sends back.

#[cfg(feature = "solver")]
mod hunt;
#[cfg(feature = "solver")]
mod prove;
mod report;
#[cfg(feature = "solver")]
mod search;
#[cfg(feature = "solver")]
mod study;

pub(crate) use report::Report;
