//! JavaScript values to and from Rust's.

use serde::{Serialize, de::DeserializeOwned};
use wasm_bindgen::prelude::*;

use crate::formats::json::InstanceIn;
use crate::model::Instance;
use crate::solver::Named;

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

pub(super) fn instance(value: JsValue) -> Result<Instance, JsError> {
    Ok(read::<InstanceIn>(value, "instance")?.finish()?.instance)
}

pub(super) fn choice<T: Named>(id: Option<&str>) -> Result<Option<T>, JsError> {
    Ok(id.map(T::from_id).transpose()?)
}

pub(super) fn write(value: &impl Serialize) -> Result<JsValue, JsError> {
    Ok(serde_wasm_bindgen::to_value(value)?)
}
