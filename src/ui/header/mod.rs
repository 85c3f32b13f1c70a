//! The views, and the ways to take what is on show elsewhere.

mod export_menu;
mod welcome;

use yew::prelude::*;

use self::export_menu::ExportMenu;
pub(super) use self::export_menu::Exportable;
pub(super) use self::welcome::Welcome;
use crate::app::{Action, Output};
use crate::state::View;
use crate::ui::decks::slide_entries;
use crate::ui::dispatch::{Dispatch, on_click};
use crate::ui::widgets::Menu;

#[derive(Properties, PartialEq)]
pub(super) struct Props {
    /// `None` on a deck's pages.
    pub view: Option<View>,
    /// The course's contents have nothing to export.
    pub exportable: Option<Exportable>,
    /// Of the deck that a view would be added to.
    pub deck_title: AttrValue,
    pub welcome: Option<Welcome>,
    pub dispatch: Dispatch,
}

#[component]
pub(super) fn Header(Props { view, exportable, deck_title, welcome, dispatch }: &Props) -> Html {
    let tab = |(other, name): (View, &'static str)| {
        let current = (*view == Some(other)).then_some("page");
        html! { <button aria-current={current} onclick={on_click(dispatch, Action::Show(other))}>{ name }</button> }
    };
    html! {
        <header class={classes!("masthead", welcome.is_some_and(|welcome| welcome.shows_on_phone).then_some("welcoming"))}>
            <h1>{ "Bin Packing with Setups" }</h1>
            <nav aria-label="Views">{ for [(View::Explore, "Explore"), (View::Compare, "Compare"), (View::Lessons, "Lessons")].map(tab) }</nav>
            if let Some(welcome) = welcome {
                { welcome.show(dispatch) }
            }
            // A deck's pages have their own, so that a student meets only the link to hand in.
            if view.is_some() {
                <div class="actions">
                    <Menu label="Slides" class="button slides">{ slide_entries(exportable.is_some(), deck_title, dispatch) }</Menu>
                    <ExportMenu deck_title={deck_title.clone()} exportable={exportable.clone()} dispatch={dispatch.clone()} />
                    <button class="button primary" onclick={on_click(dispatch, Output::Link)}>{ "Copy link" }</button>
                </div>
            }
        </header>
    }
}
