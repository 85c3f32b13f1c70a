use yew::prelude::*;

use super::use_window_event;
use crate::ui::dom::document;
use crate::ui::state::{Action, Store};

/// Full screen follows presenting, and leaving full screen ends it.
#[hook]
pub(in crate::ui) fn use_fullscreen(store: &Store) {
    // The browser reports the page's own exit late, by when another presentation may have begun.
    let leaving = use_mut_ref(|| false);
    let own_exit = leaving.clone();
    let is_homework = store.open().is_some_and(|open| open.deck.is_homework());
    use_effect_with(store.shared.presenting && !is_homework, move |&presenting| {
        *own_exit.borrow_mut() |= !presenting && document().fullscreen_element().is_some();
        super::host::host().fullscreen(presenting);
    });
    let dispatch = store.dispatcher();
    use_window_event("fullscreenchange", move |_: &Event| {
        if document().fullscreen_element().is_none() && !leaving.take() {
            dispatch.dispatch(Action::Present(false));
        }
    });
}
