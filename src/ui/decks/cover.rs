//! Where a link to slides opens.

use yew::prelude::*;

use super::parts::{action, entry, sharing, title};
use crate::app::{DeckAction, Output, ShownDeck, SlidesAction};
use crate::figure::typed_math;
use crate::state::{Page, Slide};
use crate::teach::paper;
use crate::ui::dispatch::{Dispatch, on_click};
use crate::ui::widgets::{citation, rich};

pub(super) fn copy_button(dispatch: &Dispatch, shown: &ShownDeck) -> Html {
    match shown.document {
        Some(id) => action(dispatch, "button", "Edit", SlidesAction::OpenEditor(Some(id))),
        None => action(dispatch, "button", "Copy and change", SlidesAction::StartFrom(shown.deck.clone())),
    }
}

pub(super) fn view_entry(dispatch: &Dispatch, index: usize, slide: &Slide, standing: &str) -> Html {
    let words = match slide.caption.trim() {
        "" => html! { <b>{ title(slide) }</b> },
        caption => html! { <b dir="auto">{ rich(&typed_math(caption)) }</b> },
    };
    entry(dispatch, index, false, words, standing.to_owned())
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
            <ol>{ for deck.slides.iter().enumerate().map(|(index, slide)| view_entry(dispatch, index, slide, "")) }</ol>
            if deck.slides.iter().any(|slide| paper::is_cited_in(&slide.caption) || paper::is_cited_in(&title(slide))) {
                { citation("The numbered results are from", on_click(dispatch, Output::Citation)) }
            }
        </section>
    }
}
