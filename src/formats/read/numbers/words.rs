//! Splits a text of numbers into lines and words.

use crate::formats::read::notation::is_number;

/// So many words are looked at to learn what commas do.
const SAMPLE: usize = 200;
pub(super) const OPENERS: [char; 3] = ['[', '(', '{'];
pub(super) const CLOSERS: [char; 3] = [']', ')', '}'];

#[derive(Clone, Copy)]
pub(super) struct Words<'a> {
    pub text: &'a str,
    /// Whether every comma separates, rather than only one at the end of a word.
    pub commas: bool,
}

/// `[4,5]`, on one line or several: with nothing else between its numbers, the commas cannot be decimal.
fn is_tight_list(text: &str) -> bool {
    let Some((_, inside)) = text.split_once(['[', '{']) else { return false };
    let inside = inside.split([']', '}']).next().unwrap_or(inside).trim();
    let is_tight = |line: &str| !line.trim().contains([' ', '\t', ';']);
    inside.contains(',')
        && inside.lines().all(is_tight)
        && inside.lines().rev().skip(1).all(|line| line.trim().ends_with(','))
}

impl<'a> Words<'a> {
    pub(super) fn new(text: &'a str) -> Self {
        let [whole, split] = [false, true].map(|commas| Self { text, commas });
        let has_number = |(_, line): &(u32, &str)| split.of(line).take(SAMPLE).any(is_number);
        let lines = whole.lines().take(SAMPLE).filter(has_number);
        let sample: Vec<&str> = lines.flat_map(|(_, line)| whole.of(line)).take(SAMPLE).collect();
        let is_lone_list = matches!(sample[..], [only] if only.matches(',').count() > 1);
        let is_several = |word: &&str| {
            let has_number_after_comma = word.split(',').skip(1).any(is_number);
            has_number_after_comma && !is_number(word.rsplit(':').next().unwrap_or(word))
        };
        Self { text, commas: is_lone_list || is_tight_list(text) || sample.iter().any(is_several) }
    }

    /// A space that does not break stays in its word, as it may separate thousands.
    pub(super) fn of(self, line: &'a str) -> impl Iterator<Item = &'a str> + Clone {
        let separates =
            move |c: char| c.is_ascii_whitespace() || ";[]{}()=\"".contains(c) || (c == ',' && self.commas);
        line.split(separates).map(|word| word.trim().trim_end_matches(',')).filter(|word| !word.is_empty())
    }

    /// The line of each opening bracket, apart from those in a title.
    pub(super) fn brackets(self) -> impl Iterator<Item = u32> {
        let lines = (1..).zip(self.text.lines()).filter(|(_, line)| !line.contains(char::is_alphabetic));
        lines.flat_map(|(line, content)| content.matches(OPENERS).map(move |_| line))
    }

    /// The lines that hold anything, with their numbers.
    pub(super) fn lines(self) -> impl Iterator<Item = (u32, &'a str)> + Clone {
        (1..).zip(self.text.lines()).filter(move |&(_, line)| self.of(line).next().is_some())
    }
}
