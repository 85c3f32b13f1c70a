//! The stage: one figure, and the mode's way of working with it.

mod challenge;
mod key;
mod moves;
mod options;
mod queue;
mod scrubber;
mod stepper;
mod toolbar;
mod tray;

use std::rc::Rc;

use gloo_timers::callback::Interval;
use yew::prelude::*;

pub(super) use self::key::key;
pub(super) use self::moves::MovesStage;
pub(super) use self::queue::Queue;
pub(super) use self::toolbar::{menus, present_button};
use super::drawing::Drawing;
use super::editor::{Editing, PickedBar};
use super::state::{Action, Store, StoreProps};
use super::tabs::Tabs;
use super::widgets::{FoldedBinTable, rich};
use crate::figure::Figure;
use crate::figure::markup::counted;
use crate::state::Mode;

pub(super) fn stage(store: &Store) -> Html {
    let body = match store.shared.mode {
        Mode::Watch => html! { <Watch store={store.clone()} /> },
        Mode::Challenge => challenge::challenge(store),
        Mode::Predict | Mode::Pack | Mode::Merge => {
            html! { <MovesStage store={store.clone()} /> }
        }
    };
    html! {
        <section class="card stage" aria-label="Stage">
            if store.is_workspace() {
                { toolbar::toolbar(store) }
            }
            { body }
        </section>
    }
}

/// What stands on a stage.
pub(super) struct Board {
    /// Over the figure. The fields of what is picked cover it.
    pub line: Html,
    pub figure: Rc<Figure>,
    /// Whether one bin can be dragged onto another.
    pub merges: bool,
    pub under: Html,
}

impl Board {
    pub(super) fn show(self, store: &Store) -> Html {
        let Self { line, figure, merges, under } = self;
        html! {
            <>
                // On a phone this stays in sight while the rest scrolls.
                <div class="pinned">
                    <div class="over-figure">
                        <div class="line">{ line }</div>
                        if let Some(part) = store.picked.filter(|_| store.is_workspace()) {
                            <PickedBar editing={Editing::of(store)} {part} />
                        }
                    </div>
                    <Drawing store={store.clone()} figure={figure.clone()} {merges} />
                    if store.is_workspace() {
                        <Tabs store={store.clone()} />
                    }
                </div>
                <div class="under-figure">
                    { under }
                    // Where there are Options, it is among them.
                    if !store.is_workspace() {
                        <FoldedBinTable {figure} />
                    }
                </div>
            </>
        }
    }
}

/// Tells a newcomer what the handle on the figure is for.
pub(super) fn drag_hint(store: &Store) -> Html {
    html! {
        if store.is_workspace() && !store.shared.instance.items().is_empty() {
            <span class="drag-hint">{ "Drag a block’s top edge to resize it" }</span>
        }
    }
}

/// What was done, and under it where that leaves things. Screen readers announce both.
fn narration(first: Html, second: Option<String>) -> Html {
    html! {
        <div class="narration" role="status">
            { first }
            { for second.map(|text| html! { <p class="outlook">{ rich(&text) }</p> }) }
        </div>
    }
}

#[component]
fn Watch(StoreProps { store }: &StoreProps) -> Html {
    let dispatch = store.dispatcher();
    use_effect_with((store.playing, store.speed), move |&(playing, speed)| {
        let beat =
            playing.then(|| Interval::new((1400.0 / speed) as u32, move || dispatch.dispatch(Action::Tick)));
        move || drop(beat)
    });
    let (replay_step, instance) = (&store.replay_step, &store.shared.instance);
    // The cost card, which only the workspace has, says this too.
    let cost = (!store.is_workspace()).then(|| {
        let cost = instance.money(replay_step.cost.total).grouped();
        html! { <span class="running-cost">{ counted(replay_step.cost.bins, "bin") }{ ", cost " }<b>{ cost }</b></span> }
    });
    let board = Board {
        line: html! { <>{ queue::line(store, replay_step.step) }{ for cost }</> },
        figure: Rc::new(replay_step.figure(&store.shared)),
        merges: false,
        under: html! {
            <>
                { narration(html! { <p>{ rich(&replay_step.narration()) }</p> }, replay_step.outlook()) }
                { stepper::stepper(store) }
            </>
        },
    };
    board.show(store)
}
