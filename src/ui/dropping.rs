//! Files that are dropped on the page, and text that is pasted into it.

use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, Element, File};
use yew::prelude::*;

use crate::state::{Deck, Page};
use crate::ui::browser::Runtime;
use crate::ui::decks::mark;
use crate::ui::import::{open_first, open_text, text_file};
use crate::ui::input::use_window_event;
use crate::ui::widgets::files_of;

/// The homework whose marks are on show. There, a file holds answers.
fn being_marked(runtime: &Runtime) -> Option<Rc<Deck>> {
    match runtime.app().place.deck()? {
        (shown, Page::Marks) => Some(shown.deck.clone()),
        _ => None,
    }
}

fn take_files(files: Vec<File>, runtime: &Runtime) {
    match being_marked(runtime) {
        Some(homework) => mark(homework, files, Vec::new(), &runtime.dispatch),
        None => open_first(files, &runtime.dispatch),
    }
}

/// Opens what is dropped anywhere, or pasted outside a field. Returns whether a file is being dragged over the page.
#[hook]
pub(in crate::ui) fn use_drop_and_paste(runtime: &Rc<Runtime>) -> bool {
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
    let (setter, drops) = (dragging.setter(), runtime.clone());
    use_window_event("drop", move |event: &DragEvent| {
        setter.set(false);
        let files = files_of(event.data_transfer().and_then(|data| data.files()));
        if !files.is_empty() {
            event.prevent_default();
            take_files(files, &drops);
        }
    });
    let runtime = runtime.clone();
    use_window_event("paste", move |event: &ClipboardEvent| {
        let in_field = event
            .target()
            .and_then(|target| target.dyn_into::<Element>().ok()?.closest("input, textarea").ok()?)
            .is_some();
        if in_field {
            return;
        }
        let Some(data) = event.clipboard_data() else { return };
        // A spreadsheet copies a picture of the cells too, so text comes first.
        match (data.get_data("text/plain").unwrap_or_default(), data.files().and_then(|files| files.get(0))) {
            (text, Some(file)) if text.trim().is_empty() || text == file.name() => {
                take_files(vec![file], &runtime)
            }
            (text, _) if text.trim().is_empty() => {}
            (text, _) if being_marked(&runtime).is_some() => take_files(vec![text_file(&text, "")], &runtime),
            (text, _) => open_text(&text, &runtime.dispatch),
        }
    });
    *dragging
}
