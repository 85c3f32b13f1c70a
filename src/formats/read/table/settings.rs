//! A capacity or a bin cost that has a line of its own, above a table or in it.

use super::columns::{Column, meaning_of, split_unit};
use crate::formats::ParseError;
use crate::formats::error::{Place, quoted};
use crate::formats::read::amount::{self, is_amount};
use crate::formats::read::cell::cell_fault;
use crate::formats::read::comments::is_comment;
use crate::formats::read::draft::Draft;
use crate::formats::read::notation::Notation;
use crate::formats::read::scaling::Stated;
use crate::model::Unit;

/// A value may be repeated down its column, or given once, but it must not change.
pub(super) fn state(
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

/// The setting that a label names. A lone "d" or "r" is more likely an item's name.
fn named(label: &str) -> Option<Column> {
    meaning_of(label).filter(|column| label.len() > 3 && matches!(column, Column::Capacity | Column::BinCost))
}

pub(super) struct Settings<'a> {
    notation: &'a Notation<'a>,
    pub capacity: Option<Stated>,
    pub bin_cost: Option<Stated>,
    /// Programs that write tables put their settings after `#`. Those count if nothing else gives the value.
    after_hash: Vec<(Column, Stated)>,
}

impl<'a> Settings<'a> {
    pub(super) fn new(notation: &'a Notation) -> Self {
        Self { notation, capacity: None, bin_cost: None, after_hash: Vec::new() }
    }

    fn slot(&mut self, column: Column) -> &mut Option<Stated> {
        if column == Column::Capacity { &mut self.capacity } else { &mut self.bin_cost }
    }

    /// Takes a line such as "Capacity, 100". Returns whether it is one.
    pub(super) fn read(&mut self, label: &str, value: &str, place: Place) -> Result<bool, ParseError> {
        let is_value = value.starts_with(|c: char| c.is_ascii_digit())
            || is_amount(value)
            || cell_fault(value).is_some();
        let Some(column) = named(label) else { return Ok(false) };
        let is_after_hash = label.starts_with('#') && is_amount(value);
        if !is_value || (is_comment(&format!("{label} {value}")) && !is_after_hash) {
            return Ok(false);
        }
        if let Some(fault) = cell_fault(value) {
            return Err(place.error(format!("The cell of the {} {fault}", column.name())));
        }
        let mut value =
            amount::read(value, self.notation, place).map_err(|error| error.in_column(&column.name()))?;
        value.unit = value.unit.or(Unit::spelled(split_unit(label.trim_end_matches(':')).1));
        if is_after_hash {
            self.after_hash.push((column, (value, place)));
        } else {
            state(self.slot(column), Some((value, place)), || format!("The {}", column.name()))?;
        }
        Ok(true)
    }

    /// Reads the text above the header. Returns a notice for each line that is not a setting.
    pub(super) fn read_preamble(&mut self, text: &str, separator: char) -> Result<Vec<String>, ParseError> {
        let padding = |c: char| c == separator || c.is_whitespace() || "\":=".contains(c);
        let filled = (1..).zip(text.lines()).filter(|(_, line)| line.contains(char::is_alphanumeric));
        let mut lines = filled.map(|(line, content)| (line, content.trim_matches(padding))).peekable();
        let mut notices = Vec::new();
        while let Some((line, content)) = lines.next() {
            let words = content.trim_start_matches(['#', ' ']);
            let is_bare_label = named(words).is_some() && !words.contains(|c: char| c.is_ascii_digit());
            let value_below = lines.next_if(|(_, next)| is_bare_label && is_amount(next));
            let is_read = if let Some((below, value)) = value_below {
                self.read(words.trim_start_matches(|c: char| !c.is_alphabetic()), value, Place::Line(below))?
            } else if let Some((_, value)) = words.split_once([separator, ':', '=']) {
                let label = &content[..content.len() - value.len() - 1];
                self.read(label, value.trim_matches(padding), Place::Line(line))?
            } else {
                false
            };
            if !is_read && !content.starts_with("sep=") {
                notices.push(format!("Line {line}, above the table, was ignored: {}.", quoted(words)));
            }
        }
        Ok(notices)
    }

    pub(super) fn finish(mut self, draft: &mut Draft) {
        for (column, (value, place)) in std::mem::take(&mut self.after_hash) {
            let name = column.name();
            if self.slot(column).is_none() {
                *self.slot(column) = Some((value, place));
                draft.notices.push(format!("The file gives the {name} only in a comment, on {place}."));
            }
        }
        draft.capacity = self.capacity;
        draft.bin_cost = self.bin_cost;
    }
}
