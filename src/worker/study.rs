use js_sys::{Function, Uint32Array};
use wasm_bindgen::prelude::*;

use crate::teach::Study;

/// Works out Random's plot from left to right, and calls `post` with each point.
#[wasm_bindgen]
pub fn study(size: u32, classes: u32, post: &Function) {
    for setups in Study::SETUPS {
        let average = Study { size, classes }.average(setups, Study::TIME_LIMIT);
        drop(post.call1(&JsValue::NULL, &Uint32Array::from(&average.encode()[..])));
    }
}
