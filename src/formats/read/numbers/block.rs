//! A file of numbers as blocks: rows of numbers, each under the lines of text that stand above it.

use std::ops::Range;

use super::words::Words;
use crate::formats::ParseError;
use crate::formats::error::{Place, quoted};
use crate::formats::read::cell::{cell_fault, cell_name};
use crate::formats::read::notation::{Notation, is_number};
use crate::formats::read::scaling::Stated;
use crate::model::{InstanceError, MAX_ITEMS, Number, grouped};

/// The benchmark's format takes the most: three for each class, one for each item, and four more.
const MOST_NUMBERS: usize = 4 * MAX_ITEMS + 4;
const MOST_BLOCKS: usize = 10_000;

struct Row {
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
    rows: Vec<Row>,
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

/// There is at least one. Only the last may be without numbers.
pub(super) fn blocks<'a>(words: Words<'a>, notation: &Notation) -> Result<Vec<Block<'a>>, ParseError> {
    let mut blocks = Vec::new();
    let mut block = Block::default();
    let mut total = 0;
    for (line, content) in words.lines() {
        let first = words.of(content).next().unwrap_or_default();
        if !is_number(first) && cell_fault(first).is_none() {
            if !block.rows.is_empty() {
                blocks.push(std::mem::take(&mut block));
                InstanceError::check_count("instances", blocks.len() as u64, MOST_BLOCKS)
                    .map_err(|error| Place::Line(line).error(error))?;
            }
            block.title.get_or_insert((line, content.trim()));
            block.name = content.trim().trim_matches(['\'', '"', ',', ';']).trim();
            continue;
        }
        block.rows.push(Row { line, start: block.numbers.len() as u32 });
        for word in words.of(content) {
            total += 1;
            if total > MOST_NUMBERS {
                return Err(too_many(Place::Line(line)));
            }
            block.numbers.push(read_word(word, line, content, notation)?);
        }
    }
    blocks.push(block);
    Ok(blocks)
}

impl Block<'_> {
    /// The indexes of each row's numbers.
    pub(super) fn rows(&self) -> impl Iterator<Item = Range<usize>> + Clone {
        let starts = self.rows.iter().map(|row| row.start as usize);
        starts.clone().zip(starts.skip(1).chain([self.numbers.len()])).map(|(start, end)| start..end)
    }

    pub(super) fn widths(&self) -> Vec<usize> {
        self.rows().map(|row| row.len()).collect()
    }

    /// Past the end, that of the last number.
    pub(super) fn place(&self, index: usize) -> Place {
        let rows_so_far = self.rows.partition_point(|row| row.start as usize <= index);
        self.rows[..rows_so_far].last().map_or(Place::Unknown, |row| Place::Line(row.line))
    }

    pub(super) fn stated(&self, index: usize) -> Stated {
        (self.numbers[index].into(), self.place(index))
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

    /// For a title that stands where a number should.
    pub(super) fn stray_text(&self) -> ParseError {
        let (line, text) = self.title.unwrap_or_default();
        Place::Line(line).error(format!("{} is not a number.", quoted(text)))
    }
}
