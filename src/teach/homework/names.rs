//! Whether the name that a student typed is the one that the course site has for them.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

/// A name's words in no order, without case, accents, or the leading zeros that spreadsheets drop.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Name {
    words: Vec<String>,
    /// For scripts and addresses that put no space between the words.
    joined: [String; 2],
}

impl Name {
    pub(super) fn new(text: &str) -> Self {
        let before_domain = text.split('@').find(|part| !part.is_empty()).unwrap_or_default();
        let folded =
            before_domain.nfkd().filter(|&c| !is_combining_mark(c)).collect::<String>().to_lowercase();
        let words = folded.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
        let mut words: Vec<String> = words.map(|word| word.trim_start_matches('0').to_owned()).collect();
        let joined = [words.concat(), words.iter().rev().map(String::as_str).collect()];
        words.sort();
        Self { words, joined }
    }

    pub(super) fn key(&self) -> String {
        self.words.join(" ")
    }

    fn is_number(&self) -> bool {
        !self.joined[0].contains(char::is_alphabetic)
    }

    /// An initial stands for its word.
    fn is_within(&self, other: &Self) -> bool {
        let is_initial =
            |word: &str| word.len() == 1 && word.contains(char::is_alphabetic) && self.words.len() > 1;
        let has = |word: &String| {
            other.words.iter().any(|whole| whole == word || (is_initial(word) && whole.starts_with(word)))
        };
        !self.words.is_empty() && self.words.iter().all(has)
    }

    fn may_be(&self, other: &Self) -> bool {
        self.is_within(other) || other.is_within(self) || other.joined.contains(&self.joined[0])
    }

    /// A name is held against a name, and a number against a number. An address may confirm a name, but is often
    /// too cryptic to speak against it.
    pub(super) fn is_contradicted_by(&self, student: &str, ids: &[String]) -> bool {
        let (student, ids) = (Self::new(student), ids.iter().map(|id| Self::new(id)).collect::<Vec<_>>());
        if ids.iter().chain([&student]).any(|known| self.may_be(known)) {
            return false;
        }
        match self.is_number() {
            true => ids.iter().chain([&student]).any(|known| known.is_number() && !known.words.is_empty()),
            false => !student.is_number(),
        }
    }
}
