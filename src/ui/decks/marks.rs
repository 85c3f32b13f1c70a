//! A class's answers in, and a table of marks out. The file worker does the marking.

use std::cell::RefCell;
use std::rc::Rc;

use js_sys::Array;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{File, HtmlTextAreaElement};
use yew::prelude::*;

use super::parts::action;
use crate::state::{Deck, OpenDeck, TaskKind};
use crate::ui::browser::{self, Job, Reply};
use crate::ui::import::text_file;
use crate::ui::links::Destination;
use crate::ui::state::{Action, Message, Store, StoreProps, on};
use crate::ui::widgets::{self, FileButton, button};

const ROWS_PER_PAGE: usize = 100;

thread_local! {
    /// Marking other answers stops it.
    static MARKING: RefCell<Option<Job>> = const { RefCell::new(None) };
}

/// They are kept for this visit only, since they name students.
pub(in crate::ui) struct Marks {
    pub homework: Rc<Deck>,
    /// The header and the rows of the CSV.
    table: Vec<Vec<String>>,
    csv: String,
    summary: String,
}

impl Marks {
    fn of(reply: &Reply, homework: Rc<Deck>) -> Self {
        let list = |value: JsValue| value.unchecked_into::<Array>().into_iter();
        let text = |value: JsValue| value.as_string().unwrap_or_default();
        let table = list(reply.get("table")).map(|row| list(row).map(text).collect()).collect();
        Self { homework, table, csv: text(reply.get("csv")), summary: text(reply.get("summary")) }
    }

    fn cell<'a>(&self, row: &'a [String], heading: &str) -> &'a str {
        self.table[0].iter().position(|other| other == heading).map_or("", |column| &row[column])
    }
}

pub(in crate::ui) fn mark(store: &Store, files: Vec<File>) {
    let Some(homework) = store.open().map(|open| open.deck.clone()) else { return };
    let link = OpenDeck::at_cover(homework.clone()).encode();
    let request = [("homework", link.into()), ("answers", files.into_iter().collect::<Array>().into())];
    let dispatch = store.dispatcher();
    MARKING.set(Some(Job::start("files", &request, move |reply| match reply.get("error").as_string() {
        Some(error) => Message::Error(format!("Nothing was marked. {error}")).send(&dispatch),
        None => dispatch.dispatch(Action::ShowMarks(Rc::new(Marks::of(&reply, homework.clone())))),
    })));
}

fn row(store: &Store, marks: &Marks, row: &[String]) -> Html {
    let cell = |heading: &str| marks.cell(row, heading).to_owned();
    let who = [cell("student"), cell("name"), cell("id")]
        .into_iter()
        .find(|who| !who.is_empty())
        .unwrap_or("Unknown".into());
    let (link, tasks) = (cell("answer"), marks.homework.task_kinds().count());
    let has_work = !link.is_empty();
    let open_work =
        on(&store.dispatcher(), move |_| Destination::of(&link).map_or(Action::Say(None), Action::Follow));
    html! {
        <tr>
            <th scope="row" dir="auto">
                { if has_work { button("text-button", who.into(), None, true, open_work) } else { who.into() } }
            </th>
            if cell("flag").is_empty() {
                <td class="number"><b>{ cell("points") }</b></td>
                { for (1..=tasks).map(|task| html! { <td class="number task-points">{ cell(&format!("task_{task}")) }</td> }) }
            } else {
                <td class="flagged" colspan={(tasks + 1).to_string()}><b>{ cell("flag").replace('-', " ") }</b>{ format!(", {}. {}", cell("source"), cell("note")) }</td>
            }
        </tr>
    }
}

fn table(store: &Store, marks: &Rc<Marks>, first_row: &UseStateHandle<usize>) -> Html {
    let rows = &marks.table[1..];
    let page = widgets::Page::around(**first_row, ROWS_PER_PAGE, rows.len());
    let (saved, dispatch, setter) = (marks.clone(), store.dispatcher(), first_row.setter());
    let save = Callback::from(move |_| {
        browser::save_text(
            &browser::file_name(saved.homework.name(), "homework", "-marks.csv"),
            &saved.csv,
            &dispatch,
        )
    });
    let task_heading = |(task_kind, number): (TaskKind, u32)| html! { <th class="number task-points" title={task_kind.title()}>{ format!("Task {number}") }</th> };
    html! {
        <>
            <div class="row"><b role="status">{ marks.summary.clone() }</b>{ button("button", "Save as CSV".into(), None, true, save) }</div>
            <table>
                <thead>
                    <tr>
                        <th>{ "Student" }</th>
                        <th class="number">{ format!("Of {}", marks.cell(&rows[0], "out_of")) }</th>
                        { for marks.homework.task_kinds().zip(1..).map(task_heading) }
                    </tr>
                </thead>
                <tbody>{ for rows[page.range.clone()].iter().map(|cells| row(store, marks, cells)) }</tbody>
            </table>
            { page.controls("students", &Callback::from(move |position| setter.set(position))) }
        </>
    }
}

#[component]
pub(super) fn Marking(StoreProps { store }: &StoreProps) -> Html {
    let (pasted, first_row) = (use_node_ref(), use_state_eq(|| 0));
    let Some(show) = &store.show else { return Html::default() };
    let (area, marker) = (pasted.clone(), store.clone());
    let mark_text = Callback::from(move |_| {
        let text = area.cast::<HtmlTextAreaElement>().map(|area| area.value()).unwrap_or_default();
        mark(&marker, vec![text_file(&text, "")]);
    });
    let marker = store.clone();
    html! {
        <section class="card contents deck marks">
            { action(store, "text-button", "Back to the homework", Action::Turn(show.home.clone())) }
            <h2 tabindex="-1">{ "Marks · " }<bdi>{ show.open.deck.name().to_owned() }</bdi></h2>
            <p class="hint">{ "Paste all the answers, or drop the table that your course site exports, as CSV or .xlsx. Nothing leaves this computer." }</p>
            <textarea ref={pasted} class="own-undo" aria-label="Answers" rows="4" wrap="off" />
            <div class="row">
                { button("button primary", "Mark".into(), None, true, mark_text) }
                <FileButton label="Open files" multiple=true on_files={move |files| mark(&marker, files)} />
            </div>
            if let Some(marks) = store.marks.as_ref().filter(|marks| marks.homework == show.open.deck) {
                { table(store, marks, &first_row) }
            }
        </section>
    }
}
