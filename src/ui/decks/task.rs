//! One task of a homework, laid out as a lesson's screen. It offers a hint, and never the answer or the optimum.

use yew::prelude::*;

use super::parts::{action, caption};
use crate::state::{Deck, Mode, Page};
use crate::teach::course::Screen;
use crate::teach::homework::POINTS_A_TASK;
use crate::ui::lessons::{Prose, exhibit};
use crate::ui::state::{Action, Store, on_click};
use crate::ui::widgets::{Icon, button, icon, icon_button, rich};

pub(super) fn task(store: &Store, deck: &Deck, slide: usize) -> Html {
    let (Some(task_kind), Some(work)) = (deck.slides[slide].task_kind(), store.work()) else {
        return Html::default();
    };
    let (dispatch, is_concluded) = (&store.dispatcher(), store.is_concluded());
    let is_prediction = store.shared.mode == Mode::Predict;
    let intro = html! {
        <>
            { caption(&deck.slides[slide].caption) }
            if is_prediction {
                <p class="hint">{ "Your first pick at each move is the one that counts." }</p>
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
    let turn = |forward| on_click(dispatch, Action::TurnSlide { forward });
    html! {
        <div key={slide} class={classes!("screen", "homework", is_concluded.then_some("concluded"))}>
            <div class="trail">
                { action(store, "text-button", "All tasks", Action::Turn(Page::Cover)) }
                <span class="place" dir="auto">{ deck.name().to_owned() }</span>
                <span class="count">{ format!("{} of {}", slide + 1, deck.slides.len()) }</span>
            </div>
            <Prose store={store.clone()} title={task_kind.title()} {intro} {outcome} />
            <section class="stage" aria-label="Stage">{ exhibit(store, &Screen::of_homework(task_kind)) }</section>
            <nav class="turn" aria-label="Homework">
                { icon_button(Icon::Previous, "Back", true, turn(false)) }
                if !is_concluded && !is_prediction {
                    { action(store, "text-button", "Start again", Action::StartAgain) }
                }
                if !is_concluded && !store.attempt.shows_hint() {
                    { action(store, "text-button", "Hint", Action::Hint) }
                }
                { button(if is_concluded { "button onward primary" } else { "button onward" }, html! { <>{ onward }{ icon(Icon::Next) }</> }, None, true, turn(true)) }
            </nav>
        </div>
    }
}
