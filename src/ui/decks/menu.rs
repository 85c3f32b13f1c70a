//! The ways to the user's slides from the rest of the page.

use std::rc::Rc;

use yew::prelude::*;

use super::parts::action;
use crate::state::{Content, Deck, OpenDeck, Page, SharedState};
use crate::ui::links::Destination;
use crate::ui::state::{Action, ShelfEdit, Store, on};
use crate::ui::widgets::button;

/// The link is made on the click, since that of a large instance takes time.
fn view_button(
    store: &Store,
    class: &'static str,
    label: String,
    edit: impl Fn(Content) -> ShelfEdit + 'static,
) -> Html {
    let shared = SharedState { presenting: false, ..store.shared.clone() };
    let shelve = on(&store.dispatcher(), move |_| Action::Shelve(edit(Content::View(shared.encode()))));
    button(class, label.into(), None, true, shelve)
}

fn to_editor(store: &Store) -> Action {
    Action::Follow(Destination::Deck(OpenDeck { deck: store.shelf.current(), page: Page::Edit }))
}

pub(in crate::ui) fn slide_entries(store: &Store) -> Html {
    html! {
        <>
            <h2>{ "Your own slides and homework" }</h2>
            <div class="row">
                if store.shared.is_one_view() {
                    { view_button(store, "button", "Add this view to my slides".to_owned(), ShelfEdit::Add) }
                }
                { action(store, "button", "My slides", to_editor(store)) }
                { action(store, "button", "Set homework", Action::Shelve(ShelfEdit::Take(Rc::new(Deck::homework())))) }
            </div>
        </>
    }
}

/// While a slide's view is being changed, the way back to the deck.
pub(in crate::ui) fn slide_in_hand(store: &Store) -> Html {
    let Some(slide) = store.shelf.slide_in_hand.filter(|_| store.show.is_none()) else {
        return Html::default();
    };
    html! {
        <section class="row in-hand" aria-label="The slide being changed">
            if store.shared.is_one_view() {
                { view_button(store, "button primary", format!("Use this view as slide {}", slide + 1), move |view| ShelfEdit::Replace(slide, view)) }
            }
            { action(store, "button", "Cancel", Action::Shelve(ShelfEdit::Take(store.shelf.current()))) }
        </section>
    }
}
