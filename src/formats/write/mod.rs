//! Instances and packings as text.

pub(crate) mod authors;
pub(crate) mod csv;
pub(crate) mod json;
pub(crate) mod lp;
#[cfg(feature = "cli")]
pub(crate) mod report;

/// A file's content.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Written {
    pub text: String,
    /// What the format could not hold, as sentences for the user.
    pub warnings: Vec<String>,
}

impl From<String> for Written {
    fn from(text: String) -> Self {
        Self { text, warnings: Vec::new() }
    }
}
