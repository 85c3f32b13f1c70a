//! Dragging the entries of a list into another order, by mouse or touch.

use std::cell::Cell;

use web_sys::Element;
use yew::prelude::*;

use super::{Drag, Phase, use_drag};
use crate::app::{Gesture, StageAction};
use crate::model::Edit;
use crate::ui::dispatch::Dispatch;
use crate::ui::dom::{data_number, element_under};

/// Entries of `list` carry their position in `attribute`. The list reorders as the pointer moves, by the edit
/// that `shift` gives for a move from one position to another. Returns the handler that starts a drag.
#[hook]
pub(in crate::ui) fn use_reorder(
    dispatch: &Dispatch,
    list: &NodeRef,
    attribute: &'static str,
    shift: Callback<(u32, u32), Option<Edit>>,
) -> Callback<PointerEvent> {
    let moving = dispatch.clone();
    let grab = use_drag(list, move |held: &Cell<u32>, drag: Drag| match drag.phase {
        Phase::Moved => {
            let target = element_under(drag.pointer).and_then(|element| data_number(&element, attribute));
            let Some(to) = target.filter(|&to| to != held.get()) else { return };
            if let Some(edit) = shift.emit((held.get(), to)) {
                held.set(to);
                moving.send(StageAction::Edit(edit, Some(Gesture::Reorder)));
            }
        }
        Phase::Dropped => moving.send(StageAction::EndGesture),
        Phase::Cancelled => moving.send(StageAction::CancelGesture),
    });
    let dispatch = dispatch.clone();
    Callback::from(move |event: PointerEvent| {
        if let Some(position) = data_number(&event.target_unchecked_into::<Element>(), attribute) {
            dispatch.send(StageAction::EndGesture);
            grab.press(&event, Cell::new(position));
        }
    })
}
