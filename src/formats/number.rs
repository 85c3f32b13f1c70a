//! Numbers as programs write them, and fractions.

use std::str::FromStr;

use super::error::quoted;
use crate::model::Number;

/// Programs print 0.1 + 0.2 as 0.30000000000000004. Spreadsheets show this many digits, and so hide that noise.
const SIGNIFICANT_DIGITS: u32 = 15;
/// As many digits, or decimal places, as 64 bits hold.
const MOST_DIGITS: usize = 18;

fn is_digits(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}

/// Reads `3/8`, `28 1/2` and `28-1/2`.
pub(super) fn fraction(text: &str) -> Option<Number> {
    let (before, bottom) = text.split_once('/')?;
    let (whole, top) = before.rsplit_once([' ', '-', '\u{a0}']).unwrap_or(("0", before));
    let read =
        |digits: &str| if is_digits(digits) { digits.parse::<u32>().ok().map(i64::from) } else { None };
    let (whole, top, bottom) = (read(whole.trim_end())?, read(top)?, read(bottom)?);
    let is_proper = bottom > 0 && (whole == 0 || top < bottom);
    is_proper.then(|| Number::new(top, bottom))?.plus(whole.into())
}

impl FromStr for Number {
    type Err = String;

    /// Reads `12`, `-0.50`, `1.5e3` and a [fraction].
    fn from_str(text: &str) -> Result<Self, String> {
        let not_a_number = || format!("{} is not a number.", quoted(text));
        let too_large = || format!("{} is past the limit of 1,000,000,000.", quoted(text));
        if let Ok(whole) = text.parse::<u32>() {
            return Ok(i64::from(whole).into());
        }
        if text.contains('/') {
            return fraction(text).ok_or_else(not_a_number);
        }
        let unsigned = text.strip_prefix(['-', '−', '+']).unwrap_or(text);
        let (mantissa, exponent) = unsigned.split_once(['e', 'E']).unwrap_or((unsigned, "0"));
        let exponent = exponent.parse::<i16>().map_err(|_| not_a_number())?;
        let (whole, decimals) = mantissa.split_once('.').unwrap_or((mantissa, ""));
        if whole.len() + decimals.len() == 0 || !is_digits(whole) || !is_digits(decimals) {
            return Err(not_a_number());
        }

        let written = format!("{whole}{decimals}");
        let significant = written.trim_start_matches('0');
        let kept = &significant[..significant.len().min(MOST_DIGITS)];
        let Ok(mut digits) = kept.parse::<i64>() else { return Ok(Self::default()) };
        let mut places =
            decimals.len() as i64 - i64::from(exponent) - (significant.len() - kept.len()) as i64;
        while places > 0 && (digits >= 10_i64.pow(SIGNIFICANT_DIGITS) || places > MOST_DIGITS as i64) {
            digits = digits / 10 + i64::from(digits % 10 >= 5);
            places -= 1;
        }
        if digits == 0 {
            return Err(format!("{} is too close to 0.", quoted(text)));
        }
        while places > 0 && digits % 10 == 0 {
            digits /= 10;
            places -= 1;
        }
        while places < 0 {
            digits = digits.checked_mul(10).ok_or_else(too_large)?;
            places += 1;
        }
        let number = Self::new(digits, 10_i64.pow(places as u32));
        Ok(if text.starts_with(['-', '−']) { number.negated() } else { number })
    }
}
