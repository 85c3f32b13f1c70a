//! Where a link to slides opens.

use yew::prelude::*;

use super::parts::{action, entry, sharing, title};
use crate::app::{DeckAction, ShownDeck, SlidesAction};
use crate::figure::typed_math;
use crate::state::{Page, Slide};
use crate::ui::dispatch::Dispatch;
use crate::ui::widgets::rich;

pub(super) fn copy_button(dispatch: &Dispatch, shown: &ShownDeck) -> Html {
    match shown.document {
        Some(id) => action(dispatch, "button", "Edit", SlidesAction::OpenEditor(Some(id))),
        None => action(dispatch, "button", "Copy and change", SlidesAction::StartFrom(shown.deck.clone())),
    }
}

pub(super) fn view_entry(dispatch: &Dispatch, index: usize, slide: &Slide) -> Html {
    let words = html! { <><b>{ title(slide) }</b><span class="hint" dir="auto">{ rich(&typed_math(&slide.caption)) }</span></> };
    entry(dispatch, index, false, words, String::new())
}

pub(super) fn cover(dispatch: &Dispatch, shown: &ShownDeck) -> Html {
    let deck = &shown.deck;
    html! {
        <section class="card contents deck">
            <h2 tabindex="-1" dir="auto">{ deck.name().to_owned() }</h2>
            <div class="row">
                if !deck.slides.is_empty() {
                    { action(dispatch, "button primary", "Present", DeckAction::Turn(Page::Slide(0))) }
                }
                { copy_button(dispatch, shown) }
                { sharing(dispatch, deck) }
            </div>
            <ol>{ for deck.slides.iter().enumerate().map(|(index, slide)| view_entry(dispatch, index, slide)) }</ol>
        </section>
    }
}
