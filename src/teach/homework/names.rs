//! Whether the name that a student typed is the one that the course site has for them.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use crate::formats::Sender;

/// Letters that Unicode does not take for a plain letter with an accent, as people type them without their keyboard.
const PLAIN_LETTERS: [(char, &str); 10] = [
    ('ø', "o"),
    ('ł', "l"),
    ('đ', "d"),
    ('ı', "i"),
    ('ß', "ss"),
    ('æ', "ae"),
    ('œ', "oe"),
    ('ð', "d"),
    ('þ', "th"),
    ('ħ', "h"),
];

/// A name's words in no order, without case, accents, or the leading zeros that spreadsheets drop.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Name {
    words: Vec<String>,
    /// For scripts and addresses that put no space between the words.
    joined: [String; 3],
}

impl Name {
    pub(super) fn new(text: &str) -> Self {
        let before_domain = text.split('@').find(|part| !part.is_empty()).unwrap_or_default();
        let folded =
            before_domain.nfkd().filter(|&c| !is_combining_mark(c)).collect::<String>().to_lowercase();
        let folded = PLAIN_LETTERS.iter().fold(folded, |text, (letter, plain)| text.replace(*letter, plain));
        let words = folded.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
        let mut words: Vec<String> = words.map(|word| word.trim_start_matches('0').to_owned()).collect();
        let surname_first = words.last().into_iter().chain(&words[..words.len().saturating_sub(1)]);
        let joined = [
            words.concat(),
            words.iter().rev().map(String::as_str).collect(),
            surname_first.map(String::as_str).collect(),
        ];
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
        self.is_within(other)
            || other.is_within(self)
            || self.joined.iter().any(|joined| other.joined.contains(joined))
    }

    /// Whether it is the sender's. `None` if nothing can be compared: a name is held only against a name, and a number
    /// against a number. An address or a site's key may confirm it, but is too cryptic to speak against it.
    pub(super) fn is_of(&self, sender: &Sender) -> Option<bool> {
        let student = Self::new(&sender.name);
        let ids: Vec<Self> = sender.ids.iter().map(|id| Self::new(id)).collect();
        let keys: Vec<Self> = sender.site_keys.iter().map(|key| Self::new(key)).collect();
        if ids.iter().chain([&student]).any(|known| self.may_be(known)) || keys.contains(self) {
            return Some(true);
        }
        let is_comparable = match self.is_number() {
            true => ids.iter().chain([&student]).any(|known| known.is_number() && !known.words.is_empty()),
            false => !student.is_number(),
        };
        is_comparable.then_some(false)
    }
}
