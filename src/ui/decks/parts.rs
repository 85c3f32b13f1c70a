//! What several pages of a deck show.

use std::rc::Rc;

use yew::prelude::*;

use crate::figure::palette::Palette;
use crate::figure::{Figure, Point, Viewpoint, typed_math};
use crate::state::{Content, Deck, Page, Slide};
use crate::teach::{describe_view, normalised};
use crate::ui::browser;
use crate::ui::links::open_link;
use crate::ui::state::{Action, Store, on_click};
use crate::ui::widgets::{button, rich};

/// A picture is laid out at this size, and then scaled to its place.
const PICTURE_SIZE: Point = (460.0, 260.0);

pub(in crate::ui) fn caption(text: &str) -> Html {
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
        Content::Task(task_kind) => task_kind.title().to_owned(),
    }
}

pub(super) fn action(store: &Store, class: &'static str, label: &'static str, action: Action) -> Html {
    button(class, label.into(), None, true, on_click(&store.dispatcher(), action))
}

/// A line of a deck's contents, which leads to its slide.
pub(super) fn entry(store: &Store, slide: usize, is_done: bool, words: Html, standing: String) -> Html {
    html! {
        <li>
            <button class={is_done.then_some("done")} onclick={on_click(&store.dispatcher(), Action::Turn(Page::Slide(slide)))}>
                <span class="numeral">{ slide + 1 }</span>
                <span>{ words }</span>
                <span class="hint">{ standing }</span>
            </button>
        </li>
    }
}

/// The ways to hand a deck on.
pub(super) fn sharing(store: &Store, deck: &Rc<Deck>) -> Html {
    let entry = |label: &'static str, act: fn(&Rc<Deck>, &Store)| {
        let (deck, store) = (deck.clone(), store.clone());
        button(
            "button",
            label.into(),
            None,
            !deck.slides.is_empty(),
            Callback::from(move |_| act(&deck, &store)),
        )
    };
    html! {
        <>
            { entry("Copy link", |deck, store| browser::share_deck(deck, &store.dispatcher())) }
            { entry("QR code", |_, store| store.dispatch(Action::ShowQrCode(true))) }
            { entry("Handout", |deck, store| browser::save_handout(deck, &store.dispatcher())) }
            { entry("Save file", |deck, store| drop(browser::save_deck(deck, &store.dispatcher()))) }
            if deck.is_homework() {
                { entry("Mark answers", |_, store| store.dispatch(Action::Turn(Page::Marks))) }
            }
        </>
    }
}
