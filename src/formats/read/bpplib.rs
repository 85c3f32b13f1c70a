//! BPPLIB's two formats. Both start with a count and the capacity, and have one class without a setup.

use super::draft::{Draft, DraftClass, DraftItem};
use super::words::Words;
use crate::formats::ParseError;

/// One weight a line.
pub(super) fn read_bpp(words: Words) -> Result<Draft, ParseError> {
    read(words, "weights", |_| Ok(1))
}

/// A weight and its number of items a line.
pub(super) fn read_csp(words: Words) -> Result<Draft, ParseError> {
    read(words, "item types", |words| {
        let line = words.place();
        let demand = words.count("items")?;
        if words.place() == line {
            Ok(demand)
        } else {
            Err(line.error("This row has a weight but no demand."))
        }
    })
}

fn read(
    mut words: Words,
    what: &str,
    demand: fn(&mut Words) -> Result<u64, ParseError>,
) -> Result<Draft, ParseError> {
    let mut draft = Draft::default();
    draft.classes.push(DraftClass::default());
    let rows = words.count(what)?;
    draft.capacity = Some((words.number(|| "the capacity is missing".into())?, words.place()));
    for found in 0..rows {
        let weight = words.number(|| format!("it announces {rows} {what} but has {found}"))?;
        draft.push(DraftItem { class: 0, weight, count: demand(&mut words)?, place: words.place() }, "")?;
    }
    words.end(&format!("{rows} {what}"))?;
    Ok(draft)
}
