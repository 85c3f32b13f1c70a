//! Where commas, spaces and brackets leave open which numbers a text holds.

use super::Layout;
use super::words::{CLOSERS, OPENERS, Words};
use crate::formats::error::{Place, quoted};
use crate::formats::number::fraction;
use crate::formats::read::foreign::WHAT_IS_READ;
use crate::formats::read::notation::is_number;
use crate::formats::{ParseError, Question};

/// Rows such as `45,6` are decimals, but look just like a weight and its demand.
pub(super) fn may_be_pairs(words: Words) -> bool {
    /// The longest header that has one number a line.
    const HEADER_LINES: usize = 3;

    let has_pair =
        |(_, line): &(u32, &str)| line.matches(',').count() == 1 && !line.trim().contains([' ', ';', '\t']);
    let mut body = words
        .lines()
        .skip(words.lines().take(HEADER_LINES).take_while(|line| !has_pair(line)).count())
        .peekable();
    !words.commas && body.peek().is_some() && body.all(|line| has_pair(&line))
}

/// Whether a line has numbers both in brackets and outside them, as `22 (3)` has.
fn is_partly_bracketed(line: &str) -> bool {
    let Some((before, rest)) = line.split_once(OPENERS) else { return false };
    let after_lists = rest.split(OPENERS).filter_map(|list| Some(list.split_once(CLOSERS)?.1));
    std::iter::once(before).chain(after_lists).any(|text| text.contains(|c: char| c.is_ascii_digit()))
}

/// Refuses a list in which two words may be one number, or whose brackets set some numbers apart.
pub(super) fn check_list(text: &str, is_bracketed: bool) -> Result<(), ParseError> {
    let ask = |line: u32, doubt: String| {
        Err(Place::Line(line)
            .error(doubt)
            .asking(Question::Layout(vec![Layout::List.id(), Layout::Table.id()])))
    };
    let lines = (1..).zip(text.lines()).filter(|(_, line)| !line.contains(char::is_alphabetic));
    if let Some((line, _)) = lines.clone().find(|(_, line)| is_bracketed && is_partly_bracketed(line)) {
        let doubt =
            format!("Brackets set some of these numbers apart. Such a file is not read. {WHAT_IS_READ}");
        return Err(Place::Line(line).error(doubt).asking(Question::Layout(Vec::new())));
    }
    let cells = lines.flat_map(|(line, content)| content.split(';').map(move |cell| (line, cell.trim())));
    let cells = cells.filter(|(_, cell)| !cell.is_empty());
    // Rows of three-digit weights look like thousands too, but then no row is that short.
    let may_have_thousands = cells.clone().nth(1).is_some()
        && cells.clone().all(|(_, cell)| is_number(cell))
        && cells.clone().next().is_some_and(|(_, cell)| cell.matches(' ').count() < 2);
    let is_mixed_fraction = |cell: &str| {
        let words = cell.split(' ');
        cell.contains('/')
            && words
                .clone()
                .zip(words.skip(1))
                .any(|(whole, part)| fraction(&format!("{whole} {part}")).is_some())
    };
    match cells
        .into_iter()
        .find(|(_, cell)| (may_have_thousands && cell.contains(' ')) || is_mixed_fraction(cell))
    {
        Some((line, cell)) => ask(
            line,
            format!(
                "{} is ambiguous. It could be several numbers, or one with a space between its thousands or before its fraction.",
                quoted(cell)
            ),
        ),
        None => Ok(()),
    }
}
