//! Explore and Compare, with the editor and the cards around them.

mod tabs;

use yew::prelude::*;

use self::tabs::Tabs;
use crate::app::{Library, Workspace};
use crate::ui::dispatch::Dispatch;
use crate::ui::dom::{document, focus};
use crate::ui::editor::{editor, picked_bar};
use crate::ui::side;
use crate::ui::stage::{Surroundings, stage_card};
use crate::ui::widgets::button;

fn focus_editor() {
    if let Ok(Some(first)) = document().query_selector(".editor select") {
        focus(&first);
    }
}

pub(super) fn bench(
    workspace: &Workspace,
    library: &Library,
    [can_undo, can_redo]: [bool; 2],
    surroundings: Surroundings,
    dispatch: &Dispatch,
) -> Html {
    let stage = &workspace.stage;
    let surroundings = Surroundings {
        picked_bar: picked_bar(workspace, dispatch),
        tabs: html! { <Tabs parts={tabs::parts(stage)} {can_undo} dispatch={dispatch.clone()} /> },
        ..surroundings
    };
    html! {
        <main class="workspace bench">
            // Each handle on the figure is a stop for Tab.
            { button("button skip", "Skip to the instance".into(), None, true, Callback::from(|_| focus_editor())) }
            { stage_card(stage, surroundings, dispatch) }
            { side::cards(stage, dispatch) }
            { editor(workspace, library, [can_undo, can_redo], dispatch) }
        </main>
    }
}
