//! A screen's words: the task, what is said of the learner's try, and the conclusion.

use std::rc::Rc;

use yew::prelude::*;

use super::blocks::{block, with_terms};
use crate::app::{Stage, StageAction};
use crate::formats::Learner;
use crate::teach::course::Screen;
use crate::teach::{Choice, Feedback, Goal, Task};
use crate::ui::dispatch::{Dispatch, on_click};
use crate::ui::dom::{reveal, select_all};
use crate::ui::widgets::{button, rich};

#[derive(Properties, PartialEq)]
pub(in crate::ui) struct Props {
    pub stage: Rc<Stage>,
    pub dispatch: Dispatch,
    pub title: &'static str,
    pub intro: Html,
    /// What is said once there is nothing left to do.
    pub outcome: Option<Html>,
}

/// The buttons by which a task is answered, if it is not answered on the figure.
fn answers(stage: &Rc<Stage>, dispatch: &Dispatch, task: &Task) -> Html {
    let choice = |(index, choice): (usize, &Choice)| {
        let pressed = (stage.attempt.choice == Some(index)).to_string();
        html! { <button class="button" aria-pressed={pressed} onclick={on_click(dispatch, StageAction::Answer(index))}>{ rich(&choice.label) }</button> }
    };
    let buttons = match task.goal {
        Goal::Choose(choices) => choices(&stage.facts()).iter().enumerate().map(choice).collect(),
        _ if task.offers_impossible => button(
            "button",
            "It cannot be done".into(),
            None,
            true,
            on_click(dispatch, StageAction::ClaimImpossible),
        ),
        _ => return Html::default(),
    };
    html! { <div class="row answers" role="group" aria-label="Answers">{ buttons }</div> }
}

/// Feedback, after a word for whether it is right or wrong.
fn remark(feedback: &Feedback, [right, wrong]: [&'static str; 2]) -> Html {
    let (class, word) = match feedback.right {
        Some(true) => ("right", right),
        Some(false) => ("wrong", wrong),
        None => ("", ""),
    };
    html! { <p><b {class}>{ word }</b>{ rich(&feedback.text) }</p> }
}

fn success(stage: &Stage, progress: &Learner, screen: &Screen, verdict: &Feedback) -> Html {
    let (attempt, is_test) = (&stage.attempt, screen.is_test());
    let is_still_to_earn = !progress.has_done(screen.id) && !stage.shared.presenting;
    let advice = match is_test {
        true => "That took help, or two slips. Draw another to earn it.",
        false => "That had help. Start again to earn it.",
    };
    html! {
        <>
            { remark(verdict, [if attempt.earns_credit(is_test) { "Right. " } else { "" }, ""]) }
            if attempt.has_had_help(is_test) && is_still_to_earn {
                <p class="hint">{ advice }</p>
            }
        </>
    }
}

fn guidance(stage: &Stage, task: &Task, verdict: &Feedback) -> Html {
    let last_move = if verdict.right.is_none() { stage.in_progress.feedback.as_ref() } else { None };
    let right = if matches!(task.goal, Goal::Predict { .. }) { "Right. " } else { "" };
    // A claim that comes too early is true all the same.
    let wrong = if matches!(task.goal, Goal::Refute(..)) { "Not yet. " } else { "Not quite. " };
    html! {
        <>
            { for last_move.map(|last_move| remark(last_move, [right, "No. "])) }
            { remark(verdict, ["", wrong]) }
            if stage.attempt.shows_hint() {
                <p class="tip"><b>{ "Hint. " }</b>{ rich(&task.hint) }</p>
            }
        </>
    }
}

fn outcome(stage: &Rc<Stage>, progress: &Learner, dispatch: &Dispatch, screen: &Screen) -> Html {
    let conclusion = (screen.conclusion)(&stage.facts());
    html! {
        <>
            if let Some(verdict) = stage.verdict() {
                { success(stage, progress, screen, &verdict) }
            } else {
                <p class="hint">{ format!("This step, worked out for {} on your instance.", stage.shared.algorithm.name()) }</p>
            }
            <div class="conclusion">{ for conclusion.into_iter().map(|part| block(dispatch, part)) }</div>
        </>
    }
}

pub(super) fn of_screen(stage: &Rc<Stage>, progress: &Learner, dispatch: &Dispatch, screen: &Screen) -> Html {
    let intro = html! { <p>{ with_terms(screen.intro) }</p> };
    let outcome = stage.is_concluded().then(|| outcome(stage, progress, dispatch, screen));
    html! { <Prose key={screen.id} stage={stage.clone()} dispatch={dispatch.clone()} title={screen.title} {intro} {outcome} /> }
}

#[component]
pub(in crate::ui) fn Prose(Props { stage, dispatch, title, intro, outcome }: &Props) -> Html {
    let verdict = stage.verdict();
    let node = use_node_ref();
    let article = node.clone();
    // In a low window the newest words may lie under the edge.
    let news = (verdict.clone(), stage.in_progress.feedback.clone(), stage.attempt.shows_hint());
    let has_tried = stage.attempt != Default::default();
    use_effect_with(news, move |_| {
        let status = article.cast().and_then(|article| select_all(&article, "[role=status] > p").pop());
        if has_tried && let Some(status) = status {
            reveal(&status);
        }
    });
    let guidance = || stage.task.as_ref().zip(verdict).map(|(task, verdict)| guidance(stage, task, &verdict));
    html! {
        <article ref={node} class="prose" tabindex="0" aria-label="Task">
            <h2 tabindex="-1">{ *title }</h2>
            if let Some(task) = &stage.task {
                <div class="setting">{ intro.clone() }</div>
                <div class="task"><p>{ rich(&task.ask) }</p>{ answers(stage, dispatch, task) }</div>
            }
            <div class="feedback" role="status">{ for outcome.clone().or_else(guidance) }</div>
        </article>
    }
}
