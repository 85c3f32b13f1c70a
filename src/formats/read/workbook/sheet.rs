//! A sheet as tab-separated text, in which line n is row n.

use std::collections::{BTreeMap, BTreeSet};
use std::io::Cursor;

use calamine::{DataRef, Dimensions, ExcelDateTime, Xlsx, XlsxError};

use super::archive::{damaged, error_cells, too_large};
use crate::formats::read::cell::{NO_RESULT, UNKNOWN_ERROR, cell_fault};
use crate::formats::{MAX_BYTES, ParseError};
use crate::model::Number;

pub(super) struct Workbook<'a> {
    pub bytes: &'a [u8],
    pub reader: Xlsx<Cursor<&'a [u8]>>,
}

/// A spreadsheet counts days from 1900, so a value within that year is a length of time.
const DAYS_OF_1900: f64 = 366.0;
const SECONDS_A_DAY: f64 = 86_400.0;
/// More cells than a sheet of 64 MB has. It bounds what merged cells can add.
const MOST_FILLED: usize = 4_000_000;

#[derive(Default)]
pub(super) struct Sheet {
    pub text: String,
    /// The texts of the cells that are numbers with decimals.
    pub stored_numbers: BTreeSet<String>,
    /// The rows that hold anything, from 1.
    pub rows: BTreeSet<u32>,
    /// Some programs store 0 for every formula instead of working it out.
    pub has_only_zero_results: bool,
}

/// Each filled cell by its row and then its column, both from 0.
type Cells = BTreeMap<u32, BTreeMap<u32, String>>;

fn time_text(time: &ExcelDateTime) -> String {
    let days = time.as_f64();
    if time.is_duration() || days < DAYS_OF_1900 {
        let seconds = (days * SECONDS_A_DAY).round() as i64;
        return format!("{}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }
    match time.to_ymd_hms_milli() {
        (year, month, day, 0, 0, ..) => format!("{year}-{month:02}-{day:02}"),
        (year, month, day, hour, minute, ..) => format!("{year}-{month:02}-{day:02} {hour:02}:{minute:02}"),
    }
}

fn cell_text(value: &DataRef) -> String {
    let text = |text: &str| match text.replace(['\n', '\r', '\t'], " ") {
        text if text.contains('"') => format!("\"{}\"", text.replace('"', "\"\"")),
        text => text,
    };
    match value {
        DataRef::Empty => String::new(),
        DataRef::Int(number) => number.to_string(),
        // Through `Number`, which drops a formula's noise as the spreadsheet does.
        DataRef::Float(number) => {
            let exact = format!("{number:e}");
            exact.parse::<Number>().map_or(exact, |number| number.to_string())
        }
        DataRef::String(string) | DataRef::DurationIso(string) => text(string),
        DataRef::SharedString(string) => text(string),
        DataRef::Bool(truth) => truth.to_string(),
        DataRef::Error(error) => error.to_string(),
        DataRef::DateTime(time) => time_text(time),
        DataRef::DateTimeIso(date) => text(date.trim_end_matches("T00:00:00")),
    }
}

/// A merged cell holds for each of its rows that has anything else in it.
fn fill_merged(cells: &mut Cells, regions: &[Dimensions]) -> Result<(), ParseError> {
    let (mut filled, mut bytes) = (0, 0);
    for &Dimensions { start: (top, column), end: (bottom, _) } in
        regions.iter().filter(|region| region.start.0 < region.end.0)
    {
        let Some(content) = cells.get(&top).and_then(|row| row.get(&column)).cloned() else { continue };
        for (_, row) in cells.range_mut(top + 1..=bottom) {
            filled += 1;
            bytes += content.len();
            if filled > MOST_FILLED || bytes > MAX_BYTES {
                return Err(too_large());
            }
            row.insert(column, content.clone());
        }
    }
    Ok(())
}

/// The workbook reader knows only the oldest error values, and does not say where it met another.
/// `positions` are those of all the sheet's errors.
fn place_errors(
    cells: &mut Cells,
    values: Vec<String>,
    positions: Vec<(u32, u32)>,
) -> Result<(), ParseError> {
    let is_unread = |(row, column): &(u32, u32)| cells.get(row).is_none_or(|row| !row.contains_key(column));
    let unread: Vec<(u32, u32)> = positions.into_iter().filter(is_unread).collect();
    if unread.len() < values.len() {
        return Err(damaged("a cell with an error has no position"));
    }
    let is_in_step = unread.len() == values.len();
    for (index, (row, column)) in unread.into_iter().enumerate() {
        let value = values.get(index).filter(|value| is_in_step && cell_fault(value).is_some());
        cells.entry(row).or_default().insert(column, value.map_or(UNKNOWN_ERROR, String::as_str).to_owned());
    }
    Ok(())
}

fn as_text(cells: &Cells) -> Result<String, ParseError> {
    let mut text = String::new();
    let mut append = |gap: char, count: u32, content: &str| {
        if text.len().saturating_add(count as usize) > MAX_BYTES {
            return Err(too_large());
        }
        text.extend(std::iter::repeat_n(gap, count as usize));
        text += content;
        Ok(())
    };
    let mut last_row = 0;
    for (&row, columns) in cells {
        append('\n', row - last_row, "")?;
        last_row = row;
        let mut last_column = 0;
        for (&column, content) in columns {
            append('\t', column - last_column, content)?;
            last_column = column;
        }
    }
    Ok(text)
}

impl Sheet {
    pub(super) fn read(workbook: &mut Workbook, name: &str) -> Result<Self, ParseError> {
        let mut sheet = Self::default();
        let merged = workbook.reader.merge_cells_by_sheet_name(name).unwrap_or_default();
        // A sheet that is only a chart has no cells.
        let Ok(mut reader) = workbook.reader.worksheet_cells_reader(name) else { return Ok(sheet) };
        let mut cells = Cells::new();
        let (mut bytes, mut formulas, mut zero_results) = (0, 0, 0);
        let mut new_errors = Vec::new();
        loop {
            let cell = match reader.next_cell_with_formula_metadata() {
                Ok(Some(cell)) => cell,
                Ok(None) => break,
                Err(XlsxError::CellError(value)) => {
                    new_errors.push(value);
                    continue;
                }
                Err(error) => return Err(damaged(error)),
            };
            let has_formula = cell.formula.is_some();
            let content = if has_formula && cell.value == DataRef::Empty {
                NO_RESULT.to_owned()
            } else {
                cell_text(&cell.value)
            };
            formulas += usize::from(has_formula);
            zero_results += usize::from(has_formula && content == "0");
            bytes += content.len();
            if bytes > MAX_BYTES {
                return Err(too_large());
            }
            if matches!(cell.value, DataRef::Float(_)) && content.contains('.') {
                sheet.stored_numbers.insert(content.clone());
            }
            if !content.is_empty() {
                cells.entry(cell.pos.0).or_default().insert(cell.pos.1, content);
            }
        }
        if !new_errors.is_empty() {
            place_errors(&mut cells, new_errors, error_cells(workbook.bytes, name).unwrap_or_default())?;
        }
        fill_merged(&mut cells, &merged)?;
        sheet.has_only_zero_results = formulas > 0 && zero_results == formulas;
        sheet.rows = cells.keys().map(|row| row.saturating_add(1)).collect();
        sheet.text = as_text(&cells)?;
        Ok(sheet)
    }
}
