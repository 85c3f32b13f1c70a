//! A class's answers in, and a table of marks out. The file worker does the marking.

use std::cell::RefCell;
use std::rc::Rc;

use web_sys::{File, HtmlTextAreaElement};
use yew::prelude::*;

use super::parts::action;
use crate::app::{Action, DeckAction, Destination, Marks, Message, ShownDeck};
use crate::state::{Deck, OpenDeck, TaskKind};
use crate::ui::browser::{self, Job, Reply, Request};
use crate::ui::dispatch::{Dispatch, on};
use crate::ui::import::text_file;
use crate::ui::widgets::{self, FileButton, button};

const ROWS_PER_PAGE: usize = 100;

thread_local! {
    /// Marking other answers stops it.
    static MARKING: RefCell<Option<Job>> = const { RefCell::new(None) };
}

fn cell<'a>(marks: &Marks, row: &'a [String], heading: &str) -> &'a str {
    marks.table[0].iter().position(|other| other == heading).map_or("", |column| &row[column])
}

pub(in crate::ui) fn mark(homework: Rc<Deck>, answers: Vec<File>, dispatch: &Dispatch) {
    let request = Request::Mark { homework: OpenDeck::at_cover(homework.clone()).encode(), answers };
    let dispatch = dispatch.clone();
    MARKING.set(Some(Job::start(request, move |reply| match reply {
        Reply::Marks { table, csv, summary } => {
            dispatch.send(DeckAction::ShowMarks(Rc::new(Marks {
                homework: homework.clone(),
                table,
                csv,
                summary,
            })));
        }
        Reply::Failed(error) => dispatch.send(Message::Error(format!("Nothing was marked. {error}"))),
        _ => {}
    })));
}

fn row(dispatch: &Dispatch, marks: &Marks, row: &[String]) -> Html {
    let cell = |heading: &str| cell(marks, row, heading).to_owned();
    let who = [cell("student"), cell("name"), cell("id")]
        .into_iter()
        .find(|who| !who.is_empty())
        .unwrap_or("Unknown".into());
    let (link, tasks) = (cell("answer"), marks.homework.task_kinds().count());
    let has_work = !link.is_empty();
    let open_work = on(dispatch, move |_| Destination::of(&link).map_or(Action::Say(None), Action::Follow));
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

fn table(dispatch: &Dispatch, marks: &Rc<Marks>, first_row: &UseStateHandle<usize>) -> Html {
    let rows = &marks.table[1..];
    let page = widgets::Page::around(**first_row, ROWS_PER_PAGE, rows.len());
    let (saved, saver, setter) = (marks.clone(), dispatch.clone(), first_row.setter());
    let save = Callback::from(move |_| {
        browser::save_text(
            &browser::file_name(saved.homework.name(), "homework", "-marks.csv"),
            &saved.csv,
            &saver,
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
                        <th class="number">{ format!("Of {}", cell(marks, &rows[0], "out_of")) }</th>
                        { for marks.homework.task_kinds().zip(1..).map(task_heading) }
                    </tr>
                </thead>
                <tbody>{ for rows[page.range.clone()].iter().map(|cells| row(dispatch, marks, cells)) }</tbody>
            </table>
            { page.controls("students", &Callback::from(move |position| setter.set(position))) }
        </>
    }
}

#[derive(Properties, PartialEq)]
pub(super) struct Props {
    pub shown: ShownDeck,
    pub marks: Option<Rc<Marks>>,
    pub dispatch: Dispatch,
}

#[component]
pub(super) fn Marking(Props { shown, marks, dispatch }: &Props) -> Html {
    let (pasted, first_row) = (use_node_ref(), use_state_eq(|| 0));
    let (homework, sender) = (shown.deck.clone(), dispatch.clone());
    let mark_files = Callback::from(move |files| mark(homework.clone(), files, &sender));
    let area = pasted.clone();
    let mark_text = mark_files.reform(move |_| {
        let text = area.cast::<HtmlTextAreaElement>().map(|area| area.value()).unwrap_or_default();
        vec![text_file(&text, "")]
    });
    html! {
        <section class="card contents deck marks">
            { action(dispatch, "text-button", "Back to the homework", DeckAction::Turn(shown.home.clone())) }
            <h2 tabindex="-1">{ "Marks · " }<bdi>{ shown.deck.name().to_owned() }</bdi></h2>
            <p class="hint">{ "Paste all the answers, or drop the table that your course site exports, as CSV or .xlsx. Nothing leaves this computer." }</p>
            <textarea ref={pasted} class="own-undo" aria-label="Answers" rows="4" wrap="off" />
            <div class="row">
                { button("button primary", "Mark".into(), None, true, mark_text) }
                <FileButton label="Open files" multiple=true on_files={mark_files} />
            </div>
            if let Some(marks) = marks {
                { table(dispatch, marks, &first_row) }
            }
        </section>
    }
}
