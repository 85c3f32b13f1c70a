//! Instance JSON, and the shorter kinds that people write: a capacity with weights or items.

mod values;

use serde::Deserialize;

use self::values::{ItemOrWeight, Limited};
use super::draft::{Draft, DraftClass, Format, stated_factor};
use super::foreign::JSON_EXAMPLE;
use crate::formats::error::{Place, quoted};
use crate::formats::{JSON_VERSION, ParseError, ParseOptions, Parsed};
use crate::model::{Number, Scale, Scales, Unit};

/// A notice names at most this many.
const MOST_UNKNOWN_FIELDS: usize = 8;

#[derive(Deserialize)]
#[serde(rename_all = "camelCase", expecting = "an instance object")]
pub(crate) struct InstanceIn<Item = ItemIn> {
    version: Option<Number>,
    name: Option<String>,
    capacity: Option<Number>,
    /// Another word for it.
    #[serde(alias = "bin_capacity", alias = "bin_size", alias = "binSize")]
    bin_capacity: Option<Number>,
    bin_cost: Option<Number>,
    size_scale: Option<Number>,
    size_unit: Option<String>,
    cost_scale: Option<Number>,
    cost_unit: Option<String>,
    classes: Option<Limited<ClassIn>>,
    items: Option<Limited<Item>>,
    #[serde(alias = "sizes", alias = "lengths")]
    weights: Option<Limited<Number>>,
    /// One for each of `weights`.
    #[serde(alias = "quantities", alias = "demands")]
    counts: Option<Limited<Number>>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase", expecting = "a class object")]
struct ClassIn {
    name: Option<String>,
    setup_weight: Number,
    setup_cost: Number,
}

#[derive(Default, Deserialize)]
#[serde(expecting = "an item object")]
pub(crate) struct ItemIn {
    class: Option<Number>,
    weight: Number,
    count: Option<Number>,
    name: Option<String>,
}

impl From<Number> for ItemIn {
    fn from(weight: Number) -> Self {
        Self { weight, ..Self::default() }
    }
}

fn check_version(version: Option<Number>) -> Result<(), ParseError> {
    match version.filter(|&version| version != i64::from(JSON_VERSION).into()) {
        None => Ok(()),
        Some(other) => Err(ParseError::new(format!(
            "The instance has format version {other}, and this release reads version {JSON_VERSION}. A later release may open it."
        ))),
    }
}

impl InstanceIn {
    pub(crate) fn finish(self) -> Result<Parsed, ParseError> {
        self.into_draft()?.finish(&ParseOptions::default()).map(Parsed::from)
    }
}

fn weights_as_items(
    weights: Vec<Number>,
    counts: Option<Limited<Number>>,
) -> Result<Vec<ItemIn>, ParseError> {
    let Some(Limited(counts)) = counts else { return Ok(weights.into_iter().map(ItemIn::from).collect()) };
    if counts.len() != weights.len() {
        return Err(ParseError::new(format!(
            "There are {} weights, but {} counts.",
            weights.len(),
            counts.len()
        )));
    }
    Ok(weights
        .into_iter()
        .zip(counts)
        .map(|(weight, count)| ItemIn { count: Some(count), ..weight.into() })
        .collect())
}

fn scale(factor: Option<Number>, sign: Option<String>, draft: &mut Draft) -> Result<Scale, ParseError> {
    let unit = sign.as_deref().and_then(Unit::spelled);
    if let Some(sign) = sign.filter(|sign| !sign.is_empty() && unit.is_none()) {
        draft.notices.push(format!("The unit {} is not known, and was left out.", quoted(&sign)));
    }
    Ok(Scale { factor: stated_factor(factor, Place::Unknown)?, unit })
}

impl<Item: Into<ItemIn>> InstanceIn<Item> {
    fn into_draft(self) -> Result<Draft, ParseError> {
        check_version(self.version)?;
        let unplaced = |number: Number| (number.into(), Place::Unknown);
        let mut draft = Draft::of_one_class(Format::Json);
        draft.may_be_empty = true;
        draft.name = self.name.unwrap_or_default();
        draft.capacity = self.capacity.or(self.bin_capacity).map(unplaced);
        draft.bin_cost = self.bin_cost.map(unplaced);
        draft.scales = Scales {
            size: scale(self.size_scale, self.size_unit, &mut draft)?,
            cost: scale(self.cost_scale, self.cost_unit, &mut draft)?,
        };
        if let Some(Limited(classes)) = self.classes {
            let class = |class: ClassIn| DraftClass {
                name: class.name.unwrap_or_default(),
                setup_weight: unplaced(class.setup_weight),
                setup_cost: unplaced(class.setup_cost),
            };
            draft.classes = classes.into_iter().map(class).collect();
        }
        let items = match (self.items, self.weights) {
            (Some(Limited(items)), weights) => {
                if weights.is_some() || self.counts.is_some() {
                    draft.doubt("Beside “items”, the lists of weights or counts were left out.".to_owned());
                }
                items.into_iter().map(Item::into).collect()
            }
            (None, Some(Limited(weights))) => weights_as_items(weights, self.counts)?,
            (None, None) => {
                let message = format!("This JSON has neither “items” nor “weights”. {JSON_EXAMPLE}");
                return Err(ParseError::new(message));
            }
        };
        let only_class = (draft.classes.len() == 1).then_some(0);
        for (item, index) in items.into_iter().zip(0..) {
            let place = Place::Entry(index);
            let class =
                item.class.map_or(only_class, Number::count).and_then(|class| u32::try_from(class).ok());
            let class = class
                .ok_or_else(|| place.error("“class” must be an index into “classes”: 0, 1, 2 and so on."))?;
            let count = item.count.map_or(Some(1), Number::count).filter(|&count| count > 0);
            let count = count.ok_or_else(|| place.error("“count” must be a whole number of at least 1."))?;
            draft.push(class, (item.weight.into(), place), count, item.name.as_deref().unwrap_or(""))?;
        }
        Ok(draft)
    }
}

pub(super) fn is_meant(text: &str) -> bool {
    // `{4, 5, 6}` is a set of weights, as textbooks write it.
    let inside = text.trim_start().strip_prefix('{');
    inside.is_some_and(|inside| !inside.trim_start().starts_with(|c: char| c.is_ascii_digit()))
}

pub(super) fn read(text: &str) -> Result<Draft, ParseError> {
    let mut unknown = Vec::new();
    let mut reader = serde_json::Deserializer::from_str(text);
    let instance = serde_ignored::deserialize(&mut reader, |path| {
        if let serde_ignored::Path::Map { key, .. } = path {
            let key = quoted(&key);
            if unknown.len() < MOST_UNKNOWN_FIELDS && !unknown.contains(&key) {
                unknown.push(key);
            }
        }
    });
    let instance: InstanceIn<ItemOrWeight> = instance
        .and_then(|instance| reader.end().map(|()| instance))
        .map_err(|error| explain(text, &error))?;
    let mut draft = instance.into_draft()?;
    if !unknown.is_empty() {
        draft.notices.push(format!("Unknown fields were left out: {}.", unknown.join(", ")));
    }
    Ok(draft)
}

fn explain(text: &str, error: &serde_json::Error) -> ParseError {
    #[derive(Deserialize)]
    struct Versioned {
        version: Option<Number>,
    }
    // A later version may have any shape, and then its version is the cause to name.
    if let Ok(Err(later)) = serde_json::from_str(text).map(|Versioned { version }| check_version(version)) {
        return later;
    }
    let message = error.to_string();
    let cause: String =
        message.rsplit_once(" at line ").map_or(&*message, |(cause, _)| cause).chars().take(200).collect();
    let verdict = if error.is_data() { "This is not an instance" } else { "This is not valid JSON" };
    Place::Line(error.line() as u32).error(format!(
        "{verdict} at column {}: {}.",
        error.column(),
        cause.trim_end_matches('.')
    ))
}
