//! The stage: one figure, and the mode's way of working with it.

mod challenge;
mod exercise;
mod pickers;
mod queue;
mod stepper;
mod tray;

use std::rc::Rc;

use gloo_timers::callback::Interval;
use yew::prelude::*;

pub(super) use self::pickers::{label_picker, merge_picker, present_button, rule_picker};
use super::state::{Action, Store, StoreProps};
use super::widgets::{BinTable, Drawing, rich};
use crate::state::Mode;

/// `choices` adds the pickers for the mode and the algorithm.
pub(super) fn stage(store: &Store, choices: bool) -> Html {
    let body = match store.shared.mode {
        Mode::Watch => html! { <Watch store={store.clone()} /> },
        Mode::Challenge => challenge::challenge(store),
        Mode::Predict | Mode::Pack | Mode::Merge => {
            html! { <exercise::ExerciseStage store={store.clone()} /> }
        }
    };
    html! {
        <section class="card stage" aria-label="Stage">
            if choices {
                { pickers::mode_picker(store) }
                <div class={classes!("toolbar", (store.shared.mode == Mode::Pack).then_some("lone"))}>
                    if store.shared.mode != Mode::Pack {
                        { pickers::algorithm_picker(store) }
                    }
                    { label_picker(store) }
                </div>
            }
            { body }
        </section>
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
    let moment = &store.moment;
    let figure = Rc::new(moment.figure(&store.shared));
    html! {
        <>
            { queue::queue(moment, moment.step) }
            <Drawing figure={figure.clone()} />
            { narration(html! { <p>{ rich(&moment.narration()) }</p> }, moment.outlook()) }
            { stepper::stepper(store) }
            <BinTable {figure} />
        </>
    }
}
