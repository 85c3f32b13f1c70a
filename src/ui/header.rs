use yew::prelude::*;

use super::browser;
use super::export_menu::ExportMenu;
use super::state::{Action, Store, on_click};
use super::widgets::button;
use crate::state::View;
use crate::teach::course::Stop;

pub(super) fn header(store: &Store) -> Html {
    let tab = |(view, name): (View, &'static str)| {
        let current = (store.shared.view == view).then_some("page");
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
            if store.shared.view != View::Lessons {
                <p class="intro">
                    <span>{ "Each class in a bin takes room and money for its setup. " }</span>
                    { button("text-button", "New to this? Start here.".into(), None, true, on_click(&store.dispatcher(), Action::Visit(Stop { lesson: 0, index: 0 }))) }
                </p>
            }
            <div class="actions">
                <ExportMenu store={store.clone()} />
                <button class="button primary" onclick={copy}>{ "Copy link" }</button>
            </div>
        </header>
    }
}
