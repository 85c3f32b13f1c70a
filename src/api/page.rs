//! The files that the page's worker writes. It is not part of the package.

use js_sys::Uint32Array;
use wasm_bindgen::prelude::*;

use super::figure::FigureOptions;
use super::values;
use crate::export::{Format, export_known};
use crate::solver::Named;
use crate::state::SharedState;
use crate::teach::KnownOptima;
use crate::worker::Report;

/// `look` has the options of `figure`, and `reports` are what the page knows. Returns the text, and the warnings as one.
#[wasm_bindgen(js_name = writeForPage)]
pub fn write_for_page(
    link: &str,
    format: &str,
    look: JsValue,
    reports: Vec<Uint32Array>,
) -> Result<Vec<String>, JsError> {
    let link = SharedState::open(link)?;
    let known = || {
        let mut known = KnownOptima::without_search(link.instance.clone(), link.example);
        for words in reports {
            Report::decode(&link.instance, &words.to_vec()).teach(&mut known);
        }
        known
    };
    let look = values::options::<FigureOptions>(look)?.look()?;
    let written =
        export_known(&link, Format::from_id(format)?, look, known).map_err(|error| JsError::new(&error))?;
    Ok(vec![written.text, written.warnings.join(" ")])
}
