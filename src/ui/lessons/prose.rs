//! A screen's words: the task, what is said of the learner's try, and the conclusion.

use std::rc::Rc;

use yew::prelude::*;

use super::answers::answers;
use super::blocks::{block, with_terms};
use super::contents::test_score;
use crate::app::Stage;
use crate::formats::Learner;
use crate::teach::course::Screen;
use crate::teach::{Feedback, Goal, Task};
use crate::ui::dispatch::Dispatch;
use crate::ui::dom::{reveal, select_all};
use crate::ui::why::why_button;
use crate::ui::widgets::rich;

#[derive(Properties, PartialEq)]
pub(in crate::ui) struct Props {
    pub stage: Rc<Stage>,
    pub dispatch: Dispatch,
    pub title: &'static str,
    pub intro: Html,
    /// What is said once there is nothing left to do.
    pub outcome: Option<Html>,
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
    let is_still_to_earn = !screen.is_done(progress) && !stage.shared.presenting;
    let advice = match is_test {
        true => "You used help, or made two mistakes. To pass, press “Draw another”.",
        false => "You used help. To finish this task, press “Start again”.",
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

fn guidance(stage: &Stage, task: &Task, verdict: &Feedback, hint: &str) -> Html {
    // Under a question, the answer to the one before would look like its verdict.
    let quiz = &stage.attempt.quiz;
    let in_quiz =
        if quiz.has_just_answered && stage.attempt.shows_hint() { None } else { quiz.feedback.as_ref() };
    let last = stage.in_progress.feedback.as_ref().or(in_quiz);
    let is_refusal = |last: &&Feedback| last.right == Some(false) && *last != verdict;
    // A move that was refused says why, also after a finished try.
    let (last, verdict) = match last {
        _ if verdict.right.is_none() => (last, Some(verdict)),
        Some(last) if is_refusal(&last) => (Some(last), None),
        _ => (None, Some(verdict)),
    };
    let right = if matches!(task.goal, Goal::Predict { .. } | Goal::Quiz(_)) { "Right. " } else { "" };
    // A claim that comes too early is true all the same.
    let wrong = if matches!(task.goal, Goal::Refute(_)) { "Not yet. " } else { "Not quite. " };
    html! {
        <>
            { for last.map(|last| remark(last, [right, "No. "])) }
            { for verdict.map(|verdict| remark(verdict, ["", wrong])) }
            if stage.attempt.shows_hint() {
                <p class="tip"><b>{ "Hint. " }</b>{ rich(hint) }</p>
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
                <p class="hint">{ format!("This is the same step for your instance, with {}.", stage.shared.algorithm.name()) }</p>
            }
            if screen.is_test() {
                <p class="score">{ test_score(progress) }</p>
            }
            <div class="conclusion">{ for conclusion.into_iter().map(|part| block(dispatch, part)) }{ why_button(stage, dispatch) }</div>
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
    let (quiz, questions) = (&stage.attempt.quiz, stage.questions());
    let question = questions.get(quiz.answered);
    let guidance = || {
        let (task, verdict) = stage.task.as_ref().zip(verdict)?;
        Some(guidance(stage, task, &verdict, question.map_or(&task.hint, |question| question.hint)))
    };
    // The answer to one question leads to the next, so it stands before that one.
    let leads_on = question.is_some() && quiz.has_just_answered && !stage.attempt.shows_hint();
    html! {
        <article ref={node} class="prose" tabindex="0" aria-label="Task">
            <h2 tabindex="-1">{ *title }</h2>
            if let Some(task) = &stage.task {
                <div class="setting" hidden={question.is_some() && quiz.answered > 0}>{ intro.clone() }</div>
                <div class="task">
                    <p>
                        if question.is_some() && questions.len() > 1 {
                            <span class="hint count">{ format!("{} of {}", quiz.answered + 1, questions.len()) }</span>
                        }
                        { rich(question.or(questions.last()).map_or(&task.ask, |question| &question.ask)) }
                    </p>
                    { answers(stage, dispatch, task, question) }
                </div>
            }
            <div class={classes!("feedback", leads_on.then_some("leading"))} role="status">{ for outcome.clone().or_else(guidance) }</div>
        </article>
    }
}
