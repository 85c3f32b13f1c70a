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
    question: Option<Question>,
    advice: Vec<Question>,
    /// Whether the question's guess leaves numbers unused that nothing explains.
    pub(super) is_guess_partial: bool,
}

/// What the user could say to settle an error. Each is one of the [options](crate::ParseOptions).
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Question {
    Capacity,
    /// With the best guess at an answer, such as `weight=Length`.
    Columns(Vec<String>),
    /// With the ids of the layouts that are likeliest.
    Layout(Vec<&'static str>),
    Pick,
    DecimalMark,
}

impl Place {
    /// 0 if it is not a line.
    pub(super) fn line(self) -> u32 {
        if let Self::Line(line) = self { line } else { 0 }
    }

    pub(super) fn error(self, message: impl Display) -> ParseError {
        ParseError {
            place: self,
            message: message.to_string(),
            question: None,
            advice: Vec::new(),
            is_guess_partial: false,
        }
    }
}

/// For the middle of a sentence.
impl Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Self::Line(line) = self { write!(f, "line {line}") } else { f.write_str("an earlier line") }
    }
}

impl ParseError {
    pub(crate) fn new(message: impl Display) -> Self {
        Place::Unknown.error(message)
    }

    /// Whether giving [`ParseOptions::capacity`](crate::ParseOptions::capacity) may mend it.
    pub fn lacks_capacity(&self) -> bool {
        self.question == Some(Question::Capacity)
    }

    pub(crate) fn question(&self) -> Option<&Question> {
        self.question.as_ref()
    }

    pub(super) fn asking(self, question: Question) -> Self {
        Self { question: Some(question), ..self }
    }

    /// What the user must say to open the file, with answers that have been tried. It may be empty.
    pub(crate) fn advice(&self) -> &[Question] {
        &self.advice
    }

    /// `later` are the questions that remain after the first.
    pub(super) fn advising(self, first: Question, later: Vec<Question>) -> Self {
        Self { advice: [vec![first], later].concat(), ..self }
    }

    /// This error's question, with the words and the place of another.
    pub(super) fn worded_as(self, other: Self) -> Self {
        Self { place: other.place, message: other.message, ..self }
    }

    pub(super) fn adding(self, sentence: &str) -> Self {
        Self { message: format!("{} {sentence}", self.message), ..self }
    }

    pub(super) fn in_column(self, column: &str) -> Self {
        Self { message: format!("The {column} {}", self.message), ..self }
    }

    pub(super) fn line(&self) -> u32 {
        self.place.line()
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
