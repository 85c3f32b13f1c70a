//! The stage: one algorithm at one step.

mod pickers;
mod queue;
mod stepper;

use std::rc::Rc;

use gloo_timers::callback::Interval;
use yew::prelude::*;

pub(super) use self::pickers::{label_picker, merge_picker};
use super::state::{Action, StoreProps};
use super::widgets::{BinTable, Drawing, rich};

#[component]
pub(super) fn Stage(StoreProps { store }: &StoreProps) -> Html {
    let dispatch = store.dispatcher();
    use_effect_with((store.playing, store.speed), move |&(playing, speed)| {
        let beat =
            playing.then(|| Interval::new((1400.0 / speed) as u32, move || dispatch.dispatch(Action::Tick)));
        move || drop(beat)
    });
    let moment = &store.moment;
    let figure = Rc::new(moment.figure(store.link.example, store.link.labels));
    html! {
        <section class="card stage" aria-label="Steps">
            <div class="toolbar">{ pickers::algorithm_picker(store) }{ label_picker(store) }</div>
            { queue::queue(moment) }
            <Drawing figure={figure.clone()} />
            <div class="narration" role="status">
                <p>{ rich(&moment.narration()) }</p>
                { for moment.outlook().map(|outlook| html! { <p class="outlook">{ rich(&outlook) }</p> }) }
            </div>
            { stepper::stepper(store) }
            <BinTable {figure} />
        </section>
    }
}
