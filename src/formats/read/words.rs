use super::notation::Notation;
use crate::formats::error::{Place, quoted};
use crate::formats::{Decimal, ParseError};
use crate::model::{InstanceError, MAX_ITEMS};

/// A text of numbers, and how it separates them.
#[derive(Clone, Copy)]
pub(super) struct Numbers<'a> {
    pub text: &'a str,
    /// Whether every comma separates, rather than only one at the end of a word.
    pub commas: bool,
    /// Lines before this one are a title.
    pub first_line: u32,
}

impl<'a> Numbers<'a> {
    /// A space that does not break stays in its word, as it may separate thousands.
    pub(super) fn words(self, line: &'a str) -> impl Iterator<Item = &'a str> + Clone {
        let before_comment = line.split('#').next().unwrap_or("");
        let separates =
            move |c: char| c.is_ascii_whitespace() || ";[]\"".contains(c) || (c == ',' && self.commas);
        before_comment
            .split(separates)
            .map(|word| word.trim().trim_end_matches(','))
            .filter(|word| !word.is_empty())
    }

    /// The lines that hold anything, with their numbers.
    pub(super) fn lines(self) -> impl Iterator<Item = (u32, &'a str)> + Clone {
        (1..)
            .zip(self.text.lines())
            .filter(move |&(number, line)| number >= self.first_line && self.words(line).next().is_some())
    }

    pub(super) fn all(self) -> impl Iterator<Item = (u32, &'a str)> {
        self.lines().flat_map(move |(number, line)| self.words(line).map(move |word| (number, word)))
    }
}

/// Reads those numbers one by one.
pub(super) struct Words<'a> {
    words: Box<dyn Iterator<Item = (u32, &'a str)> + 'a>,
    notation: &'a Notation,
    line: u32,
}

impl<'a> Words<'a> {
    pub(super) fn new(numbers: Numbers<'a>, notation: &'a Notation) -> Self {
        Self { words: Box::new(numbers.all()), notation, line: 1 }
    }

    pub(super) fn place(&self) -> Place {
        Place::Line(self.line)
    }

    fn next(&mut self) -> Option<&'a str> {
        self.words.next().map(|(line, word)| {
            self.line = line;
            word
        })
    }

    pub(super) fn next_number(&mut self) -> Result<Option<Decimal>, ParseError> {
        self.next().map(|word| self.notation.read(word, self.place())).transpose()
    }

    /// `missing` says what the file lacks if it ends here.
    pub(super) fn number(&mut self, missing: impl FnOnce() -> String) -> Result<Decimal, ParseError> {
        self.next_number()?.ok_or_else(|| self.place().error(format!("The file ends early: {}.", missing())))
    }

    /// A number of `what`, within the limit.
    pub(super) fn count(&mut self, what: &str) -> Result<u64, ParseError> {
        let number = self.number(|| format!("a number of {what} is missing"))?;
        let count = number.whole().and_then(|count| u64::try_from(count).ok());
        let count = count.ok_or_else(|| {
            self.place().error(format!("The number of {what} must be whole and not negative."))
        })?;
        InstanceError::check_count(what, count, MAX_ITEMS).map_err(|error| self.place().error(error))?;
        Ok(count)
    }

    /// `announced` names what should have been the end.
    pub(super) fn end(&mut self, announced: &str) -> Result<(), ParseError> {
        match self.next() {
            Some(word) => Err(self
                .place()
                .error(format!("{} follows the {announced} that the file announces.", quoted(word)))),
            None => Ok(()),
        }
    }
}
