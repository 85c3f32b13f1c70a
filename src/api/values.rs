//! JavaScript values to and from Rust's.

use std::time::Duration;

use serde::{Deserialize, Serialize, de::DeserializeOwned};
use wasm_bindgen::prelude::*;

use crate::formats::{InstanceIn, ParseError, ParseOptions, Parsed, Question};
use crate::solver::{self, Named, Options};

/// `what` names the argument in an error.
pub(super) fn read<T: DeserializeOwned>(value: JsValue, what: &str) -> Result<T, JsError> {
    serde_wasm_bindgen::from_value(value).map_err(|error| {
        JsError::new(&format!(
            "Invalid {what}: {}.",
            error.to_string().trim_start_matches("Error: ").trim_end_matches('.')
        ))
    })
}

pub(super) fn options<T: DeserializeOwned + Default>(value: JsValue) -> Result<T, JsError> {
    Ok(read::<Option<T>>(value, "options")?.unwrap_or_default())
}

pub(super) fn instance(value: JsValue) -> Result<Parsed, JsError> {
    Ok(read::<InstanceIn>(value, "instance")?.finish()?)
}

pub(super) fn choice<T: Named>(id: Option<&str>) -> Result<Option<T>, JsError> {
    Ok(id.map(T::from_id).transpose()?)
}

pub(super) fn write(value: &impl Serialize) -> Result<JsValue, JsError> {
    Ok(serde_wasm_bindgen::to_value(value)?)
}

pub(super) fn time_limit(seconds: Option<f64>) -> Result<Duration, JsError> {
    let limit = seconds.map_or(Some(Options::default().time_limit), solver::time_limit);
    limit.ok_or_else(|| JsError::new("The time limit must be a number of seconds, 0 or more."))
}

/// [`ParseOptions`], as JavaScript spells them.
#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct ParseOptionsIn {
    capacity: Option<String>,
    bin_cost: Option<String>,
    columns: Vec<String>,
    pick: Option<String>,
    layout: Option<String>,
    decimal_mark: Option<String>,
}

pub(super) fn parse_options(value: JsValue) -> Result<ParseOptions, JsError> {
    let ParseOptionsIn { capacity, bin_cost, columns, pick, layout, decimal_mark } = options(value)?;
    Ok(ParseOptions { capacity, bin_cost, columns, pick, layout, decimal_mark })
}

/// An `Error`, with the `option` that may mend it.
pub(super) fn parse_error(cause: ParseError) -> JsValue {
    let option = cause.question().map(|question| match question {
        Question::Capacity => "capacity",
        Question::Columns(_) => "columns",
        Question::Layout(_) => "layout",
        Question::Pick => "pick",
        Question::DecimalMark => "decimalMark",
    });
    let advice = match option {
        Some(option) if !cause.lacks_capacity() && !cause.advice().is_empty() => {
            format!(" The option “{option}” settles it.")
        }
        _ => String::new(),
    };
    let error = js_sys::Error::new(&format!("{cause}{advice}"));
    for (field, value) in
        [("lacksCapacity", cause.lacks_capacity().into()), ("option", JsValue::from(option))]
    {
        js_sys::Reflect::set(&error, &field.into(), &value).expect("a new error takes any field");
    }
    error.into()
}
