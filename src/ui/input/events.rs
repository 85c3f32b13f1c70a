use std::rc::Rc;

use crate::ui::dom::window;
use gloo_events::{EventListener, EventListenerOptions, EventListenerPhase};
use wasm_bindgen::JsCast;
use yew::prelude::*;

/// Listens on the window while the component lives, always with the latest `handler`.
#[hook]
pub(in crate::ui) fn use_window_event<E: JsCast + 'static, F: Fn(&E) + 'static>(
    name: &'static str,
    handler: F,
) {
    use_untyped_event(
        name,
        EventListenerPhase::Bubble,
        Rc::new(move |event: &Event| handler(event.unchecked_ref())),
    );
}

/// Like [`use_window_event`] for keys, but before any other listener.
#[hook]
pub(super) fn use_key_first<F: Fn(&KeyboardEvent) + 'static>(handler: F) {
    use_untyped_event(
        "keydown",
        EventListenerPhase::Capture,
        Rc::new(move |event: &Event| handler(event.unchecked_ref())),
    );
}

#[hook]
fn use_untyped_event(name: &'static str, phase: EventListenerPhase, handler: Rc<dyn Fn(&Event)>) {
    let latest = use_mut_ref(|| handler.clone());
    *latest.borrow_mut() = handler;
    use_effect_with((), move |()| {
        let options = EventListenerOptions { phase, passive: false };
        let listener = EventListener::new_with_options(&window(), name, options, move |event| {
            let handler = latest.borrow().clone();
            handler(event);
        });
        move || drop(listener)
    });
}
