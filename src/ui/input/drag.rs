//! One drag, by mouse, pen or finger.

use std::cell::RefCell;
use std::rc::Rc;

use gloo_events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use super::events::{use_key_first, use_window_event};
use crate::figure::Point;
use crate::ui::dom::{origin, window};

/// A press that moves less than this many pixels is a tap.
const DRAG_FROM: f32 = 4.0;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::ui) enum Phase {
    Moved,
    Dropped,
    /// By Escape, or by the browser.
    Cancelled,
}

/// Where a drag stands, in the window's pixels.
#[derive(Clone, Copy)]
pub(in crate::ui) struct Drag {
    pub phase: Phase,
    pub start: Point,
    pub pointer: Point,
}

struct Press<Held> {
    held: Rc<Held>,
    pointer_id: i32,
    start: Point,
    has_moved: bool,
    _fling_guard: Option<EventListener>,
}

/// Starts drags.
pub(in crate::ui) struct Grab<Held>(Rc<RefCell<Option<Press<Held>>>>);

pub(in crate::ui) fn position(event: &MouseEvent) -> Point {
    (event.client_x() as f32, event.client_y() as f32)
}

fn may_scroll_by_touch(element: Element) -> bool {
    let forbids_it = |element: Element| {
        let style = window().get_computed_style(&element).ok().flatten();
        let action = style.and_then(|style| style.get_property_value("touch-action").ok());
        matches!(action.as_deref(), Some("none" | "pinch-zoom"))
    };
    !std::iter::successors(Some(element), |element| element.parent_element()).any(forbids_it)
}

impl<Held: 'static> Grab<Held> {
    /// Chromium takes a quick drag for a fling even where nothing scrolls, and the next tap then only stops that.
    /// Moves that are cancelled start no fling.
    fn guard_against_fling(&self, pressed: &Element) -> EventListener {
        let press = Rc::downgrade(&self.0);
        let cancel = move |event: &Event| {
            let has_moved = press.upgrade().is_some_and(|press| Self(press).is_dragging());
            if has_moved && event.cancelable() && event.unchecked_ref::<TouchEvent>().touches().length() == 1
            {
                event.prevent_default();
            }
        };
        EventListener::new_with_options(
            pressed,
            "touchmove",
            EventListenerOptions::enable_prevent_default(),
            cancel,
        )
    }

    fn is_dragging(&self) -> bool {
        self.0.borrow().as_ref().is_some_and(|press| press.has_moved)
    }

    /// Takes hold of something at a `pointerdown`, unless that is of a second finger or another button.
    pub(in crate::ui) fn press(&self, event: &PointerEvent, held: Held) {
        if event.button() == 0 && !self.is_dragging() {
            let pressed = origin(event).filter(|pressed| !may_scroll_by_touch(pressed.clone()));
            self.0.replace(Some(Press {
                held: Rc::new(held),
                pointer_id: event.pointer_id(),
                start: position(event),
                has_moved: false,
                _fling_guard: pressed.map(|pressed| self.guard_against_fling(&pressed)),
            }));
        }
    }
}

/// `on_drag` hears of a press only once it has moved. From then on `holder` captures the pointer, since the
/// element that was pressed may be replaced, and so that no click follows.
#[hook]
pub(in crate::ui) fn use_drag<Held: 'static, F: Fn(&Held, Drag) + 'static>(
    holder: &NodeRef,
    on_drag: F,
) -> Grab<Held> {
    let pressed = use_mut_ref(|| None::<Press<Held>>);
    let on_drag = Rc::new(on_drag);

    let (current, report, holder) = (pressed.clone(), on_drag.clone(), holder.clone());
    use_window_event("pointermove", move |event: &PointerEvent| {
        let mut current = current.borrow_mut();
        let Some(press) = current.as_mut().filter(|press| press.pointer_id == event.pointer_id()) else {
            return;
        };
        let (start, pointer) = (press.start, position(event));
        if !press.has_moved {
            if (pointer.0 - start.0).abs().max((pointer.1 - start.1).abs()) < DRAG_FROM {
                return;
            }
            press.has_moved = true;
            // It fails for a pointer that is gone, and then there is nothing to capture.
            let _ = holder.cast::<Element>().map(|holder| holder.set_pointer_capture(press.pointer_id));
        }
        let held = press.held.clone();
        drop(current);
        report(&held, Drag { phase: Phase::Moved, start, pointer });
    });

    let current = pressed.clone();
    let end = Rc::new(move |phase: Phase, event: Option<&PointerEvent>| {
        let is_its_pointer =
            |press: &mut Press<Held>| event.is_none_or(|event| event.pointer_id() == press.pointer_id);
        let press = current.borrow_mut().take_if(is_its_pointer);
        if let Some(Press { held, start, has_moved: true, .. }) = press {
            on_drag(&held, Drag { phase, start, pointer: event.map_or(start, |event| position(event)) });
        }
    });
    let (release, abort) = (end.clone(), end.clone());
    use_window_event("pointerup", move |event: &PointerEvent| release(Phase::Dropped, Some(event)));
    use_window_event("pointercancel", move |event: &PointerEvent| abort(Phase::Cancelled, Some(event)));
    let grab = Grab(pressed.clone());
    use_key_first(move |event| {
        if event.key() == "Escape" {
            // It takes the drag back, and must not end a presentation too.
            if grab.is_dragging() {
                event.stop_propagation();
            }
            end(Phase::Cancelled, None);
        }
    });
    Grab(pressed)
}
