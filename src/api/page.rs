//! The files that the page's worker writes. It is not part of the package.

use wasm_bindgen::prelude::*;

use crate::export::{Format, Look, export_known};
use crate::solver::Named;
use crate::state::SharedState;
use crate::teach::KnownOptima;
use crate::worker::Report;

/// `optimum` and `by_class` are what the page knows, as encoded reports. Returns the text, and the warnings as one.
#[wasm_bindgen(js_name = writeForPage)]
pub fn write_for_page(
    link: &str,
    format: &str,
    black_and_white: bool,
    every_bin: bool,
    optimum: &[u32],
    by_class: &[u32],
) -> Result<Vec<String>, JsError> {
    let link = SharedState::open(link)?;
    let known = || {
        let mut known = KnownOptima::without_search(link.instance.clone(), link.example);
        for words in [optimum, by_class] {
            Report::decode(&link.instance, words).teach(&mut known);
        }
        known
    };
    let written = export_known(&link, Format::from_id(format)?, Look { black_and_white, every_bin }, known)
        .map_err(|error| JsError::new(&error))?;
    Ok(vec![written.text, written.warnings.join(" ")])
}
