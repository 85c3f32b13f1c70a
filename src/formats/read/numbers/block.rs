//! A file of numbers as blocks: rows of numbers, each under the lines of text that stand above it.

use std::ops::Range;

use super::Layout;
use super::words::{CLOSERS, OPENERS, Words};
use crate::formats::error::{Place, quoted};
use crate::formats::read::cell::{cell_fault, cell_name};
use crate::formats::read::notation::{Notation, is_number};
use crate::formats::read::scaling::Stated;
use crate::formats::{ParseError, Question};
use crate::model::{InstanceError, MAX_ITEMS, Number, grouped};

/// The benchmark's format takes the most: three for each class, one for each item, and four more.
const MOST_NUMBERS: usize = 4 * MAX_ITEMS + 4;
const MOST_BLOCKS: usize = 10_000;

struct Line {
    line: u32,
    /// The index of its first number.
    start: u32,
}

#[derive(Default)]
pub(super) struct Block<'a> {
    /// The first line of text above it, and the last.
    pub title: Option<(u32, &'a str)>,
    pub name: &'a str,
    pub numbers: Vec<Number>,
    /// Whether the file has several pairs of brackets.
    pub is_bracketed: bool,
    lines: Vec<Line>,
    /// The index of each row's first number. A row is a line, or a list in brackets.
    row_starts: Vec<u32>,
}

pub(super) fn too_many(place: Place) -> ParseError {
    place.error(format!("The file is past the limit of {} items.", grouped(MAX_ITEMS as u64)))
}

/// Reads one word of a row. An error value from a spreadsheet is named by its cell.
pub(super) fn read_word(
    word: &str,
    line: u32,
    content: &str,
    notation: &Notation,
) -> Result<Number, ParseError> {
    let place = Place::Line(line);
    let Some(fault) = cell_fault(word) else { return notation.read(word, place) };
    let column = content.split(word).next().unwrap_or("").matches(['\t', ',', ';']).count();
    Err(place.error(format!("Cell {} {fault}", cell_name(column, line))))
}

/// The parts of a line that may start a row: `[1, 2], [3, 4]` has two.
fn parts(line: &str) -> impl Iterator<Item = &str> {
    let has_lists = line.trim_start().starts_with(OPENERS);
    line.split_inclusive(move |sign| has_lists && CLOSERS.contains(&sign))
}

/// There is at least one. Only the last may be without numbers.
pub(super) fn blocks<'a>(words: Words<'a>, notation: &Notation) -> Result<Vec<Block<'a>>, ParseError> {
    let brackets = words.brackets().take(2).count();
    let new_block = || Block { is_bracketed: brackets > 1, ..Block::default() };
    let mut blocks = Vec::new();
    let mut block = new_block();
    let mut total = 0;
    let mut row_goes_on = false;
    for (line, content) in words.lines() {
        let first = words.of(content).next().unwrap_or_default();
        if !is_number(first) && cell_fault(first).is_none() {
            if !block.lines.is_empty() {
                blocks.push(std::mem::replace(&mut block, new_block()));
                InstanceError::check_count("instances", blocks.len() as u64, MOST_BLOCKS)
                    .map_err(|error| Place::Line(line).error(error))?;
            }
            block.title.get_or_insert((line, content.trim()));
            block.name = content.trim().trim_matches(['\'', '"', ',', ';']).trim();
            row_goes_on = false;
            continue;
        }
        block.lines.push(Line { line, start: block.numbers.len() as u32 });
        for part in parts(content).filter(|part| words.of(part).next().is_some()) {
            if !row_goes_on || part.contains(OPENERS) {
                block.row_starts.push(block.numbers.len() as u32);
            }
            row_goes_on = brackets > 0 && part.trim_end().ends_with(',') && !part.contains(CLOSERS);
            for word in words.of(part) {
                total += 1;
                if total > MOST_NUMBERS {
                    return Err(too_many(Place::Line(line)));
                }
                block.numbers.push(read_word(word, line, content, notation)?);
            }
        }
    }
    blocks.push(block);
    Ok(blocks)
}

impl Block<'_> {
    /// The indexes of each row's numbers.
    pub(super) fn rows(&self) -> impl Iterator<Item = Range<usize>> + Clone {
        let starts = self.row_starts.iter().map(|&start| start as usize);
        starts.clone().zip(starts.skip(1).chain([self.numbers.len()])).map(|(start, end)| start..end)
    }

    pub(super) fn widths(&self) -> Vec<usize> {
        self.rows().map(|row| row.len()).collect()
    }

    /// Past the end, that of the last number.
    pub(super) fn place(&self, index: usize) -> Place {
        let lines_so_far = self.lines.partition_point(|line| line.start as usize <= index);
        self.lines[..lines_so_far].last().map_or(Place::Unknown, |last| Place::Line(last.line))
    }

    pub(super) fn stated(&self, index: usize) -> Stated {
        (self.numbers[index].into(), self.place(index))
    }

    /// Whether every number could be a weight.
    pub(super) fn fits(&self, capacity: Option<Number>) -> bool {
        self.numbers.iter().all(|&number| number.is_positive() && capacity.is_none_or(|most| number <= most))
    }

    /// A number of `what`, within the limit.
    pub(super) fn count(&self, index: usize, what: &str) -> Result<u64, ParseError> {
        let place = self.place(index);
        let count = self.numbers[index].count();
        let count = count
            .ok_or_else(|| place.error(format!("The number of {what} must be whole and not negative.")))?;
        InstanceError::check_count(what, count, MAX_ITEMS).map_err(|error| place.error(error))?;
        Ok(count)
    }

    /// An error that one of these layouts may settle.
    pub(super) fn ask(&self, doubt: String, layouts: &[Layout]) -> ParseError {
        self.place(0)
            .error(doubt)
            .asking(Question::Layout(layouts.iter().map(|layout| layout.id()).collect()))
    }

    /// For a title that stands where a number should.
    pub(super) fn stray_text(&self) -> ParseError {
        let (line, text) = self.title.unwrap_or_default();
        Place::Line(line).error(format!("{} is not a number.", quoted(text)))
    }
}
