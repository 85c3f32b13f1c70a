//! Numbers as people write them: 1,234.5 or 1.234,5 or 1 234,5. One file keeps to one notation.

use std::cell::OnceCell;
use std::collections::BTreeSet;

use super::{Reading, Source};
use crate::formats::error::{Place, quoted};
use crate::formats::number::fraction;
use crate::formats::{ParseError, Question};
use crate::model::Number;

/// Signs that only ever separate thousands.
const SPACES: [char; 6] = [' ', '\u{a0}', '\u{202f}', '\u{2009}', '\'', '’'];

pub(super) struct Notation<'a> {
    decimal_mark: char,
    /// See [`Source::stored_numbers`].
    stored_numbers: Option<&'a BTreeSet<String>>,
    /// The first number with a point or a comma in it.
    first_marked: OnceCell<(Place, String)>,
    /// Set if a number was refused that the other notation reads.
    mismatched: OnceCell<()>,
}

/// `None` if the separators are not where that notation puts them.
fn normalised(text: &str, decimal_mark: char) -> Option<String> {
    let is_separator = |c: char| SPACES.contains(&c) || (c != decimal_mark && ".,".contains(c));
    let (whole, fraction) = text.split_once(decimal_mark).unwrap_or((text, ""));
    let groups: Vec<&str> = whole.split(is_separator).collect();
    let first = groups[0].trim_start_matches(['-', '−', '+']);
    // In India the groups before the last have two digits.
    let in_groups = matches!(&groups[..], [_, middle @ .., last]
        if (1..=3).contains(&first.len()) && !first.starts_with('0') && last.len() == 3 && middle.iter().all(|group| (2..=3).contains(&group.len())));
    let point = if text.contains(decimal_mark) { "." } else { "" };
    ((groups.len() == 1 || in_groups) && !fraction.contains(['.', ',']))
        .then(|| format!("{}{point}{fraction}", groups.concat()))
}

/// Without the zeros that make 1.200 look like a thousand and more.
fn shown(number: &str) -> String {
    number.parse::<Number>().map_or_else(|_| number.to_owned(), |number| number.to_string())
}

fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// Whether some notation reads the text as a number.
pub(super) fn is_number(text: &str) -> bool {
    if is_digits(text) || fraction(text).is_some() {
        return true;
    }
    let starts_like_one =
        text.trim_start_matches(['-', '−', '+', '.', ',']).starts_with(|c: char| c.is_ascii_digit());
    starts_like_one
        && !text.contains('/')
        && ['.', ','].into_iter().any(|mark| {
            normalised(text, mark)
                .is_some_and(|text| text.parse::<f64>().is_ok() || text.parse::<Number>().is_ok())
        })
}

impl<'a> Notation<'a> {
    pub(super) fn new(decimal_mark: char, stored_numbers: Option<&'a BTreeSet<String>>) -> Self {
        Self { decimal_mark, stored_numbers, first_marked: OnceCell::new(), mismatched: OnceCell::new() }
    }

    pub(super) fn read(&self, text: &str, place: Place) -> Result<Number, ParseError> {
        if is_digits(text)
            || text.contains('/')
            || self.stored_numbers.is_some_and(|stored| stored.contains(text))
        {
            return text.parse().map_err(|error| place.error(error));
        }
        if !is_number(text) {
            return Err(place.error(format!("{} is not a number.", quoted(text))));
        }
        if text.contains(['.', ',']) {
            self.first_marked.get_or_init(|| (place, text.to_owned()));
        }
        let Some(number) = normalised(text, self.decimal_mark) else {
            self.mismatched.get_or_init(|| ());
            let (earlier_place, earlier) = self.first_marked.get().cloned().unwrap_or_default();
            let other = if earlier == text {
                "the decimal mark allows".to_owned()
            } else {
                format!("{} on {earlier_place}", quoted(&earlier))
            };
            return Err(
                place.error(format!("{} uses its point or comma otherwise than {other}.", quoted(text)))
            );
        };
        number.parse().map_err(|error| place.error(error))
    }
}

/// Reads a file with a decimal point and with a decimal comma, and takes the reading that makes
/// sense. If both do, what separates the cells may decide; otherwise the user must.
pub(super) fn in_either_notation(
    source: Source,
    separator: u8,
    mut read: impl FnMut(&Notation) -> Result<Vec<Reading>, ParseError>,
) -> Result<Vec<Reading>, ParseError> {
    let [point, comma] = ['.', ','].map(|mark| Notation::new(mark, source.stored_numbers));
    match source.options.decimal_mark.as_deref() {
        None => {}
        Some("point") => return read(&point),
        Some("comma") => return read(&comma),
        Some(other) => {
            return Err(ParseError::new(format!(
                "The decimal mark is point or comma, and not {}.",
                quoted(other)
            )));
        }
    }
    let by_point = read(&point);
    let Some((place, example)) = point.first_marked.get() else { return by_point };
    let by_comma = read(&comma);
    let [point_fits, comma_fits] = [&point, &comma].map(|notation| notation.mismatched.get().is_none());
    let noting = |mut readings: Vec<Reading>, notation: &Notation| {
        let value = normalised(example, notation.decimal_mark).unwrap_or_default();
        if value != *example || (point_fits && comma_fits) {
            readings[0].notices.push(format!(
                "Numbers such as {} were read as {}.",
                quoted(example),
                shown(&value)
            ));
        }
        readings
    };
    let usual = separator == b',' || (separator != b';' && !example.contains(','));
    match (point_fits, comma_fits, by_point, by_comma) {
        (false, false, Err(one), Err(other)) => Err(if one.line() >= other.line() { one } else { other }),
        (_, false, by_point, _) => by_point.map(|readings| noting(readings, &point)),
        (false, _, _, by_comma) => by_comma.map(|readings| noting(readings, &comma)),
        (.., by_point, _) if separator == b',' || (usual && by_point.is_ok()) => {
            by_point.map(|readings| noting(readings, &point))
        }
        (.., Ok(readings), Err(_)) => Ok(noting(readings, &point)),
        (.., Err(_), Ok(readings)) => Ok(noting(readings, &comma)),
        (.., Err(error), Err(_)) => Err(error),
        (.., Ok(_), Ok(_)) => {
            let [one, other] = ['.', ','].map(|mark| shown(&normalised(example, mark).unwrap_or_default()));
            let doubt = format!("{} is ambiguous: it could be {one} or {other}.", quoted(example));
            Err(place.error(doubt).asking(Question::DecimalMark))
        }
    }
}
