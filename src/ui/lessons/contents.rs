use yew::prelude::*;

use super::blocks::challenge_button;
use crate::app::{Action, Output};
use crate::formats::Learner;
use crate::teach::course::{LESSONS, ScreenIndex};
use crate::ui::dispatch::{Dispatch, on_click};
use crate::ui::widgets::{button, citation};

/// "done", "seen" or "new": a word for the learner, and a CSS class.
pub(super) fn standing(progress: &Learner, screen_index: ScreenIndex) -> &'static str {
    match screen_index.screen() {
        screen if screen.is_done(progress) => "done",
        screen if screen.is_seen(progress) => "seen",
        _ => "new",
    }
}

pub(super) fn test_score(progress: &Learner) -> String {
    let passed = ScreenIndex::tests().filter(|index| index.screen().is_done(progress)).count();
    format!("Your score in the final test: {passed} of {}.", ScreenIndex::tests().count())
}

fn entry(progress: &Learner, dispatch: &Dispatch, lesson: usize) -> Html {
    let first = ScreenIndex { lesson, index: 0 };
    let count = |word| {
        ScreenIndex::in_lesson(lesson)
            .filter(|&screen_index| standing(progress, screen_index) == word)
            .count()
    };
    let (screens, done) = (LESSONS[lesson].screens.len(), count("done"));
    let state = match done {
        _ if done == screens => "Done".to_owned(),
        0 if count("seen") > 0 => "Seen".to_owned(),
        0 => format!("{screens} tasks"),
        _ => format!("{done} of {screens} done"),
    };
    let to_do =
        ScreenIndex::in_lesson(lesson).find(|&screen_index| standing(progress, screen_index) != "done");
    html! {
        <li>
            <button class={(done == screens).then_some("done")} onclick={on_click(dispatch, Action::Visit(to_do.unwrap_or(first)))}>
                <span class="numeral">{ if first.is_in_appendix() { "A".to_owned() } else { (lesson + 1).to_string() } }</span>
                <span><b>{ LESSONS[lesson].title }</b><span class="hint">{ LESSONS[lesson].summary }</span></span>
                <span class="hint">{ state }</span>
            </button>
        </li>
    }
}

fn way_in(progress: &Learner, dispatch: &Dispatch) -> Html {
    let first_that_is = |word| {
        ScreenIndex::all()
            .find(|&screen_index| !screen_index.is_in_appendix() && standing(progress, screen_index) == word)
    };
    let (label, screen_index) = match (first_that_is("new"), first_that_is("seen")) {
        (Some(screen_index), _) if screen_index.previous().is_none() => ("Start the course", screen_index),
        (Some(screen_index), _) => ("Go on with the course", screen_index),
        (None, Some(screen_index)) => ("Do the tasks that are left", screen_index),
        (None, None) => return challenge_button(dispatch, "button primary"),
    };
    button("button primary", label.into(), None, true, on_click(dispatch, Action::Visit(screen_index)))
}

/// The score so far, without the appendix.
fn score(progress: &Learner) -> Option<String> {
    let course = || ScreenIndex::all().filter(|screen_index| !screen_index.is_in_appendix());
    let (tasks, done) = (
        course().count(),
        course().filter(|&screen_index| standing(progress, screen_index) == "done").count(),
    );
    match done {
        0 => None,
        _ if done == tasks => Some(format!("You have finished the course, with all {tasks} tasks.")),
        _ => Some(format!("You have done {done} of {tasks} tasks.")),
    }
}

pub(super) fn contents(progress: &Learner, is_in_package: bool, dispatch: &Dispatch) -> Html {
    html! {
        <section class="card contents">
            <h2 tabindex="-1">{ "Why simple rules fail, and two phases do not" }</h2>
            <p>{ "You will pack bins, make the usual rules fail, and prove that a better rule cannot fail. You need only arithmetic and a little algebra." }</p>
            { for score(progress).map(|score| html! { <p><b>{ score }</b></p> }) }
            if ScreenIndex::tests().any(|index| index.screen().is_done(progress)) {
                <p>{ test_score(progress) }</p>
            }
            { way_in(progress, dispatch) }
            <ol>{ for (0..LESSONS.len()).map(|lesson| entry(progress, dispatch, lesson)) }</ol>
            { citation("The results and their numbers are from", on_click(dispatch, Output::Citation)) }
            if !is_in_package {
                <p class="hint">
                    { "For lecturers: " }{ button("text-button", "Save for a course site".into(), None, true, on_click(dispatch, Output::Package)) }
                </p>
            }
        </section>
    }
}
