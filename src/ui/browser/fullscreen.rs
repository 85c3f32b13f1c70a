use yew::prelude::*;

use super::use_window_event;
use crate::ui::dom::document;
use crate::ui::state::{Action, Store};

/// Full screen follows presenting, and leaving full screen ends it.
#[hook]
pub(in crate::ui) fn use_fullscreen(store: &Store) {
    use_effect_with(store.link.presenting, |&presenting| super::host::host().fullscreen(presenting));
    let dispatch = store.dispatcher();
    use_window_event("fullscreenchange", move |_: &Event| {
        if document().fullscreen_element().is_none() {
            dispatch.dispatch(Action::Present(false));
        }
    });
}
