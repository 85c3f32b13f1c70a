//! Over a screen, where it stands in its lesson. Under it, the help and the way on.

use yew::prelude::*;

use super::contents::standing;
use crate::state::View;
use crate::teach::course::{LESSONS, Stop};
use crate::ui::stage::present_button;
use crate::ui::state::{Action, Store, on_click};
use crate::ui::widgets::{Icon, button, icon, icon_button};

pub(super) fn trail(store: &Store, stop: Stop) -> Html {
    let dispatch = &store.dispatcher();
    let dot = |other: Stop| {
        let standing = standing(store, other);
        let label = format!("Screen {}: {}, {standing}", other.index + 1, other.screen().title);
        html! {
            <button
                class={standing}
                title={label.clone()}
                aria-label={label}
                aria-current={(other == stop).then_some("step")}
                onclick={on_click(dispatch, Action::Visit(other))}
            />
        }
    };
    html! {
        <div class="trail">
            // On a phone this line takes the masthead's place.
            { button("text-button to-contents", "Lessons".into(), None, true, on_click(dispatch, Action::Show(View::Lessons))) }
            <span class="place"><span class="at-length">{ stop.lesson_name() }{ ": " }</span>{ LESSONS[stop.lesson].title }</span>
            <nav class="dots" aria-label="Screens">{ for Stop::in_lesson(stop.lesson).map(dot) }</nav>
            <span class="row last">
                { button("text-button", "Open in Explore".into(), None, true, on_click(dispatch, Action::TakeAway)) }
                { present_button(store) }
            </span>
        </div>
    }
}

/// The next piece of help, or after a proof's step, that step on the learner's own instance.
fn offer(store: &Store, stop: Stop) -> Option<(&'static str, Action)> {
    if store.is_concluded() {
        let own = store
            .left_behind
            .clone()
            .filter(|own| own.is_own_work() && own.instance != store.shared.instance);
        return own
            .filter(|_| stop.screen().worked_figure.is_some())
            .map(|own| ("On my instance", Action::Study(own)));
    }
    match store.attempt.may_see_answer() || standing(store, stop) == "done" {
        true => Some(("Show the answer", Action::ShowAnswer)),
        false => (!store.attempt.shows_hint()).then_some(("Hint", Action::Hint)),
    }
}

pub(super) fn turn(store: &Store, stop: Stop) -> Html {
    let dispatch = &store.dispatcher();
    let go = |to: Option<Stop>| on_click(dispatch, to.map_or(Action::Show(View::Lessons), Action::Visit));
    let again = match &store.task {
        None => "Do the task",
        Some(_) if stop.screen().is_test() => "Draw another",
        Some(_) => "Start again",
    };
    let is_urged = store.attempt.is_stuck() && !store.is_concluded();
    let help = offer(store, stop).map(|(label, action)| {
        button(
            if is_urged { "text-button urged" } else { "text-button" },
            label.into(),
            None,
            true,
            on_click(dispatch, action),
        )
    });
    let (class, onward, label) = match (store.is_concluded(), stop.next()) {
        (false, _) if standing(store, stop) == "done" => ("button onward", "Continue", None),
        (false, _) => ("button onward", "Skip", Some("Skip and continue".into())),
        (true, Some(_)) => ("button onward primary", "Continue", None),
        (true, None) => ("button onward primary", "Finish", None),
    };
    html! {
        <nav class="turn" aria-label="Lesson">
            { icon_button(Icon::Previous, "Back", true, go(stop.previous())) }
            { button("text-button", again.into(), None, true, on_click(dispatch, Action::StartAgain)) }
            { for help }
            { button(class, html! { <>{ onward }{ icon(Icon::Next) }</> }, label, true, go(stop.next())) }
        </nav>
    }
}
