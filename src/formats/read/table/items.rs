//! Reads a table's rows into a draft.

use super::classes::Classes;
use super::columns::{Column, meaning_of};
use super::header::{Header, is_row_of_units};
use super::positions::Positions;
use super::record::{Record, Units};
use crate::formats::ParseError;
use crate::formats::error::{Place, quoted};
use crate::formats::read::Layout;
use crate::formats::read::amount::{self, is_amount, is_short_clock_time};
use crate::formats::read::cell::cell_fault;
use crate::formats::read::draft::{Draft, stated_factor};
use crate::formats::read::notation::{Notation, is_number};
use crate::formats::read::scaling::Stated;
use crate::formats::write::csv::unguarded;
use crate::model::Unit;

/// The columns that say something about the whole instance.
const OF_INSTANCE: [Column; 6] = [
    Column::Capacity,
    Column::BinCost,
    Column::SizeUnit,
    Column::SizeScale,
    Column::CostUnit,
    Column::CostScale,
];

pub(super) struct Table<'a> {
    header: &'a Header,
    positions: &'a Positions,
    units: Units,
    notation: &'a Notation<'a>,
    pub draft: Draft,
    classes: Classes,
    size_scale: Option<Stated>,
    cost_scale: Option<Stated>,
    has_weights: bool,
    totals: Vec<Place>,
    unfilled: Vec<Place>,
    without_quantity: Vec<Place>,
    short_clock_time: Option<String>,
}

/// A value may be repeated down its column, or given once, but it must not change.
fn state(
    slot: &mut Option<Stated>,
    value: Option<Stated>,
    what: impl FnOnce() -> String,
) -> Result<(), ParseError> {
    match (value, *slot) {
        (Some(value), None) => *slot = Some(value),
        (Some((value, place)), Some((earlier, there))) if !value.is_same_as(earlier) => {
            return Err(place.error(format!(
                "{} is {} here, but {} on {there}.",
                what(),
                value.with_unit(),
                earlier.with_unit()
            )));
        }
        _ => {}
    }
    Ok(())
}

/// A row of totals has no class of its own, unless its label stands in that column.
fn is_total(cells: &[String], class: &str) -> bool {
    let says_so = |cell: &str| {
        let label = cell.split('(').next().unwrap_or("").trim_end_matches([':', ' ']).to_lowercase();
        ["total", "totals", "subtotal", "sum", "summe", "total weight", "average", "mean"]
            .contains(&label.as_str())
            || label.ends_with(" total")
    };
    says_so(class) || (class.is_empty() && cells.iter().any(|cell| says_so(cell)))
}

/// "line 4, and 2 more".
fn first_and_more(places: &[Place]) -> Option<String> {
    let (first, others) = places.split_first()?;
    Some(if others.is_empty() { first.to_string() } else { format!("{first}, and {} more", others.len()) })
}

impl<'a> Table<'a> {
    pub(super) fn new(
        header: &'a Header,
        positions: &'a Positions,
        units: Units,
        notation: &'a Notation,
    ) -> Self {
        Self {
            header,
            positions,
            units,
            notation,
            draft: Draft::new(Layout::Table.description()),
            classes: Classes::default(),
            size_scale: None,
            cost_scale: None,
            has_weights: false,
            totals: Vec::new(),
            unfilled: Vec::new(),
            without_quantity: Vec::new(),
            short_clock_time: None,
        }
    }

    /// Takes a line such as "Capacity, 100". Returns whether it is one.
    fn read_setting(&mut self, key: &str, value: &str, place: Place) -> Result<bool, ParseError> {
        // A lone "d" or "r" is more likely an item's name.
        let is_value = value.starts_with(|c: char| c.is_ascii_digit())
            || is_amount(value)
            || cell_fault(value).is_some();
        let (slot, column) = match meaning_of(key).filter(|_| key.len() > 3 && is_value) {
            Some(column @ Column::Capacity) => (&mut self.draft.capacity, column),
            Some(column @ Column::BinCost) => (&mut self.draft.bin_cost, column),
            _ => return Ok(false),
        };
        if let Some(fault) = cell_fault(value) {
            return Err(place.error(format!("The cell of the {} {fault}", column.name())));
        }
        let mut value =
            amount::read(value, self.notation, place).map_err(|error| error.in_column(&column.name()))?;
        value.unit = value.unit.or(Unit::spelled(super::columns::split_unit(key.trim_end_matches(':')).1));
        state(slot, Some((value, place)), || format!("The {}", column.name())).map(|()| true)
    }

    /// Above the header, whatever is not a setting is a title.
    pub(super) fn read_preamble(&mut self, text: &str) -> Result<(), ParseError> {
        for (line, content) in
            (1..).zip(text.lines()).filter(|(_, line)| line.contains(char::is_alphanumeric))
        {
            let (place, separator) = (Place::Line(line), self.header.separator as char);
            let padding = |c: char| c == separator || c.is_whitespace() || "\":=".contains(c);
            let bare = content.trim_start_matches('#').trim_matches(padding);
            let (key, value) = bare.split_once([separator, ':', '=']).unwrap_or_default();
            if !self.read_setting(key, value.trim_matches(padding), place)? && !content.starts_with("sep=") {
                self.draft
                    .notices
                    .push(format!("Line {line}, above the table, was passed over: {}.", quoted(bare)));
            }
        }
        Ok(())
    }

    /// Returns whether the row is a repeated header, a row of units, a total, a comment or a setting.
    fn read_other_row(&mut self, line: u32, cells: &[String], class: &str) -> Result<bool, ParseError> {
        let place = Place::Line(line);
        let is_markdown_rule = cells.iter().all(|cell| cell.chars().all(|c| "-:".contains(c)));
        if cells == self.header.cells || is_markdown_rule {
            return Ok(true);
        }
        let weight = self.positions.of(Column::Weight).and_then(|index| cells.get(index..=index));
        if !self.has_weights && weight.is_some_and(is_row_of_units) && is_row_of_units(cells) {
            for column in Column::all() {
                let sign = self.positions.of(column).and_then(|index| cells.get(index));
                let unit = sign.and_then(|sign| Unit::spelled(sign.trim_matches(['(', ')', '[', ']'])));
                self.units[column as usize] = unit.or(self.units[column as usize]);
            }
            return Ok(true);
        }
        let is_comment = cells.len() == 1 && cells[0].starts_with('#') && cell_fault(&cells[0]).is_none();
        if is_comment || is_total(cells, class) {
            self.totals.push(place);
            return Ok(true);
        }
        match cells.iter().filter(|cell| !cell.is_empty()).collect::<Vec<_>>()[..] {
            [key, value] => self.read_setting(key, value, place),
            _ => Ok(false),
        }
    }

    pub(super) fn read_row(&mut self, line: u32, cells: &[String]) -> Result<(), ParseError> {
        let units = self.units;
        let record =
            Record { cells, line, positions: self.positions, units: &units, notation: self.notation };
        if self.read_other_row(line, cells, record.text(Column::Class))? {
            return Ok(());
        }
        if cells.len() > self.header.cells.len() {
            let hint = if self.header.separator == b',' {
                " A cell with a comma in it needs quotation marks."
            } else {
                ""
            };
            let (found, expected) = (cells.len(), self.header.cells.len());
            return Err(record
                .place()
                .error(format!("This row has {found} cells, but the table has {expected} columns.{hint}")));
        }
        let class_column =
            if self.positions.of(Column::Class).is_some() { Column::Class } else { Column::ClassName };
        record.check_cells(class_column)?;
        state(&mut self.draft.capacity, record.amount(Column::Capacity)?, || "The capacity".into())?;
        state(&mut self.draft.bin_cost, record.amount(Column::BinCost)?, || "The bin cost".into())?;
        state(&mut self.size_scale, record.amount(Column::SizeScale)?, || "The size scale".into())?;
        state(&mut self.cost_scale, record.amount(Column::CostScale)?, || "The cost scale".into())?;
        self.draft.may_be_empty |= !record.text(Column::Capacity).is_empty();

        // A form's spare rows are often numbered already.
        let is_only_numbered = record.has_only(&[Column::Name]) && is_number(record.text(Column::Name));
        if record.has_only(&[]) || is_only_numbered {
            self.unfilled.push(record.place());
        } else if !record.has_only(&OF_INSTANCE) {
            self.read_item(&record, unguarded(record.text(class_column)))?;
        }
        Ok(())
    }

    fn read_item(&mut self, record: &Record, label: &str) -> Result<(), ParseError> {
        let place = record.place();
        let (class, rows) = self.classes.get(label, place)?;
        let of_class = |what: &str| match label {
            "" => format!("Without a class column, all items have one class. Its {what}"),
            _ => format!("The {what} of class {}", quoted(label)),
        };
        state(&mut rows.setup_weight, record.amount(Column::SetupWeight)?, || of_class("setup weight"))?;
        state(&mut rows.setup_cost, record.amount(Column::SetupCost)?, || of_class("setup cost"))?;
        let name = unguarded(record.text(Column::ClassName));
        if rows.name.is_empty() {
            rows.name = name.to_owned();
        } else if !name.is_empty() && name != rows.name && name != label {
            return Err(place.error(format!(
                "{} is {} here, but {} before.",
                of_class("name"),
                quoted(name),
                quoted(&rows.name)
            )));
        }

        if self.short_clock_time.is_none() && is_short_clock_time(record.text(Column::Weight)) {
            self.short_clock_time = Some(quoted(record.text(Column::Weight)));
        }
        match (record.amount(Column::Weight)?, record.quantity()?) {
            (Some(weight), count) => {
                self.has_weights = true;
                if self.positions.of(Column::Quantity).is_some() && record.text(Column::Quantity).is_empty() {
                    self.without_quantity.push(place);
                }
                self.draft.push(class, weight, count, unguarded(record.text(Column::Name)))
            }
            // The row declares a class without items.
            (None, 0) => Ok(()),
            (None, _) => Err(place.error("The weight is missing.")),
        }
    }

    pub(super) fn finish(self) -> Result<Draft, ParseError> {
        let mut draft = self.draft;
        draft.may_be_empty &= !self.has_weights;
        let factor = |stated: Option<Stated>| {
            stated_factor(stated.map(|(scale, _)| scale.number), stated.unwrap_or_default().1)
        };
        draft.scales.size.factor = factor(self.size_scale)?;
        draft.scales.cost.factor = factor(self.cost_scale)?;
        self.classes.finish(&mut draft);
        if let Some(places) = first_and_more(&self.totals) {
            draft.notices.push(format!("A total or a comment was passed over on {places}."));
        }
        if let Some(places) = first_and_more(&self.unfilled) {
            draft.notices.push(format!("A row with no weight was passed over on {places}."));
        }
        if let Some(places) = first_and_more(&self.without_quantity) {
            draft.notices.push(format!("An empty quantity was read as 1 on {places}."));
        }
        if let Some(time) = self.short_clock_time {
            draft.doubt(format!("Times such as {time} were read as hours and minutes."));
        }
        if let Some(place) = draft.apparent_total() {
            draft.doubt(format!("The weight on {place} is the sum of all the others. If it is a total and not an item, remove it."));
        }
        Ok(draft)
    }
}
