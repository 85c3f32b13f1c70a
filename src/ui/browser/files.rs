//! Opening files and pasted text. A worker reads them, which loads the readers only now, and keeps
//! a large file from freezing the page.

use std::cell::RefCell;
use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, Element, File};
use yew::prelude::*;

use super::host::{Job, Reply};
use super::use_window_event;
use crate::formats::Link;
use crate::ui::state::{Action, Dispatch, Message};
use crate::ui::{MAX_ITEMS, open_link};

thread_local! {
    /// The latest file being read. Opening another stops it.
    static READING: RefCell<Option<Job>> = const { RefCell::new(None) };
}

pub(in crate::ui) fn open_file(file: File, capacity: Option<String>, dispatch: &Dispatch) {
    let (name, dispatch) = (file.name(), dispatch.clone());
    let request = [
        ("file", file.clone().into()),
        ("capacity", capacity.clone().into()),
        ("maxItems", MAX_ITEMS.into()),
    ];
    READING.set(Some(Job::start("files", &request, move |reply| match opened(&reply, &name) {
        Ok(link) => {
            dispatch.dispatch(Action::Open(link));
            dispatch.dispatch(Action::Say(reply.notices().map(Message::Notice)));
        }
        // A capacity that was asked for and does not work is asked for again.
        Err(error) if reply.get("lacksCapacity").is_truthy() || capacity.is_some() => {
            Message::AskCapacity(file.clone(), format!("{name}: {error}")).send(&dispatch);
        }
        Err(error) => Message::Error(format!("{name} was not opened. {error}")).send(&dispatch),
    })));
}

fn opened(reply: &Reply, file_name: &str) -> Result<Link, String> {
    let link = open_link(&reply.text()?)?;
    let instance = Rc::unwrap_or_clone(link.instance);
    let stem = file_name.rsplit_once('.').map_or(file_name, |(stem, _)| stem);
    Ok(if instance.name().is_empty() { instance.named(stem) } else { instance }.into())
}

/// Pasted text is one of this page's links, or else the content of a file.
pub(in crate::ui) fn open_text(text: &str, dispatch: &Dispatch) {
    if Link::is_address(text) {
        let failed = |error| Action::Say(Some(Message::Error(error)));
        return dispatch.dispatch(open_link(text).map_or_else(failed, Action::Follow));
    }
    let file = File::new_with_str_sequence(&js_sys::Array::of1(&text.into()), "Pasted text")
        .expect("text makes a file");
    open_file(file, None, dispatch);
}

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
            open_file(file, None, &drops);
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
            (text, Some(file)) if text.trim().is_empty() || text == file.name() => {
                open_file(file, None, &dispatch)
            }
            (text, _) if !text.trim().is_empty() => open_text(&text, &dispatch),
            _ => {}
        }
    });
    *dragging
}
