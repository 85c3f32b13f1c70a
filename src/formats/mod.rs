//! Bytes to and from instances, solutions and links. `docs/formats.md` describes each format.

mod decimal;
mod error;
mod fragment;
mod link;
mod payload;
mod progress;
mod read;
mod typed;
pub(crate) mod write;

pub(crate) use decimal::Decimal;
pub use error::ParseError;
pub use fragment::LONGEST_LINK;
pub use link::Link;
pub(crate) use link::{Mode, View};
pub(crate) use progress::Learner;
pub(crate) use read::{InstanceIn, scaling_notice};
pub use read::{ParseOptions, Parsed, parse};
pub(crate) use typed::typed_weights;

/// The largest file, or unpacked link or workbook, that is read: 64 MB.
pub const MAX_BYTES: usize = 64 << 20;
/// Of the instance JSON.
const JSON_VERSION: u32 = 1;
