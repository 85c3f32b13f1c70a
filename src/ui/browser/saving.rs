//! Saving files. The worker that reads them writes them too, apart from JSON, which must work whatever else fails.

use std::cell::RefCell;
use std::rc::Rc;

use wasm_bindgen_futures::{JsFuture, spawn_local};

use super::host::host;
use super::{Job, Reply, Request};
use crate::app::{Action, Destination, Message};
use crate::export::{Format, Look};
use crate::formats::write;
use crate::state::{Deck, OpenDeck, SharedState};
use crate::teach::KnownOptima;
use crate::ui::dispatch::Dispatch;

/// A few files may be under way at once. Older jobs have long finished.
const MOST_JOBS: usize = 16;

thread_local! {
    static WRITING: RefCell<Vec<Job>> = const { RefCell::new(Vec::new()) };
}

/// A page cannot tell whether its frame let a download through.
fn sandbox_caveat() -> Option<String> {
    let caveat = "If you got no file, the frame around this page forbids downloads. Copy the link, and open it in a new tab.";
    host().site().is_sandboxed().then(|| caveat.to_owned())
}

/// A safe name for the file of something with this title. Without a usable title it is named by its kind.
pub(in crate::ui) fn file_name(title: &str, kind: &str, ending: &str) -> String {
    let words: Vec<&str> =
        title.split(|c: char| !c.is_alphanumeric() && c != '_').filter(|word| !word.is_empty()).collect();
    // The browser has Unicode's tables of case already.
    let lower_case = String::from(js_sys::JsString::from(words.join("-")).to_lower_case());
    let stem: String = lower_case.chars().take(80).collect();
    format!("{}{ending}", if stem.is_empty() { kind } else { &stem })
}

pub(in crate::ui) fn save_text(name: &str, text: &str, dispatch: &Dispatch) {
    // Only making a picture can fail.
    drop(host().save(name, text));
    if let Some(caveat) = sandbox_caveat() {
        dispatch.send(Message::Notice(caveat));
    }
}

/// Saves a view's instance, or a deck. Returns the file's name.
pub(super) fn save_json(destination: &Destination, dispatch: &Dispatch) -> String {
    let ending = Format::Json.ending();
    let (name, text) = match destination {
        Destination::View(shared) => {
            (file_name(shared.instance.name(), "instance", ending), write::json::instance(&shared.instance))
        }
        Destination::Deck(open) => (file_name(open.deck.name(), "deck", ending), open.deck.to_json()),
    };
    save_text(&name, &text, dispatch);
    name
}

pub(super) fn export(
    shared: &SharedState,
    known: &KnownOptima,
    format: Format,
    ending: &str,
    look: Look,
    dispatch: &Dispatch,
) {
    let name = file_name(shared.instance.name(), "instance", ending);
    save_from_worker(name, Request::Export { link: shared.encode(), known, format, look }, dispatch.clone());
}

pub(super) fn save_package(title: &str, link: &str, dispatch: &Dispatch) {
    let saving =
        JsFuture::from(host().save_package(&file_name(title, "homework", "-scorm.zip"), title, link));
    let dispatch = dispatch.clone();
    spawn_local(async move {
        dispatch.send(match saving.await {
            Ok(_) => Message::Notice("The package is saved. In your course site, add a SCORM activity, and upload this zip file. Do not unpack it.".to_owned()),
            Err(_) => Message::Error("The package could not be made, because the file bpps.html did not load. Check the connection, and try again.".to_owned()),
        });
    });
}

pub(super) fn save_handout(deck: Rc<Deck>, dispatch: &Dispatch) {
    let name = file_name(deck.name(), "deck", "-handout.html");
    save_from_worker(
        name,
        Request::DeckHandout { link: OpenDeck::at_cover(deck).encode() },
        dispatch.clone(),
    );
}

async fn save_reply(name: &str, reply: Reply) -> Option<Message> {
    let failed = |error: &str| Some(Message::Error(format!("{name} was not saved. {error}")));
    let (text, warnings) = match reply {
        Reply::File { text, warnings } => (text, warnings),
        Reply::Failed(error) => return failed(&error),
        _ => return None,
    };
    if JsFuture::from(host().save(name, &text)).await.is_err() {
        return failed("The browser could not draw the picture.");
    }
    Some(match if warnings.is_empty() { sandbox_caveat() } else { Some(warnings) } {
        None => Message::Done(format!("Saved {name}.")),
        Some(warnings) => Message::Notice(format!("Saved {name}. {warnings}")),
    })
}

fn save_from_worker(name: String, request: Request, dispatch: Dispatch) {
    let job = Job::start(request, move |reply| {
        let (name, dispatch) = (name.clone(), dispatch.clone());
        spawn_local(async move { dispatch.send(Action::Say(save_reply(&name, reply).await)) });
    });
    WRITING.with_borrow_mut(|jobs| {
        jobs.insert(0, job);
        jobs.truncate(MOST_JOBS);
    });
}
