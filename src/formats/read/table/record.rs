//! One row of a table, by what its columns mean.

use std::borrow::Cow;

use super::columns::{self, Column, split_unit};
use super::header::Header;
use super::positions::Positions;
use crate::formats::ParseError;
use crate::formats::error::{Place, quoted};
use crate::formats::read::amount;
use crate::formats::read::cell::{cell_fault, cell_name};
use crate::formats::read::comments::{Quotes, blanked};
use crate::formats::read::notation::Notation;
use crate::formats::read::scaling::Stated;
use crate::model::Unit;

/// For each column, the unit of the numbers in it that have none of their own.
pub(super) type Units = [Option<&'static Unit>; columns::COUNT];

/// The units in the headings. One that is not known is ignored, unless another size has another.
pub(super) fn heading_units(header: &Header, positions: &Positions) -> Result<Units, ParseError> {
    let mut units = Units::default();
    let mut size_signs: Vec<&str> = Vec::new();
    for column in Column::all() {
        let sign = positions.of(column).map_or("", |index| split_unit(&header.cells[index]).1);
        // A letter in brackets may be the paper's symbol.
        let is_symbol = ["", "w", "d"].contains(&sign) || (sign, column) == ("s", Column::SetupWeight);
        if !is_symbol {
            units[column as usize] = Unit::spelled(sign);
            size_signs.extend(column.is_size().then_some(sign));
        }
    }
    let unknown = size_signs.iter().find(|sign| Unit::spelled(sign).is_none());
    match unknown
        .and_then(|one| Some((one, size_signs.iter().find(|other| !other.eq_ignore_ascii_case(one))?)))
    {
        Some((one, other)) => Err(Place::Line(header.line).error(format!(
            "The sizes come in two units, {} and {}, and neither converts to the other.",
            quoted(one),
            quoted(other)
        ))),
        None => Ok(units),
    }
}

/// "22" of "22 # the lid".
fn before_comment(cell: &str) -> Cow<'_, str> {
    match blanked(cell, Quotes::MeanNothing) {
        Cow::Owned(number) if !number.trim().is_empty() => number.trim().to_owned().into(),
        _ => cell.into(),
    }
}

pub(super) struct Record<'a> {
    pub cells: &'a [String],
    pub line: u32,
    pub positions: &'a Positions,
    pub units: &'a Units,
    pub notation: &'a Notation<'a>,
}

impl<'a> Record<'a> {
    pub(super) fn place(&self) -> Place {
        Place::Line(self.line)
    }

    pub(super) fn text(&self, column: Column) -> &'a str {
        self.positions.of(column).and_then(|index| self.cells.get(index)).map_or("", String::as_str)
    }

    /// Whether nothing is filled in but these columns, and those that are left out.
    pub(super) fn has_only(&self, allowed: &[Column]) -> bool {
        Column::all().all(|column| allowed.contains(&column) || self.text(column).is_empty())
    }

    /// Refuses a spreadsheet's error in any cell that the result depends on.
    pub(super) fn check_cells(&self, class_column: Column) -> Result<(), ParseError> {
        let matters =
            |column: &Column| *column == class_column || !matches!(column, Column::Name | Column::ClassName);
        for column in Column::all().filter(matters) {
            if let (Some(fault), Some(index)) = (cell_fault(self.text(column)), self.positions.of(column)) {
                return Err(self.place().error(format!(
                    "Cell {}, the {}, {fault}",
                    cell_name(index, self.line),
                    column.name()
                )));
            }
        }
        Ok(())
    }

    /// `None` for an empty cell. Its unit is its own, else its row's, else its column's.
    pub(super) fn amount(&self, column: Column) -> Result<Option<Stated>, ParseError> {
        let text = self.text(column);
        if text.is_empty() {
            return Ok(None);
        }
        let mut amount = amount::read(&before_comment(text), self.notation, self.place())
            .map_err(|error| error.in_column(&column.name()))?;
        let of_row = self.text(if column.is_size() { Column::SizeUnit } else { Column::CostUnit });
        let of_row = if of_row.is_empty() { None } else { Unit::spelled(of_row) };
        amount.unit = amount.unit.or(of_row).or(self.units[column as usize]);
        Ok(Some((amount, self.place())))
    }

    pub(super) fn quantity(&self) -> Result<u64, ParseError> {
        match self.text(Column::Quantity) {
            "" => Ok(1),
            text => amount::quantity(&before_comment(text), self.notation, self.place())
                .map_err(|error| error.in_column("quantity")),
        }
    }
}
