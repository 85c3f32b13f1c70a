use yew::prelude::*;

use super::browser::{self, use_window_event};
use super::compare::Compare;
use super::editor::Editor;
use super::header::header;
use super::import::ImportDialog;
use super::lessons::Lessons;
use super::qr_code::QrDialog;
use super::stage::stage;
use super::state::{Action, Store, on_click};
use super::toast::{toast, use_fading_message};
use super::widgets::{Icon, button, icon_button};
use super::{shortcuts, side};
use crate::state::{Mode, View};
use crate::teach::course::Stop;
use crate::teach::outcome;

#[component]
pub(super) fn App() -> Html {
    let store: Store = use_reducer(browser::first_state);
    browser::use_address(&store);
    browser::use_title(&store.shared);
    browser::use_stored_progress(&store);
    browser::use_search(&store);
    browser::use_fullscreen(&store);
    let dropping = browser::use_drop_and_paste(&store.dispatcher());
    use_fading_message(&store);
    let keys = store.clone();
    use_window_event("keydown", move |event: &KeyboardEvent| shortcuts::handle(event, &keys));

    let view = match store.shared.view {
        View::Explore => stage(&store, !store.shared.presenting),
        View::Compare => html! { <Compare store={store.clone()} /> },
        View::Lessons => html! { <Lessons store={store.clone()} /> },
    };
    html! {
        <>
            if store.shared.presenting {
                { presentation(&store, view) }
            } else {
                { header(&store) }
                { workspace(&store, view) }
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
    if shared.view == View::Lessons {
        return html! { <main class="workspace course">{ view }</main> };
    }
    let variant = if shared.view == View::Compare {
        Some("compare")
    } else {
        (shared.mode == Mode::Challenge).then_some("challenge")
    };
    html! {
        <main class={classes!("workspace", variant)}>
            <p class="intro">
                { "Pack the items into bins at the least cost, when each class present in a bin takes room and money for its setup. " }
                { button("text-button", "New to this? Start here.".into(), None, true, on_click(&store.dispatcher(), Action::Visit(Stop { lesson: 0, index: 0 }))) }
            </p>
            { view }
            if shared.view == View::Explore {
                { side::cards(store) }
            }
            <Editor
                instance={shared.instance.clone()}
                example={shared.example}
                numbering={store.numbering}
                outcome={outcome(&store.moment.replay, &store.known.optimum)}
                can_undo={store.undo.can_undo()}
                can_redo={store.undo.can_redo()}
                dispatch={store.dispatcher()}
            />
        </main>
    }
}

fn presentation(store: &Store, view: Html) -> Html {
    let remote = [
        (Icon::Previous, "Back", Action::Advance { forward: false }),
        (Icon::Next, "Forward", Action::Advance { forward: true }),
        (Icon::QrCode, "QR code", Action::ShowQrCode(true)),
        (Icon::Close, "Stop presenting", Action::Present(false)),
    ];
    html! {
        <main class="presenting">
            <h1 class="unseen">{ "Bin Packing with Setups" }</h1>
            { view }
            <div class="remote">{ for remote.map(|(icon, label, action)| icon_button(icon, label, true, on_click(&store.dispatcher(), action))) }</div>
        </main>
    }
}
