//! What the page's worker does with decks. It is not part of the package.

use std::rc::Rc;

use js_sys::Uint8Array;
use serde::Serialize;
use wasm_bindgen::prelude::*;

use super::values;
use crate::export::deck_handout;
use crate::formats::{Meaning, Sheet};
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

/// A table's first rows. The page's half is `Sample` in `src/ui/import/sample.rs`.
#[derive(Default, Serialize)]
#[serde(rename_all = "camelCase")]
struct SampleOut {
    headings: Vec<String>,
    rows: Vec<Vec<String>>,
    meanings: Vec<&'static str>,
    meaning_choices: Vec<[&'static str; 2]>,
}

impl SampleOut {
    const ROWS: usize = 4;
    const COLUMNS: usize = 60;
    const LETTERS: usize = 30;

    fn of(sheet: &Sheet) -> Self {
        let shortened = |cells: &[String]| {
            cells.iter().take(Self::COLUMNS).map(|cell| cell.chars().take(Self::LETTERS).collect()).collect()
        };
        Self {
            headings: shortened(&sheet.headings),
            rows: sheet.rows.iter().take(Self::ROWS).map(|(_, cells)| shortened(cells)).collect(),
            meanings: sheet
                .meanings
                .iter()
                .take(Self::COLUMNS)
                .map(|meaning| meaning.map_or("", Meaning::id))
                .collect(),
            meaning_choices: Meaning::OFFERED.map(|(meaning, _, text)| [meaning.id(), text]).into(),
        }
    }
}

/// The other half is `Marks` in `src/app/deck.rs`.
#[derive(Serialize)]
struct MarksOut {
    table: Vec<Vec<String>>,
    csv: String,
    summary: String,
    means: Vec<String>,
    remarks: Vec<String>,
    /// The lecturer's own table, with the points.
    filled: Option<String>,
    question: Option<String>,
    sample: SampleOut,
}

#[wasm_bindgen(js_name = markForPage)]
pub fn mark_for_page(
    homework: &str,
    names: Vec<String>,
    files: Vec<Uint8Array>,
    columns: Vec<String>,
) -> Result<JsValue, JsError> {
    let mut marks = Marks::new(Rc::unwrap_or_clone(OpenDeck::decode(homework)?.deck), &columns)?;
    let mut question = None;
    for (name, file) in names.iter().zip(files) {
        let place = if name.is_empty() { String::new() } else { format!("{name}: ") };
        let asked =
            marks.add(name, &file.to_vec()).map_err(|error| JsError::new(&format!("{place}{error}")))?;
        question = question.or(asked.map(|asked| format!("{place}{asked}")));
    }
    let shown = marks.sheets.iter().find(|sheet| sheet.needs_columns()).or(marks.sheets.first());
    values::write(&MarksOut {
        table: marks.table(),
        csv: marks.csv(),
        summary: marks.summary(),
        means: marks.means(),
        remarks: marks.notices(),
        filled: marks.filled_sheet(),
        question,
        sample: shown.map(SampleOut::of).unwrap_or_default(),
    })
}
