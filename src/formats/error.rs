use std::fmt::{self, Display};

/// Where something stands in the input.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Place {
    #[default]
    Unknown,
    Line(u32),
    /// An element of JSON's `items`.
    Entry(u32),
}

/// Why some input holds no instance. The message names the cause and the place.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub struct ParseError {
    place: Place,
    message: String,
}

impl Place {
    pub(super) fn error(self, message: impl Display) -> ParseError {
        ParseError { place: self, message: message.to_string() }
    }
}

impl ParseError {
    pub(crate) fn new(message: impl Display) -> Self {
        Place::Unknown.error(message)
    }
}

impl Display for ParseError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.place {
            Place::Unknown => {}
            Place::Line(line) => write!(f, "Line {line}: ")?,
            Place::Entry(index) => write!(f, "items[{index}]: ")?,
        }
        f.write_str(&self.message)
    }
}

/// Some input in quotes, cut to a length that suits a message.
pub(crate) fn quoted(text: &str) -> String {
    let shown: String = text.chars().take(40).map(|c| if c.is_control() { '\u{fffd}' } else { c }).collect();
    format!("“{shown}{}”", if text.chars().nth(40).is_some() { "…" } else { "" })
}
