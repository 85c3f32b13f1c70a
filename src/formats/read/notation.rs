//! Numbers as people write them: 1,234.5 or 1.234,5 or 1 234,5. One file keeps to one notation.

use std::cell::OnceCell;

use super::Parsed;
use crate::formats::error::{Place, quoted};
use crate::formats::{Decimal, ParseError};

/// Signs that only ever separate thousands.
const SPACES: [char; 6] = [' ', '\u{a0}', '\u{202f}', '\u{2009}', '\'', '’'];

pub(super) struct Notation {
    decimal_mark: char,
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
    number.parse::<Decimal>().map_or_else(|_| number.to_owned(), |number| number.to_string())
}

/// Whether some notation reads the text as a number.
pub(super) fn is_number(text: &str) -> bool {
    let starts_like_one =
        text.trim_start_matches(['-', '−', '+', '.', ',']).starts_with(|c: char| c.is_ascii_digit());
    starts_like_one
        && ['.', ','].into_iter().any(|mark| {
            normalised(text, mark)
                .is_some_and(|text| text.parse::<f64>().is_ok() || text.parse::<Decimal>().is_ok())
        })
}

impl Notation {
    fn new(decimal_mark: char) -> Self {
        Self { decimal_mark, first_marked: OnceCell::new(), mismatched: OnceCell::new() }
    }

    pub(super) fn read(&self, text: &str, place: Place) -> Result<Decimal, ParseError> {
        if text.bytes().all(|byte| byte.is_ascii_digit()) {
            return text.parse().map_err(|error| place.error(error));
        }
        if !is_number(text) {
            let advice = if text.contains(|c: char| c.is_ascii_digit()) {
                " Leave out any unit or currency sign."
            } else {
                ""
            };
            return Err(place.error(format!("{} is not a number.{advice}", quoted(text))));
        }
        if text.contains(['.', ',']) {
            self.first_marked.get_or_init(|| (place, text.to_owned()));
        }
        let Some(number) = normalised(text, self.decimal_mark) else {
            self.mismatched.get_or_init(|| ());
            let (earlier_place, earlier) = self.first_marked.get().cloned().unwrap_or_default();
            return Err(place.error(format!(
                "{} uses its point or comma otherwise than {} on {earlier_place}.",
                quoted(text),
                quoted(&earlier)
            )));
        };
        number.parse().map_err(|error| place.error(error))
    }
}

/// Reads a file with a decimal point and with a decimal comma, and takes the reading that makes
/// sense. If both do, what separates the cells may decide; otherwise the file is ambiguous.
pub(super) fn in_either_notation(
    separator: u8,
    read: impl Fn(&Notation) -> Result<Parsed, ParseError>,
) -> Result<Parsed, ParseError> {
    let (point, comma) = (Notation::new('.'), Notation::new(','));
    let by_point = read(&point);
    let Some((place, example)) = point.first_marked.get() else { return by_point };
    let by_comma = read(&comma);
    let noting = |mut parsed: Parsed, notation: &Notation| {
        let value = normalised(example, notation.decimal_mark).unwrap_or_default();
        let doubtful =
            value != *example || (point.mismatched.get().is_none() && comma.mismatched.get().is_none());
        parsed.notices.extend(
            doubtful.then(|| format!("Numbers such as {} were read as {}.", quoted(example), shown(&value))),
        );
        parsed
    };
    let usual = separator == b',' || (separator != b';' && !example.contains(','));
    match (point.mismatched.get().is_none(), comma.mismatched.get().is_none(), by_point, by_comma) {
        (false, false, Err(one), Err(other)) => Err(if one.line() >= other.line() { one } else { other }),
        (_, false, by_point, _) => by_point.map(|parsed| noting(parsed, &point)),
        (false, _, _, by_comma) => by_comma.map(|parsed| noting(parsed, &comma)),
        (.., by_point, _) if separator == b',' || (usual && by_point.is_ok()) => {
            by_point.map(|parsed| noting(parsed, &point))
        }
        (.., Ok(parsed), Err(_)) => Ok(noting(parsed, &point)),
        (.., Err(_), Ok(parsed)) => Ok(noting(parsed, &comma)),
        (.., Err(error), Err(_)) => Err(error),
        (.., Ok(_), Ok(_)) => {
            let [one, other] = ['.', ','].map(|mark| shown(&normalised(example, mark).unwrap_or_default()));
            Err(place.error(format!(
                "{} is ambiguous: it could be {one} or {other}. Write the numbers without thousands separators, or with other than three decimals.",
                quoted(example)
            )))
        }
    }
}
