//! Bytes to and from instances, solutions and links.

mod authors;
mod bpplib;
mod decimal;
mod draft;
mod error;
pub(crate) mod json;
mod link;
mod lp;
mod payload;
mod progress;
mod read;
mod typed;
mod words;

pub(crate) use decimal::Decimal;
pub(crate) use draft::scaling_notice;
pub use error::ParseError;
pub use json::solution_json;
pub(crate) use link::{Link, Mode, View};
pub use lp::integer_program;
pub(crate) use progress::Learner;
pub use read::{ParseOptions, Parsed, parse};
pub(crate) use typed::typed_weights;

/// The largest file, or unpacked link, that is read: 64 MB.
pub const MAX_BYTES: usize = 64 << 20;
