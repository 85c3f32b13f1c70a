//! A lecturer's slides and a student's homework: making, showing, answering and marking them.

mod assignment;
mod cover;
mod editor;
mod marks;
mod menu;
mod parts;
mod review;
mod slide_row;
mod task;

use yew::prelude::*;

pub(super) use self::marks::{Marks, mark};
pub(super) use self::menu::{slide_entries, slide_in_hand};
pub(super) use self::parts::caption;
use super::dom::{focus_within, window};
use super::state::StoreProps;
use crate::state::Page;

/// Any page of a deck but a slide with a view, which is presented.
#[component]
pub(super) fn DeckPage(StoreProps { store }: &StoreProps) -> Html {
    let node = use_node_ref();
    let page = node.clone();
    use_effect_with(store.open().map(|open| open.page.clone()), move |_| {
        window().scroll_to_with_x_and_y(0.0, 0.0);
        focus_within(&page, "h2");
    });
    let Some(open) = store.open() else { return Html::default() };
    let content = match &open.page {
        Page::Cover if open.deck.is_homework() => html! { <assignment::Assignment store={store.clone()} /> },
        Page::Cover => cover::cover(store, &open.deck),
        Page::Slide(slide) => task::task(store, &open.deck, *slide),
        Page::Edit => html! { <editor::DeckEditor store={store.clone()} /> },
        Page::Marks => html! { <marks::Marking store={store.clone()} /> },
        Page::Work(answer) => review::review(store, answer),
    };
    html! { <div ref={node} class="lessons">{ content }</div> }
}
