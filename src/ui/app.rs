use yew::prelude::*;

use super::browser::{self, use_window_event};
use super::compare::Compare;
use super::decks::{DeckPage, caption, slide_in_hand};
use super::dom::{document, focus};
use super::editor::{Editing, Editor};
use super::header::header;
use super::import::ImportDialog;
use super::lessons::Lessons;
use super::qr_code::QrDialog;
use super::stage::stage;
use super::state::{Action, Store, on_click};
use super::toast::{toast, use_fading_message};
use super::widgets::{Icon, button, icon_button};
use super::{shortcuts, side};
use crate::state::View;

#[component]
pub(super) fn App() -> Html {
    let store: Store = use_reducer(browser::first_state);
    browser::use_address(&store);
    browser::use_title(&store);
    browser::use_shelf(&store);
    browser::use_stored_progress(&store);
    browser::use_search(&store);
    browser::use_hunt(&store);
    browser::use_fullscreen(&store);
    let dropping = browser::use_drop_and_paste(&store);
    use_fading_message(&store);
    let keys = store.clone();
    use_window_event("keydown", move |event: &KeyboardEvent| shortcuts::handle(event, &keys));

    let view = match store.shared.view {
        _ if store.show.is_some() && !store.shared.presenting => html! { <DeckPage store={store.clone()} /> },
        View::Explore => stage(&store),
        View::Compare => html! { <Compare store={store.clone()} /> },
        View::Lessons => html! { <Lessons store={store.clone()} /> },
    };
    html! {
        <>
            if store.shared.presenting {
                { presentation(&store, view) }
            } else {
                // Its views would show a task's run and its optimum.
                if store.task_number().is_none() {
                    { header(&store) }
                }
                { workspace(&store, view) }
                { slide_in_hand(&store) }
            }
            if store.shows_qr_code {
                <QrDialog store={store.clone()} />
            }
            if let Some(import) = store.import.clone() {
                <ImportDialog key={import.key()} import={import.clone()} dispatch={store.dispatcher()} />
            }
            { toast(&store) }
            if dropping {
                <div class="drop-veil" aria-hidden="true">{ "Drop the file to open it" }</div>
            }
        </>
    }
}

fn workspace(store: &Store, view: Html) -> Html {
    let shared = &store.shared;
    if shared.view == View::Lessons || store.show.is_some() {
        let title = store.task_number().map(|_| html! { <h1 class="unseen">{ "Homework" }</h1> });
        return html! { <main class="workspace course">{ for title }{ view }</main> };
    }
    html! {
        <main class="workspace bench">
            // Each handle on the figure is a stop for Tab.
            { button("button skip", "Skip to the instance".into(), None, true, Callback::from(|_| focus_editor())) }
            { view }
            { side::cards(store) }
            <Editor
                editing={Editing::of(store)}
                example={shared.example}
                picked={store.picked}
                can_undo={store.undo.can_undo()}
                can_redo={store.undo.can_redo()}
            />
        </main>
    }
}

fn focus_editor() {
    if let Ok(Some(first)) = document().query_selector(".editor select") {
        focus(&first);
    }
}

fn presentation(store: &Store, view: Html) -> Html {
    let slide = store.open().zip(store.slide());
    let mut remote = vec![
        (Icon::Previous, "Back", Action::Advance { forward: false }),
        (Icon::Next, "Forward", Action::Advance { forward: true }),
    ];
    remote.extend(slide.map(|_| (Icon::Last, "Next slide", Action::TurnSlide { forward: true })));
    remote.push((Icon::QrCode, "QR code", Action::ShowQrCode(true)));
    remote.push((Icon::Close, "Stop presenting", Action::Present(false)));
    html! {
        <main class={classes!("presenting", slide.map(|_| "slide"))}>
            <h1 class="unseen">{ "Bin Packing with Setups" }</h1>
            { for slide.map(|(open, slide)| caption(&open.deck.slides[slide].caption)) }
            { view }
            <div class="remote">
                { for slide.map(|(open, slide)| html! { <span class="hint">{ format!("{} of {}", slide + 1, open.deck.slides.len()) }</span> }) }
                { for remote.into_iter().map(|(icon, label, action)| icon_button(icon, label, true, on_click(&store.dispatcher(), action))) }
            </div>
        </main>
    }
}
