use std::fmt;

/// An exact fraction, shown to two decimals.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Fraction {
    top: u128,
    bottom: u128,
}

impl From<u64> for Fraction {
    fn from(whole: u64) -> Self {
        Self { top: whole.into(), bottom: 1 }
    }
}

impl Fraction {
    pub(crate) fn ratio(top: u64, bottom: u64) -> Self {
        Self::from(top).times(1, bottom)
    }

    pub(crate) fn times(self, top: u64, bottom: u64) -> Self {
        Self { top: self.top * u128::from(top), bottom: self.bottom * u128::from(bottom) }
    }

    pub(crate) fn at_most(self, other: Self) -> bool {
        self.top * other.bottom <= other.top * self.bottom
    }

    pub(crate) fn as_float(self) -> f64 {
        self.top as f64 / self.bottom as f64
    }

    fn shows_exactly(self) -> bool {
        (100 * self.top).is_multiple_of(self.bottom)
    }

    pub(crate) fn hundredths(self) -> u64 {
        ((200 * self.top + self.bottom) / (2 * self.bottom)) as u64
    }
}

impl fmt::Display for Fraction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let text = two_decimals(self.hundredths());
        f.write_str(if self.shows_exactly() {
            text.trim_end_matches('0').trim_end_matches('.')
        } else {
            &text
        })
    }
}

/// "1.50" for 150.
pub(crate) fn two_decimals(hundredths: u64) -> String {
    format!("{}.{:02}", hundredths / 100, hundredths % 100)
}
