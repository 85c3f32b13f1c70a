use serde::Deserialize;
use wasm_bindgen::prelude::*;

use super::{link::read_link, values};
use crate::export::{Format, Look, export};

#[derive(Default, Deserialize)]
#[serde(rename_all = "camelCase")]
struct FigureOptions {
    format: Option<String>,
    black_and_white: Option<bool>,
    every_bin: Option<bool>,
    time_limit: Option<f64>,
}

#[wasm_bindgen]
pub fn figure(state: JsValue, options: JsValue) -> Result<String, JsError> {
    let FigureOptions { format, black_and_white, every_bin, time_limit } = values::options(options)?;
    let look =
        Look { black_and_white: black_and_white.unwrap_or(false), every_bin: every_bin.unwrap_or(false) };
    let format = match format.as_deref() {
        None | Some("svg") => Format::Svg,
        Some("tikz") => Format::Tikz,
        Some("handout") => Format::Handout,
        Some(_) => return Err(JsError::new("Unknown format. Choose one of: svg, tikz, handout.")),
    };
    let written = export(&read_link(state)?, format, look, values::time_limit(time_limit)?);
    Ok(written.map_err(|error| JsError::new(&error))?.text)
}
