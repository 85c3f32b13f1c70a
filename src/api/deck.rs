//! What the page's worker does with decks. It is not part of the package.

use std::rc::Rc;

use js_sys::Uint8Array;
use serde::Serialize;
use wasm_bindgen::prelude::*;

use super::values;
use crate::export::deck_handout;
use crate::state::{Deck, OpenDeck};
use crate::teach::homework::Marks;

/// The link to the deck in a file, if the file holds one.
#[wasm_bindgen(js_name = readDeckForPage)]
pub fn read_deck_for_page(bytes: &[u8]) -> Result<Option<String>, JsError> {
    let deck = Deck::read(bytes).transpose()?;
    Ok(deck.map(|deck| OpenDeck::at_cover(Rc::new(deck)).encode()))
}

#[wasm_bindgen(js_name = handoutForPage)]
pub fn handout_for_page(link: &str, site: &str) -> Result<String, JsError> {
    Ok(deck_handout(&OpenDeck::decode(link)?.deck, site)?)
}

/// The other half is `Marks` in `src/ui/decks/marks.rs`.
#[derive(Serialize)]
struct MarksOut {
    table: Vec<Vec<String>>,
    csv: String,
    summary: String,
}

#[wasm_bindgen(js_name = markForPage)]
pub fn mark_for_page(homework: &str, names: Vec<String>, files: Vec<Uint8Array>) -> Result<JsValue, JsError> {
    let mut marks = Marks::new(Rc::unwrap_or_clone(OpenDeck::decode(homework)?.deck))?;
    for (name, file) in names.iter().zip(files) {
        let place = if name.is_empty() { String::new() } else { format!("{name}: ") };
        marks.add(name, &file.to_vec()).map_err(|error| JsError::new(&format!("{place}{error}")))?;
    }
    values::write(&MarksOut { table: marks.table(), csv: marks.csv(), summary: marks.summary() })
}
