//! Over a screen, where it stands in its lesson. Under it, the help and the way on.

use yew::prelude::*;

use super::Props;
use super::contents::standing;
use crate::app::{Action, LessonAction, StageAction};
use crate::formats::Learner;
use crate::state::View;
use crate::teach::course::{LESSONS, ScreenIndex};
use crate::ui::dispatch::{Dispatch, on_click};
use crate::ui::stage::present_button;
use crate::ui::widgets::{Icon, button, icon, icon_button};

pub(super) fn trail(progress: &Learner, dispatch: &Dispatch, screen_index: ScreenIndex) -> Html {
    let dot = |other: ScreenIndex| {
        let standing = standing(progress, other);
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
                { button("text-button", "Open in Explore".into(), None, true, on_click(dispatch, LessonAction::OpenInExplore)) }
                { present_button(dispatch) }
            </span>
        </div>
    }
}

/// The next piece of help, or after a proof's step, that step on the learner's own instance.
fn offer(
    Props { stage, progress, offers_own_instance, .. }: &Props,
    screen_index: ScreenIndex,
) -> Option<(&'static str, Action)> {
    if stage.is_concluded() {
        offers_own_instance.then(|| ("On my instance", LessonAction::UseOwnInstance.into()))
    } else if stage.attempt.may_see_answer() || standing(progress, screen_index) == "done" {
        Some(("Show the answer", StageAction::ShowAnswer.into()))
    } else {
        (!stage.attempt.shows_hint()).then(|| ("Hint", StageAction::Hint.into()))
    }
}

pub(super) fn turn(props: &Props, screen_index: ScreenIndex) -> Html {
    let Props { stage, progress, dispatch, .. } = props;
    let go =
        |to: Option<ScreenIndex>| on_click(dispatch, to.map_or(Action::Show(View::Lessons), Action::Visit));
    let again = match &stage.task {
        None => "Do the task",
        Some(_) if screen_index.screen().is_test() => "Draw another",
        Some(_) => "Start again",
    };
    let is_urged = stage.attempt.is_stuck() && !stage.is_concluded();
    let help = offer(props, screen_index).map(|(label, action)| {
        button(
            if is_urged { "text-button urged" } else { "text-button" },
            label.into(),
            None,
            true,
            on_click(dispatch, action),
        )
    });
    let (class, onward, label) = match (stage.is_concluded(), screen_index.next()) {
        (false, _) if standing(progress, screen_index) == "done" => ("button onward", "Continue", None),
        (false, _) => ("button onward", "Skip", Some("Skip and continue".into())),
        (true, Some(_)) => ("button onward primary", "Continue", None),
        (true, None) => ("button onward primary", "Finish", None),
    };
    html! {
        <nav class="turn" aria-label="Lesson">
            { icon_button(Icon::Previous, "Back", true, go(screen_index.previous())) }
            { button("text-button", again.into(), None, true, on_click(dispatch, LessonAction::StartAgain)) }
            { for help }
            { button(class, html! { <>{ onward }{ icon(Icon::Next) }</> }, label, true, go(screen_index.next())) }
        </nav>
    }
}
