//! What the page's file worker calls. It is not part of the package.

use wasm_bindgen::prelude::*;

use crate::export::{Format, export_known};
use crate::formats::{self, Link, ParseOptions};
use crate::solver::Named;
use crate::teach::Knowledge;
use crate::worker::Report;

/// Returns the instance as a link, and the notices as one text.
#[wasm_bindgen(js_name = readForPage)]
pub fn read_for_page(
    bytes: &[u8],
    capacity: Option<String>,
    max_items: usize,
) -> Result<Vec<String>, JsValue> {
    let parsed = formats::parse(bytes, &ParseOptions { capacity, bin_cost: None })
        .map_err(super::values::parse_error)?;
    parsed.instance.check_size(max_items).map_err(|error| {
        JsError::new(&format!("{error} That is the page's limit; the command line takes ten times as many."))
    })?;
    Ok(vec![Link::from(parsed.instance).encode(), parsed.notices.join(" ")])
}

/// `optimum` and `by_class` are what the page knows, as encoded reports. Returns the text, and the warnings as one.
#[wasm_bindgen(js_name = writeForPage)]
pub fn write_for_page(
    link: &str,
    format: &str,
    black_and_white: bool,
    optimum: &[u32],
    by_class: &[u32],
) -> Result<Vec<String>, JsError> {
    let link = Link::open(link)?;
    let knowledge = || {
        let mut knowledge = Knowledge::at_first_sight(link.instance.clone(), link.example);
        for words in [optimum, by_class] {
            Report::decode(&link.instance, words).teach(&mut knowledge);
        }
        knowledge
    };
    let written = export_known(&link, Format::from_id(format)?, black_and_white, knowledge)
        .map_err(|error| JsError::new(&error))?;
    Ok(vec![written.text, written.warnings.join(" ")])
}
