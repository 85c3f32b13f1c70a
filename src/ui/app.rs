use yew::prelude::*;

use super::browser::{self, use_window_event};
use super::compare::Compare;
use super::editor::Editor;
use super::header::header;
use super::message::{toast, use_fading_message};
use super::stage::Stage;
use super::state::Store;
use super::{shortcuts, side};
use crate::formats::View;

#[component]
pub(super) fn App() -> Html {
    let store: Store = use_reducer(browser::first_state);
    browser::use_address(&store);
    browser::use_search(&store);
    let dropping = browser::use_file_drop(&store.dispatcher());
    use_fading_message(&store);
    let keys = store.clone();
    use_window_event("keydown", move |event: &KeyboardEvent| {
        let stepping = || shortcuts::stepping(event).filter(|_| keys.link.view != View::Compare);
        if let Some(action) = shortcuts::editing(event).or_else(stepping) {
            event.prevent_default();
            keys.dispatch(action);
        }
    });

    let link = &store.link;
    let (class, view) = match link.view {
        View::Explore => ("explore", html! { <><Stage store={store.clone()} />{ side::cards(&store) }</> }),
        View::Compare => ("compare", html! { <Compare store={store.clone()} /> }),
    };
    html! {
        <>
            { header(&store) }
            <main class={classes!("workspace", class)}>
                <p class="intro">
                    { "Pack the items into bins at the least cost, when each class present in a bin takes room and money for its setup." }
                </p>
                { view }
                <Editor
                    instance={link.instance.clone()}
                    example={link.example}
                    edition={store.edition}
                    can_undo={store.undo.can_undo()}
                    can_redo={store.undo.can_redo()}
                    dispatch={store.dispatcher()}
                />
            </main>
            { toast(&store) }
            if dropping {
                <div class="drop-veil" aria-hidden="true">{ "Drop the file to open it" }</div>
            }
        </>
    }
}
