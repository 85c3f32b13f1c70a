use web_sys::KeyboardEvent;

use super::dom::began_in;
use super::state::{Action, Dispatch, Seek, Store};
use crate::model::Part;
use crate::state::{Mode, Page};

/// Where a key has a use of its own.
pub(super) const FIELDS: &str = "input, select, textarea, .menu, dialog";
/// The steps that Page Up and Page Down make, and an arrow with Shift.
const LONG_NUDGE: i64 = 10;

/// Undo and redo. A field whose text is not part of the instance keeps the browser's own.
fn editing(event: &KeyboardEvent) -> Option<Action> {
    if !(event.ctrl_key() || event.meta_key()) || event.alt_key() || began_in(event, ".own-undo") {
        return None;
    }
    match (event.key().to_ascii_lowercase().as_str(), event.shift_key()) {
        ("z", false) => Some(Action::Undo),
        ("z", true) | ("y", _) => Some(Action::Redo),
        _ => None,
    }
}

pub(super) fn is_free(event: &KeyboardEvent) -> bool {
    !(event.ctrl_key() || event.meta_key() || event.alt_key() || event.default_prevented())
}

/// Clickers send Page Up and Page Down, which work wherever the focus is.
fn presenting(event: &KeyboardEvent, store: &Store) -> Option<Action> {
    let forward = match event.key().as_str() {
        "Escape" => return Some(Action::Present(false)),
        "PageDown" => true,
        "PageUp" => false,
        _ if !is_free(event) || began_in(event, FIELDS) => return None,
        "q" | "Q" => return Some(Action::ShowQrCode(true)),
        "ArrowRight" | "ArrowDown" => true,
        "ArrowLeft" | "ArrowUp" => false,
        " " if !began_in(event, "button") => true,
        _ => return None,
    };
    Some(if event.shift_key() && store.show.is_some() {
        Action::TurnSlide { forward }
    } else {
        Action::Advance { forward }
    })
}

/// A clicker starts a deck from its cover.
fn starting(event: &KeyboardEvent, store: &Store) -> Option<Action> {
    let is_ready = store.is_at(&Page::Cover) && store.open().is_some_and(|open| !open.deck.is_homework());
    (is_ready && matches!(event.key().as_str(), "PageDown" | "ArrowRight"))
        .then_some(Action::TurnSlide { forward: true })
}

/// The stepper's keys, unless the focused control has a use for the key itself.
fn stepping(event: &KeyboardEvent) -> Option<Action> {
    if !is_free(event) || began_in(event, FIELDS) {
        return None;
    }
    Some(Action::Seek(match event.key().as_str() {
        "ArrowRight" if event.shift_key() => Seek::Stride { forward: true },
        "ArrowLeft" if event.shift_key() => Seek::Stride { forward: false },
        "ArrowRight" => Seek::Next,
        "ArrowLeft" => Seek::Previous,
        "Home" => Seek::To(0),
        "End" => Seek::Last,
        "m" | "M" => Seek::PhaseTwo,
        " " if !began_in(event, "button, summary, a") => return Some(Action::TogglePlay),
        _ => return None,
    }))
}

/// The keys that change a size wherever it is picked: on the figure, or on its chip.
pub(super) fn resizing(event: &KeyboardEvent, part: Part) -> Option<Action> {
    let steps = if event.shift_key() { LONG_NUDGE } else { 1 };
    match (event.key().as_str(), part) {
        _ if !is_free(event) => None,
        ("ArrowUp", _) => Some(Action::Nudge(part, steps)),
        ("ArrowDown", _) => Some(Action::Nudge(part, -steps)),
        ("Delete" | "Backspace", Part::Weight(item)) => Some(Action::RemoveItem(item as u32)),
        _ => None,
    }
}

/// A size's handle has a slider's keys too.
pub(super) fn sliding(event: &KeyboardEvent, part: Part) -> Option<Action> {
    let steps = match event.key().as_str() {
        _ if !is_free(event) => return None,
        "ArrowRight" => 1,
        "ArrowLeft" => -1,
        // While presenting, these come from a clicker.
        "PageUp" | "PageDown" if began_in(event, ".presenting") => return None,
        "PageUp" => LONG_NUDGE,
        "PageDown" => -LONG_NUDGE,
        "Home" => i64::MIN,
        "End" if part != Part::Capacity => i64::MAX,
        _ => return resizing(event, part),
    };
    Some(Action::Nudge(part, steps))
}

/// The keys for what is picked, when no control has the focus that uses them.
fn picked(event: &KeyboardEvent, store: &Store) -> Option<Action> {
    let part = store.picked.filter(|_| !began_in(event, FIELDS))?;
    match event.key().as_str() {
        "Escape" => Some(Action::Pick(None)),
        // Some clickers send the up and down arrows.
        _ if store.shared.presenting => None,
        _ => resizing(event, part),
    }
}

/// Dispatches a key's action, if it has one, in place of what the browser would do.
pub(super) fn act(event: &KeyboardEvent, dispatch: &Dispatch, action: Option<Action>) {
    if let Some(action) = action {
        event.prevent_default();
        dispatch.dispatch(action);
    }
}

/// The stepper's keys alone.
pub(super) fn step(event: &KeyboardEvent, store: &Store) {
    act(event, &store.dispatcher(), stepping(event).filter(|_| store.stage() == Some(Mode::Watch)));
}

pub(super) fn handle(event: &KeyboardEvent, store: &Store) {
    if store.import.is_some() {
        return;
    }
    if store.shows_qr_code {
        // A lecturer may hold nothing but a clicker.
        let closes = matches!(event.key().as_str(), "Escape" | "q" | "Q" | "PageDown" | "PageUp");
        return act(event, &store.dispatcher(), closes.then_some(Action::ShowQrCode(false)));
    }
    if store.show.is_some() && !store.shared.presenting {
        return act(event, &store.dispatcher(), editing(event).or_else(|| starting(event, store)));
    }
    let action = editing(event).or_else(|| picked(event, store));
    act(
        event,
        &store.dispatcher(),
        action.or_else(|| presenting(event, store).filter(|_| store.shared.presenting)),
    );
    step(event, store);
}

/// The position that a key goes to in a row of chips.
pub(super) fn key_target(event: &KeyboardEvent, position: usize, last: usize) -> Option<usize> {
    match event.key().as_str() {
        _ if !is_free(event) => None,
        "ArrowLeft" => Some(position.saturating_sub(1)),
        "ArrowRight" => Some(last.min(position + 1)),
        "Home" => Some(0),
        "End" => Some(last),
        _ => None,
    }
}
