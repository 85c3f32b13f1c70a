use std::cmp::Ordering;
use std::fmt;

/// An exact number as someone gave it. The denominator is not reduced: 0.5 keeps its 10 and 1/2 its 2,
/// which is how each is later shown the way it was written.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Number {
    numerator: i64,
    denominator: i64,
}

pub(crate) fn gcd(one: u128, other: u128) -> u128 {
    if other == 0 { one } else { gcd(other, one % other) }
}

pub(super) fn is_power_of_ten(number: u64) -> bool {
    number == 10_u64.pow(number.ilog10())
}

impl Number {
    /// The denominator must be positive.
    pub(crate) fn new(numerator: i64, denominator: i64) -> Self {
        Self { numerator, denominator }
    }

    pub(crate) fn whole(self) -> Option<i64> {
        (self.numerator % self.denominator == 0).then_some(self.numerator / self.denominator)
    }

    /// As a number of things.
    pub(crate) fn count(self) -> Option<u64> {
        self.whole()?.try_into().ok()
    }

    pub(crate) fn is_positive(self) -> bool {
        self.numerator > 0
    }

    pub(super) fn is_decimal(self) -> bool {
        is_power_of_ten(self.denominator as u64)
    }

    pub(crate) fn negated(self) -> Self {
        Self { numerator: -self.numerator, ..self }
    }

    /// The number times `scale`, rounded up.
    pub(crate) fn scaled_up(self, scale: u32) -> i128 {
        -self.negated().scaled_down(scale)
    }

    pub(crate) fn scaled_down(self, scale: u32) -> i128 {
        let product = i128::from(self.numerator) * i128::from(scale);
        // Dividing 128 bits is slow, and most numbers are whole.
        if self.denominator == 1 { product } else { product.div_euclid(self.denominator.into()) }
    }

    /// The least multiple of `scale` that makes this number whole too, if 32 bits hold it.
    pub(crate) fn refine(self, scale: u32) -> Option<u32> {
        if self.denominator == 1 {
            return Some(scale);
        }
        let (scale, denominator) = (u128::from(scale), self.denominator as u128);
        (scale / gcd(scale, denominator) * denominator).try_into().ok()
    }

    /// `None` if the result is too large or too fine to hold.
    pub(crate) fn plus(self, other: Self) -> Option<Self> {
        let (one, two) = (i128::from(self.denominator), i128::from(other.denominator));
        let denominator = one / gcd(one as u128, two as u128) as i128 * two;
        let numerator = i128::from(self.numerator) * (denominator / one)
            + i128::from(other.numerator) * (denominator / two);
        Some(Self::new(numerator.try_into().ok()?, denominator.try_into().ok()?))
    }

    /// The same number over a denominator that is `divisor` times as large.
    pub(crate) fn over(self, divisor: u32) -> Option<Self> {
        Some(Self::new(self.numerator, self.denominator.checked_mul(divisor.into())?))
    }

    /// The number times `top / bottom`, both positive. A decimal stays one if it can.
    pub(crate) fn times(self, top: i64, bottom: i64) -> Option<Self> {
        let numerator = i128::from(self.numerator) * i128::from(top);
        let denominator = i128::from(self.denominator) * i128::from(bottom);
        let common = gcd(numerator.unsigned_abs(), denominator as u128) as i128;
        let reduced =
            Self::new((numerator / common).try_into().ok()?, (denominator / common).try_into().ok()?);
        let as_decimal = || {
            let power =
                (0..=18).map(|places| 10_i64.pow(places)).find(|power| power % reduced.denominator == 0)?;
            Some(Self::new(reduced.numerator.checked_mul(power / reduced.denominator)?, power))
        };
        Some(if self.is_decimal() { as_decimal().unwrap_or(reduced) } else { reduced })
    }
}

impl From<i64> for Number {
    fn from(whole: i64) -> Self {
        Self::new(whole, 1)
    }
}

impl Default for Number {
    fn default() -> Self {
        0.into()
    }
}

impl Ord for Number {
    fn cmp(&self, other: &Self) -> Ordering {
        let crossed = |one: &Self, other: &Self| i128::from(one.numerator) * i128::from(other.denominator);
        crossed(self, other).cmp(&crossed(other, self))
    }
}

impl PartialOrd for Number {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Number {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Number {}

/// "12.5" over a power of ten, and "12 1/2" over anything else.
impl fmt::Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (size, denominator) = (self.numerator.unsigned_abs(), self.denominator as u64);
        let (whole, rest) = (size / denominator, size % denominator);
        let sign = if self.numerator < 0 { "-" } else { "" };
        if rest == 0 {
            return write!(f, "{sign}{whole}");
        }
        if self.is_decimal() {
            let places = format!("{rest:0width$}", width = denominator.ilog10() as usize);
            return write!(f, "{sign}{whole}.{}", places.trim_end_matches('0'));
        }
        let common = gcd(rest.into(), denominator.into()) as u64;
        let before = if whole == 0 { String::new() } else { format!("{whole} ") };
        write!(f, "{sign}{before}{}/{}", rest / common, denominator / common)
    }
}

/// Digits with at most one point. The standard library's reader of floats would add 13 KB to the page.
pub(crate) fn plain_decimal(text: &str) -> Option<f64> {
    let (whole, decimals) = text.split_once('.').unwrap_or((text, ""));
    let digits: u64 = format!("{whole}{decimals}").parse().ok()?;
    Some(digits as f64 / 10_f64.powi(decimals.len() as i32))
}
