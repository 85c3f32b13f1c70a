//! Keys, pointers and other events, as hooks.

mod drag;
mod events;
mod keys;
mod reorder;

pub(super) use drag::{Drag, Phase, position, use_drag};
pub(super) use events::use_window_event;
pub(super) use keys::key_press;
pub(super) use reorder::use_reorder;
