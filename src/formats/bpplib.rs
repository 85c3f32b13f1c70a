//! BPPLIB's two formats. Both start with a count and the capacity, and have one class without a setup.

use super::ParseError;
use super::draft::{Draft, DraftClass, DraftItem};
use super::words::Words;

/// One weight a line.
pub(super) fn read_bpp(text: &str) -> Result<Draft, ParseError> {
    read(text, "weights", |_| Ok(1))
}

fn read(
    text: &str,
    what: &str,
    demand: fn(&mut Words) -> Result<u64, ParseError>,
) -> Result<Draft, ParseError> {
    let mut words = Words::new(text);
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
