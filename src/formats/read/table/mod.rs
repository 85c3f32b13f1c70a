//! A table with one row an item.

mod classes;
mod columns;
mod guess;
mod header;
mod items;
mod positions;
mod record;
mod rows;
mod settings;

pub(crate) use self::columns::Column;
pub(super) use self::columns::meaning_of;
pub(super) use self::header::{Header, known_header, likely_header, no_header, unknown_header};
use self::items::Table;
pub(super) use self::positions::choice;
use self::positions::{Choice, Positions};
pub(super) use self::rows::{Rows, first_row};
use super::comments::is_surely_comment;
use super::draft::Draft;
use super::notation::{Notation, in_either_notation};
use super::outline::{COLUMNS_SHOWN, ROWS_SHOWN, clipped};
use super::{Layout, Outline, ParseOptions, Reading, Source, amount};
use crate::formats::ParseError;

/// So many rows are looked at to guess what the columns mean.
const ROWS_SAMPLED: usize = 50;

/// A row's line and its cells.
type Row = Result<(u32, Vec<String>), ParseError>;

pub(super) fn read(
    source: Source,
    header: &Header,
    outline: &mut Outline,
) -> Result<Vec<Reading>, ParseError> {
    let (above, table) = source.text.split_at(header.start);
    in_either_notation(source, header.separator, |notation| {
        let rows = Rows::new(table, header.separator, header.line).skip(usize::from(header.has_headings()));
        let mut draft = read_rows(header, above, rows, source.options, notation, outline)?;
        if let Some(place) = draft.apparent_total() {
            draft.doubt(format!("The weight on {place} is the sum of all the others. If it is a total and not an item, remove it."));
        }
        outline.capacity = match draft.capacity {
            Some((capacity, _)) if draft.scales.size.factor == 1 => Some(capacity.with_unit()),
            _ => None,
        };
        Ok(vec![draft.finish(source.options)?])
    })
}

fn fill_outline(outline: &mut Outline, header: &Header, sample: &[Vec<String>], positions: &Positions) {
    let shown = |cells: &Vec<String>| cells.iter().take(COLUMNS_SHOWN).map(|cell| clipped(cell)).collect();
    outline.has_layout = !header.has_headings();
    outline.headings = if header.has_headings() { shown(&header.cells) } else { Vec::new() };
    outline.rows = sample.iter().take(ROWS_SHOWN).map(shown).collect();
    outline.meanings =
        (0..header.cells.len().min(COLUMNS_SHOWN)).map(|index| positions.meaning(index)).collect();
}

/// `above` is the text above the header.
pub(super) fn read_rows(
    header: &Header,
    above: &str,
    mut rows: impl Iterator<Item = Row>,
    options: &ParseOptions,
    notation: &Notation,
    outline: &mut Outline,
) -> Result<Draft, ParseError> {
    let first_rows: Vec<Row> = rows.by_ref().take(ROWS_SAMPLED).collect();
    let sample = first_rows.iter().map_while(|row| row.as_ref().ok()).map(|(_, cells)| cells);
    let sample: Vec<Vec<String>> = sample.filter(|cells| !is_surely_comment(&cells[0])).cloned().collect();
    let Choice { positions, question } = positions::choose(header, &sample, &options.columns)?;
    fill_outline(outline, header, &sample, &positions);

    let mut table = Table::new(header, &positions, record::heading_units(header, &positions)?, notation);
    if let Some(question) = question {
        // To name the layout of a table without headings is to accept the guess.
        let is_named = options.layout.as_deref().is_some_and(|id| Layout::named(id) == Ok(Layout::Table));
        if header.has_headings() || !is_named || positions.of(Column::Weight).is_none() {
            return Err(question);
        }
        table.draft.doubt(positions.description());
    }
    table.read_preamble(above)?;
    for row in first_rows.into_iter().chain(rows) {
        let (line, cells) = row?;
        table.read_row(line, &cells)?;
    }
    let mut draft = table.finish()?;
    name_overridden_columns(&mut draft, header, &positions, options)?;
    Ok(draft)
}

fn name_overridden_columns(
    draft: &mut Draft,
    header: &Header,
    positions: &Positions,
    options: &ParseOptions,
) -> Result<(), ParseError> {
    let settings = [
        (Column::Capacity, draft.capacity, &options.capacity),
        (Column::BinCost, draft.bin_cost, &options.bin_cost),
    ];
    for (column, own, given) in settings {
        let given = amount::given(given.as_deref(), &column.name())?;
        if let (Some(index), Some((own, _)), Some(given)) = (positions.of(column), own, given)
            && !own.is_same_as(given)
        {
            draft.notices.push(format!(
                "The column {} was not used. It gives the {} {}, but {} was used instead.",
                positions::listed(header, [index].into_iter()),
                column.name(),
                own.with_unit(),
                given.with_unit()
            ));
        }
    }
    Ok(())
}
