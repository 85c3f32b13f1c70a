use web_sys::KeyboardEvent;

use crate::app::{Focus, KeyPress};
use crate::ui::dom::began_in;

pub(in crate::ui) fn key_press(event: &KeyboardEvent) -> KeyPress {
    let kinds = [
        (".own-undo", Focus::PrivateText),
        ("input, select, textarea, .menu, dialog", Focus::Field),
        ("button, summary, a", Focus::Button),
    ];
    let focus = kinds.into_iter().find(|(selector, _)| began_in(event, selector));
    KeyPress {
        key: event.key(),
        has_command: event.ctrl_key() || event.meta_key(),
        has_alt: event.alt_key(),
        has_shift: event.shift_key(),
        is_taken: event.default_prevented(),
        focus: focus.map_or(Focus::Other, |(_, focus)| focus),
    }
}
