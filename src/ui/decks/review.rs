//! What one student handed in, marked afresh.

use std::rc::Rc;

use yew::prelude::*;

use super::assignment::total;
use super::parts::{action, picture};
use crate::app::{Action, Destination};
use crate::state::{Answer, Deck, HomeworkTask, Moves, OpenDeck, Page};
use crate::teach::homework::{POINTS_A_TASK, Work};
use crate::ui::dispatch::Dispatch;
use crate::ui::widgets::rich;

fn entry(number: usize, work: &Work, (task, moves): &(HomeworkTask, Moves)) -> Html {
    html! {
        <li>
            <div>
                <h3>{ format!("Task {number}. {}: {} of {POINTS_A_TASK}", task.title(), work.points) }</h3>
                <p class="hint">{ rich(&work.task.ask) }</p>
                <p>{ rich(&work.remark) }</p>
            </div>
            if moves.is_begun() {
                { for work.figure().as_ref().map(picture) }
            }
        </li>
    }
}

/// `marked` is the homework whose marks the lecturer has come from.
pub(super) fn review(dispatch: &Dispatch, answer: &Answer, marked: Option<&Rc<Deck>>) -> Html {
    let back = marked.map(|homework| {
        let marking = OpenDeck { deck: homework.clone(), page: Page::Marks };
        action(dispatch, "text-button", "Back to the marks", Action::Follow(Destination::Deck(marking)))
    });
    html! {
        <section class="card contents deck review">
            { for back }
            <h2 tabindex="-1" dir="auto">{ answer.homework().name().to_owned() }</h2>
            if let Some(works) = Work::all(answer) {
                <p class="student"><span><bdi><b>{ answer.name.clone() }</b></bdi>{ ": " }{ total(&works) }</span></p>
                <ol>{ for works.iter().enumerate().map(|(index, work)| entry(index + 1, work, &answer.tasks[index])) }</ol>
            } else {
                <p role="alert">{ "This answer has been altered. Its moves are not possible in the tasks that its student got." }</p>
            }
        </section>
    }
}
