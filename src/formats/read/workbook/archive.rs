//! What is read from a workbook's zip archive itself, as the workbook reader does not offer it.

use std::collections::BTreeSet;
use std::io::{BufReader, Cursor, Read};

use quick_xml::events::Event;
use zip::ZipArchive;

use crate::formats::read::cell::cell_position;
use crate::formats::{MAX_BYTES, ParseError};

/// More shared texts than 64 MB can hold.
const MOST_TEXTS: u64 = 8_000_000;

pub(super) fn damaged(error: impl std::fmt::Display) -> ParseError {
    ParseError::new(format!(
        "The file is a zip archive, but not an .xlsx workbook that can be read ({error})."
    ))
}

pub(super) fn too_large() -> ParseError {
    ParseError::new("The workbook unpacks past the limit of 64 MB. Save its sheet as CSV.")
}

/// The workbook reader trusts the sizes that a file declares, so they are checked first.
pub(super) fn check_size(bytes: &[u8]) -> Result<(), ParseError> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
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

/// For each element `tag` of a part that has both attributes, their values.
fn attribute_pairs(bytes: &[u8], part: &str, tag: &str, keys: [&str; 2]) -> Option<Vec<[String; 2]>> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).ok()?;
    let mut reader = quick_xml::Reader::from_reader(BufReader::new(archive.by_name(part).ok()?));
    let (mut buffer, mut pairs) = (Vec::new(), Vec::new());
    loop {
        match reader.read_event_into(&mut buffer).ok()? {
            Event::Start(element) | Event::Empty(element) if element.local_name().as_ref() == tag => {
                let value = |key: &str| {
                    let attribute = element
                        .attributes()
                        .flatten()
                        .find(|attribute| attribute.key.local_name().as_ref() == key)?;
                    Some(quick_xml::escape::unescape(&attribute.value).ok()?.into_owned())
                };
                pairs.extend(value(keys[0]).zip(value(keys[1])).map(<[String; 2]>::from));
            }
            Event::Eof => return Some(pairs),
            _ => {}
        }
        buffer.clear();
    }
}

/// The name of the part that holds a sheet. `None` if it is not listed where programs list it.
fn sheet_part(bytes: &[u8], sheet: &str) -> Option<String> {
    let look_up = |part, tag, keys, wanted: &str| {
        attribute_pairs(bytes, part, tag, keys)?
            .into_iter()
            .find_map(|[key, value]| (key == wanted).then_some(value))
    };
    let id = look_up("xl/workbook.xml", "sheet", ["name", "id"], sheet)?;
    let target = look_up("xl/_rels/workbook.xml.rels", "Relationship", ["Id", "Target"], &id)?;
    Some(target.strip_prefix('/').map_or(format!("xl/{target}"), str::to_owned))
}

/// The row and column of each cell that holds an error, in the sheet's order.
pub(super) fn error_cells(bytes: &[u8], sheet: &str) -> Option<Vec<(u32, u32)>> {
    let cells = attribute_pairs(bytes, &sheet_part(bytes, sheet)?, "c", ["t", "r"])?;
    cells.iter().filter(|[kind, _]| kind == "e").map(|[_, name]| cell_position(name)).collect()
}

/// The rows of a sheet that are hidden or filtered out, from 1.
pub(super) fn hidden_rows(bytes: &[u8], sheet: &str) -> Option<BTreeSet<u32>> {
    let rows = attribute_pairs(bytes, &sheet_part(bytes, sheet)?, "row", ["hidden", "r"])?;
    Some(
        rows.iter()
            .filter(|[hidden, _]| hidden == "1" || hidden == "true")
            .filter_map(|[_, row]| row.parse().ok())
            .collect(),
    )
}
