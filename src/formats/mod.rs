//! Bytes to and from instances, solutions, links and decks. `docs/formats.md` describes each format.

mod deck;
mod error;
mod link;
mod number;
mod payload;
mod progress;
mod read;
mod stored;
#[cfg(test)]
mod tests;
mod typed;
pub(crate) mod write;

pub(crate) use error::quoted;
pub use error::{ParseError, Question};
pub use link::LONGEST_LINK;
pub(crate) use link::LinkCache;
pub(crate) use progress::Learner;
#[cfg(feature = "cli")]
pub use read::read_all;
pub(crate) use read::{
    Answers, ChosenColumns, Column, InstanceIn, Layout, Meaning, Outline, Sender, Sheet, Submission,
    read_answers, read_collection, read_outlined,
};
pub use read::{ParseOptions, Parsed, Reading, parse};
pub(crate) use stored::Ownership;
pub(crate) use typed::{typed_number, typed_weights};

/// The largest file, or unpacked link or workbook, that is read: 64 MB.
pub const MAX_BYTES: usize = 64 << 20;
/// Of the JSON of instances and decks.
const JSON_VERSION: u32 = 1;
