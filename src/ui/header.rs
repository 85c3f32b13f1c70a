use yew::prelude::*;

use super::browser;
use super::decks::slide_entries;
use super::export_menu::ExportMenu;
use super::state::{Action, Store, on_click};
use super::widgets::{Menu, button};
use crate::state::View;
use crate::teach::course::ScreenIndex;

pub(super) fn header(store: &Store) -> Html {
    let tab = |(view, name): (View, &'static str)| {
        let current = (store.shared.view == view && store.show.is_none()).then_some("page");
        html! { <button aria-current={current} onclick={on_click(&store.dispatcher(), Action::Show(view))}>{ name }</button> }
    };
    let copy = {
        let store = store.clone();
        Callback::from(move |_| browser::share(&store.shared, &store.dispatcher()))
    };
    html! {
        <header class="masthead">
            <h1>{ "Bin Packing with Setups" }</h1>
            <nav aria-label="Views">{ for [(View::Explore, "Explore"), (View::Compare, "Compare"), (View::Lessons, "Lessons")].map(tab) }</nav>
            if store.shared.view != View::Lessons && store.show.is_none() {
                <p class="intro">
                    <span>{ "Each class in a bin costs room and money. " }</span>
                    { button("text-button", "New to this? Start here.".into(), None, true, on_click(&store.dispatcher(), Action::Visit(ScreenIndex { lesson: 0, index: 0 }))) }
                </p>
            }
            // A deck's pages have their own, so that a student meets only the link to hand in.
            if store.show.is_none() {
                <div class="actions">
                    <Menu label="Slides" class="button slides">{ slide_entries(store) }</Menu>
                    <ExportMenu store={store.clone()} />
                    <button class="button primary" onclick={copy}>{ "Copy link" }</button>
                </div>
            }
        </header>
    }
}
