//! Lists with words in them: named, as in `weights = [6, 4]`, or with units, as in `1.5 kg, 2 kg`.

use super::Layout;
use super::block::{read_word, too_many};
use super::words::Words;
use crate::formats::ParseError;
use crate::formats::error::{Place, quoted};
use crate::formats::read::amount::{self, is_amount};
use crate::formats::read::cell::cell_fault;
use crate::formats::read::draft::Draft;
use crate::formats::read::notation::{Notation, is_number};
use crate::formats::read::scaling::Stated;
use crate::formats::read::table::{Column, meaning_of};
use crate::model::{Amount, MAX_ITEMS};

/// So many lines, or cells, are looked at to recognise a list.
const SAMPLE: usize = 40;
/// A file with more names than this is some other text.
const MOST_NAMES: usize = 20;
const NAMED: &str = "a named list";

/// A name, and the numbers that follow it.
struct Entry {
    name: String,
    place: Place,
    values: Vec<Stated>,
}

/// By all its words, or by the last: "bins of capacity".
fn meaning(name: &str) -> Option<Column> {
    let last_word = name.rsplit(' ').next()?;
    match last_word.to_lowercase().as_str() {
        "c" | "b" => Some(Column::Capacity),
        "items" | "s" => Some(Column::Weight),
        "d" => None,
        _ => meaning_of(name).or_else(|| meaning_of(last_word)),
    }
}

/// Whether a line starts a list: any name before a bracket, or a name of weights before numbers.
pub(super) fn is_named(text: &str) -> bool {
    text.lines().filter(|line| !line.trim().is_empty()).take(SAMPLE).any(|line| {
        let start = line.find(|c: char| c.is_ascii_digit() || "[{".contains(c)).unwrap_or(line.len());
        let (before, values) = line.split_at(start);
        let name = before.trim_matches(|c: char| !c.is_alphabetic());
        let is_assigned = before.trim_end().ends_with(['=', ':']);
        let numbers = values.split([' ', ',', ';', '\t']).take(SAMPLE).filter(|word| is_number(word)).count();
        let has_assigned_list = line.rsplit_once(['[', '{', '(']).is_some_and(|(name, list)| {
            let starts_list = list.trim().is_empty()
                || list.trim_start().starts_with(|c: char| c.is_ascii_digit() || c == '.');
            starts_list && (name.trim_end().ends_with(['=', ':']) || name.trim_end().ends_with("<- c"))
        });
        let is_comment = line.trim_start().starts_with('#');
        !is_comment
            && (has_assigned_list
                || (meaning(name) == Some(Column::Weight) && (numbers > 1 || (is_assigned && numbers == 0))))
    })
}

/// The capacity, if that is all that a line such as "Capacity: 10" says.
pub(super) fn stated_capacity(line: &str) -> Option<Amount> {
    let (name, value) = line.split_at(line.find(|c: char| c.is_ascii_digit())?);
    let is_capacity = meaning(name.trim_matches(|c: char| !c.is_alphabetic())) == Some(Column::Capacity);
    amount::given(Some(value), "capacity").ok()?.filter(|_| is_capacity)
}

fn entries(words: Words, notation: &Notation) -> Result<Vec<Entry>, ParseError> {
    let mut entries: Vec<Entry> = Vec::new();
    for (line, content) in words.lines() {
        let place = Place::Line(line);
        for word in words.of(content).flat_map(|word| word.split(':')).filter(|word| !word.is_empty()) {
            let word = word.trim_end_matches('.');
            let is_value = is_number(word) || cell_fault(word).is_some();
            match entries.last_mut() {
                Some(entry) if is_value && entry.values.len() == MAX_ITEMS => return Err(too_many(place)),
                Some(entry) if is_value => {
                    entry.values.push((read_word(word, line, content, notation)?.into(), place))
                }
                None if is_value => {
                    return Err(place.error("These numbers have no name, though a list below them has one."));
                }
                _ if word.starts_with(|c: char| c.is_ascii_digit()) || word.is_empty() => {
                    return Err(place.error(format!("{} is not a number.", quoted(word))));
                }
                Some(entry) if entry.values.is_empty() && entry.place == place => {
                    entry.name += &format!(" {word}")
                }
                _ => entries.push(Entry { name: word.to_owned(), place, values: Vec::new() }),
            }
            if entries.len() > MOST_NAMES {
                return Err(place.error("There is too much text here for a named list."));
            }
        }
    }
    Ok(entries)
}

pub(super) fn read_named(words: Words, notation: &Notation) -> Result<Draft, ParseError> {
    let entries = entries(words, notation)?;
    let is_list = |entry: &&Entry| entry.values.len() > 1;
    let means = |entry: &Entry, column| meaning(&entry.name) == Some(column) && !entry.values.is_empty();
    let named_weights =
        entries.iter().filter(|entry| means(entry, Column::Weight)).max_by_key(|entry| entry.values.len());
    let weights = named_weights.or_else(|| entries.iter().find(is_list));
    let weights = weights.ok_or_else(|| ParseError::new("The file names no list of weights."))?;

    let mut draft = Draft::of_one_class(NAMED);
    let mut counts = None;
    for entry in entries.iter().filter(|entry| !std::ptr::eq(*entry, weights)) {
        let name = quoted(&entry.name);
        match (meaning(&entry.name), &entry.values[..]) {
            (Some(Column::Capacity), &[value]) if draft.capacity.is_none() => draft.capacity = Some(value),
            (Some(Column::BinCost), &[value]) if draft.bin_cost.is_none() => draft.bin_cost = Some(value),
            (Some(Column::Quantity), values) if values.len() == weights.values.len() && counts.is_none() => {
                counts = Some(values)
            }
            (_, &[(count, _)])
                if entry.name == "n" && count.number.count() == Some(weights.values.len() as u64) => {}
            (_, [] | [_]) => draft.doubt(format!("{name} on {} was passed over.", entry.place)),
            _ => {
                return Err(entry.place.error(format!(
                    "{name} is a second list beside {}, and it is not clear what it means.",
                    quoted(&weights.name)
                )));
            }
        }
    }
    for (index, &weight) in weights.values.iter().enumerate() {
        let count = counts.map_or(Some(1), |counts| counts[index].0.number.count());
        let count = count
            .ok_or_else(|| weight.1.error("The quantity of this weight is not a whole number of items."))?;
        draft.push(0, weight, count, "")?;
    }
    Ok(draft)
}

/// The cells between line breaks, semicolons, and commas that a space follows.
fn cells(text: &str) -> impl Iterator<Item = (u32, &str)> {
    let lines = (1..).zip(text.lines());
    let cells = lines.flat_map(|(line, content)| {
        content.split(';').flat_map(|part| part.split(", ")).map(move |cell| (line, cell.trim()))
    });
    cells.filter(|(_, cell)| !cell.is_empty())
}

/// Whether it holds one amount a line, or one line of them, and some have a unit or are mixed fractions.
pub(super) fn is_measured(text: &str) -> bool {
    let sample: Vec<(u32, &str)> = cells(text).take(SAMPLE).collect();
    let needs_cells =
        |&(_, cell): &(u32, &str)| !is_number(cell) || (cell.contains(' ') && cell.contains('/'));
    let lines = sample.chunk_by(|one, next| one.0 == next.0).count();
    sample.iter().all(|(_, cell)| is_amount(cell))
        && sample.iter().any(needs_cells)
        && (lines == 1 || lines == sample.len())
}

pub(super) fn read_measured(text: &str, notation: &Notation) -> Result<Draft, ParseError> {
    let mut draft = Draft::of_one_class(Layout::List.description());
    for (line, cell) in cells(text) {
        let place = Place::Line(line);
        draft.push(0, (amount::read(cell, notation, place)?, place), 1, "")?;
    }
    Ok(draft)
}
