//! Over a screen, where it stands in its lesson. Under it, the help and the way on.

use yew::prelude::*;

use super::contents::standing;
use crate::state::View;
use crate::teach::course::{LESSONS, ScreenIndex};
use crate::ui::stage::present_button;
use crate::ui::state::{Action, Store, on_click};
use crate::ui::widgets::{Icon, button, icon, icon_button};

pub(super) fn trail(store: &Store, screen_index: ScreenIndex) -> Html {
    let dispatch = &store.dispatcher();
    let dot = |other: ScreenIndex| {
        let standing = standing(store, other);
        let label = format!("Screen {}: {}, {standing}", other.index + 1, other.screen().title);
        html! {
            <button
                class={standing}
                title={label.clone()}
                aria-label={label}
                aria-current={(other == screen_index).then_some("step")}
                onclick={on_click(dispatch, Action::Visit(other))}
            />
        }
    };
    html! {
        <div class="trail">
            // On a phone this line takes the masthead's place.
            { button("text-button to-contents", "Lessons".into(), None, true, on_click(dispatch, Action::Show(View::Lessons))) }
            <span class="place"><span class="at-length">{ screen_index.lesson_name() }{ ": " }</span>{ LESSONS[screen_index.lesson].title }</span>
            <nav class="dots" aria-label="Screens">{ for ScreenIndex::in_lesson(screen_index.lesson).map(dot) }</nav>
            <span class="row last">
                { button("text-button", "Open in Explore".into(), None, true, on_click(dispatch, Action::TakeAway)) }
                { present_button(store) }
            </span>
        </div>
    }
}

/// The next piece of help, or after a proof's step, that step on the learner's own instance.
fn offer(store: &Store, screen_index: ScreenIndex) -> Option<(&'static str, Action)> {
    if store.is_concluded() {
        let own = store
            .left_behind
            .clone()
            .filter(|own| own.is_own_work() && own.instance != store.shared.instance);
        return own
            .filter(|_| screen_index.screen().worked_figure.is_some())
            .map(|own| ("On my instance", Action::Study(own)));
    }
    match store.attempt.may_see_answer() || standing(store, screen_index) == "done" {
        true => Some(("Show the answer", Action::ShowAnswer)),
        false => (!store.attempt.shows_hint()).then_some(("Hint", Action::Hint)),
    }
}

pub(super) fn turn(store: &Store, screen_index: ScreenIndex) -> Html {
    let dispatch = &store.dispatcher();
    let go =
        |to: Option<ScreenIndex>| on_click(dispatch, to.map_or(Action::Show(View::Lessons), Action::Visit));
    let again = match &store.task {
        None => "Do the task",
        Some(_) if screen_index.screen().is_test() => "Draw another",
        Some(_) => "Start again",
    };
    let is_urged = store.attempt.is_stuck() && !store.is_concluded();
    let help = offer(store, screen_index).map(|(label, action)| {
        button(
            if is_urged { "text-button urged" } else { "text-button" },
            label.into(),
            None,
            true,
            on_click(dispatch, action),
        )
    });
    let (class, onward, label) = match (store.is_concluded(), screen_index.next()) {
        (false, _) if standing(store, screen_index) == "done" => ("button onward", "Continue", None),
        (false, _) => ("button onward", "Skip", Some("Skip and continue".into())),
        (true, Some(_)) => ("button onward primary", "Continue", None),
        (true, None) => ("button onward primary", "Finish", None),
    };
    html! {
        <nav class="turn" aria-label="Lesson">
            { icon_button(Icon::Previous, "Back", true, go(screen_index.previous())) }
            { button("text-button", again.into(), None, true, on_click(dispatch, Action::StartAgain)) }
            { for help }
            { button(class, html! { <>{ onward }{ icon(Icon::Next) }</> }, label, true, go(screen_index.next())) }
        </nav>
    }
}
