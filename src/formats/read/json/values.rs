//! How JSON's lists and numbers are taken in.

use std::{fmt, marker::PhantomData};

use serde::Deserialize;
use serde::de::value::MapAccessDeserializer;
use serde::de::{self, Deserializer, MapAccess, SeqAccess, Visitor};

use super::ItemIn;
use crate::model::{MAX_ITEMS, Number, grouped};

/// A list that stops being read at the limit.
pub(super) struct Limited<T>(pub Vec<T>);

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

impl<'de> Deserialize<'de> for Number {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_f64(NumberVisitor)
    }
}

struct NumberVisitor;

impl Visitor<'_> for NumberVisitor {
    type Value = Number;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a number")
    }

    fn visit_i64<E: de::Error>(self, number: i64) -> Result<Number, E> {
        self.visit_f64(number as f64)
    }

    fn visit_u64<E: de::Error>(self, number: u64) -> Result<Number, E> {
        self.visit_f64(number as f64)
    }

    /// A float prints as the shortest decimal that reads back as it, which is what was written.
    fn visit_f64<E: de::Error>(self, number: f64) -> Result<Number, E> {
        if f64::from(number as i32) == number {
            return Ok(Number::from(number as i64));
        }
        number.to_string().parse().map_err(E::custom)
    }
}

/// In a file, an item may be just its weight.
pub(super) struct ItemOrWeight(ItemIn);

impl From<ItemOrWeight> for ItemIn {
    fn from(ItemOrWeight(item): ItemOrWeight) -> Self {
        item
    }
}

impl<'de> Deserialize<'de> for ItemOrWeight {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(ItemVisitor).map(Self)
    }
}

/// With the other words that people use. Programs do without them, as each field costs them a call into JavaScript.
#[derive(Deserialize)]
struct LooseItem {
    class: Option<Number>,
    weight: Option<Number>,
    size: Option<Number>,
    length: Option<Number>,
    count: Option<Number>,
    quantity: Option<Number>,
    demand: Option<Number>,
    name: Option<String>,
}

struct ItemVisitor;

impl<'de> Visitor<'de> for ItemVisitor {
    type Value = ItemIn;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an item object or a weight")
    }

    fn visit_map<A: MapAccess<'de>>(self, fields: A) -> Result<ItemIn, A::Error> {
        let item = LooseItem::deserialize(MapAccessDeserializer::new(fields))?;
        let weight =
            item.weight.or(item.size).or(item.length).ok_or_else(|| de::Error::missing_field("weight"))?;
        Ok(ItemIn {
            class: item.class,
            weight,
            count: item.count.or(item.quantity).or(item.demand),
            name: item.name,
        })
    }

    fn visit_i64<E: de::Error>(self, number: i64) -> Result<ItemIn, E> {
        self.visit_f64(number as f64)
    }

    fn visit_u64<E: de::Error>(self, number: u64) -> Result<ItemIn, E> {
        self.visit_f64(number as f64)
    }

    fn visit_f64<E: de::Error>(self, number: f64) -> Result<ItemIn, E> {
        NumberVisitor.visit_f64(number).map(ItemIn::from)
    }
}
