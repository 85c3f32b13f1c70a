use wasm_bindgen_futures::{JsFuture, spawn_local};

use super::{download, file_stem, window};
use crate::formats::{Link, json};
use crate::model::grouped;
use crate::ui::message::Message;
use crate::ui::state::Dispatch;

/// Mail and chat programs tend to cut longer links.
pub(super) const LONGEST_LINK: usize = 8000;

/// The page's address without its fragment.
pub(super) fn page_address() -> String {
    let address = window().location().href().unwrap_or_default();
    address.split('#').next().unwrap_or_default().to_owned()
}

/// Copies the link, or saves a file if the link would be too long to survive.
pub(in crate::ui) fn share(link: &Link, dispatch: &Dispatch) {
    let address = page_address() + &link.encode();
    if address.len() <= LONGEST_LINK {
        return copy(address, "Link copied.", dispatch);
    }
    let name = format!("{}.json", file_stem(&link.instance));
    download(&name, "application/json", &json::instance_json(&link.instance));
    let (length, limit) = (grouped(address.len() as u64), grouped(LONGEST_LINK as u64));
    Message::Notice(format!(
        "The link would have {length} characters, and past {limit} many programs cut it. \
         The instance was saved as {name} instead: share that file."
    ))
    .send(dispatch);
}

pub(in crate::ui) fn copy(text: String, done: &'static str, dispatch: &Dispatch) {
    let dispatch = dispatch.clone();
    let clipboard = window().navigator().clipboard();
    // Pages served over plain HTTP have no clipboard at all.
    let writing = (!clipboard.is_undefined()).then(|| JsFuture::from(clipboard.write_text(&text)));
    spawn_local(async move {
        let copied = if let Some(writing) = writing { writing.await.is_ok() } else { false };
        if copied { Message::Done(done.into()) } else { Message::CopyByHand(text) }.send(&dispatch);
    });
}
