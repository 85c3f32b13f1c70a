//! Brings a file's sizes, or its costs, to one unit and to whole numbers.

use crate::formats::ParseError;
use crate::formats::error::{Place, quoted};
use crate::model::{Amount, MAX_VALUE, Number, Unit};

/// An amount, and where it stands.
pub(super) type Stated = (Amount, Place);

/// Converts the amounts to one unit, and returns it. A bare number is in the unit of the others, if they agree on one.
pub(super) fn unify(amounts: &mut [&mut Stated]) -> Result<Option<&'static Unit>, ParseError> {
    let mut units = Vec::new();
    for (amount, place) in amounts.iter().map(|stated| **stated) {
        if let Some(unit) = amount.unit.filter(|unit| !units.contains(unit)) {
            units.push(unit);
            if Unit::common(&units).is_none() {
                let [one, other] = [units[0], unit].map(|unit| quoted(unit.sign()));
                return Err(place.error(format!(
                    "There are two units, {one} and {other}, and neither converts to the other."
                )));
            }
        }
    }
    let common = if units.len() > 1 { Unit::common(&units) } else { None };
    let Some(target) = common else { return Ok(units.pop()) };
    for (amount, place) in amounts.iter_mut().map(|stated| &mut **stated) {
        let converted = match amount.unit {
            Some(unit) => unit.convert(amount.number, target),
            // An option has no place, and the caller says how it was read.
            None if *place == Place::Unknown || !amount.number.is_positive() => Some(amount.number),
            None => {
                let [one, other] = [units[0], units[1]].map(Unit::sign);
                return Err(
                    place.error(format!("{amount} has no unit, and others are in {one} and in {other}."))
                );
            }
        };
        let too_long = || place.error(format!("{} has too many digits to convert.", amount.with_unit()));
        amount.number = converted.ok_or_else(too_long)?;
    }
    Ok(Some(target))
}

/// What makes all the numbers whole and keeps the `largest` within the limit. If nothing does, the
/// `Err` is the finest power of ten to round to.
pub(super) fn factor(mut numbers: impl Iterator<Item = Number>, largest: Number) -> Result<u32, u32> {
    let is_within_limit = |&factor: &u32| largest.scaled_up(factor) <= MAX_VALUE.into();
    let exact = numbers.try_fold(1, |factor, number| number.refine(factor));
    exact.filter(|factor| *factor == 1 || is_within_limit(factor)).ok_or_else(|| {
        (0..=MAX_VALUE.ilog10()).map(|places| 10_u32.pow(places)).rfind(is_within_limit).unwrap_or(1)
    })
}
