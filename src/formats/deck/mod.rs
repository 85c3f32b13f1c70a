//! Decks and answers as links, and a deck as a file.

mod file;
mod link;

use super::{LONGEST_LINK, ParseError};
use crate::model::grouped;
use crate::state::{Content, Deck, LONGEST_CAPTION, LONGEST_TITLE, MOST_SLIDES};

/// In bytes, as a file or once unpacked. It is more than the other limits allow.
const LARGEST_DECK: usize = 2 << 20;

fn check_length(what: &str, text: &str, limit: usize) -> Result<(), ParseError> {
    if text.chars().nth(limit).is_some() {
        return Err(ParseError::new(format!(
            "{what} is past the limit of {} characters.",
            grouped(limit as u64)
        )));
    }
    Ok(())
}

impl Deck {
    /// Its views are checked by whoever opens them.
    fn within_limits(self) -> Result<Self, ParseError> {
        if self.slides.len() > MOST_SLIDES {
            return Err(ParseError::new(format!("The deck is past the limit of {MOST_SLIDES} slides.")));
        }
        check_length("The title", &self.title, LONGEST_TITLE)?;
        for (slide, number) in self.slides.iter().zip(1..) {
            check_length(&format!("The caption of slide {number}"), &slide.caption, LONGEST_CAPTION)?;
            if let Content::View(link) = &slide.content {
                check_length(&format!("The link of slide {number}"), link, LONGEST_LINK)?;
            }
        }
        Ok(self)
    }
}
