use yew::prelude::*;

use crate::examples::{Example, Kind};
use crate::state::{Mode, SharedState};
use crate::teach::course::{LESSONS, Stop};
use crate::ui::state::{Action, Store, on_click};
use crate::ui::widgets::button;

pub(super) fn contents(store: &Store) -> Html {
    let seen = |stop: &Stop| store.learner.has_seen(stop.screen().id);
    let visit = |stop| on_click(&store.dispatcher(), Action::Visit(stop));
    let entry = |lesson: usize| {
        let (count, done) = (
            LESSONS[lesson].screens.len(),
            Stop::all().filter(|stop| stop.lesson == lesson).filter(seen).count(),
        );
        html! {
            <li>
                <button class={(done == count).then_some("done")} onclick={visit(Stop { lesson, index: 0 })}>
                    <span class="numeral">{ lesson + 1 }</span>
                    <span><b>{ LESSONS[lesson].title }</b><span class="hint">{ LESSONS[lesson].summary }</span></span>
                    <span class="hint">{ if done == count { "Done".to_owned() } else { format!("{done} of {count}") } }</span>
                </button>
            </li>
        }
    };
    let (label, action) = match Stop::all().find(|stop| !seen(stop)) {
        Some(stop) if stop.previous().is_none() => ("Start the course", Action::Visit(stop)),
        Some(stop) => ("Go on where you left off", Action::Visit(stop)),
        None => {
            let example = SharedState::from(Example::from(Kind::GreedyMiss));
            (
                "Now build a worst case of your own",
                Action::Follow(SharedState { mode: Mode::Challenge, ..example }),
            )
        }
    };
    html! {
        <section class="card contents">
            <h2 tabindex="-1">{ "Why simple rules fail, and two phases do not" }</h2>
            <p>
                { "Seven short lessons, about half an hour in all. They follow " }
                <a href="https://arxiv.org/abs/2512.24785" rel="noreferrer">{ "A first approximation algorithm for the Bin Packing Problem with Setups" }</a>
                { ", by Baldacci, Ciccarelli, Dose, Coniglio and Furini: “the paper”." }
            </p>
            { button("button primary", label.into(), None, true, on_click(&store.dispatcher(), action)) }
            <ol>{ for (0..LESSONS.len()).map(entry) }</ol>
        </section>
    }
}
