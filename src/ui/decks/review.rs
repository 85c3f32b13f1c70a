//! What one student handed in, marked afresh.

use yew::prelude::*;

use super::assignment::total;
use super::parts::{action, picture};
use crate::state::{Answer, Moves, OpenDeck, Page, TaskKind};
use crate::teach::homework::{POINTS_A_TASK, Work};
use crate::ui::links::Destination;
use crate::ui::state::{Action, Store};
use crate::ui::widgets::rich;

fn entry(number: usize, work: &Work, (task_kind, moves): &(TaskKind, Moves)) -> Html {
    html! {
        <li>
            <div>
                <h3>{ format!("Task {number}. {}: {} of {POINTS_A_TASK}", task_kind.title(), work.points) }</h3>
                <p class="hint">{ rich(&work.task.ask) }</p>
                <p>{ rich(&work.remark) }</p>
            </div>
            if moves.is_begun() {
                { for work.figure().as_ref().map(picture) }
            }
        </li>
    }
}

pub(super) fn review(store: &Store, answer: &Answer) -> Html {
    let back = store.marks.as_ref().map(|marks| {
        let marking = OpenDeck { deck: marks.homework.clone(), page: Page::Marks };
        action(store, "text-button", "Back to the marks", Action::Follow(Destination::Deck(marking)))
    });
    html! {
        <section class="card contents deck review">
            { for back }
            <h2 tabindex="-1" dir="auto">{ answer.homework().name().to_owned() }</h2>
            if let Some(works) = Work::all(answer) {
                <p class="student"><span><bdi><b>{ answer.name.clone() }</b></bdi>{ ": " }{ total(&works) }</span></p>
                <ol>{ for works.iter().enumerate().map(|(index, work)| entry(index + 1, work, &answer.tasks[index])) }</ol>
            } else {
                <p role="alert">{ "This answer’s moves cannot be made in the tasks of its name, so it has been altered." }</p>
            }
        </section>
    }
}
