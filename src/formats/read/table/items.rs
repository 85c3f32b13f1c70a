//! Reads a table's rows into a draft.

use super::classes::Classes;
use super::columns::Column;
use super::header::{Header, is_row_of_units};
use super::positions::{Positions, listed};
use super::record::{Record, Units};
use super::settings::{Settings, state};
use crate::formats::ParseError;
use crate::formats::error::{Place, quoted};
use crate::formats::read::Layout;
use crate::formats::read::amount::is_short_clock_time;
use crate::formats::read::comments::{is_comment, is_surely_comment};
use crate::formats::read::draft::{Draft, Format, stated_factor};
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
    settings: Settings<'a>,
    classes: Classes,
    /// For each column of the header.
    meanings: Vec<Option<Column>>,
    is_left_out: Vec<bool>,
    item_rows: usize,
    /// The rows that were read, although they start with a comment's sign.
    like_comments: Vec<Place>,
    size_scale: Option<Stated>,
    cost_scale: Option<Stated>,
    has_weights: bool,
    totals: Vec<Place>,
    unfilled: Vec<Place>,
    without_quantity: Vec<Place>,
    short_clock_time: Option<String>,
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
        let meanings: Vec<Option<Column>> =
            (0..header.cells.len()).map(|index| positions.meaning(index)).collect();
        let has_unknown_heading =
            |(heading, meaning): (&String, &Option<Column>)| !heading.is_empty() && meaning.is_none();
        Self {
            is_left_out: header.cells.iter().zip(&meanings).map(has_unknown_heading).collect(),
            meanings,
            item_rows: 0,
            like_comments: Vec::new(),
            settings: Settings::new(notation),
            header,
            positions,
            units,
            notation,
            draft: Draft::new(Format::Layout(Layout::Table)),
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

    pub(super) fn read_preamble(&mut self, text: &str) -> Result<(), ParseError> {
        let notices = self.settings.read_preamble(text, self.header.separator as char)?;
        self.draft.notices.extend(notices);
        Ok(())
    }

    /// A name or a class may start with a comment's sign, as "#12" does. A number cannot.
    fn is_comment(&self, cells: &[String]) -> bool {
        let may_be_text =
            matches!(self.meanings[0], None | Some(Column::Name | Column::Class | Column::ClassName));
        let line = || cells.join(" ");
        let starts_with_sign = !cells[0].starts_with(char::is_alphanumeric);
        starts_with_sign
            && is_comment(&line())
            && (is_surely_comment(&line()) || cells.len() == 1 || !may_be_text)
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
        if let [label, value] = cells.iter().filter(|cell| !cell.is_empty()).collect::<Vec<_>>()[..]
            && self.settings.read(label, value, place)?
        {
            return Ok(true);
        }
        if self.is_comment(cells) || is_total(cells, class) {
            self.totals.push(place);
            return Ok(true);
        }
        Ok(false)
    }

    /// Notes the cells that hold something which is not used.
    fn note_unused(&mut self, record: &Record) {
        for (index, cell) in record.cells.iter().enumerate().filter(|(_, cell)| !cell.is_empty()) {
            self.is_left_out[index] |= match self.meanings[index] {
                None => true,
                Some(Column::SizeUnit | Column::CostUnit) => Unit::spelled(cell).is_none(),
                Some(_) => false,
            };
        }
        if is_comment(&record.cells[0]) {
            self.like_comments.push(record.place());
        }
        self.item_rows += 1;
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
        self.note_unused(&record);
        state(&mut self.settings.capacity, record.amount(Column::Capacity)?, || "The capacity".into())?;
        state(&mut self.settings.bin_cost, record.amount(Column::BinCost)?, || "The bin cost".into())?;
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
        self.settings.finish(&mut draft);
        let left_out =
            listed(self.header, (0..self.is_left_out.len()).filter(|&index| self.is_left_out[index]));
        if !left_out.is_empty() {
            draft.doubt(format!("These columns were left out: {left_out}."));
        }
        self.classes.finish(&mut draft);
        if self.like_comments.len() < self.item_rows
            && let Some(places) = first_and_more(&self.like_comments)
        {
            draft.doubt(format!("A row that starts like a comment was read as an item on {places}. If it is a comment, put a space after its first sign."));
        }
        if let Some(places) = first_and_more(&self.totals) {
            draft.notices.push(format!("A total or a comment was ignored on {places}."));
        }
        if let Some(places) = first_and_more(&self.unfilled) {
            draft.notices.push(format!("A row with no weight was ignored on {places}."));
        }
        if let Some(places) = first_and_more(&self.without_quantity) {
            draft.notices.push(format!("An empty quantity was read as 1 on {places}."));
        }
        if let Some(time) = self.short_clock_time {
            draft.doubt(format!("Times such as {time} were read as hours and minutes."));
        }
        Ok(draft)
    }
}
