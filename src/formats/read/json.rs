use std::{fmt, marker::PhantomData};

use serde::Deserialize;
use serde::de::{self, Deserializer, SeqAccess, Visitor};

use super::draft::{Draft, DraftClass, DraftItem};
use crate::formats::error::{Place, quoted};
use crate::formats::{Decimal, JSON_VERSION, ParseError, ParseOptions, Parsed};
use crate::model::{MAX_ITEMS, grouped};

#[derive(Deserialize)]
#[serde(rename_all = "camelCase", expecting = "an instance object")]
pub(crate) struct InstanceIn {
    version: Option<Decimal>,
    name: Option<String>,
    capacity: Option<Decimal>,
    bin_cost: Option<Decimal>,
    classes: Limited<ClassIn>,
    items: Limited<ItemIn>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase", expecting = "a class object")]
struct ClassIn {
    name: Option<String>,
    setup_weight: Decimal,
    setup_cost: Decimal,
}

#[derive(Deserialize)]
#[serde(expecting = "an item object")]
struct ItemIn {
    class: Decimal,
    weight: Decimal,
    count: Option<Decimal>,
    name: Option<String>,
}

fn check_version(version: Option<Decimal>) -> Result<(), ParseError> {
    match version.filter(|&version| version != i64::from(JSON_VERSION).into()) {
        None => Ok(()),
        Some(other) => Err(ParseError::new(format!(
            "The instance has format version {other}, and this release reads version {JSON_VERSION}. A later release may open it."
        ))),
    }
}

impl InstanceIn {
    pub(crate) fn finish(self) -> Result<Parsed, ParseError> {
        self.into_draft()?.finish(&ParseOptions::default())
    }

    fn into_draft(self) -> Result<Draft, ParseError> {
        check_version(self.version)?;
        let mut draft = Draft::default();
        draft.name = self.name.unwrap_or_default();
        draft.capacity = self.capacity.map(|value| (value, Place::Unknown));
        draft.bin_cost = self.bin_cost.map(|value| (value, Place::Unknown));
        draft.classes.extend(self.classes.0.into_iter().map(|ClassIn { name, setup_weight, setup_cost }| {
            DraftClass { name: name.unwrap_or_default(), setup_weight, setup_cost, place: Place::Unknown }
        }));
        for (item, index) in self.items.0.into_iter().zip(0..) {
            let place = Place::Entry(index);
            let class = item.class.whole().and_then(|class| u32::try_from(class).ok());
            let class = class
                .ok_or_else(|| place.error("“class” must be an index into “classes”: 0, 1, 2 and so on."))?;
            let count = item.count.map_or(Some(1), Decimal::whole).filter(|&count| count > 0);
            let count =
                count.ok_or_else(|| place.error("“count” must be a whole number of at least 1."))? as u64;
            draft.push(
                DraftItem { class, weight: item.weight, count, place },
                item.name.as_deref().unwrap_or(""),
            )?;
        }
        Ok(draft)
    }
}

pub(super) fn read(text: &str) -> Result<Draft, ParseError> {
    let mut unknown = Vec::new();
    let mut reader = serde_json::Deserializer::from_str(text);
    let instance = serde_ignored::deserialize(&mut reader, |path| {
        if let serde_ignored::Path::Map { key, .. } = path {
            let key = quoted(&key);
            if unknown.len() < 8 && !unknown.contains(&key) {
                unknown.push(key);
            }
        }
    });
    let instance: InstanceIn = instance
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
        version: Option<Decimal>,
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

/// A list that stops being read at the limit.
struct Limited<T>(Vec<T>);

impl<'de, T: Deserialize<'de>> Deserialize<'de> for Limited<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_seq(ListVisitor(PhantomData))
    }
}

struct ListVisitor<T>(PhantomData<T>);

impl<'de, T: Deserialize<'de>> Visitor<'de> for ListVisitor<T> {
    type Value = Limited<T>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a list")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Self::Value, A::Error> {
        let mut elements = Vec::new();
        while let Some(element) = list.next_element()? {
            if elements.len() == MAX_ITEMS {
                return Err(de::Error::custom(format!(
                    "the list is past the limit of {} entries",
                    grouped(MAX_ITEMS as u64)
                )));
            }
            elements.push(element);
        }
        Ok(Limited(elements))
    }
}

impl<'de> Deserialize<'de> for Decimal {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_f64(DecimalVisitor)
    }
}

struct DecimalVisitor;

impl Visitor<'_> for DecimalVisitor {
    type Value = Decimal;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a number")
    }

    fn visit_i64<E: de::Error>(self, number: i64) -> Result<Decimal, E> {
        self.visit_f64(number as f64)
    }

    fn visit_u64<E: de::Error>(self, number: u64) -> Result<Decimal, E> {
        self.visit_f64(number as f64)
    }

    /// A float prints as the shortest decimal that reads back as it, which is what was written.
    fn visit_f64<E: de::Error>(self, number: f64) -> Result<Decimal, E> {
        if f64::from(number as i32) == number {
            return Ok(Decimal::from(number as i64));
        }
        number.to_string().parse().map_err(E::custom)
    }
}
