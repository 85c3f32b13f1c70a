//! Where a link to slides opens.

use std::rc::Rc;

use yew::prelude::*;

use super::parts::{action, entry, sharing, title};
use crate::figure::typed_math;
use crate::state::{Deck, Page, Slide};
use crate::ui::state::{Action, ShelfEdit, Store};
use crate::ui::widgets::rich;

pub(super) fn copy_button(store: &Store, deck: &Rc<Deck>) -> Html {
    let label = if store.shelf.decks.contains(deck) { "Edit" } else { "Copy and change" };
    action(store, "button", label, Action::Shelve(ShelfEdit::Take(deck.clone())))
}

pub(super) fn view_entry(store: &Store, index: usize, slide: &Slide) -> Html {
    let words = html! { <><b>{ title(slide) }</b><span class="hint" dir="auto">{ rich(&typed_math(&slide.caption)) }</span></> };
    entry(store, index, false, words, String::new())
}

pub(super) fn cover(store: &Store, deck: &Rc<Deck>) -> Html {
    html! {
        <section class="card contents deck">
            <h2 tabindex="-1" dir="auto">{ deck.name().to_owned() }</h2>
            <div class="row">
                if !deck.slides.is_empty() {
                    { action(store, "button primary", "Present", Action::Turn(Page::Slide(0))) }
                }
                { copy_button(store, deck) }
                { sharing(store, deck) }
            </div>
            <ol>{ for deck.slides.iter().enumerate().map(|(index, slide)| view_entry(store, index, slide)) }</ol>
        </section>
    }
}
