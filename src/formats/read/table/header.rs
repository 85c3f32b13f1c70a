//! Finds where a table starts, and what separates its cells.

use super::columns::{Column, meaning_of};
use super::rows::first_row;
use crate::formats::read::amount::is_amount;
use crate::formats::read::comments::{is_comment, is_surely_comment};
use crate::formats::read::notation::is_number;
use crate::model::Unit;

/// The header is among this many lines that hold anything.
const LINES_SEARCHED: usize = 40;
/// A header of one cell is split on the first, since its rows may hold decimal commas.
const SEPARATORS: [u8; 5] = [b'\t', b',', b';', b'|', b' '];
/// Without known headings to go by, a comma is the least sure sign, as it may be decimal.
const SEPARATORS_BY_SURENESS: [u8; 5] = [b'\t', b';', b'|', b',', b' '];

pub(in crate::formats::read) struct Header {
    pub(super) separator: u8,
    pub line: u32,
    /// Where its line starts in the text.
    pub(super) start: usize,
    /// One for each column. A table without a header has empty ones, and starts at its first row.
    pub(super) cells: Vec<String>,
}

impl Header {
    /// For a table whose rows are not cut from a text.
    pub(in crate::formats::read) fn named(cells: Vec<String>, line: u32) -> Self {
        Self { separator: b'\t', line, start: 0, cells }
    }

    fn text<'a>(&self, text: &'a str) -> &'a str {
        text[self.start..].lines().next().unwrap_or_default()
    }

    pub(super) fn has_headings(&self) -> bool {
        self.cells.iter().any(|cell| !cell.is_empty())
    }
}

/// The row that starts on each of the first lines, as if it were the header.
fn candidates(text: &str, separator: u8) -> Vec<Header> {
    let mut end = 0;
    let lines = (1..).zip(text.split_inclusive('\n')).map(|(line, content)| {
        end += content.len();
        (line, end - content.len(), content)
    });
    let is_prose = |content: &str| separator == b' ' && is_comment(content);
    let filled = lines.filter(|&(.., content)| content.contains(char::is_alphanumeric) && !is_prose(content));
    let header = |(line, start, _)| {
        Some(Header { separator, line, start, cells: first_row(&text[start..], separator)? })
    };
    filled.take(LINES_SEARCHED).filter_map(header).collect()
}

/// "weight, 4, 5, 6" and "weight" over "4 5 6" are lists with a name.
fn starts_list(header: &Header, text: &str) -> bool {
    if header.cells.len() > 2 {
        return header.cells[1..].iter().all(|cell| is_number(cell));
    }
    let mut below = text[header.start..].lines().skip(1).map(str::trim);
    let next = below.find(|line| !line.is_empty() && !is_comment(line)).unwrap_or("");
    let mut words = next.split([' ', ',', ';']).filter(|word| !word.is_empty());
    let is_label = header.cells.len() == 1 || header.separator == b' ';
    let is_wider = words.clone().count() > header.cells.len() || header.text(text).trim_end().ends_with(':');
    is_label && is_wider && !is_amount(next) && words.clone().count() > 1 && words.all(is_number)
}

/// Some programs write their header as a comment. It is one only if a row that fits it comes next.
fn heads_next_row(header: &Header, text: &str) -> bool {
    let next =
        text[header.start..].lines().skip(1).find(|line| !line.trim().is_empty() && !is_surely_comment(line));
    let cells = next.and_then(|line| first_row(line, header.separator)).unwrap_or_default();
    cells.len() <= header.cells.len() && cells.iter().any(|cell| is_amount(cell))
}

/// The line with a weight column that has the most known headings.
pub(in crate::formats::read) fn known_header(text: &str) -> Option<Header> {
    let mut rows: Vec<Header> =
        SEPARATORS.into_iter().flat_map(|separator| candidates(text, separator)).collect();
    rows.sort_by_key(|row| row.line);
    let mut best: Option<(usize, Header)> = None;
    for row in rows {
        let known: Vec<Column> = row.cells.iter().filter_map(|cell| meaning_of(cell)).collect();
        // Split on spaces, any sentence with the word "size" in it would pass.
        let is_plausible = known.contains(&Column::Weight)
            && (row.separator != b' ' || (known.len() == row.cells.len() && best.is_none()))
            && !starts_list(&row, text)
            && (!is_comment(row.text(text)) || heads_next_row(&row, text));
        if is_plausible && best.as_ref().is_none_or(|(most, _)| known.len() > *most) {
            best = Some((known.len(), row));
        }
    }
    best.map(|(_, header)| header)
}

pub(super) fn is_row_of_units(cells: &[String]) -> bool {
    let is_unit = |cell: &String| Unit::spelled(cell.trim_matches(['(', ')', '[', ']'])).is_some();
    cells.iter().any(is_unit) && !cells.iter().any(|cell| is_amount(cell))
}

/// The first row of several cells that has a word where the row under it has a number.
pub(in crate::formats::read) fn unknown_header(text: &str) -> Option<Header> {
    SEPARATORS_BY_SURENESS.into_iter().find_map(|separator| {
        let mut rows = candidates(text, separator);
        let is_header = |index: usize| {
            let cells = &rows[index].cells;
            let mut below =
                rows[index + 1..].iter().map(|row| &row.cells).skip_while(|row| is_row_of_units(row));
            let Some(first) = below.clone().next() else { return false };
            let names_number = |(heading, cell): (&String, &String)| {
                !heading.is_empty() && !is_amount(heading) && is_amount(cell)
            };
            // Any title has spaces in it, so there the rows must bear it out.
            let is_aligned =
                separator != b' ' || (below.clone().count() > 1 && below.all(|row| row.len() == cells.len()));
            (2..=cells.len()).contains(&first.len())
                && is_aligned
                && cells.iter().zip(first).any(names_number)
        };
        let before_numbers = rows
            .iter()
            .take_while(|row| !row.cells.iter().all(|cell| cell.is_empty() || is_amount(cell)))
            .count();
        let index = (0..before_numbers).find(|&index| is_header(index))?;
        Some(rows.swap_remove(index))
    })
}

/// Rows of one width with no header over them. Unless `is_sure`, most must mix words and numbers.
pub(in crate::formats::read) fn no_header(text: &str, is_sure: bool) -> Option<Header> {
    let is_one_column = candidates(text, b'\t')
        .iter()
        .all(|row| matches!(&row.cells[..], [cell] if is_comment(cell) || (is_amount(cell) && !cell.contains(','))));
    let start = |separator: u8, narrowest: usize| {
        let mut rows = candidates(text, separator);
        rows.retain(|row| !is_surely_comment(row.text(text)));
        let total = rows.len();
        let is_record = |row: &Header| {
            let amounts = row.cells.iter().filter(|cell| is_amount(cell)).count();
            let has_word =
                row.cells.iter().any(|cell| cell.contains(char::is_alphabetic) && !is_amount(cell));
            row.cells.len() >= narrowest && amounts > 0 && (is_sure || has_word)
        };
        let records: Vec<Header> = rows.into_iter().filter(is_record).collect();
        let as_wide = |width: usize| records.iter().filter(|row| row.cells.len() == width).count();
        let width = records.iter().map(|row| row.cells.len()).max_by_key(|&width| as_wide(width))?;
        let is_most = 2 * as_wide(width) > total;
        if !is_most {
            return None;
        }
        let first = records.into_iter().find(|row| row.cells.len() == width)?;
        Some(Header { cells: vec![String::new(); width], ..first })
    };
    // "1 200" over "800" is one column, but "50 200" over "60 100" is two.
    let in_columns = SEPARATORS_BY_SURENESS.into_iter().find_map(|separator| start(separator, 2));
    let has_short_row = || candidates(text, b' ').iter().any(|row| row.cells.len() == 1);
    if is_one_column && has_short_row() { start(b'\t', 1) } else { in_columns.or_else(|| start(b'\t', 1)) }
}

/// A header whose headings are not known, or the start of a table that has none.
/// `bare` is the text without comments, since words that stand only there make no table.
pub(in crate::formats::read) fn likely_header(text: &str, bare: &str, is_sure: bool) -> Option<Header> {
    let find = |text: &str| unknown_header(text).or_else(|| no_header(text, is_sure));
    let header = find(text)?;
    let line = header.text(text);
    let is_only_comment = is_comment(line) && header.has_headings();
    if is_only_comment && !line.contains(", ") && heads_next_row(&header, text) {
        return Some(header);
    }
    // A first column of names such as "#12" leaves no number outside the comments.
    let has_table = is_sure || find(bare).is_some() || !bare.contains(|c: char| c.is_ascii_digit());
    match (has_table, is_only_comment && !is_sure) {
        (false, _) => None,
        (true, false) => Some(header),
        (true, true) => no_header(text, is_sure),
    }
}
