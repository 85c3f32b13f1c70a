//! What version 1 of the storage holds: two links for instances, and one list each of decks and answers.
//!
//! Its keys are only ever read. So a full storage cannot lose anything on the way, and an old copy of
//! the page still finds its work. A document that is changed is stored anew, and that copy then wins.

use std::rc::Rc;

use super::records::PROGRESS_KEY;
use super::{LastView, Library};
use crate::app::open_link;
use crate::app::workspace::Opened;
use crate::state::{Body, Document, DocumentId, SharedState, View};

const WORK_KEY: &str = "bpps.work";
const DISPLACED_KEY: &str = "bpps.displaced";
const DECKS_KEY: &str = "bpps.decks";
const ANSWERS_KEY: &str = "bpps.answers";
/// A copy of the site that has not written one of these reads it from what all copies once had in common.
pub(crate) const RELEASED_KEYS: [&str; 5] = [WORK_KEY, DISPLACED_KEY, DECKS_KEY, ANSWERS_KEY, PROGRESS_KEY];

/// The bit that only the ids of these documents have.
pub(super) const MARK: u64 = 1 << 63;

pub(super) fn is_its(id: DocumentId) -> bool {
    id.0 & MARK != 0
}

/// Every tab must give a link the same id, so it is the FNV-1a hash of the link as it was stored.
fn id_of(link: &str) -> DocumentId {
    let hash = link
        .bytes()
        .fold(0xcbf2_9ce4_8422_2325, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3));
    DocumentId(hash | MARK)
}

/// Version 1 kept no times, so each document is just newer than the one before it.
fn add(library: &mut Library, link: &str, body: Body) -> DocumentId {
    let (id, changed) = (id_of(link), library.documents.len() as u64 + 1);
    library.insert(Rc::new(Document { id, changed, is_deleted: false, body }));
    id
}

/// An example that nobody has changed or packed is no document.
fn add_instance(library: &mut Library, link: &str, shared: SharedState) -> Opened {
    if shared.example.is_some() && shared.placement.is_blank() {
        return shared.into();
    }
    if let Some(same) = library.find(&Body::Instance(shared.clone())) {
        return Opened { document: Some(same), shared };
    }
    let name = library.free_name(shared.instance.name());
    let instance = Rc::new(Rc::unwrap_or_clone(shared.instance.clone()).named(name));
    let shared = SharedState { instance, example: None, presenting: false, ..shared };
    Opened { document: Some(add(library, link, Body::Instance(shared.clone()))), shared }
}

/// `stored` gives the text of a key. Returns what was last on show.
pub(super) fn load<'a>(
    library: &mut Library,
    stored: impl Fn(&str) -> Option<&'a str>,
) -> Result<LastView, String> {
    let lines = |key| stored(key).unwrap_or_default().lines();
    // The deck in use came first, and the latest student last.
    for link in lines(DECKS_KEY).rev().chain(lines(ANSWERS_KEY)) {
        if let Some(body) = Body::decode(link) {
            add(library, link, body);
        }
    }
    let mut workspace = Opened::from(SharedState::opening());
    if let Some(link) = stored(DISPLACED_KEY)
        && let Ok(shared) = open_link(link)
    {
        workspace = add_instance(library, link, shared);
    }
    let Some(link) = stored(WORK_KEY) else { return Ok(LastView { workspace, screen: None }) };
    let shared = open_link(link)?;
    Ok(if shared.view == View::Lessons {
        LastView { workspace, screen: Some(shared) }
    } else {
        LastView { workspace: add_instance(library, link, shared), screen: None }
    })
}
