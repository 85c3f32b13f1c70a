//! The deck that the user is working on.

use std::rc::Rc;

use yew::prelude::*;

use super::parts::{action, sharing};
use super::slide_row::SlideRow;
use crate::solver::Named;
use crate::state::{Content, Deck, LONGEST_TITLE, Page, TaskKind};
use crate::ui::dom::input_value;
use crate::ui::import;
use crate::ui::state::{Action, ShelfEdit, Store, StoreProps, on, on_click};
use crate::ui::widgets::{FileButton, Icon, Menu, icon_button, use_refocus};

fn take(store: &Store, label: &str, deck: Rc<Deck>) -> Html {
    let onclick = on_click(&store.dispatcher(), Action::Shelve(ShelfEdit::Take(deck)));
    html! { <button class="button" dir="auto" {onclick}>{ label.to_owned() }</button> }
}

fn starters(store: &Store) -> Html {
    html! { <>{ take(store, "The 20-minute lecture", Rc::new(Deck::lecture())) }{ take(store, "The ready homework", Rc::new(Deck::homework())) }</> }
}

fn decks_menu(store: &Store) -> Html {
    let (others, dispatch) = (store.shelf.decks.get(1..).unwrap_or_default(), store.dispatcher());
    html! {
        <Menu label="Decks">
            if !others.is_empty() {
                <h2>{ "Your other decks" }</h2>
                <div class="row">{ for others.iter().map(|deck| take(store, deck.name(), deck.clone())) }</div>
            }
            <h2>{ "Start another from" }</h2>
            <div class="row">
                { take(store, "A blank deck", Rc::default()) }
                { starters(store) }
                <FileButton label="A file" on_files={move |files| import::open_first(files, &dispatch)} />
            </div>
            <h2>{ "This deck" }</h2>
            { action(store, "button", "Delete it", Action::Shelve(ShelfEdit::Discard)) }
        </Menu>
    }
}

fn task_menu(store: &Store) -> Html {
    let entry = |(task_kind, _): (TaskKind, String)| {
        action(store, "button", task_kind.title(), Action::Shelve(ShelfEdit::Add(Content::Task(task_kind))))
    };
    html! {
        <Menu label="Add a task">
            <h2>{ "Each student gets an instance of their own" }</h2>
            <div class="row">{ for TaskKind::choices().into_iter().map(entry) }</div>
        </Menu>
    }
}

#[component]
pub(super) fn DeckEditor(StoreProps { store }: &StoreProps) -> Html {
    let (deck, dispatch, list) = (store.shelf.current(), store.dispatcher(), use_node_ref());
    let refocus = use_refocus(&list);
    let retitle = on(&dispatch, |event: InputEvent| Action::Shelve(ShelfEdit::Title(input_value(&event))));
    let count = deck.slides.len();
    let row = |index: usize| html! { <SlideRow slide={deck.slides[index].clone()} {index} {count} dispatch={dispatch.clone()} refocus={refocus.clone()} /> };
    let advice = match (count, deck.is_homework()) {
        (_, true) => {
            "The title and the tasks decide each student’s instances. Once the link is out, change only captions and views."
        }
        (0, _) => {
            "No slides yet. In Explore, Compare or a lesson, choose “Add this view to my slides”. Or start from:"
        }
        _ => "A caption may hold mathematics, as in $s_c \\le d/2$. A task makes the deck homework.",
    };
    html! {
        <section ref={list} class="card contents deck deck-editor">
            <div class="card-head">
                <h2 tabindex="-1">{ if deck.is_homework() { "My homework" } else { "My slides" } }</h2>
                { icon_button(Icon::Undo, "Undo", store.shelf.can_undo(), on_click(&dispatch, Action::Undo)) }
                { task_menu(store) }
                { decks_menu(store) }
            </div>
            <input class="own-undo title" aria-label="Title" placeholder="Title" dir="auto" maxlength={LONGEST_TITLE.to_string()} value={deck.title.clone()} oninput={retitle} />
            if count > 0 {
                <div class="row">
                    if deck.is_homework() {
                        { action(store, "button primary", "Try it as a student", Action::Turn(Page::Cover)) }
                    } else {
                        { action(store, "button primary", "Present", Action::Turn(Page::Slide(0))) }
                    }
                    { sharing(store, &deck) }
                </div>
            }
            <p class="hint">{ advice }</p>
            if count == 0 {
                <div class="row">{ starters(store) }</div>
            } else {
                <ol>{ for (0..count).map(row) }</ol>
            }
        </section>
    }
}
