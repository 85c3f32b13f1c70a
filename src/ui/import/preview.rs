//! What the file worker says of a file, and what the user says back.

use js_sys::Array;
use wasm_bindgen::prelude::*;

use crate::app::Sample;
use crate::ui::dom::object;

#[wasm_bindgen]
extern "C" {
    /// `Preview` in `src/api/preview.rs` describes the fields.
    #[derive(Clone, Debug, PartialEq)]
    pub type Preview;

    #[wasm_bindgen(method, getter)]
    pub fn link(this: &Preview) -> Option<String>;
    #[wasm_bindgen(method, getter)]
    pub fn summary(this: &Preview) -> String;
    #[wasm_bindgen(method, getter)]
    pub fn notices(this: &Preview) -> String;
    #[wasm_bindgen(method, getter)]
    pub fn error(this: &Preview) -> Option<String>;
    #[wasm_bindgen(method, getter)]
    pub fn question(this: &Preview) -> Option<String>;
    #[wasm_bindgen(method, getter, js_name = needsALook)]
    pub fn needs_a_look(this: &Preview) -> bool;
    #[wasm_bindgen(method, getter, js_name = lacksCapacity)]
    pub fn lacks_capacity(this: &Preview) -> bool;
    #[wasm_bindgen(method, getter, js_name = asksDecimalMark)]
    pub fn asks_decimal_mark(this: &Preview) -> bool;
    #[wasm_bindgen(method, getter)]
    pub fn capacity(this: &Preview) -> String;
    #[wasm_bindgen(method, getter)]
    pub fn headings(this: &Preview) -> Array;
    #[wasm_bindgen(method, getter)]
    pub fn rows(this: &Preview) -> Array;
    #[wasm_bindgen(method, getter)]
    pub fn meanings(this: &Preview) -> Array;
    #[wasm_bindgen(method, getter, js_name = meaningChoices)]
    pub fn meaning_choices(this: &Preview) -> Array;
    #[wasm_bindgen(method, getter, js_name = layoutChoices)]
    pub fn layout_choices(this: &Preview) -> Array;
    #[wasm_bindgen(method, getter, js_name = instanceChoices)]
    pub fn instance_choices(this: &Preview) -> Array;
    #[wasm_bindgen(method, getter, js_name = chosenInstance)]
    pub fn chosen_instance(this: &Preview) -> String;
}

impl Preview {
    pub(in crate::ui) fn sample(&self) -> Sample {
        Sample {
            headings: texts(&self.headings()),
            rows: lists_of_texts(&self.rows()),
            meanings: texts(&self.meanings()),
            choices: lists_of_texts(&self.meaning_choices()),
        }
    }
}

pub(in crate::ui) fn texts(list: &Array) -> Vec<String> {
    list.iter().map(|text| text.as_string().unwrap_or_default()).collect()
}

pub(in crate::ui) fn lists_of_texts(lists: &Array) -> Vec<Vec<String>> {
    lists.iter().map(|list| texts(list.unchecked_ref())).collect()
}

/// The options of `parse`. An empty one is not given.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Answers {
    pub capacity: String,
    pub columns: Vec<String>,
    pub pick: String,
    pub layout: String,
    pub decimal_mark: String,
}

impl Answers {
    pub(super) fn to_options(&self) -> JsValue {
        let given = |text: &str| if text.trim().is_empty() { JsValue::UNDEFINED } else { text.into() };
        let columns: Array = self.columns.iter().map(|column| JsValue::from_str(column)).collect();
        object(&[
            ("capacity", given(&self.capacity)),
            ("columns", columns.into()),
            ("pick", given(&self.pick)),
            ("layout", given(&self.layout)),
            ("decimalMark", given(&self.decimal_mark)),
        ])
        .into()
    }
}
