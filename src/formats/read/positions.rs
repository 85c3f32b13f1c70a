//! Which cell of a table's rows holds which column.

use super::columns::{self, Column, Heading};
use super::rows::Header;
use crate::formats::ParseError;
use crate::formats::error::{Place, quoted};

/// For each column, which cell of a row holds it.
pub(super) type Positions = [Option<usize>; columns::COUNT];

/// Also a notice, if some columns are left out.
pub(super) fn positions(header: &Header) -> Result<(Positions, Option<String>), ParseError> {
    let place = Place::Line(header.line);
    let mut found: Vec<(usize, Heading)> = header
        .cells
        .iter()
        .enumerate()
        .filter_map(|(index, cell)| Some((index, Heading::of(cell)?)))
        .collect();
    found.sort_by_key(|(_, heading)| !heading.is_proper);
    let mut chosen: [Option<&(usize, Heading)>; columns::COUNT] = [None; columns::COUNT];
    for entry @ (index, heading) in &found {
        let (first, earlier) = *chosen[heading.column as usize].get_or_insert(entry);
        // Which of "id" and "item" names the items changes no result.
        if first != index && earlier.is_proper == heading.is_proper && heading.column != Column::Name {
            let [one, other] = [first, index].map(|&index| quoted(&header.cells[index]));
            return Err(place.error(format!(
                "Both {one} and {other} could be the {} column. Rename one of them.",
                heading.column.name()
            )));
        }
    }
    let sizes = [Column::Weight, Column::SetupWeight, Column::Capacity]
        .into_iter()
        .filter_map(|column| chosen[column as usize]);
    // A letter in brackets may be the paper's symbol rather than a unit.
    let mut units =
        sizes.map(|(_, heading)| heading.unit.as_str()).filter(|unit| !["", "w", "s", "d"].contains(unit));
    if let Some((one, other)) = units.next().and_then(|one| Some((one, units.find(|&other| other != one)?))) {
        return Err(place.error(format!(
            "The sizes come in two units, {} and {}. Convert them to one.",
            quoted(one),
            quoted(other)
        )));
    }
    let positions = chosen.map(|entry| entry.map(|(index, _)| *index));
    let unused = header
        .cells
        .iter()
        .enumerate()
        .filter(|&(index, cell)| !cell.is_empty() && !positions.contains(&Some(index)));
    let unused: Vec<String> = unused.take(12).map(|(_, cell)| quoted(cell)).collect();
    Ok((
        positions,
        (!unused.is_empty()).then(|| format!("These columns were left out: {}.", unused.join(", "))),
    ))
}
