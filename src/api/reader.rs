//! What the page's file-reading worker calls. It is not part of the package.

use wasm_bindgen::prelude::*;

use crate::formats::{self, Link, ParseOptions};
use crate::model::InstanceError;

/// Returns the instance as a link, and the notices as one text.
#[wasm_bindgen(js_name = readForPage)]
pub fn read_for_page(bytes: &[u8], max_items: usize) -> Result<Vec<String>, JsError> {
    let parsed = formats::parse(bytes, &ParseOptions::default())?;
    for (what, count) in
        [("items", parsed.instance.items().len()), ("classes", parsed.instance.classes().len())]
    {
        InstanceError::check_count(what, count as u64, max_items).map_err(|error| {
            JsError::new(&format!(
                "{error} That is the page's limit; the command line takes ten times as many."
            ))
        })?;
    }
    Ok(vec![Link::from(parsed.instance).encode(), parsed.notices.join(" ")])
}
