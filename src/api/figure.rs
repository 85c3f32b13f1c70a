use serde::Deserialize;
use wasm_bindgen::prelude::*;

use super::{link::read_link, values};
use crate::export::{Format, Look, export};

#[derive(Default, Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct FigureOptions {
    format: Option<String>,
    black_and_white: Option<bool>,
    every_bin: Option<bool>,
    general_size: Option<bool>,
    width: Option<String>,
    time_limit: Option<f64>,
}

impl FigureOptions {
    pub(super) fn look(&self) -> Result<Look, JsError> {
        let width = self.width.as_deref().map(str::parse).transpose();
        Ok(Look {
            black_and_white: self.black_and_white.unwrap_or(false),
            every_bin: self.every_bin.unwrap_or(false),
            general_size: self.general_size.unwrap_or(false),
            width: width.map_err(|error: String| JsError::new(&error))?,
        })
    }
}

#[wasm_bindgen]
pub fn figure(state: JsValue, options: JsValue) -> Result<String, JsError> {
    let options: FigureOptions = values::options(options)?;
    let format = match options.format.as_deref() {
        None | Some("svg") => Format::Svg,
        Some("tikz") => Format::Tikz,
        Some("handout") => Format::Handout,
        Some("csv") => Format::PlotCsv,
        Some(_) => return Err(JsError::new("Unknown format. Choose one of: svg, tikz, handout, csv.")),
    };
    let written =
        export(&read_link(state)?, format, options.look()?, values::time_limit(options.time_limit)?);
    Ok(written.map_err(|error| JsError::new(&error))?.text)
}
