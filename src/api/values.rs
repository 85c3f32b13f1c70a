//! JavaScript values to and from Rust's.

use std::time::Duration;

use serde::{Serialize, de::DeserializeOwned};
use wasm_bindgen::prelude::*;

use crate::formats::{InstanceIn, ParseError, Parsed};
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

/// An `Error`, with `lacksCapacity` set if giving the capacity may mend it.
pub(super) fn parse_error(cause: ParseError) -> JsValue {
    let error = js_sys::Error::new(&cause.to_string());
    js_sys::Reflect::set(&error, &"lacksCapacity".into(), &cause.lacks_capacity().into())
        .expect("a new error takes any field");
    error.into()
}
