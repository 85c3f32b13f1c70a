use wasm_bindgen::prelude::*;

use super::Report;
use crate::state::SharedState;
use crate::teach::why::ProofCheck;

/// Proves and checks a lower bound, from a report of the best packing. Returns the [`ProofCheck`] in its encoded form.
#[wasm_bindgen(js_name = checkProof)]
pub fn check_proof(link: &str, report: &[u32]) -> Result<Vec<u8>, JsError> {
    let instance = SharedState::open(link)?.instance;
    let Report::Optimum(best) = Report::decode(&instance, report) else {
        return Err(JsError::new("The report has no packing."));
    };
    Ok(ProofCheck::by_prover(&instance, best.packing).encode())
}
