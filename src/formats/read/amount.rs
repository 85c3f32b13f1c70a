//! A number with its unit, as it stands in a cell: `1800 mm`, `$4.50`, `5' 3 1/2"`, `1:30`.

use std::borrow::Cow;

use unicode_normalization::UnicodeNormalization;

use super::notation::{Notation, is_number};
use crate::formats::ParseError;
use crate::formats::error::{Place, quoted};
use crate::model::{Amount, Number, Unit};

/// No amount is longer, so longer text need not be taken apart.
const LONGEST: usize = 60;
/// What may stand beside a quantity.
const PIECES: &str =
    "x × pc pcs pcs. piece pieces ea each off nos stk stk. st st. stück szt ks шт units unit 個 本";

/// With full-width digits, signs such as ㎜, and ½ spelled the plain way. Other signs stay: 10² is not 102.
pub(super) fn narrowed(text: &str) -> Cow<'_, str> {
    if text.is_ascii() {
        return text.into();
    }
    let mut plain = String::with_capacity(text.len());
    for sign in text.chars() {
        match sign {
            '¼'..='¾' | '⅐'..='⅞' => {
                plain.extend(plain.ends_with(|c: char| c.is_ascii_digit()).then_some(' '));
                plain.extend(sign.nfkc().map(|part| if part == '⁄' { '/' } else { part }));
            }
            '！'..='～' | '\u{3000}' | '㎀'..='㏟' => plain.extend(sign.nfkc()),
            '⁄' => plain.push('/'),
            '、' => plain.push(','),
            _ => plain.push(sign),
        }
    }
    plain.into()
}

/// Where the number at the start of some text ends.
fn number_length(text: &str) -> usize {
    let is_thousands = |rest: &str| rest.bytes().take_while(u8::is_ascii_digit).count() == 3;
    let belongs = |&(at, sign): &(usize, char)| match sign {
        '\'' | '’' => is_thousands(&text[at + sign.len_utf8()..]),
        _ => sign.is_ascii_digit() || sign.is_whitespace() || ".,/-−+".contains(sign),
    };
    text.char_indices().find(|entry| !belongs(entry)).map_or(text.len(), |(at, _)| at)
}

/// `5 ft 3 in` as its numbers and their units. `None` unless each has a unit that is known.
fn terms(text: &str) -> Option<Vec<(&str, &'static Unit)>> {
    let first_digit = |text: &str| text.find(|c: char| c.is_ascii_digit()).unwrap_or(text.len());
    let start = text.find(|c: char| c.is_ascii_digit() || ".-−".contains(c))?;
    if start > 0 {
        let (sign, number) = text.split_at(start);
        // Only money stands before its number. "M8" is a bolt and "L2" a label.
        let unit = Unit::spelled(sign).filter(|unit| unit.is_money() && is_number(number))?;
        return Some(vec![(number, unit)]);
    }
    let mut terms = Vec::new();
    let mut rest = text;
    while !rest.is_empty() {
        let (number, after) = rest.split_at(number_length(rest));
        // The last unit may hold a digit itself, as m3 does.
        let (sign, next) =
            after.split_at(if Unit::spelled(after).is_some() { after.len() } else { first_digit(after) });
        let unit = Unit::spelled(sign.trim_end_matches([' ', '-']))?;
        terms.push((Some(number.trim()).filter(|number| is_number(number))?, unit));
        rest = next;
    }
    Some(terms)
}

/// `1:30` or `1:30:00`, in minutes.
fn clock_time(text: &str) -> Option<Amount> {
    let (hours, rest) = text.split_once(':')?;
    let (minutes, seconds) = rest.split_once(':').unwrap_or((rest, "00"));
    let sixtieths =
        |text: &str| text.parse::<u8>().ok().filter(|&part| text.len() == 2 && part < 60).map(i64::from);
    let seconds =
        (i64::from(hours.parse::<u32>().ok()?) * 60 + sixtieths(minutes)?) * 60 + sixtieths(seconds)?;
    Some(Amount { number: Number::from(seconds).times(1, 60)?, unit: Unit::spelled("min") })
}

/// Whether it may as well be minutes and seconds.
pub(super) fn is_short_clock_time(text: &str) -> bool {
    text.matches(':').count() == 1 && clock_time(text).is_some()
}

pub(super) fn is_amount(text: &str) -> bool {
    let text = narrowed(text);
    is_number(&text) || (text.len() <= LONGEST && (clock_time(&text).is_some() || terms(&text).is_some()))
}

pub(super) fn read(text: &str, notation: &Notation, place: Place) -> Result<Amount, ParseError> {
    let text = narrowed(text);
    if text.len() > LONGEST || is_number(&text) {
        return notation.read(&text, place).map(Amount::from);
    }
    if let Some(time) = clock_time(&text) {
        return Ok(time);
    }
    let Some(terms) = terms(&text) else {
        let has_digit = text.contains(|c: char| c.is_ascii_digit());
        let nor = if has_digit { ", nor one with a unit that is known" } else { "" };
        return Err(place.error(format!("{} is not a number{nor}.", quoted(&text))));
    };
    let (_, last_unit) = terms[terms.len() - 1];
    let mut total = Number::default();
    for (index, &(number, unit)) in terms.iter().enumerate() {
        // "2 m 3 m" is two amounts, and not their sum.
        let is_new_unit = terms[..index].iter().all(|&(_, earlier)| earlier != unit);
        let number = notation.read(number, place)?;
        let converted = if is_new_unit { unit.convert(number, last_unit) } else { None };
        total = converted
            .and_then(|number| total.plus(number))
            .ok_or_else(|| place.error(format!("{} is not one amount.", quoted(&text))))?;
    }
    Ok(Amount { number: total, unit: Some(last_unit) })
}

/// A number of items, as in `4`, `4 pcs` or `x4`.
pub(super) fn quantity(text: &str, notation: &Notation, place: Place) -> Result<u64, ParseError> {
    let text = narrowed(text);
    let (number, after) = text.split_at(number_length(&text));
    let is_in_pieces = !after.is_empty() && PIECES.split(' ').any(|word| word == after.to_lowercase());
    let number =
        if is_in_pieces && !number.is_empty() { number } else { text.trim_start_matches(['x', '×']) };
    let count = notation.read(number.trim(), place)?.count();
    count.ok_or_else(|| place.error(format!("{} is not a whole number of items.", quoted(&text))))
}

/// An amount that was typed as an option.
pub(super) fn given(text: Option<&str>, what: &str) -> Result<Option<Amount>, ParseError> {
    let Some(text) = text.map(|text| narrowed(text.trim())) else { return Ok(None) };
    let amount = match crate::formats::typed_number(&text) {
        Ok(number) => Ok(number.into()),
        Err(error) if is_number(&text) => Err(ParseError::new(error)),
        Err(_) => read(&text, &Notation::new('.', None), Place::Unknown),
    };
    amount.map(Some).map_err(|error| error.in_column(what))
}
