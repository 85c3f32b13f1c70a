//! Lists with words in them: named, as in `weights = [6, 4]`, or with units, as in `1.5 kg, 2 kg`.

use super::Layout;
use super::block::{read_word, too_many};
use super::parallel::{self, Entry};
use super::words::Words;
use crate::formats::error::{Place, quoted};
use crate::formats::read::amount::{self, is_amount};
use crate::formats::read::cell::cell_fault;
use crate::formats::read::draft::{Draft, Format};
use crate::formats::read::notation::{Notation, is_number};
use crate::formats::read::table::{Column, meaning_of};
use crate::formats::read::{Outline, ParseOptions};
use crate::formats::{ParseError, Question};
use crate::model::{Amount, MAX_ITEMS};

/// So many lines, or cells, are looked at to recognise a list.
const SAMPLE: usize = 40;
/// A file with more names than this is some other text.
const MOST_NAMES: usize = 20;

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

/// What the words at the start of a line mean.
pub(super) fn label(line: &str) -> Option<Column> {
    let words = line.split(|c: char| c.is_ascii_digit()).next()?;
    meaning(words.trim_matches(|c: char| !c.is_alphabetic()))
}

pub(super) fn is_named(text: &str) -> bool {
    has_named_line(text) || has_labels_above(text)
}

/// Whether "Weights" stands on the line before them, and the capacity or the demands have a label too.
fn has_labels_above(text: &str) -> bool {
    let words = |line: &str| line.split([' ', ',', ';', '\t']).filter(|word| !word.is_empty()).count();
    let lines = text.lines().filter(|line| !line.trim().is_empty());
    let mut labels = lines
        .clone()
        .zip(lines.skip(1).chain([""]))
        .filter(|(line, _)| line.contains(char::is_alphabetic))
        .take(SAMPLE);
    let has_weights = labels.clone().any(|(line, next)| {
        // "Nr Size" over "1 22" is the header of a table.
        let is_header = words(line) > 1 && words(line) == words(next);
        let is_bare = !line.contains(|c: char| c.is_ascii_digit());
        is_bare && label(line) == Some(Column::Weight) && !is_header && !next.contains(char::is_alphabetic)
    });
    has_weights && labels.any(|(line, _)| matches!(label(line), Some(Column::Capacity | Column::Quantity)))
}

/// Whether a line starts a list: any name before a bracket, or a name of weights before numbers.
fn has_named_line(text: &str) -> bool {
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
        has_assigned_list
            || (meaning(name) == Some(Column::Weight) && (numbers > 1 || (is_assigned && numbers == 0)))
    })
}

/// The capacity, if that is all that a line such as "Capacity: 10" says.
pub(super) fn stated_capacity(line: &str) -> Option<Amount> {
    let value = &line[line.find(|c: char| c.is_ascii_digit())?..];
    if label(line) == Some(Column::Capacity) { amount::given(Some(value), "capacity").ok()? } else { None }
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

/// Takes the capacity and the bin cost from the entries that are not lists.
fn read_settings(
    draft: &mut Draft,
    settings: &[&Entry],
    count: usize,
    options: &ParseOptions,
) -> Result<(), ParseError> {
    for (index, entry) in settings.iter().enumerate() {
        let name = quoted(&entry.name);
        match (meaning(&entry.name), entry.values.first().copied()) {
            (Some(Column::Capacity), Some(value)) if draft.capacity.is_none() => draft.capacity = Some(value),
            (Some(Column::BinCost), Some(value)) if draft.bin_cost.is_none() => draft.bin_cost = Some(value),
            // One of the two may be a comment of an unknown kind.
            (Some(Column::Capacity), Some(_))
                if options.capacity.is_none()
                    && settings[..index].iter().any(|earlier| is_restated(earlier, entry)) =>
            {
                let doubt =
                    format!("{name} has another value above, so it is not clear what the capacity is.");
                return Err(entry.place.error(doubt).asking(Question::Capacity));
            }
            (_, Some((value, _))) if value.number.count() == Some(count as u64) => {}
            _ => draft.doubt(format!("{name} on {} was ignored.", entry.place)),
        }
    }
    Ok(())
}

fn is_restated(earlier: &Entry, later: &Entry) -> bool {
    let last_word = |entry: &Entry| entry.name.rsplit(' ').next().map(str::to_lowercase);
    let value = |entry: &Entry| entry.values.first().map(|(value, _)| value.number);
    last_word(earlier) == last_word(later) && value(earlier).is_some() && value(earlier) != value(later)
}

fn read_weights(weights: &Entry) -> Result<Draft, ParseError> {
    let mut draft = Draft::of_one_class(Format::NamedList);
    for &weight in &weights.values {
        draft.push(0, weight, 1, "")?;
    }
    let mut lines = weights.values.chunk_by(|one, next| one.1 == next.1);
    if weights.values.len() > 2 && lines.all(|line| line.len() == 2) {
        draft.doubt("Each line of the list has two numbers, and both were read as weights.".to_owned());
    }
    Ok(draft)
}

pub(super) fn read_named(
    words: Words,
    notation: &Notation,
    options: &ParseOptions,
    outline: &mut Outline,
) -> Result<Draft, ParseError> {
    let entries = entries(words, notation)?;
    let length = |index: usize| entries[index].values.len();
    let means = |index: usize, column| meaning(&entries[index].name) == Some(column) && length(index) > 0;
    // Of equally long lists the first is taken.
    let named = (0..entries.len())
        .rev()
        .filter(|&index| means(index, Column::Weight))
        .max_by_key(|&index| length(index));
    let weights = named.or_else(|| (0..entries.len()).find(|&index| length(index) > 1));
    let weights = weights.ok_or_else(|| ParseError::new("The file names no list of weights."))?;

    let is_list = |index: usize| {
        index == weights || length(index) > 1 || (means(index, Column::Quantity) && length(weights) == 1)
    };
    let chosen = |wanted: bool| -> Vec<&Entry> {
        (0..entries.len()).filter(|&index| is_list(index) == wanted).map(|index| &entries[index]).collect()
    };
    let (lists, settings) = (chosen(true), chosen(false));
    let mut draft = if lists.len() == 1 {
        read_weights(&entries[weights])?
    } else {
        parallel::read_named(&lists, (0..weights).filter(|&index| is_list(index)).count(), options, outline)?
    };
    draft.format = Format::NamedList;
    read_settings(&mut draft, &settings, length(weights), options)?;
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
    let mut draft = Draft::of_one_class(Format::Layout(Layout::List));
    for (line, cell) in cells(text) {
        let place = Place::Line(line);
        draft.push(0, (amount::read(cell, notation, place)?, place), 1, "")?;
    }
    Ok(draft)
}
