//! Numbers and text as letters and digits: variable-length integers, zlib with its checksum, base 64.

use std::collections::BTreeMap;

use base64::Engine;
use base64::engine::general_purpose::STANDARD_NO_PAD;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_zlib_with_limit};

use super::{MAX_BYTES, ParseError};
use crate::model::{Class, Instance, InstanceError, Item, Placement};

/// Chat programs and Markdown rewrite base 64's signs, so `Z` and a digit stand for them.
const ESCAPES: [(&str, &str); 3] = [("Z", "Z0"), ("+", "Z1"), ("/", "Z2")];

pub(super) fn damaged() -> ParseError {
    ParseError::new("The link is cut short or damaged. Ask for it again, and copy all of it.")
}

#[derive(Default)]
pub(super) struct Writer(Vec<u8>);

impl Writer {
    pub(super) fn number(&mut self, mut number: u32) {
        while number >= 0x80 {
            self.0.push(number as u8 | 0x80);
            number >>= 7;
        }
        self.0.push(number as u8);
    }

    pub(super) fn text(&mut self, text: &str) {
        self.number(text.len() as u32);
        self.0.extend_from_slice(text.as_bytes());
    }

    pub(super) fn finish(self) -> String {
        // Past a few thousand items no link is short enough to share, and speed matters more.
        let level = if self.0.len() < 16_000 { 9 } else { 1 };
        let text = STANDARD_NO_PAD.encode(miniz_oxide::deflate::compress_to_vec_zlib(&self.0, level));
        ESCAPES.iter().fold(text, |text, (sign, escape)| text.replace(sign, escape))
    }
}

pub(super) struct Reader(std::vec::IntoIter<u8>);

impl Reader {
    /// `limit` is in bytes, and a whole number of MB or KB.
    pub(super) fn within(text: &str, limit: usize) -> Result<Self, ParseError> {
        let text =
            ESCAPES.iter().rev().fold(text.to_owned(), |text, (sign, escape)| text.replace(escape, sign));
        let packed = STANDARD_NO_PAD.decode(text).map_err(|_| damaged())?;
        match decompress_to_vec_zlib_with_limit(&packed, limit) {
            Ok(bytes) => Ok(Self(bytes.into_iter())),
            Err(error) if error.status == TINFLStatus::HasMoreOutput => {
                let (amount, unit) = if limit >= 1 << 20 { (limit >> 20, "MB") } else { (limit >> 10, "KB") };
                Err(ParseError::new(format!("The link unpacks past the limit of {amount} {unit}.")))
            }
            Err(_) => Err(damaged()),
        }
    }

    pub(super) fn number(&mut self) -> Result<u32, ParseError> {
        let mut number = 0_u64;
        for (shift, byte) in (0..35).step_by(7).zip(&mut self.0) {
            number |= u64::from(byte & 0x7f) << shift;
            if byte < 0x80 {
                return number.try_into().map_err(|_| damaged());
            }
        }
        Err(damaged())
    }

    pub(super) fn count(&mut self, what: &str, limit: usize) -> Result<u32, ParseError> {
        let count = self.number()?;
        InstanceError::check_count(what, count.into(), limit).map_err(ParseError::new)?;
        Ok(count)
    }

    pub(super) fn text(&mut self) -> Result<String, ParseError> {
        let length = self.number()? as usize;
        let text = String::from_utf8(self.0.by_ref().take(length).collect());
        text.ok().filter(|text| text.len() == length).ok_or_else(damaged)
    }

    pub(super) fn end(self) -> Result<(), ParseError> {
        if self.0.len() == 0 { Ok(()) } else { Err(damaged()) }
    }
}

pub(super) fn encode(instance: &Instance) -> String {
    let mut out = Writer::default();
    out.text(instance.name());
    out.number(instance.capacity());
    out.number(instance.bin_cost());
    out.number(instance.classes().len() as u32);
    for class in instance.classes() {
        out.text(&class.name);
        out.number(class.setup_weight);
        out.number(class.setup_cost);
    }
    // Like values side by side compress better than whole items.
    out.number(instance.items().len() as u32);
    instance.items().iter().for_each(|item| out.number(item.class));
    instance.items().iter().for_each(|item| out.number(item.weight));
    out.number(instance.item_names().len() as u32);
    for (&item, name) in instance.item_names() {
        out.number(item);
        out.text(name);
    }
    out.finish()
}

pub(super) fn decode(text: &str, max_items: usize) -> Result<Instance, ParseError> {
    let mut input = Reader::within(text, MAX_BYTES)?;
    let (name, capacity, bin_cost) = (input.text()?, input.number()?, input.number()?);
    let mut classes = Vec::new();
    for _ in 0..input.count("classes", max_items)? {
        classes.push(Class {
            name: input.text()?,
            setup_weight: input.number()?,
            setup_cost: input.number()?,
        });
    }
    let mut items = Vec::new();
    for _ in 0..input.count("items", max_items)? {
        items.push(Item { class: input.number()?, weight: 0 });
    }
    for item in &mut items {
        item.weight = input.number()?;
    }
    let mut names = BTreeMap::new();
    for _ in 0..input.count("names", max_items)? {
        names.insert(input.number()?, input.text()?);
    }
    input.end()?;
    let instance = Instance::new(capacity, bin_cost, classes, items).map_err(ParseError::new)?;
    Ok(instance.named(name).with_item_names(names))
}

/// Each item's bin from 1, or 0 for none.
pub(super) fn encode_placement(placement: &Placement) -> String {
    let mut out = Writer::default();
    placement.entries().for_each(|bin| out.number(bin.map_or(0, |bin| bin + 1)));
    out.finish()
}

pub(super) fn decode_placement(text: &str, instance: &Instance) -> Result<Placement, ParseError> {
    let mut input = Reader::within(text, MAX_BYTES)?;
    let bins =
        instance.items().iter().map(|_| Ok(input.number()?.checked_sub(1))).collect::<Result<_, _>>()?;
    input.end()?;
    Placement::new(instance, bins).ok_or_else(|| {
        ParseError::new("The link's packing overfills a bin, so it was not made by this page.")
    })
}
