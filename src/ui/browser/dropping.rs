//! Files that are dropped on the page, and text that is pasted into it.

use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, Element};
use yew::prelude::*;

use super::use_window_event;
use crate::ui::import::{open_file, open_text};
use crate::ui::state::Dispatch;

/// Opens what is dropped anywhere, or pasted outside a field. Returns whether a file is being dragged over the page.
#[hook]
pub(in crate::ui) fn use_drop_and_paste(dispatch: &Dispatch) -> bool {
    let dragging = use_state_eq(|| false);
    let has_files = |event: &DragEvent| {
        event.data_transfer().is_some_and(|data| data.types().includes(&"Files".into(), 0))
    };
    let setter = dragging.setter();
    use_window_event("dragover", move |event: &DragEvent| {
        if has_files(event) {
            event.prevent_default();
            setter.set(true);
        }
    });
    let setter = dragging.setter();
    use_window_event("dragleave", move |_: &DragEvent| setter.set(false));
    let (setter, drops) = (dragging.setter(), dispatch.clone());
    use_window_event("drop", move |event: &DragEvent| {
        setter.set(false);
        if let Some(file) = event.data_transfer().and_then(|data| data.files()?.get(0)) {
            event.prevent_default();
            open_file(file, &drops);
        }
    });
    let dispatch = dispatch.clone();
    use_window_event("paste", move |event: &ClipboardEvent| {
        let in_field = event
            .target()
            .and_then(|target| target.dyn_into::<Element>().ok()?.closest("input, textarea").ok()?)
            .is_some();
        let Some(data) = event.clipboard_data().filter(|_| !in_field) else { return };
        // A spreadsheet copies a picture of the cells too, so text comes first.
        match (data.get_data("text/plain").unwrap_or_default(), data.files().and_then(|files| files.get(0))) {
            (text, Some(file)) if text.trim().is_empty() || text == file.name() => open_file(file, &dispatch),
            (text, _) if !text.trim().is_empty() => open_text(&text, &dispatch),
            _ => {}
        }
    });
    *dragging
}
