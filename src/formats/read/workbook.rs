//! A sheet of an .xlsx workbook as tab-separated text, in which line n is row n.

use std::borrow::Cow;
use std::io::{Cursor, Read};

use calamine::{DataRef, Reader, Xlsx};

use super::rows::find_header;
use crate::formats::error::quoted;
use crate::formats::{MAX_BYTES, ParseError};

/// More shared texts than 64 MB can hold.
const MOST_TEXTS: u64 = 8_000_000;

fn damaged(error: impl std::fmt::Display) -> ParseError {
    ParseError::new(format!(
        "The file is a zip archive, but not an .xlsx workbook that can be read ({error})."
    ))
}

fn too_large() -> ParseError {
    ParseError::new("The workbook unpacks past the limit of 64 MB. Save its sheet as CSV.")
}

/// The workbook reader trusts the sizes that a file declares, so they are checked first.
fn check_size(bytes: &[u8]) -> Result<(), ParseError> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut left = MAX_BYTES as u64;
    for index in 0..archive.len() {
        let mut part = archive.by_index(index).map_err(damaged)?.take(left + 1);
        let mut start = Vec::new();
        part.by_ref().take(1 << 16).read_to_end(&mut start).map_err(damaged)?;
        let size = start.len() as u64 + std::io::copy(&mut part, &mut std::io::sink()).map_err(damaged)?;
        left = left.checked_sub(size).ok_or_else(too_large)?;
        let start = String::from_utf8_lossy(&start);
        let declared = start
            .split("uniqueCount")
            .skip(1)
            .filter_map(|rest| rest.split(['"', '\'']).nth(1)?.parse::<u64>().ok());
        if declared.max() > Some(MOST_TEXTS) {
            return Err(too_large());
        }
    }
    Ok(())
}

fn cell_text(value: &DataRef) -> String {
    let text = |text: &str| match text.replace(['\n', '\r', '\t'], " ") {
        text if text.contains('"') => format!("\"{}\"", text.replace('"', "\"\"")),
        text => text,
    };
    match value {
        DataRef::Empty => String::new(),
        DataRef::Int(number) => number.to_string(),
        // An exponent is the same in every locale.
        DataRef::Float(number) => {
            let plain = number.to_string();
            plain
                .split_once('.')
                .map_or(plain.clone(), |(whole, fraction)| format!("{whole}{fraction}e-{}", fraction.len()))
        }
        DataRef::String(string) => text(string),
        DataRef::SharedString(string) => text(string),
        DataRef::Bool(truth) => truth.to_string(),
        DataRef::Error(error) => error.to_string(),
        DataRef::DateTime(date) => format!("date {}", date.as_f64()),
        DataRef::DateTimeIso(date) | DataRef::DurationIso(date) => text(date),
    }
}

fn sheet_text(workbook: &mut Xlsx<Cursor<&[u8]>>, name: &str) -> Result<String, ParseError> {
    // A sheet that is only a chart has no cells.
    let Ok(mut cells) = workbook.worksheet_cells_reader(name) else { return Ok(String::new()) };
    let (mut text, mut at) = (String::new(), (0, 0));
    while let Some(cell) = cells.next_cell().map_err(damaged)? {
        let ((row, column), content) = (cell.get_position(), cell_text(cell.get_value()));
        if content.is_empty() {
            continue;
        }
        if (row, column) < at || ((row, column) == at && !text.is_empty()) {
            return Err(damaged("its cells are out of order"));
        }
        let (lines, tabs) =
            ((row - at.0) as usize, (if row > at.0 { column } else { column - at.1 }) as usize);
        if text.len().saturating_add(lines).saturating_add(tabs) > MAX_BYTES {
            return Err(too_large());
        }
        text.extend(std::iter::repeat_n('\n', lines).chain(std::iter::repeat_n('\t', tabs)));
        text += &content;
        at = (row, column);
    }
    Ok(text)
}

/// The first sheet with a weight column, or else the first with anything. Also a notice, if there was a choice.
pub(super) fn as_text(bytes: &[u8]) -> Result<(Cow<'static, str>, Option<String>), ParseError> {
    check_size(bytes)?;
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let names = workbook.sheet_names();
    let mut chosen = (String::new(), "");
    for name in names.iter().take(50) {
        let text = sheet_text(&mut workbook, name)?;
        let is_table = find_header(&text).is_some();
        if is_table || chosen.0.is_empty() {
            chosen = (text, name);
        }
        if is_table {
            break;
        }
    }
    let notice = (names.len() > 1)
        .then(|| format!("Of the workbook's {} sheets, only {} was read.", names.len(), quoted(chosen.1)));
    Ok((chosen.0.into(), notice))
}
