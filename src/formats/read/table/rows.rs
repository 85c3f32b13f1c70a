//! Splits a table into rows and cells.

use crate::formats::ParseError;
use crate::formats::error::Place;

/// More cells than a spreadsheet has columns.
const MOST_CELLS: usize = 100_000;
/// In bytes. It bounds the work of trying each of the first lines as the header.
const LONGEST_HEADER: usize = 100_000;

/// Without stray spaces, nor the quotes that a space before them has hidden from the reader.
fn tidied(cell: &str) -> String {
    let trimmed = cell.trim();
    let unquoted = if cell.starts_with(' ') {
        trimmed.strip_prefix('"').and_then(|rest| rest.strip_suffix('"'))
    } else {
        None
    };
    unquoted.unwrap_or(trimmed).trim().to_owned()
}

fn cells<'a>(raw: impl Iterator<Item = &'a str>, separator: u8) -> Vec<String> {
    let mut cells: Vec<String> =
        raw.filter(|cell| separator != b' ' || !cell.is_empty()).map(tidied).collect();
    cells.truncate(cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1));
    cells
}

/// Each row that holds anything: its line, and its cells less the empty ones at the end.
pub(in crate::formats::read) struct Rows<'a> {
    text: &'a str,
    separator: u8,
    reader: csv::Reader<&'a [u8]>,
    record: csv::StringRecord,
    line: u32,
    /// How much of the text `line` has counted.
    counted: usize,
}

impl<'a> Rows<'a> {
    pub(in crate::formats::read) fn new(text: &'a str, separator: u8, first_line: u32) -> Self {
        let reader = csv::ReaderBuilder::new()
            .delimiter(separator)
            .has_headers(false)
            .flexible(true)
            .from_reader(text.as_bytes());
        Self { text, separator, reader, record: csv::StringRecord::new(), line: first_line, counted: 0 }
    }

    /// Every row, with its cells as they were written.
    pub(in crate::formats::read) fn whole(
        mut self,
    ) -> impl Iterator<Item = Result<(u32, Vec<String>), ParseError>> {
        std::iter::from_fn(move || {
            let row = self.read().transpose()?;
            Some(row.map(|_| (self.line, self.record.iter().map(str::to_owned).collect())))
        })
    }

    /// The next row, empty or not. `None` at the end.
    fn read(&mut self) -> Result<Option<Vec<String>>, ParseError> {
        let (text, separator) = (self.text, self.separator);
        let from = self.reader.position().byte() as usize;
        let start = text.len() - text[from..].trim_start_matches('\n').len();
        self.line += text[self.counted..start].matches('\n').count() as u32;
        self.counted = start;
        let place = Place::Line(self.line);
        let mut separators =
            text[start..].bytes().take_while(|&byte| byte != b'\n').filter(|&byte| byte == separator);
        if separators.nth(MOST_CELLS).is_some() {
            return Err(place.error("The row is past the limit of 100,000 cells."));
        }
        if !self.reader.read_record(&mut self.record).map_err(|error| place.error(error))? {
            return Ok(None);
        }
        let source = &text[start..self.reader.position().byte() as usize];
        if source.matches('"').count() % 2 == 1 && source.trim_end().contains('\n') {
            return Err(place.error("A quotation mark opens here, and is not closed in its cell."));
        }
        Ok(Some(cells(self.record.iter(), separator)))
    }
}

impl Iterator for Rows<'_> {
    type Item = Result<(u32, Vec<String>), ParseError>;

    fn next(&mut self) -> Option<Self::Item> {
        loop {
            match self.read().transpose()? {
                Ok(cells) if cells.is_empty() => {}
                row => return Some(row.map(|cells| (self.line, cells))),
            }
        }
    }
}

/// The row that some text starts with, if it could be a header. A quoted cell may run over several lines.
pub(in crate::formats::read) fn first_row(text: &str, separator: u8) -> Option<Vec<String>> {
    let line = text.lines().next().filter(|line| line.len() < LONGEST_HEADER)?;
    // Setting up a CSV reader costs far more than the line does, and only quotes need one.
    if !line.contains('"') {
        return Some(cells(line.split(separator as char), separator));
    }
    let end = (0..=text.len().min(LONGEST_HEADER)).rfind(|&end| text.is_char_boundary(end))?;
    let mut rows = Rows::new(&text[..end], separator, 1);
    let cells = rows.read().ok()??;
    let is_whole = end == text.len() || (rows.reader.position().byte() as usize) < end;
    (is_whole && !cells.is_empty()).then_some(cells)
}
