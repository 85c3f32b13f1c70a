//! What several pages of a deck show.

use yew::prelude::*;

use crate::app::{Action, DeckAction, Dialog, Output, open_link};
use crate::figure::palette::Palette;
use crate::figure::{Figure, Point, Viewpoint, typed_math};
use crate::state::{Content, Deck, Page, Slide};
use crate::teach::{describe_view, normalised};
use crate::ui::dispatch::{Dispatch, on_click};
use crate::ui::widgets::{button, rich};

/// A picture is laid out at this size, and then scaled to its place.
const PICTURE_SIZE: Point = (460.0, 260.0);

pub(super) fn caption(text: &str) -> Html {
    html! {
        if !text.trim().is_empty() {
            <p class="caption" dir="auto">{ rich(&typed_math(text.trim())) }</p>
        }
    }
}

pub(super) fn picture(figure: &Figure) -> Html {
    let svg = figure.on_screen(PICTURE_SIZE, Viewpoint::default()).svg(Palette::Colour);
    Html::from_html_unchecked(format!("<span class=\"picture\">{svg}</span>").into())
}

pub(super) fn title(slide: &Slide) -> String {
    match &slide.content {
        Content::View(link) => {
            open_link(link).map_or_else(|error| error, |shared| describe_view(&normalised(shared)))
        }
        Content::Task(task) => task.title().to_owned(),
    }
}

pub(super) fn action(
    dispatch: &Dispatch,
    class: &'static str,
    label: &'static str,
    action: impl Into<Action>,
) -> Html {
    button(class, label.into(), None, true, on_click(dispatch, action))
}

/// A line of a deck's contents, which leads to its slide.
pub(super) fn entry(dispatch: &Dispatch, slide: usize, is_done: bool, words: Html, standing: String) -> Html {
    html! {
        <li>
            <button class={is_done.then_some("done")} onclick={on_click(dispatch, DeckAction::Turn(Page::Slide(slide)))}>
                <span class="numeral">{ slide + 1 }</span>
                <span>{ words }</span>
                <span class="hint">{ standing }</span>
            </button>
        </li>
    }
}

/// The ways to hand a deck on.
pub(super) fn sharing(dispatch: &Dispatch, deck: &Deck) -> Html {
    let entry = |label: &'static str, action: Action| {
        button("button", label.into(), None, !deck.slides.is_empty(), on_click(dispatch, action))
    };
    html! {
        <>
            { entry("Copy link", Output::Link.into()) }
            { entry("QR code", Action::ShowDialog(Some(Dialog::QrCode))) }
            { entry("Handout", Output::DeckHandout.into()) }
            { entry("Save file", Output::Json.into()) }
            if deck.is_homework() {
                { entry("Save for a course site", Output::Package.into()) }
                { entry("Mark answers", DeckAction::Turn(Page::Marks).into()) }
            }
        </>
    }
}
