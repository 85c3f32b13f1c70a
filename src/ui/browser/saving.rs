//! Saving files. The worker that reads them writes them too, apart from JSON, which must work whatever else fails.

use std::cell::RefCell;
use std::rc::Rc;

use js_sys::Uint32Array;
use wasm_bindgen::JsValue;

use super::host::{Job, host};
use crate::export::{Format, Look};
use crate::formats::write;
use crate::model::Instance;
use crate::solver::Named;
use crate::state::{Deck, OpenDeck};
use crate::ui::state::{Dispatch, Message, Store};
use crate::worker::Report;

thread_local! {
    static WRITING: RefCell<Vec<Job>> = const { RefCell::new(Vec::new()) };
}

/// A page cannot tell whether its frame let a download through.
fn sandbox_caveat() -> Option<String> {
    let caveat = "If no file came, the frame around this page forbids downloads: open a copied link in a tab of its own.";
    host().place().is_sandboxed().then(|| caveat.to_owned())
}

/// A safe name for the file of something with this title. Without a usable title it is named by its kind.
pub(in crate::ui) fn file_name(title: &str, kind: &str, ending: &str) -> String {
    let words: Vec<&str> = title
        .split(|c: char| !c.is_ascii_alphanumeric() && c != '_')
        .filter(|word| !word.is_empty())
        .collect();
    let stem: String = words.join("-").to_ascii_lowercase().chars().take(80).collect();
    format!("{}{ending}", if stem.is_empty() { kind } else { &stem })
}

pub(in crate::ui) fn save_text(name: &str, text: &str, dispatch: &Dispatch) {
    // Only making a picture can fail.
    drop(host().save(name, text));
    if let Some(caveat) = sandbox_caveat() {
        Message::Notice(caveat).send(dispatch);
    }
}

/// Returns the file's name.
pub(in crate::ui) fn save_json(instance: &Instance, dispatch: &Dispatch) -> String {
    let name = file_name(instance.name(), "instance", Format::Json.ending());
    save_text(&name, &write::json::instance(instance), dispatch);
    name
}

/// A name that `ending` makes `.png` is drawn from the SVG.
pub(in crate::ui) fn save(store: &Store, format: Format, ending: &str, look: Look) {
    let words = |report: Report| Uint32Array::from(&report.encode()[..]).into();
    let request = [
        ("link", store.shared.encode().into()),
        ("format", format.id().into()),
        ("blackAndWhite", look.black_and_white.into()),
        ("everyBin", look.every_bin.into()),
        ("optimum", words(Report::Optimum(store.known.optimum.clone()))),
        ("byClass", words(Report::ByClass(store.known.by_class.clone()))),
    ];
    save_from_worker(
        file_name(store.shared.instance.name(), "instance", ending),
        &request,
        store.dispatcher(),
    );
}

/// Returns the file's name.
pub(in crate::ui) fn save_deck(deck: &Deck, dispatch: &Dispatch) -> String {
    let name = file_name(deck.name(), "deck", ".json");
    save_text(&name, &deck.to_json(), dispatch);
    name
}

pub(in crate::ui) fn save_handout(deck: &Rc<Deck>, dispatch: &Dispatch) {
    let request = [("deck", OpenDeck::at_cover(deck.clone()).encode().into())];
    save_from_worker(file_name(deck.name(), "deck", "-handout.html"), &request, dispatch.clone());
}

fn save_from_worker(name: String, request: &[(&str, JsValue)], dispatch: Dispatch) {
    let job = Job::start("files", request, move |reply| {
        let (name, dispatch) = (name.clone(), dispatch.clone());
        wasm_bindgen_futures::spawn_local(async move {
            let saved = match reply.text() {
                Ok(text) => wasm_bindgen_futures::JsFuture::from(host().save(&name, &text))
                    .await
                    .map_err(|_| "The browser could not draw it.".to_owned()),
                Err(error) => Err(error),
            };
            match (saved, reply.notices().or_else(sandbox_caveat)) {
                (Ok(_), None) => Message::Done(format!("Saved {name}.")),
                (Ok(_), Some(warnings)) => Message::Notice(format!("Saved {name}. {warnings}")),
                (Err(error), _) => Message::Error(format!("{name} was not saved. {error}")),
            }
            .send(&dispatch);
        });
    });
    // A few may be under way at once. Older ones have long finished.
    WRITING.with_borrow_mut(|jobs| {
        jobs.insert(0, job);
        jobs.truncate(16);
    });
}
