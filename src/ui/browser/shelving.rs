//! Keeps the user's decks and answers in the browser's storage, a link to a line, and alike in every tab.

use std::rc::Rc;

use web_sys::StorageEvent;
use yew::prelude::*;

use super::storage::Slot;
use super::use_window_event;
use crate::state::{Answer, Deck, OpenDeck};
use crate::ui::state::{Action, Message, Store};

const NO_STORAGE: &str = "The browser’s storage is blocked or full, so this lasts only until the page is reloaded. Copy its link before then.";

fn lines(slot: Slot) -> Vec<String> {
    slot.read().unwrap_or_default().lines().map(str::to_owned).collect()
}

pub(super) fn adopt_stored() -> Action {
    let decks =
        lines(Slot::Decks).iter().filter_map(|link| Some(OpenDeck::decode(link).ok()?.deck)).collect();
    let answers = lines(Slot::Answers).iter().filter_map(|link| Answer::decode(link).ok()).collect();
    Action::Adopt(decks, answers)
}

/// Lines that a later version wrote stay as they are. Returns whether all is stored.
fn store_links(slot: Slot, mut links: Vec<String>) -> bool {
    let stored = lines(slot);
    links.extend(stored.iter().filter(|link| OpenDeck::decode(link).is_err()).cloned());
    links == stored || slot.write(&links.join("\n"))
}

#[hook]
pub(in crate::ui) fn use_shelf(store: &Store) {
    let has_warned = use_mut_ref(|| false);
    let dispatch = store.dispatcher();
    use_effect_with((store.shelf.decks.clone(), store.answers.clone()), move |(decks, answers)| {
        let link = |deck: &Rc<Deck>| deck.stored_link();
        let has_decks = store_links(Slot::Decks, decks.iter().map(link).collect());
        let has_answers = store_links(Slot::Answers, answers.iter().map(Answer::encode).collect());
        let has_failed = !has_decks || !has_answers;
        if has_failed && !has_warned.replace(true) {
            Message::Notice(NO_STORAGE.into()).send(&dispatch);
        }
    });
    let dispatch = store.dispatcher();
    use_window_event("storage", move |event: &StorageEvent| {
        if [Slot::Decks, Slot::Answers].iter().any(|slot| slot.is_changed_by(event)) {
            dispatch.dispatch(adopt_stored());
        }
    });
}
