use std::cell::RefCell;
use std::rc::Rc;

use gloo_timers::callback::Timeout;
use wasm_bindgen::JsCast;
use web_sys::{Blob, BlobPropertyBag, File, HtmlAnchorElement, Url};
use yew::prelude::*;

use super::host::{Job, Reply};
use super::{document, use_window_event};
use crate::formats::Link;
use crate::model::Instance;
use crate::ui::MAX_ITEMS;
use crate::ui::message::Message;
use crate::ui::state::{Action, Dispatch};

thread_local! {
    /// The latest file being read. Opening another stops it.
    static READING: RefCell<Option<Job>> = const { RefCell::new(None) };
}

/// Reads in a worker, which loads the readers only now and keeps a large file from freezing the page.
pub(in crate::ui) fn open_file(file: File, dispatch: &Dispatch) {
    let (name, dispatch) = (file.name(), dispatch.clone());
    let request = [("file", file.into()), ("maxItems", MAX_ITEMS.into())];
    READING.set(Some(Job::start("reader", &request, move |reply| match opened(&reply, &name) {
        Ok(link) => {
            dispatch.dispatch(Action::Open(link));
            let notices = reply.get("notices").as_string().filter(|notices| !notices.is_empty());
            dispatch.dispatch(Action::Say(notices.map(Message::Notice)));
        }
        Err(error) => Message::Error(format!("{name} was not opened. {error}")).send(&dispatch),
    })));
}

fn opened(reply: &Reply, file_name: &str) -> Result<Link, String> {
    let fragment =
        reply.get("link").as_string().ok_or_else(|| reply.get("error").as_string().unwrap_or_default())?;
    let instance =
        Rc::unwrap_or_clone(Link::decode(&fragment, MAX_ITEMS).map_err(|error| error.to_string())?.instance);
    let stem = file_name.rsplit_once('.').map_or(file_name, |(stem, _)| stem);
    Ok(if instance.name().is_empty() { instance.named(stem) } else { instance }.into())
}

/// Opens a file dropped anywhere. Returns whether one is being dragged over the page.
#[hook]
pub(in crate::ui) fn use_file_drop(dispatch: &Dispatch) -> bool {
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
    let (setter, dispatch) = (dragging.setter(), dispatch.clone());
    use_window_event("drop", move |event: &DragEvent| {
        setter.set(false);
        if let Some(file) = event.data_transfer().and_then(|data| data.files()?.get(0)) {
            event.prevent_default();
            open_file(file, &dispatch);
        }
    });
    *dragging
}

/// A safe file name, without its ending.
pub(in crate::ui) fn file_stem(instance: &Instance) -> String {
    let words: Vec<&str> = instance
        .name()
        .split(|c: char| !c.is_ascii_alphanumeric() && c != '_')
        .filter(|word| !word.is_empty())
        .collect();
    let stem: String = words.join("-").to_ascii_lowercase().chars().take(80).collect();
    if stem.is_empty() { "instance".into() } else { stem }
}

pub(in crate::ui) fn text_blob(media_type: &str, text: &str) -> Blob {
    let options = BlobPropertyBag::new();
    options.set_type(media_type);
    Blob::new_with_str_sequence_and_options(&js_sys::Array::of1(&text.into()), &options)
        .expect("text makes a blob")
}

pub(in crate::ui) fn download(name: &str, media_type: &str, text: &str) {
    download_blob(name, &text_blob(media_type, text));
}

pub(in crate::ui) fn download_blob(name: &str, blob: &Blob) {
    let url = Url::create_object_url_with_blob(blob).expect("a blob has a URL");
    let anchor: HtmlAnchorElement = document().create_element("a").expect("a is a tag").unchecked_into();
    anchor.set_href(&url);
    anchor.set_download(name);
    anchor.click();
    Timeout::new(60_000, move || drop(Url::revoke_object_url(&url))).forget();
}
