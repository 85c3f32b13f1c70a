//! The controls by which a task is answered, if it is not answered on the figure.

use std::rc::Rc;

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::app::{Stage, StageAction};
use crate::state::Mode;
use crate::teach::course::Reason;
use crate::teach::{Expected, Goal, Move, Question, Response, Task};
use crate::ui::dispatch::{Dispatch, on_click};
use crate::ui::widgets::{button, select, submit_button};

#[derive(Properties, PartialEq)]
struct FormProps {
    /// The question's position. The form stays for the next one, so that it keeps the focus.
    question: usize,
    needs_reason: bool,
    dispatch: Dispatch,
}

#[component]
fn NumberForm(FormProps { question, needs_reason, dispatch }: &FormProps) -> Html {
    let (field, reason) = (use_node_ref(), use_state_eq(|| None::<Reason>));
    let (emptied, forget) = (field.clone(), reason.setter());
    use_effect_with(*question, move |_| {
        emptied.cast::<HtmlInputElement>().iter().for_each(|field| field.set_value(""));
        forget.set(None);
    });
    let (typed, chosen, dispatch) = (field.clone(), *reason, dispatch.clone());
    let check = Callback::from(move |()| {
        let text = typed.cast::<HtmlInputElement>().map(|field| field.value()).unwrap_or_default();
        dispatch.send(StageAction::Answer(Response::Number(text, chosen)));
    });
    let reasons = Reason::ALL.map(|reason| (Some(reason), reason.text()));
    html! {
        <form class="answer">
            <input ref={field} class="own-undo" aria-label="Your answer" inputmode="decimal" autocomplete="off" />
            if *needs_reason {
                { select("Your reason", [(None, "Reason…")].into_iter().chain(reasons), chosen, Callback::from(move |new| reason.set(new))) }
            }
            { submit_button("button primary", "Check", check) }
        </form>
    }
}

fn of_question(stage: &Stage, dispatch: &Dispatch, question: &Question) -> Html {
    let quiz = &stage.attempt.quiz;
    let pick = |pick: usize, content: Html| {
        let onclick = on_click(dispatch, StageAction::Answer(Response::Pick(pick)));
        html! { <button class="button" aria-pressed={quiz.picks.contains(&pick).to_string()} {onclick}>{ content }</button> }
    };
    match &question.expected {
        Expected::Number { reason, .. } => {
            html! { <NumberForm question={quiz.answered} needs_reason={reason.is_some()} dispatch={dispatch.clone()} /> }
        }
        Expected::Bins(..) => {
            let panel = question.figure.iter().filter_map(|figure| figure.panels.last());
            let bins = panel.flat_map(|panel| panel.snapshot.open_bins());
            let bin = |(bin, _): (u32, _)| {
                pick(bin as usize, html! { <><span class="unseen">{ "Bin " }</span>{ bin + 1 }</> })
            };
            html! { <div class="row pickable">{ for bins.map(bin) }</div> }
        }
        Expected::Order(sentences, _) => {
            let sentence = |(position, sentence): (usize, &&'static str)| {
                let place = quiz.picks.iter().position(|&pick| pick == position).map(|place| place + 1);
                pick(position, html! { <><b aria-hidden="true">{ for place }</b>{ *sentence }</> })
            };
            html! { <div class="sentences">{ for sentences.iter().enumerate().map(sentence) }</div> }
        }
    }
}

pub(super) fn answers(
    stage: &Rc<Stage>,
    dispatch: &Dispatch,
    task: &Task,
    question: Option<&Question>,
) -> Html {
    let action = |label: &'static str, is_enabled, action| {
        button("button", label.into(), None, is_enabled, on_click(dispatch, action))
    };
    let controls = match (question, task.goal) {
        (Some(question), _) => of_question(stage, dispatch, question),
        _ if stage.is_concluded() => return Html::default(),
        (None, Goal::Refute(_)) => action("It cannot be done", true, StageAction::ClaimImpossible),
        _ if stage.shared.mode == Mode::Merge => {
            action("Undo", !stage.shared.placement.is_blank(), StageAction::Play(Move::Unmerge))
        }
        _ => return Html::default(),
    };
    html! { <div class="answers" role="group" aria-label="Answers">{ controls }</div> }
}
