//! A screen's words: the task, what is said of the learner's try, and the conclusion.

use yew::prelude::*;

use super::blocks::{block, with_terms};
use crate::teach::course::Screen;
use crate::teach::{Choice, Feedback, Goal, Task};
use crate::ui::dom::{reveal, select_all};
use crate::ui::state::{Action, Store, on_click};
use crate::ui::widgets::{button, rich};

#[derive(Properties, PartialEq)]
pub(in crate::ui) struct Props {
    pub store: Store,
    pub title: &'static str,
    pub intro: Html,
    /// What is said once there is nothing left to do.
    pub outcome: Option<Html>,
}

/// The buttons by which a task is answered, if it is not answered on the figure.
fn answers(store: &Store, task: &Task) -> Html {
    let dispatch = &store.dispatcher();
    let choice = |(index, choice): (usize, &Choice)| {
        let pressed = (store.attempt.choice == Some(index)).to_string();
        html! { <button class="button" aria-pressed={pressed} onclick={on_click(dispatch, Action::Answer(index))}>{ rich(&choice.label) }</button> }
    };
    let buttons = match task.goal {
        Goal::Choose(choices) => choices(&store.facts()).iter().enumerate().map(choice).collect(),
        _ if task.offers_impossible => {
            button("button", "It cannot be done".into(), None, true, on_click(dispatch, Action::Claim))
        }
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

fn success(store: &Store, screen: &Screen, verdict: &Feedback) -> Html {
    let (attempt, is_test) = (&store.attempt, screen.is_test());
    let is_still_to_earn = !store.learner.has_done(screen.id) && !store.shared.presenting;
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

fn guidance(store: &Store, task: &Task, verdict: &Feedback) -> Html {
    let last_move = store.in_progress.feedback.as_ref().filter(|_| verdict.right.is_none());
    let right = if matches!(task.goal, Goal::Predict { .. }) { "Right. " } else { "" };
    // A claim that comes too early is true all the same.
    let wrong = if matches!(task.goal, Goal::Refute(..)) { "Not yet. " } else { "Not quite. " };
    html! {
        <>
            { for last_move.map(|last_move| remark(last_move, [right, "No. "])) }
            { remark(verdict, ["", wrong]) }
            if store.attempt.shows_hint() {
                <p class="tip"><b>{ "Hint. " }</b>{ rich(&task.hint) }</p>
            }
        </>
    }
}

fn outcome(store: &Store, screen: &Screen) -> Html {
    let conclusion = (screen.conclusion)(&store.facts());
    html! {
        <>
            if let Some(verdict) = store.verdict() {
                { success(store, screen, &verdict) }
            } else {
                <p class="hint">{ format!("This step, worked out for {} on your instance.", store.shared.algorithm.name()) }</p>
            }
            <div class="conclusion">{ for conclusion.into_iter().map(|part| block(store, part)) }</div>
        </>
    }
}

pub(super) fn of_screen(store: &Store, screen: &Screen) -> Html {
    let intro = html! { <p>{ with_terms(screen.intro) }</p> };
    let outcome = store.is_concluded().then(|| outcome(store, screen));
    html! { <Prose key={screen.id} store={store.clone()} title={screen.title} {intro} {outcome} /> }
}

#[component]
pub(in crate::ui) fn Prose(Props { store, title, intro, outcome }: &Props) -> Html {
    let verdict = store.verdict();
    let node = use_node_ref();
    let article = node.clone();
    // In a low window the newest words may lie under the edge.
    let news = (verdict.clone(), store.in_progress.feedback.clone(), store.attempt.shows_hint());
    let has_tried = store.attempt != Default::default();
    use_effect_with(news, move |_| {
        let status = article.cast().and_then(|article| select_all(&article, "[role=status] > p").pop());
        if let Some(status) = status.filter(|_| has_tried) {
            reveal(&status);
        }
    });
    let guidance = || store.task.as_ref().zip(verdict).map(|(task, verdict)| guidance(store, task, &verdict));
    html! {
        <article ref={node} class="prose" tabindex="0" aria-label="Task">
            <h2 tabindex="-1">{ *title }</h2>
            if let Some(task) = &store.task {
                <div class="setting">{ intro.clone() }</div>
                <div class="task"><p>{ rich(&task.ask) }</p>{ answers(store, task) }</div>
            }
            <div class="feedback" role="status">{ for outcome.clone().or_else(guidance) }</div>
        </article>
    }
}
