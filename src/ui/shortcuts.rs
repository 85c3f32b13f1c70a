use wasm_bindgen::JsCast;
use web_sys::{Element, KeyboardEvent};

use super::state::{Action, Seek};

fn targets(event: &KeyboardEvent, selector: &str) -> bool {
    let element = event.target().and_then(|target| target.dyn_into::<Element>().ok());
    element.is_some_and(|element| element.closest(selector).is_ok_and(|found| found.is_some()))
}

/// Undo and redo. A field whose text is not part of the instance keeps the browser's own.
pub(super) fn editing(event: &KeyboardEvent) -> Option<Action> {
    if !(event.ctrl_key() || event.meta_key()) || event.alt_key() || targets(event, ".own-undo") {
        return None;
    }
    match (event.key().to_lowercase().as_str(), event.shift_key()) {
        ("z", false) => Some(Action::Undo),
        ("z", true) | ("y", _) => Some(Action::Redo),
        _ => None,
    }
}

/// The stepper's keys, unless the focused control has a use for the key itself.
pub(super) fn stepping(event: &KeyboardEvent) -> Option<Action> {
    let modified = event.ctrl_key() || event.meta_key() || event.alt_key();
    if modified || event.default_prevented() || targets(event, "input, select, textarea, dialog, .scrolls") {
        return None;
    }
    Some(Action::Seek(match event.key().as_str() {
        "ArrowRight" => Seek::Next,
        "ArrowLeft" => Seek::Previous,
        "Home" => Seek::To(0),
        "End" => Seek::Last,
        "m" | "M" => Seek::PhaseTwo,
        " " if !targets(event, "button, summary, a") => return Some(Action::TogglePlay),
        _ => return None,
    }))
}
