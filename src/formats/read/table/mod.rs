//! A table with one row an item.

mod classes;
mod columns;
mod header;
mod items;
mod positions;
mod record;
mod rows;

pub(crate) use self::columns::Column;
pub(super) use self::columns::meaning_of;
use self::header::Header;
pub(super) use self::header::{known_header, no_header, unknown_header};
use self::items::Table;
pub(super) use self::rows::{Rows, first_row};
use super::notation::in_either_notation;
use super::outline::{COLUMNS_SHOWN, ROWS_SHOWN, clipped};
use super::{Outline, Reading, Source};
use crate::formats::ParseError;

pub(super) fn read(
    source: Source,
    header: &Header,
    outline: &mut Outline,
) -> Result<Vec<Reading>, ParseError> {
    let (above, table) = source.text.split_at(header.start);
    let rows = || Rows::new(table, header.separator, header.line).skip(usize::from(header.has_headings()));
    let first_rows: Vec<Vec<String>> =
        rows().take(ROWS_SHOWN).map_while(Result::ok).map(|(_, cells)| cells).collect();
    let (positions, question) = positions::choose(header, &first_rows, &source.options.columns)?;

    let shown = |cells: &Vec<String>| cells.iter().take(COLUMNS_SHOWN).map(|cell| clipped(cell)).collect();
    outline.has_layout = !header.has_headings();
    outline.headings = if header.has_headings() { shown(&header.cells) } else { Vec::new() };
    outline.rows = first_rows.iter().map(shown).collect();
    outline.meanings =
        (0..header.cells.len().min(COLUMNS_SHOWN)).map(|index| positions.meaning(index)).collect();
    if let Some(question) = question {
        return Err(question);
    }

    let is_in_use = |index: usize| {
        !header.cells[index].is_empty()
            || first_rows.iter().any(|row| row.get(index).is_some_and(|cell| !cell.is_empty()))
    };
    let left_out =
        (0..header.cells.len()).filter(|&index| positions.meaning(index).is_none() && is_in_use(index));
    let left_out = positions::listed(header, left_out);
    let units = record::heading_units(header, &positions)?;
    in_either_notation(source, header.separator, |notation| {
        let mut table = Table::new(header, &positions, units, notation);
        table.read_preamble(above)?;
        if !left_out.is_empty() {
            table.draft.doubt(format!("These columns were left out: {left_out}."));
        }
        for row in rows() {
            let (line, cells) = row?;
            table.read_row(line, &cells)?;
        }
        let draft = table.finish()?;
        outline.capacity = draft
            .capacity
            .filter(|_| draft.scales.size.factor == 1)
            .map(|(capacity, _)| capacity.with_unit());
        Ok(vec![draft.finish(source.options)?])
    })
}
