//! Splits a table into rows and cells, and finds its header.

use super::columns::{Column, Heading};
use crate::formats::ParseError;
use crate::formats::error::Place;

/// The header is among this many lines that hold anything.
const LINES_SEARCHED: usize = 40;
/// More cells than a spreadsheet has columns.
const LONGEST_HEADER: usize = 100_000;
/// A header of one cell is split on the first, since its rows may hold decimal commas.
const SEPARATORS: [u8; 5] = [b'\t', b',', b';', b'|', b' '];

pub(super) struct Header {
    pub separator: u8,
    pub line: u32,
    /// Where its line starts in the text.
    pub start: usize,
    pub cells: Vec<String>,
}

/// Without stray spaces, nor the quotes that a space before them has hidden from the reader.
fn tidied(cell: &str) -> String {
    let trimmed = cell.trim();
    let unquoted =
        trimmed.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')).filter(|_| cell.starts_with(' '));
    unquoted.unwrap_or(trimmed).trim().to_owned()
}

/// Calls `visit` with each row that holds anything: its line and its cells, less empty ones at the end.
pub(super) fn for_each_row(
    text: &str,
    separator: u8,
    first_line: u32,
    mut visit: impl FnMut(Place, Vec<String>) -> Result<(), ParseError>,
) -> Result<(), ParseError> {
    let mut reader = csv::ReaderBuilder::new()
        .delimiter(separator)
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes());
    let (mut record, mut line, mut counted) = (csv::StringRecord::new(), first_line, 0);
    loop {
        let from = reader.position().byte() as usize;
        let start = text.len() - text[from..].trim_start_matches('\n').len();
        line += text[counted..start].matches('\n').count() as u32;
        counted = start;
        let place = Place::Line(line);
        if text[start..]
            .bytes()
            .take_while(|&byte| byte != b'\n')
            .filter(|&byte| byte == separator)
            .nth(LONGEST_HEADER)
            .is_some()
        {
            return Err(place.error("The row is past the limit of 100,000 cells."));
        }
        if !reader.read_record(&mut record).map_err(|error| place.error(error))? {
            return Ok(());
        }
        let source = &text[start..reader.position().byte() as usize];
        if source.matches('"').count() % 2 == 1 && source.trim_end().contains('\n') {
            return Err(place.error("A quotation mark opens here, and is not closed in its cell."));
        }
        let mut cells: Vec<String> =
            record.iter().filter(|cell| separator != b' ' || !cell.is_empty()).map(tidied).collect();
        cells.truncate(cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1));
        if !cells.is_empty() {
            visit(place, cells)?;
        }
    }
}

/// The line with a weight column that has the most known headings.
pub(super) fn find_header(text: &str) -> Option<Header> {
    let lines = text
        .split_inclusive('\n')
        .scan(0, |end, line| Some((std::mem::replace(end, *end + line.len()), line)));
    let lines =
        (1..).zip(lines).filter(|(_, (_, line))| line.contains(char::is_alphanumeric)).take(LINES_SEARCHED);
    let mut best: Option<(usize, Header)> = None;
    for (line, (start, content)) in
        lines.filter(|(_, (_, line))| line.len() < LONGEST_HEADER && line.contains(char::is_alphabetic))
    {
        for separator in SEPARATORS {
            let mut cells = Vec::new();
            let read = for_each_row(content, separator, line, |_, row| {
                cells = row;
                Ok(())
            });
            let known: Vec<Column> =
                cells.iter().filter_map(|cell| Some(Heading::of(cell)?.column)).collect();
            // Split on spaces, any sentence with the word "size" in it would pass.
            let plausible = read.is_ok()
                && known.contains(&Column::Weight)
                && (separator != b' ' || (known.len() == cells.len() && best.is_none()));
            if plausible && best.as_ref().is_none_or(|(most, _)| known.len() > *most) {
                best = Some((known.len(), Header { separator, line, start, cells }));
            }
        }
    }
    best.map(|(_, header)| header)
}
