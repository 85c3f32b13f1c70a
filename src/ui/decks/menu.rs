//! The ways to the user's slides from the rest of the page.

use std::rc::Rc;

use yew::prelude::*;

use super::parts::action;
use crate::app::{Action, Destination, SlidesAction};
use crate::state::{Deck, DocumentId, OpenDeck};
use crate::ui::dispatch::{Dispatch, on_click};
use crate::ui::widgets::button;

/// `has_view` says whether what is on show could be a slide, and `title` is that of the deck that it would join.
pub(in crate::ui) fn slide_entries(has_view: bool, title: &str, dispatch: &Dispatch) -> Html {
    let deck = if title.is_empty() { "my slides".to_owned() } else { format!("“{title}”") };
    let lecture = Destination::Deck(OpenDeck::at_cover(Rc::new(Deck::lecture())));
    html! {
        <>
            <h2>{ "Ready to teach" }</h2>
            <div class="row">{ action(dispatch, "button", "Open the lecture", Action::Follow(lecture)) }</div>
            <h2>{ "Your own slides and homework" }</h2>
            <div class="row">
                if has_view {
                    { button("button wrapping", format!("Add this view to {deck}").into(), None, true, on_click(dispatch, SlidesAction::AddView)) }
                }
                { action(dispatch, "button", "My slides", SlidesAction::OpenEditor(None)) }
                { action(dispatch, "button", "Set homework", SlidesAction::StartFrom(Rc::new(Deck::homework()))) }
            </div>
        </>
    }
}

/// While a slide's view is being changed, the way back to the deck.
pub(in crate::ui) fn slide_in_hand(
    deck: DocumentId,
    slide: usize,
    has_view: bool,
    dispatch: &Dispatch,
) -> Html {
    html! {
        <section class="row in-hand" aria-label="The slide that you are changing">
            if has_view {
                { button("button primary", format!("Use this view as slide {}", slide + 1).into(), None, true, on_click(dispatch, SlidesAction::UseView)) }
            }
            { action(dispatch, "button", "Cancel", SlidesAction::OpenEditor(Some(deck))) }
        </section>
    }
}
