use std::str::FromStr;

use super::error::quoted;

/// With more decimal places than this, even a value of 1 would scale past the limit.
const MAX_PLACES: i32 = 9;

/// An exact decimal number: `digits` / 10^`places`, with as few places as possible.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Decimal {
    digits: i64,
    places: u8,
}

impl Decimal {
    pub(crate) fn places(self) -> u32 {
        self.places.into()
    }

    /// The number times 10^`places`, for at least its own places.
    pub(crate) fn scaled(self, places: u32) -> i128 {
        i128::from(self.digits) * 10_i128.pow(places - self.places())
    }

    pub(crate) fn whole(self) -> Option<i64> {
        (self.places == 0).then_some(self.digits)
    }

    pub(super) fn at_most(self, other: Self) -> bool {
        self.scaled(MAX_PLACES as u32) <= other.scaled(MAX_PLACES as u32)
    }

    pub(super) fn negated(self) -> Self {
        Self { digits: -self.digits, ..self }
    }

    pub(super) fn is_positive(self) -> bool {
        self.digits > 0
    }
}

impl From<i64> for Decimal {
    fn from(digits: i64) -> Self {
        Self { digits, places: 0 }
    }
}

impl std::fmt::Display for Decimal {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let digits = format!("{:01$}", self.digits.unsigned_abs(), usize::from(self.places) + 1);
        let (whole, fraction) = digits.split_at(digits.len() - usize::from(self.places));
        write!(
            f,
            "{}{whole}{}{fraction}",
            if self.digits < 0 { "-" } else { "" },
            if fraction.is_empty() { "" } else { "." }
        )
    }
}

impl FromStr for Decimal {
    type Err = String;

    /// Reads `12`, `-0.50` and `1.5e3`.
    fn from_str(text: &str) -> Result<Self, String> {
        let not_a_number = || format!("{} is not a number.", quoted(text));
        let unsigned = text.strip_prefix(['-', '−', '+']).unwrap_or(text);
        let (mantissa, exponent) = unsigned.split_once(['e', 'E']).unwrap_or((unsigned, "0"));
        let exponent = exponent.parse::<i16>().map_err(|_| not_a_number())?;
        let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
        if whole.len() + fraction.len() == 0
            || !whole.bytes().chain(fraction.bytes()).all(|byte| byte.is_ascii_digit())
        {
            return Err(not_a_number());
        }
        let fraction = fraction.trim_end_matches('0');
        let too_large = || format!("{} is past the limit of 1,000,000,000.", quoted(text));
        let too_fine = || format!("{} has more than {MAX_PLACES} decimal places. Round it.", quoted(text));
        let append = |number: i64, digit: u8| number.checked_mul(10)?.checked_add((digit - b'0').into());
        let digits = whole.bytes().chain(fraction.bytes()).try_fold(0, append);
        let mut digits = digits.ok_or_else(|| if whole.len() > 10 { too_large() } else { too_fine() })?;
        let mut places = if digits == 0 { 0 } else { fraction.len() as i32 - i32::from(exponent) };
        // Programs print 0.1 + 0.2 as 0.30000000000000004. Spreadsheets show 15 digits, and so hide that noise.
        while places > 0 && digits >= 10_i64.pow(15) {
            (digits, places) = (digits / 10 + i64::from(digits % 10 >= 5), places - 1);
        }
        while places > 0 && digits % 10 == 0 {
            (digits, places) = (digits / 10, places - 1);
        }
        while places < 0 {
            (digits, places) = (digits.checked_mul(10).ok_or_else(too_large)?, places + 1);
        }
        if places > MAX_PLACES {
            return Err(too_fine());
        }
        Ok(Self {
            digits: if text.starts_with(['-', '−']) { -digits } else { digits }, places: places as u8
        })
    }
}
