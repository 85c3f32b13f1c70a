use wasm_bindgen_futures::{JsFuture, spawn_local};

use super::host::host;
use super::saving::save_json;
use crate::app::{Destination, Message};
use crate::figure::svg::Escaped;
use crate::formats::LONGEST_LINK;
use crate::model::grouped;
use crate::state::{Answer, SharedState};
use crate::teach::paper;
use crate::ui::dispatch::Dispatch;
use crate::ui::dom::window;

pub(in crate::ui) const LOCAL_LINK: &str = "It works only on this computer. For links that open anywhere, \
    put the site online and build with its address as BPPS_URL; the README says how.";

pub(in crate::ui) fn links_are_local() -> bool {
    host().site().links_are_local()
}

/// The address that opens this fragment for someone else.
pub(in crate::ui) fn shared_address(fragment: &str) -> String {
    host().site().shared_address() + fragment
}

/// A link that would be too long to survive is saved as a file instead.
pub(super) fn copy_link(destination: &Destination, dispatch: &Dispatch) {
    let address = shared_address(&destination.encode());
    if address.len() <= LONGEST_LINK {
        let caveat = caveat(address.len());
        return copy(address, "Link copied.", caveat, dispatch);
    }
    let name = save_json(destination, dispatch);
    let instead = match destination {
        Destination::View(_) => format!(
            "The instance was saved as {name} instead. Share that file. It has no algorithm, step or packing."
        ),
        Destination::Deck(_) => format!(
            "The deck was saved as {name} instead. Share that file. To open it, drop it on this page."
        ),
    };
    let (length, limit) = (grouped(address.len() as u64), grouped(LONGEST_LINK as u64));
    dispatch.send(Message::Notice(format!(
        "The link would have {length} characters. Many programs cut a link that has more than {limit}. {instead}"
    )));
}

/// Marking reads only its fragment, so it does not matter where it leads.
pub(in crate::ui) fn share_answer(answer: &Answer, dispatch: &Dispatch) {
    copy(
        shared_address(&answer.encode()),
        "Your answer is copied. Now paste it where your lecturer asked.",
        None,
        dispatch,
    );
}

pub(super) fn copy_citation(dispatch: &Dispatch) {
    copy(paper::BIBTEX.to_owned(), "The paper’s BibTeX entry was copied.", None, dispatch);
}

/// Copies HTML that shows the state in a slide or a course page.
pub(super) fn copy_embed_code(shared: &SharedState, dispatch: &Dispatch) {
    let page = host().site().shared_address();
    let address = format!("{page}{}embed{}", if page.contains('?') { '&' } else { '?' }, shared.encode());
    let snippet = format!(
        "<iframe src=\"{}\" title=\"Bin packing with setups\" width=\"760\" height=\"520\" style=\"border: 0; max-width: 100%\"></iframe>",
        Escaped(&address)
    );
    copy(snippet, "The code to embed was copied.", caveat(address.len()), dispatch);
}

/// What may keep an address of this length from working for others.
fn caveat(length: usize) -> Option<&'static str> {
    if links_are_local() {
        Some(LOCAL_LINK)
    } else {
        (length > LONGEST_LINK).then_some("Its address is so long that many programs cut it.")
    }
}

fn copy(text: String, done: &'static str, caveat: Option<&'static str>, dispatch: &Dispatch) {
    let dispatch = dispatch.clone();
    let clipboard = window().navigator().clipboard();
    // Pages served over plain HTTP have no clipboard at all.
    let writing = (!clipboard.is_undefined()).then(|| JsFuture::from(clipboard.write_text(&text)));
    spawn_local(async move {
        let copied = if let Some(writing) = writing { writing.await.is_ok() } else { false };
        dispatch.send(match (copied, caveat) {
            (false, _) => Message::CopyByHand(text),
            (true, None) => Message::Done(done.into()),
            (true, Some(caveat)) => Message::Notice(format!("{done} {caveat}")),
        });
    });
}
