//! One task of a homework, laid out as a lesson's screen. It offers a hint, and never the answer or the optimum.

use yew::prelude::*;

use super::parts::{action, caption};
use crate::app::{DeckAction, Homework, StageAction};
use crate::state::{Mode, Page};
use crate::teach::course::Screen;
use crate::teach::homework::POINTS_A_TASK;
use crate::ui::dispatch::{Dispatch, on_click};
use crate::ui::lessons::{Prose, exhibit};
use crate::ui::widgets::{Icon, Pages, button, icon, icon_button, rich};

pub(in crate::ui) fn task(homework: &Homework, dispatch: &Dispatch) -> Html {
    let (deck, slide, stage) = (&homework.shown.deck, homework.slide, &homework.stage);
    let (Some(task), Some(work)) = (deck.slides[slide].task(), homework.work()) else {
        return Html::default();
    };
    let is_concluded = stage.is_concluded();
    let is_prediction = stage.shared.mode == Mode::Predict;
    let intro = html! {
        <>
            { caption(&deck.slides[slide].caption) }
            if is_prediction {
                <p class="hint">{ "At each move, only your first choice gets points." }</p>
            }
        </>
    };
    let outcome = is_concluded.then(|| {
        html! { <p><b class="right">{ format!("{} of {POINTS_A_TASK} points. ", work.points) }</b>{ rich(&work.remark) }</p> }
    });
    let onward = match (is_concluded, slide + 1 == deck.slides.len()) {
        (_, true) => "Finish",
        (true, _) => "Continue",
        (false, _) => "Skip",
    };
    let turn = |forward| on_click(dispatch, DeckAction::TurnSlide { forward });
    let screen = html! {
        <div key={slide} class={classes!("screen", "homework", is_concluded.then_some("concluded"))}>
            <div class="trail">
                { action(dispatch, "text-button", "All tasks", DeckAction::Turn(Page::Cover)) }
                <span class="place"><bdi><b>{ homework.answer.name.clone() }</b></bdi><span class="at-length">{ " · " }<bdi>{ deck.name().to_owned() }</bdi></span></span>
                <span class="count">{ format!("{} of {}", slide + 1, deck.slides.len()) }</span>
            </div>
            <Prose stage={stage.clone()} dispatch={dispatch.clone()} title={task.title()} {intro} {outcome} />
            <section class="stage" aria-label="Stage">{ exhibit(stage, dispatch, &Screen::of_homework(task)) }</section>
            <nav class="turn" aria-label="Homework">
                { icon_button(Icon::Previous, "Back", true, turn(false)) }
                if !is_concluded && !is_prediction {
                    { action(dispatch, "text-button", "Start again", StageAction::StartAgain) }
                }
                if !is_concluded && !stage.attempt.shows_hint() {
                    { action(dispatch, "text-button", "Hint", StageAction::Hint) }
                }
                { button(if is_concluded { "button onward primary" } else { "button onward" }, html! { <>{ onward }{ icon(Icon::Next) }</> }, None, true, turn(true)) }
            </nav>
        </div>
    };
    html! { <Pages page={slide.to_string()}>{ screen }</Pages> }
}
