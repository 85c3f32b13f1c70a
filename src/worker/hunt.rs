use std::ops::ControlFlow::{Break, Continue};
use std::time::Duration;

use js_sys::Function;
use wasm_bindgen::prelude::*;
use web_time::Instant;

use crate::state::SharedState;
use crate::worst::WorstCaseSearch;

/// Records after this long are rare.
const LIMIT: Duration = Duration::from_secs(4);

/// Searches for worst cases, and calls `post` with the link of each record.
#[wasm_bindgen]
pub fn hunt(algorithm: &str, items: u32, seed: u32, post: &Function) -> Result<(), JsError> {
    let hunt = WorstCaseSearch { algorithm: algorithm.parse()?, items, seed, setup_costs: false };
    if let Some(refusal) = hunt.refusal() {
        return Err(JsError::new(&refusal));
    }
    let start = Instant::now();
    hunt.run(|record| {
        if let Some(record) = record {
            drop(post.call1(&JsValue::NULL, &SharedState::from(record.instance.clone()).encode().into()));
        }
        if start.elapsed() < LIMIT { Continue(()) } else { Break(()) }
    });
    Ok(())
}
