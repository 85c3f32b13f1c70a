use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::*;

use super::values;
use crate::proof::{self, Proof};
use crate::solver;

#[derive(Default, Deserialize)]
#[serde(rename_all = "camelCase")]
struct ProveOptions {
    time_limit: Option<f64>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct VerifiedOut {
    cost: u64,
    lower_bound: u64,
    optimal: bool,
}

/// Returns the text of the proof's file.
#[wasm_bindgen]
pub fn prove(instance: JsValue, options: JsValue) -> Result<String, JsError> {
    let time_limit = values::time_limit(values::options::<ProveOptions>(options)?.time_limit)?;
    Ok(solver::prove(&values::instance(instance)?.instance, time_limit)?.to_json())
}

#[wasm_bindgen]
pub fn verify(instance: JsValue, proof: &[u8]) -> Result<JsValue, JsError> {
    let verified = proof::verify(&values::instance(instance)?.instance, &Proof::from_bytes(proof)?)?;
    let (cost, lower_bound) = (verified.cost, verified.lower_bound);
    values::write(&VerifiedOut { cost, lower_bound, optimal: cost == lower_bound })
}
