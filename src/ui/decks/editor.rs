//! The deck that the user is working on.

use std::rc::Rc;

use yew::prelude::*;

use super::parts::{action, sharing};
use super::slide_row::SlideRow;
use crate::app::{Action, DeckAction, DeckEdit, Direction, Listed, SlidesAction};
use crate::solver::Named;
use crate::state::{Content, Deck, LONGEST_TITLE, Page, TaskKind};
use crate::ui::dispatch::{Dispatch, on, on_click};
use crate::ui::dom::input_value;
use crate::ui::import;
use crate::ui::widgets::{FileButton, Icon, Menu, icon_button, use_refocus};

#[derive(Properties, PartialEq)]
pub(super) struct Props {
    pub deck: Rc<Deck>,
    /// The user's other decks, and those that they have deleted.
    pub others: Vec<Listed>,
    pub deleted: Vec<Listed>,
    pub can_undo: bool,
    pub can_redo: bool,
    pub dispatch: Dispatch,
}

fn start_from(dispatch: &Dispatch, label: &'static str, deck: Deck) -> Html {
    action(dispatch, "button", label, SlidesAction::StartFrom(Rc::new(deck)))
}

fn starters(dispatch: &Dispatch) -> Html {
    html! { <>{ start_from(dispatch, "The ready lecture", Deck::lecture()) }{ start_from(dispatch, "The ready homework", Deck::homework()) }</> }
}

fn decks_menu(Props { others, deleted, dispatch, .. }: &Props) -> Html {
    let group = |heading: &'static str, decks: &[Listed], choose: fn(&Listed) -> SlidesAction| {
        let entry = |listed: &Listed| {
            html! { <button class="button" dir="auto" onclick={on_click(dispatch, choose(listed))}>{ listed.name.clone() }</button> }
        };
        html! {
            if !decks.is_empty() {
                <h2>{ heading }</h2>
                <div class="row documents">{ for decks.iter().map(entry) }</div>
            }
        }
    };
    let opener = dispatch.clone();
    html! {
        <Menu label="Decks">
            { group("Your other decks", others, |listed| SlidesAction::OpenEditor(Some(listed.id))) }
            <h2>{ "Start another from" }</h2>
            <div class="row">
                { start_from(dispatch, "A blank deck", Deck::default()) }
                { starters(dispatch) }
                <FileButton label="A file" on_files={move |files| import::open_first(files, &opener)} />
            </div>
            <h2>{ "This deck" }</h2>
            { action(dispatch, "button", "Delete it", SlidesAction::Delete) }
            { group("Bring back a deleted deck", deleted, |listed| SlidesAction::BringBack(listed.id)) }
        </Menu>
    }
}

fn task_menu(dispatch: &Dispatch) -> Html {
    let entry = |(task_kind, _): (TaskKind, String)| {
        action(
            dispatch,
            "button",
            task_kind.title(),
            SlidesAction::Edit(DeckEdit::Add(Content::Task(task_kind.into()))),
        )
    };
    html! {
        <Menu label="Add a task">
            <h2>{ "Each student gets an instance of their own" }</h2>
            <div class="row">{ for TaskKind::choices().into_iter().map(entry) }</div>
            <h2>{ "On your own instance" }</h2>
            <p class="hint">{ "First add one of the tasks above. Then choose Predict, Pack or Merge in Explore, and add that view under Slides." }</p>
        </Menu>
    }
}

#[component]
pub(super) fn DeckEditor(props: &Props) -> Html {
    let Props { deck, can_undo, can_redo, dispatch, .. } = props;
    let list = use_node_ref();
    let refocus = use_refocus(&list);
    let retitle = on(dispatch, |event: InputEvent| SlidesAction::Edit(DeckEdit::Title(input_value(&event))));
    let count = deck.slides.len();
    let row = |index: usize| html! { <SlideRow is_in_homework={deck.is_homework()} slide={deck.slides[index].clone()} {index} {count} dispatch={dispatch.clone()} refocus={refocus.clone()} /> };
    let advice = match (count, deck.is_homework()) {
        (_, true) => {
            "The title and the tasks decide each student’s instances. After you have shared the link, change only captions and views."
        }
        (0, _) => {
            "No slides yet. In Explore, Compare or a lesson, choose “Add this view to my slides”. Or start from:"
        }
        _ => {
            "A caption may hold mathematics, as in $s_c \\le d/2$. If you add a task, the deck becomes homework."
        }
    };
    html! {
        <section ref={list} class="card contents deck deck-editor">
            <div class="card-head">
                <h2 tabindex="-1">{ if deck.is_homework() { "My homework" } else { "My slides" } }</h2>
                { icon_button(Icon::Undo, "Undo", *can_undo, on_click(dispatch, Action::Travel(Direction::Undo))) }
                { icon_button(Icon::Redo, "Redo", *can_redo, on_click(dispatch, Action::Travel(Direction::Redo))) }
                { task_menu(dispatch) }
                { decks_menu(props) }
            </div>
            <input class="title" aria-label="Title" placeholder="Title" dir="auto" maxlength={LONGEST_TITLE.to_string()} value={deck.title.clone()} oninput={retitle} />
            if count > 0 {
                <div class="row">
                    if deck.is_homework() {
                        { action(dispatch, "button primary", "Try it as a student", DeckAction::Turn(Page::Cover)) }
                    } else {
                        { action(dispatch, "button primary", "Present", DeckAction::Turn(Page::Slide(0))) }
                    }
                    { sharing(dispatch, deck) }
                </div>
            }
            <p class="hint">{ advice }</p>
            if count == 0 {
                <div class="row">{ starters(dispatch) }</div>
            } else {
                <ol>{ for (0..count).map(row) }</ol>
            }
        </section>
    }
}
