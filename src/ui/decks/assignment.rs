//! Where a link to homework opens: the student's name, their points, and the link to hand in.

use std::rc::Rc;

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::cover::{copy_button, view_entry};
use super::parts::{action, entry, sharing};
use crate::app::{Connection, DeckAction, ShownDeck};
use crate::figure::markup::counted;
use crate::state::{Answer, Deck, LONGEST_NAME, Page, Slide};
use crate::teach::homework::{POINTS_A_TASK, Work};
use crate::ui::browser;
use crate::ui::dispatch::Dispatch;
use crate::ui::widgets::{button, rich, submit_button, use_refocus};

/// "24 of 50 points".
pub(super) fn total(works: &[Work]) -> String {
    let points: u32 = works.iter().map(|work| work.points).sum();
    format!("{points} of {}", counted(POINTS_A_TASK * works.len() as u32, "point"))
}

fn name_form(deck: &Deck, field: &NodeRef, on_name: Callback<()>) -> Html {
    let tasks = deck.tasks().count();
    let views = match deck.slides.len() - tasks {
        0 => String::new(),
        count => format!(", and {} without points", counted(count, "page")),
    };
    html! {
        <>
            <p>{ format!("This homework has {}{views}. This browser saves your work. At the end, you hand it in as one link.", counted(tasks, "task")) }</p>
            <form class="naming">
                <label for="student">{ "Your name or student number, as it is written in your course" }</label>
                <input id="student" ref={field} class="own-undo" dir="auto" maxlength={LONGEST_NAME.to_string()} autocomplete="name" />
                { submit_button("button primary", "Start", on_name) }
            </form>
        </>
    }
}

fn progress(
    dispatch: &Dispatch,
    deck: &Deck,
    answer: &Answer,
    site: Option<Connection>,
    on_rename: Callback<MouseEvent>,
) -> Html {
    let Some(works) = Work::all(answer) else {
        return html! { <p role="alert">{ "The work stored for this name is damaged." }{ button("text-button", "Use another name".into(), None, true, on_rename) }</p> };
    };
    let work_at = |slide: usize| deck.task_number(slide).map(|number| &works[number]);
    let line = |(index, slide): (usize, &Slide)| match slide.task().zip(work_at(index)) {
        Some((task, work)) => {
            let words =
                html! { <><b>{ task.title() }</b><span class="hint">{ rich(&work.remark) }</span></> };
            entry(dispatch, index, work.is_finished, words, format!("{} of {POINTS_A_TASK}", work.points))
        }
        None => view_entry(dispatch, index, slide, "not marked"),
    };
    let is_begun = answer.tasks.iter().any(|(_, moves)| moves.is_begun());
    let next = (0..deck.slides.len())
        .find(|&slide| !is_begun || work_at(slide).is_some_and(|work| !work.is_finished));
    let (handed_in, sender) = (answer.clone(), dispatch.clone());
    let hand_in = Callback::from(move |_| browser::share_answer(&handed_in, &sender));
    html! {
        <>
            <p class="student">
                <span><bdi><b>{ answer.name.clone() }</b></bdi>{ ": " }{ total(&works) }</span>
                if matches!(site, None | Some(Connection::Missing)) {
                    { button("text-button", "Not you?".into(), None, true, on_rename) }
                }
            </p>
            if site == Some(Connection::Working) {
                <p class="hint">{ "The course site saves your work and your points after each move. You do not need to hand in anything." }</p>
            } else {
                <p class="hint"><b>{ "To hand in, " }</b>{ "copy your answer at the end, and paste it where your lecturer asked." }</p>
            }
            <div class="row">
                if let Some(slide) = next {
                    { action(dispatch, "button primary", if is_begun { "Go on" } else { "Begin" }, DeckAction::Turn(Page::Slide(slide))) }
                }
                if site != Some(Connection::Working) {
                    { button(if next.is_some() { "button" } else { "button primary" }, "Copy my answer".into(), None, is_begun, hand_in) }
                }
            </div>
            <ol>{ for deck.slides.iter().enumerate().map(line) }</ol>
        </>
    }
}

#[derive(Properties, PartialEq)]
pub(super) struct Props {
    pub shown: ShownDeck,
    /// That of the student in this tab, once they have given their name.
    pub answer: Option<Rc<Answer>>,
    /// Set in a package.
    pub site: Option<Connection>,
    pub dispatch: Dispatch,
}

#[component]
pub(super) fn Assignment(Props { shown, answer, site, dispatch }: &Props) -> Html {
    let (is_renaming, field, card) = (use_state_eq(|| false), use_node_ref(), use_node_ref());
    let refocus = use_refocus(&card);
    let deck = &shown.deck;
    let setter = is_renaming.setter();
    let body = match answer {
        Some(answer) if !*is_renaming => {
            let on_rename = Callback::from(move |_| {
                refocus.emit("input".into());
                setter.set(true);
            });
            progress(dispatch, deck, answer, *site, on_rename)
        }
        _ => {
            let (typed, dispatch) = (field.clone(), dispatch.clone());
            let on_name = Callback::from(move |()| {
                let name = typed.cast::<HtmlInputElement>().map(|field| field.value()).unwrap_or_default();
                refocus.emit("input, .row > .primary".into());
                setter.set(name.trim().is_empty());
                dispatch.send(DeckAction::TakeName(name));
            });
            name_form(deck, &field, on_name)
        }
    };
    html! {
        <section ref={card} class="card contents deck">
            <h2 tabindex="-1" dir="auto">{ deck.name().to_owned() }</h2>
            { body }
            if site.is_none() {
                <details>
                    <summary>{ "For the lecturer" }</summary>
                    <div class="row">{ copy_button(dispatch, shown) }{ sharing(dispatch, deck) }</div>
                </details>
            }
        </section>
    }
}
