//! An instance is solved in whole numbers, and shown in the numbers that were given.

use std::fmt;

use super::{Number, Unit, grouped};

/// How an instance's sizes, or its costs, relate to what the user gave.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Scale {
    /// The given numbers were multiplied by this. They are shown as decimals if it is a power of ten, else as fractions.
    pub factor: u32,
    pub unit: Option<&'static Unit>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Scales {
    pub size: Scale,
    pub cost: Scale,
}

impl Default for Scale {
    fn default() -> Self {
        Self { factor: 1, unit: None }
    }
}

impl Scale {
    pub(crate) fn is_plain(self) -> bool {
        self == Self::default()
    }

    pub(crate) fn amount(self, whole: i64) -> Amount {
        Amount { number: Number::new(whole, self.factor.into()), unit: self.unit }
    }
}

impl Scales {
    /// For outputs that hold the whole numbers. `already` is how far the input was scaled before.
    pub(crate) fn notices(self, already: Self) -> Vec<String> {
        let factors = [
            ("The capacity and all weights", self.size.factor / already.size.factor),
            ("All costs", self.cost.factor / already.cost.factor),
        ];
        let notice = |(what, factor): (&str, u32)| {
            format!("{what} were multiplied by {} to make them whole numbers.", grouped(factor.into()))
        };
        factors.into_iter().filter(|&(_, factor)| factor > 1).map(notice).collect()
    }
}

/// A size or a cost as the user would write it. It displays as the bare number, as in a formula.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Amount {
    pub number: Number,
    pub unit: Option<&'static Unit>,
}

impl Amount {
    fn label(self, number: String) -> String {
        self.unit.map(|unit| unit.label(&number)).unwrap_or(number)
    }

    /// A bare number is taken to be in the other's unit.
    pub(crate) fn is_same_as(self, other: Self) -> bool {
        let converted =
            self.unit.zip(other.unit).map_or(Some(self.number), |(from, to)| from.convert(self.number, to));
        converted == Some(other.number)
    }

    /// "1250.5 mm".
    pub(crate) fn with_unit(self) -> String {
        self.label(self.to_string())
    }

    /// "$1,250.50".
    pub(crate) fn grouped(self) -> String {
        let number = self.to_string();
        let (whole, rest) = number.split_at(number.find(['.', ' ', '/']).unwrap_or(number.len()));
        self.label(whole.parse().map_or(whole.to_owned(), grouped) + rest)
    }
}

impl From<Number> for Amount {
    fn from(number: Number) -> Self {
        Self { number, unit: None }
    }
}

impl fmt::Display for Amount {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let number = self.number.to_string();
        let has_one_decimal = number.split_once('.').is_some_and(|(_, decimals)| decimals.len() == 1);
        let padding = if has_one_decimal && self.unit.is_some_and(Unit::is_money) { "0" } else { "" };
        write!(f, "{number}{padding}")
    }
}
