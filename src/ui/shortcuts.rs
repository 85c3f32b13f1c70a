use wasm_bindgen::JsCast;
use web_sys::{Element, KeyboardEvent};

use super::state::{Action, Seek, Store};
use crate::state::Mode;

fn targets(event: &KeyboardEvent, selector: &str) -> bool {
    let element = event.target().and_then(|target| target.dyn_into::<Element>().ok());
    element.is_some_and(|element| element.closest(selector).is_ok_and(|found| found.is_some()))
}

/// Undo and redo. A field whose text is not part of the instance keeps the browser's own.
fn editing(event: &KeyboardEvent) -> Option<Action> {
    if !(event.ctrl_key() || event.meta_key()) || event.alt_key() || targets(event, ".own-undo") {
        return None;
    }
    match (event.key().to_ascii_lowercase().as_str(), event.shift_key()) {
        ("z", false) => Some(Action::Undo),
        ("z", true) | ("y", _) => Some(Action::Redo),
        _ => None,
    }
}

fn is_free(event: &KeyboardEvent) -> bool {
    !(event.ctrl_key() || event.meta_key() || event.alt_key() || event.default_prevented())
}

/// Clickers send Page Up and Page Down, which work wherever the focus is.
fn presenting(event: &KeyboardEvent) -> Option<Action> {
    let forward = match event.key().as_str() {
        "Escape" => return Some(Action::Present(false)),
        "PageDown" => true,
        "PageUp" => false,
        _ if !is_free(event) || targets(event, "input, select") => return None,
        "q" | "Q" => return Some(Action::ShowQrCode(true)),
        "ArrowRight" | "ArrowDown" => true,
        "ArrowLeft" | "ArrowUp" => false,
        " " if !targets(event, "button") => true,
        _ => return None,
    };
    Some(Action::Advance { forward })
}

/// The stepper's keys, unless the focused control has a use for the key itself.
fn stepping(event: &KeyboardEvent) -> Option<Action> {
    if !is_free(event) || targets(event, "input, select, textarea, .menu") {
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

fn act(event: &KeyboardEvent, store: &Store, action: Option<Action>) {
    if let Some(action) = action {
        event.prevent_default();
        store.dispatch(action);
    }
}

/// The stepper's keys alone.
pub(super) fn step(event: &KeyboardEvent, store: &Store) {
    act(event, store, stepping(event).filter(|_| store.stage() == Some(Mode::Watch)));
}

pub(super) fn handle(event: &KeyboardEvent, store: &Store) {
    if store.import.is_some() {
        return;
    }
    if store.shows_qr_code {
        // A lecturer may hold nothing but a clicker.
        let closes = matches!(event.key().as_str(), "Escape" | "q" | "Q" | "PageDown" | "PageUp");
        return act(event, store, closes.then_some(Action::ShowQrCode(false)));
    }
    act(event, store, editing(event).or_else(|| presenting(event).filter(|_| store.shared.presenting)));
    step(event, store);
}
