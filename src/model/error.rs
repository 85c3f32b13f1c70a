use std::fmt;

use super::instance::MAX_VALUE;

/// One number of an instance. Readers turn it into a line of their file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Part {
    Capacity,
    BinCost,
    SetupWeight(usize),
    SetupCost(usize),
    Weight(usize),
}

impl Part {
    /// The value, if this number may take it.
    pub(crate) fn check(self, value: i128) -> Result<u32, InstanceError> {
        let least = match self {
            Self::SetupWeight(_) | Self::SetupCost(_) => 0,
            Self::Capacity | Self::BinCost | Self::Weight(_) => 1,
        };
        let message = if value < least {
            format!("{self} is {value}, but must be at least {least}.")
        } else if value > MAX_VALUE.into() {
            format!("{self} is {value}, past the limit of {}.", grouped(MAX_VALUE.into()))
        } else {
            return Ok(value as u32);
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

    pub(super) fn too_heavy(item: usize, weight: u32, setup: u32, capacity: u32) -> Self {
        let reason = match setup {
            0 => format!("its weight exceeds the capacity, {weight} > {capacity}"),
            _ => format!(
                "its weight plus its setup weight exceed the capacity, {weight} + {setup} > {capacity}"
            ),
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
