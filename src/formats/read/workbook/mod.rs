//! An .xlsx workbook. One of its sheets is turned into text, and read as any text is.

mod archive;
mod sheet;

use std::io::Cursor;

use calamine::{Reader, SheetVisible, Xlsx};

use self::archive::{check_size, damaged, hidden_rows};
use self::sheet::{Sheet, Workbook};
use super::{Outline, ParseOptions, Reading, Source, picked, read_text, table};
use crate::formats::ParseError;
use crate::formats::error::quoted;

const MOST_SHEETS_SEARCHED: usize = 50;
const ZERO_RESULTS: &str = "Every formula in the sheet stores 0, as when the program that wrote it did not work them out. \
    Open the workbook in a spreadsheet program and save it again.";

/// The first sheet with a weight column, else the first with any table, else the first with anything.
fn likeliest_sheet(workbook: &mut Workbook, names: &[String]) -> Result<(usize, Sheet), ParseError> {
    let mut best = (0, Sheet::default());
    let mut best_has_table = false;
    for (index, name) in names.iter().enumerate().take(MOST_SHEETS_SEARCHED) {
        let sheet = Sheet::read(workbook, name)?;
        if table::known_header(&sheet.text).is_some() {
            return Ok((index, sheet));
        }
        let has_table = table::unknown_header(&sheet.text).is_some();
        if best.1.text.is_empty() || (has_table && !best_has_table) {
            best = (index, sheet);
            best_has_table = has_table;
        }
    }
    Ok(best)
}

fn hidden_rows_notice(bytes: &[u8], name: &str, sheet: &Sheet) -> Option<String> {
    let hidden = hidden_rows(bytes, name)?;
    let mut filled = hidden.intersection(&sheet.rows);
    let first = filled.next()?;
    Some(match filled.count() {
        0 => format!("Row {first} is hidden in the sheet, and was read with the others."),
        more => {
            format!("Row {first} and {more} more are hidden in the sheet, and were read with the others.")
        }
    })
}

pub(super) fn is_meant(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04")
}

/// Also the names of its visible sheets, of which there is at least one.
fn open(bytes: &[u8]) -> Result<(Workbook<'_>, Vec<String>), ParseError> {
    check_size(bytes)?;
    let reader = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let visible = reader.sheets_metadata().iter().filter(|sheet| sheet.visible == SheetVisible::Visible);
    let names: Vec<String> = visible.map(|sheet| sheet.name.clone()).collect();
    if names.is_empty() {
        return Err(ParseError::new("The workbook has no visible sheet."));
    }
    Ok((Workbook { bytes, reader }, names))
}

pub(super) fn first_sheet(bytes: &[u8]) -> Result<String, ParseError> {
    let (mut workbook, names) = open(bytes)?;
    Ok(Sheet::read(&mut workbook, &names[0])?.text)
}

pub(super) fn read(
    bytes: &[u8],
    options: &ParseOptions,
    outline: &mut Outline,
) -> Result<Vec<Reading>, ParseError> {
    let (mut workbook, names) = open(bytes)?;
    let total = workbook.reader.sheets_metadata().len();
    let (chosen, sheet) = match options.pick.as_deref().map(|pick| picked(&names, pick)).transpose()? {
        Some(index) => (index, Sheet::read(&mut workbook, &names[index])?),
        None => likeliest_sheet(&mut workbook, &names)?,
    };

    // The pick is spent on the sheet.
    let source_options = ParseOptions { pick: None, ..options.clone() };
    let source =
        Source { text: &sheet.text, stored_numbers: Some(&sheet.stored_numbers), options: &source_options };
    let readings = read_text(source, outline);
    outline.choices = if names.len() > 1 { names.clone() } else { Vec::new() };
    outline.chosen = chosen;
    let mut readings = readings
        .map_err(|error| if sheet.has_only_zero_results { error.adding(ZERO_RESULTS) } else { error })?;

    let reading = &mut readings[0];
    if total > 1 && options.pick.is_none() {
        reading
            .notices
            .push(format!("Of the workbook's {total} sheets, only {} was read.", quoted(&names[chosen])));
        reading.is_doubtful |= names.len() > 1;
    }
    let doubts = hidden_rows_notice(bytes, &names[chosen], &sheet)
        .into_iter()
        .chain(sheet.has_only_zero_results.then(|| ZERO_RESULTS.to_owned()));
    for doubt in doubts {
        reading.notices.push(doubt);
        reading.is_doubtful = true;
    }
    Ok(readings)
}
