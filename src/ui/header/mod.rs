//! The views, and the ways to take what is on show elsewhere.

mod export_menu;

use yew::prelude::*;

use self::export_menu::ExportMenu;
use crate::app::{Action, Output};
use crate::state::View;
use crate::teach::course::ScreenIndex;
use crate::ui::decks::slide_entries;
use crate::ui::dispatch::{Dispatch, on_click};
use crate::ui::widgets::{Menu, button};

#[derive(Properties, PartialEq)]
pub(super) struct Props {
    /// `None` on a deck's pages.
    pub view: Option<View>,
    /// What the packing on show is called. The course's contents have none.
    pub packing: Option<String>,
    pub dispatch: Dispatch,
}

#[component]
pub(super) fn Header(Props { view, packing, dispatch }: &Props) -> Html {
    let tab = |(other, name): (View, &'static str)| {
        let current = (*view == Some(other)).then_some("page");
        html! { <button aria-current={current} onclick={on_click(dispatch, Action::Show(other))}>{ name }</button> }
    };
    html! {
        <header class="masthead">
            <h1>{ "Bin Packing with Setups" }</h1>
            <nav aria-label="Views">{ for [(View::Explore, "Explore"), (View::Compare, "Compare"), (View::Lessons, "Lessons")].map(tab) }</nav>
            if matches!(view, Some(View::Explore | View::Compare)) {
                <p class="intro">
                    <span>{ "Each class in a bin costs room and money. " }</span>
                    { button("text-button", "New to this? Start here.".into(), None, true, on_click(dispatch, Action::Visit(ScreenIndex { lesson: 0, index: 0 }))) }
                </p>
            }
            // A deck's pages have their own, so that a student meets only the link to hand in.
            if view.is_some() {
                <div class="actions">
                    <Menu label="Slides" class="button slides">{ slide_entries(packing.is_some(), dispatch) }</Menu>
                    <ExportMenu packing={packing.clone()} dispatch={dispatch.clone()} />
                    <button class="button primary" onclick={on_click(dispatch, Output::Link)}>{ "Copy link" }</button>
                </div>
            }
        </header>
    }
}
