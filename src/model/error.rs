use std::fmt;

use super::{Amount, MAX_VALUE, Scale};

/// One number of an instance. Readers turn it into a line of their file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Part {
    Capacity,
    BinCost,
    SetupWeight(usize),
    SetupCost(usize),
    Weight(usize),
}

impl Part {
    pub(super) fn is_cost(self) -> bool {
        matches!(self, Self::BinCost | Self::SetupCost(_))
    }

    /// The whole value, if this number may take it. An error speaks in the given numbers.
    pub(crate) fn check(self, value: i128, scale: Scale) -> Result<u32, InstanceError> {
        let may_be_zero = matches!(self, Self::SetupWeight(_) | Self::SetupCost(_));
        if (i128::from(!may_be_zero)..=MAX_VALUE.into()).contains(&value) {
            return Ok(value as u32);
        }
        let given =
            i64::try_from(value).map_or("too large".to_owned(), |value| scale.amount(value).to_string());
        let limit = scale.amount(MAX_VALUE.into()).grouped();
        let message = match (value > 0, may_be_zero, scale.factor) {
            (false, true, _) => format!("{self} is {given}, but must be at least 0."),
            (false, false, _) => format!("{self} is {given}, but must be more than 0."),
            (true, _, 1) => format!("{self} is {given}, past the limit of {limit}."),
            (true, ..) => {
                format!("{self} is {given}, past the limit of {limit} for steps of {}.", scale.amount(1))
            }
        };
        Err(InstanceError { part: Some(self), message })
    }
}

impl fmt::Display for Part {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Capacity => write!(f, "The capacity"),
            Self::BinCost => write!(f, "The bin cost"),
            Self::SetupWeight(class) => write!(f, "The setup weight of class {}", class + 1),
            Self::SetupCost(class) => write!(f, "The setup cost of class {}", class + 1),
            Self::Weight(item) => write!(f, "The weight of item {}", item + 1),
        }
    }
}

/// Why some numbers are not an instance. The message counts items and classes from 1.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{message}")]
pub struct InstanceError {
    pub(crate) part: Option<Part>,
    message: String,
}

impl InstanceError {
    pub(crate) fn check_count(what: &str, count: u64, limit: usize) -> Result<(), Self> {
        if count <= limit as u64 {
            return Ok(());
        }
        let message = format!("{} {what} are past the limit of {}.", grouped(count), grouped(limit as u64));
        Err(Self { part: None, message })
    }

    /// One limit holds for both.
    pub(crate) fn check_size(items: u64, classes: u64, limit: usize) -> Result<(), Self> {
        Self::check_count("items", items, limit).and(Self::check_count("classes", classes, limit))
    }

    pub(super) fn unknown_class(item: usize, class: u32, classes: usize) -> Self {
        let known = match classes {
            0 => "there are no classes".to_owned(),
            _ => format!("class indexes run from 0 to {}", classes - 1),
        };
        let message = format!("Item {} has class index {class}, but {known}.", item + 1);
        Self { part: Some(Part::Weight(item)), message }
    }

    pub(super) fn too_fine(part: Part) -> Self {
        Self { part: Some(part), message: format!("{part} has too many decimal places. Round it.") }
    }

    pub(super) fn too_heavy(item: usize, [weight, setup, capacity]: [Amount; 3]) -> Self {
        let capacity = capacity.with_unit();
        let reason = if setup.number.is_positive() {
            format!("its weight plus its setup weight exceed the capacity, {weight} + {setup} > {capacity}")
        } else {
            format!("its weight exceeds the capacity, {weight} > {capacity}")
        };
        Self {
            part: Some(Part::Weight(item)),
            message: format!("Item {} fits in no bin: {reason}.", item + 1),
        }
    }
}

/// A number with commas between its thousands.
pub(crate) fn grouped(number: u64) -> String {
    match number {
        0..1000 => number.to_string(),
        _ => format!("{},{:03}", grouped(number / 1000), number % 1000),
    }
}
