//! Recognises a file's format from its content, and reads it. A reading must be confirmed by the file
//! itself; where it is not, the error carries a [question](Question) that an option answers.

mod advice;
mod amount;
mod answers;
mod cell;
mod comments;
mod draft;
mod foreign;
mod json;
mod notation;
mod numbers;
mod outline;
mod scaling;
mod table;
mod text;
mod workbook;

use std::borrow::Cow;
use std::collections::BTreeSet;

pub(crate) use self::answers::{
    Answers, ChosenColumns, Meaning, Sender, Sheet, Submission, read_answers, read_collection,
};
use self::comments::Quotes;
pub(crate) use self::json::InstanceIn;
pub(crate) use self::numbers::Layout;
pub(crate) use self::outline::Outline;
pub(crate) use self::table::Column;
use super::error::quoted;
use super::{MAX_BYTES, ParseError, Question};
use crate::model::Instance;

/// What the user says about a file. Numbers are text, so that decimals stay exact.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct ParseOptions {
    /// In place of the file's own. It may have a unit.
    pub capacity: Option<String>,
    /// In place of the file's own.
    pub bin_cost: Option<String>,
    /// What a table's columns mean, each as `weight=Length`, `quantity=3` or `class=none`.
    pub columns: Vec<String>,
    /// One instance of many, or a workbook's sheet, by its name or its number from 1.
    pub pick: Option<String>,
    /// How a file of numbers is laid out, by an id that `docs/formats.md` lists.
    pub layout: Option<String>,
    /// `point` or `comma`.
    pub decimal_mark: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Parsed {
    pub instance: Instance,
    /// What was changed or left out on the way in, as sentences for the user.
    pub notices: Vec<String>,
}

/// One instance of a file, and how it was read.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Reading {
    pub instance: Instance,
    /// What the file was taken for, as in "read as a table".
    pub format: &'static str,
    pub notices: Vec<String>,
    /// Notices only for those who see the whole numbers.
    pub scaling: Vec<String>,
    /// Whether a person should look before it is used.
    pub(crate) is_doubtful: bool,
}

impl From<Reading> for Parsed {
    fn from(reading: Reading) -> Self {
        Self { instance: reading.instance, notices: [reading.notices, reading.scaling].concat() }
    }
}

/// A file as text.
#[derive(Clone, Copy)]
struct Source<'a> {
    text: &'a str,
    /// In a workbook: the cells that were numbers, whose point is decimal whatever the rest is written in.
    stored_numbers: Option<&'a BTreeSet<String>>,
    options: &'a ParseOptions,
}

/// Reads an instance, recognising the format from the content.
pub fn parse(bytes: &[u8], options: &ParseOptions) -> Result<Parsed, ParseError> {
    read_outlined(bytes, options, &mut Outline::default())
        .map(Parsed::from)
        .map_err(|error| with_advice(error, bytes, options))
}

fn with_advice(error: ParseError, bytes: &[u8], options: &ParseOptions) -> ParseError {
    advice::checked(error, options, &|options| read(bytes, options, &mut Outline::default()).map(drop))
}

/// Reads one instance. The outline is filled in as far as reading gets.
pub(crate) fn read_outlined(
    bytes: &[u8],
    options: &ParseOptions,
    outline: &mut Outline,
) -> Result<Reading, ParseError> {
    let mut readings = read(bytes, options, outline)?;
    if readings.len() > 1 {
        return Err(
            ParseError::new(format!("The file holds {} instances.", readings.len())).asking(Question::Pick)
        );
    }
    Ok(readings.remove(0))
}

/// Reads every instance of a file, or the one that is picked. There is at least one.
#[cfg(feature = "cli")]
pub fn read_all(bytes: &[u8], options: &ParseOptions) -> Result<Vec<Reading>, ParseError> {
    read(bytes, options, &mut Outline::default()).map_err(|error| with_advice(error, bytes, options))
}

fn check_size(bytes: &[u8]) -> Result<(), ParseError> {
    if bytes.len() > MAX_BYTES {
        Err(ParseError::new("The file is past the limit of 64 MB."))
    } else {
        Ok(())
    }
}

/// A file of any other kind as text. Of a workbook that is its first sheet, with tabs between the cells.
pub(super) fn as_text(bytes: &[u8]) -> Result<Cow<'_, str>, ParseError> {
    check_size(bytes)?;
    Ok(if workbook::is_meant(bytes) { workbook::first_sheet(bytes)?.into() } else { text::decode(bytes)?.0 })
}

fn read(bytes: &[u8], options: &ParseOptions, outline: &mut Outline) -> Result<Vec<Reading>, ParseError> {
    check_size(bytes)?;
    if workbook::is_meant(bytes) {
        return workbook::read(bytes, options, outline);
    }
    let (text, notice) = text::decode(bytes)?;
    let mut readings = read_text(Source { text: &text, stored_numbers: None, options }, outline)?;
    if let (Some(pick), true) = (&options.pick, outline.choices.is_empty()) {
        picked(&[readings[0].instance.name().to_owned()], pick)?;
    }
    readings[0].notices.extend(notice);
    Ok(readings)
}

fn read_text(source: Source, outline: &mut Outline) -> Result<Vec<Reading>, ParseError> {
    let bare = comments::blanked(source.text, Quotes::MeanNothing);
    if json::is_meant(&bare) {
        let json = comments::blanked(source.text, Quotes::HideSigns);
        return Ok(vec![json::read(&json)?.finish(source.options)?]);
    }
    foreign::refuse_ampl_lists(&bare)?;
    read_table_or_numbers(source, &bare, outline).map_err(|error| match foreign::recognise(&bare) {
        Some(better) if !error.lacks_capacity() => {
            *outline = Outline::default();
            better
        }
        _ => error,
    })
}

/// `bare` is the text without its comments. A table keeps them, as its cells may hold any sign.
fn read_table_or_numbers(
    source: Source,
    bare: &str,
    outline: &mut Outline,
) -> Result<Vec<Reading>, ParseError> {
    let layout = source.options.layout.as_deref().map(Layout::named).transpose()?;
    let as_numbers = |outline: &mut Outline| numbers::read(Source { text: bare, ..source }, layout, outline);
    if layout.is_some_and(|layout| layout != Layout::Table) {
        return as_numbers(outline);
    }
    if let Some(header) = table::known_header(source.text) {
        return table::read(source, &header, outline).or_else(|error| {
            // "Weights" over a column looks like a table, until the next label comes.
            if error.line() > header.line && numbers::is_label_line(bare, error.line()) {
                as_numbers(outline)
            } else {
                Err(error)
            }
        });
    }
    let is_told_columns = layout.is_some() || !source.options.columns.is_empty();
    let has_lists = numbers::has_lists(bare);
    if has_lists && !is_told_columns {
        return as_numbers(outline);
    }
    match table::likely_header(source.text, bare, is_told_columns) {
        Some(header) if has_lists => as_numbers(outline)
            .or_else(|error| table::read(source, &header, &mut Outline::default()).map_err(|_| error)),
        Some(header) => table::read(source, &header, outline),
        None => as_numbers(outline),
    }
}

/// The position of the name that `pick` gives, or that it counts to.
fn picked(names: &[String], pick: &str) -> Result<usize, ParseError> {
    /// Enough for the user to see how they are spelled.
    const NAMES_SHOWN: usize = 3;

    let pick = pick.trim();
    let by_number = pick.parse::<usize>().ok().filter(|number| (1..=names.len()).contains(number));
    let by_name = || names.iter().position(|name| name.to_lowercase() == pick.to_lowercase());
    by_number.map(|number| number - 1).or_else(by_name).ok_or_else(|| {
        let shown: Vec<String> = names.iter().take(NAMES_SHOWN).map(|name| quoted(name)).collect();
        let choice = match names.len() {
            1 => "It holds only one".to_owned(),
            count => format!("Its {count} begin with {}", shown.join(", ")),
        };
        ParseError::new(format!("The file has no instance {}. {choice}.", quoted(pick)))
            .asking(Question::Pick)
    })
}
