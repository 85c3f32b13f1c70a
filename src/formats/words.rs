use super::error::{Place, quoted};
use super::{Decimal, ParseError};
use crate::model::{InstanceError, MAX_ITEMS};

/// The numbers of a text, which white space separates, each with its line.
pub(super) struct Words<'a> {
    rest: &'a str,
    line: u32,
}

impl<'a> Words<'a> {
    pub(super) fn new(text: &'a str) -> Self {
        Self { rest: text, line: 1 }
    }

    pub(super) fn place(&self) -> Place {
        Place::Line(self.line)
    }

    fn next(&mut self) -> Option<&'a str> {
        let start = self.rest.find(|c: char| !c.is_whitespace())?;
        let (space, rest) = self.rest.split_at(start);
        self.line += space.matches('\n').count() as u32;
        let word;
        (word, self.rest) = rest.split_at(rest.find(char::is_whitespace).unwrap_or(rest.len()));
        Some(word)
    }

    /// `missing` says what the file lacks if it ends here.
    pub(super) fn number(&mut self, missing: impl FnOnce() -> String) -> Result<Decimal, ParseError> {
        let word =
            self.next().ok_or_else(|| self.place().error(format!("The file ends early: {}.", missing())))?;
        word.parse().map_err(|error| self.place().error(error))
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
