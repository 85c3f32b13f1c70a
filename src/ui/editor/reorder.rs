//! Dragging the entries of a list into another order, by mouse or touch.

use web_sys::Element;
use yew::prelude::*;

use super::editing::Editing;
use crate::model::Edit;
use crate::ui::browser::use_window_event;
use crate::ui::dom::{data_number, element_under};
use crate::ui::state::Action;

/// Entries carry their position in the attribute `attribute`. The list reorders as the pointer
/// moves, and `on_move` hears where the entry is. Returns the handler that starts a drag.
#[hook]
pub(super) fn use_reorder(
    editing: &Editing,
    attribute: &'static str,
    edit: fn(u32, u32) -> Edit,
    on_move: Callback<u32>,
) -> Callback<PointerEvent> {
    let held = use_mut_ref(|| None::<u32>);
    let (dragged, moving) = (held.clone(), editing.clone());
    use_window_event("pointermove", move |event: &PointerEvent| {
        let Some(from) = *dragged.borrow() else { return };
        if let Some(to) =
            element_under(event).and_then(|element| data_number(&element, attribute)).filter(|&to| to != from)
        {
            *dragged.borrow_mut() = Some(to);
            moving.apply(&edit(from, to), Some("drag".into()));
            on_move.emit(to);
        }
    });
    let (dragged, dispatch) = (held.clone(), editing.dispatch.clone());
    let release = move |_: &Event| {
        if dragged.take().is_some() {
            dispatch.dispatch(Action::EndGesture);
        }
    };
    use_window_event("pointerup", release.clone());
    use_window_event("pointercancel", release.clone());
    // A key may remove the entry that is held.
    use_window_event("keydown", release);
    Callback::from(move |event: PointerEvent| {
        *held.borrow_mut() =
            data_number(&event.target_unchecked_into::<Element>(), attribute).filter(|_| event.button() == 0);
    })
}
