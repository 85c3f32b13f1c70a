//! A class's answers in, and a table of marks out. The file worker does the marking.

use std::cell::RefCell;
use std::rc::Rc;

use js_sys::Array;
use wasm_bindgen::prelude::*;
use web_sys::{File, HtmlTextAreaElement};
use yew::prelude::*;

use super::parts::action;
use crate::app::{Action, DeckAction, Destination, Marks, Message, ShownDeck};
use crate::state::{Deck, HomeworkTask, OpenDeck};
use crate::ui::browser::{self, Job, Reply, Request};
use crate::ui::dispatch::{Dispatch, on};
use crate::ui::import::{Preview, lists_of_texts, sample, text_file, texts};
use crate::ui::widgets::{self, FileButton, button};

const ROWS_PER_PAGE: usize = 100;

thread_local! {
    /// The latest marking, and its files for another choice of columns. Marking other answers stops it.
    static MARKING: RefCell<Option<(Job, Vec<File>)>> = const { RefCell::new(None) };
}

#[wasm_bindgen]
extern "C" {
    /// `MarksOut` in `src/api/deck.rs`.
    type Marked;

    #[wasm_bindgen(method, getter)]
    fn table(this: &Marked) -> Array;
    #[wasm_bindgen(method, getter)]
    fn csv(this: &Marked) -> String;
    #[wasm_bindgen(method, getter)]
    fn summary(this: &Marked) -> String;
    #[wasm_bindgen(method, getter)]
    fn means(this: &Marked) -> Array;
    #[wasm_bindgen(method, getter)]
    fn remarks(this: &Marked) -> Array;
    #[wasm_bindgen(method, getter)]
    fn filled(this: &Marked) -> Option<String>;
    #[wasm_bindgen(method, getter)]
    fn question(this: &Marked) -> Option<String>;
    #[wasm_bindgen(method, getter)]
    fn sample(this: &Marked) -> Preview;
}

fn cell<'a>(marks: &Marks, row: &'a [String], heading: &str) -> &'a str {
    marks.table[0].iter().position(|other| other == heading).map_or("", |column| &row[column])
}

pub(in crate::ui) fn mark(homework: Rc<Deck>, answers: Vec<File>, columns: Vec<String>, dispatch: &Dispatch) {
    let link = OpenDeck::at_cover(homework.clone()).encode();
    let dispatch = dispatch.clone();
    let job = Job::start(Request::Mark { homework: link, answers: answers.clone(), columns }, move |reply| {
        match reply {
            Reply::Marks(marked) => {
                let marked: Marked = marked.unchecked_into();
                dispatch.send(DeckAction::ShowMarks(Rc::new(Marks {
                    homework: homework.clone(),
                    table: lists_of_texts(&marked.table()),
                    csv: marked.csv(),
                    summary: marked.summary(),
                    means: texts(&marked.means()),
                    notices: texts(&marked.remarks()),
                    filled: marked.filled(),
                    question: marked.question(),
                    sample: marked.sample().sample(),
                })));
            }
            Reply::Failed(error) => dispatch.send(Message::Error(format!("Nothing was marked. {error}"))),
            _ => {}
        }
    });
    MARKING.set(Some((job, answers)));
}

/// What was taken for the senders, and the way to correct it.
fn columns(dispatch: &Dispatch, marks: &Marks) -> Html {
    let (homework, dispatch) = (marks.homework.clone(), dispatch.clone());
    let mark_again = Callback::from(move |columns| {
        if let Some((_, files)) = MARKING.take() {
            mark(homework.clone(), files, columns, &dispatch);
        }
    });
    html! {
        <>
            { for marks.question.iter().map(|question| html! { <p role="alert"><b>{ question.clone() }</b></p> }) }
            <div class="notices">{ for marks.notices.iter().map(|notice| html! { <p class="hint">{ notice.clone() }</p> }) }</div>
            if !marks.sample.meanings.is_empty() {
                { sample(&marks.sample, &mark_again) }
            }
        </>
    }
}

fn row(dispatch: &Dispatch, marks: &Marks, row: &[String]) -> Html {
    let cell = |heading: &str| cell(marks, row, heading).to_owned();
    let who = [cell("student"), cell("name"), cell("id")]
        .into_iter()
        .find(|who| !who.is_empty())
        .unwrap_or("Unknown".into());
    let (link, tasks) = (cell("answer"), marks.homework.tasks().count());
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
    let setter = first_row.setter();
    let save = |class, label: &'static str, ending: &str, text: &str| {
        let (name, text, dispatch) = (
            browser::file_name(marks.homework.name(), "homework", ending),
            text.to_owned(),
            dispatch.clone(),
        );
        button(
            class,
            label.into(),
            None,
            true,
            Callback::from(move |_| browser::save_text(&name, &text, &dispatch)),
        )
    };
    let task_heading = |(task, number): (&HomeworkTask, u32)| html! { <th class="number task-points" title={task.title()}>{ format!("Task {number}") }</th> };
    let mean = |(position, mean): (usize, &String)| html! { <td class={classes!("number", (position > 0).then_some("task-points"))}>{ mean.clone() }</td> };
    html! {
        <>
            <div class="row">
                <b role="status">{ marks.summary.clone() }</b>
                { for marks.filled.iter().map(|sheet| save("button primary", "Save my sheet with the points", "-grades.csv", sheet)) }
                { save("button", "Save as CSV", "-marks.csv", &marks.csv) }
            </div>
            <table>
                <thead>
                    <tr>
                        <th>{ "Student" }</th>
                        <th class="number">{ format!("Of {}", cell(marks, &rows[0], "out_of")) }</th>
                        { for marks.homework.tasks().zip(1..).map(task_heading) }
                    </tr>
                </thead>
                <tbody>{ for rows[page.range.clone()].iter().map(|cells| row(dispatch, marks, cells)) }</tbody>
                if !marks.means.is_empty() {
                    <tfoot><tr><th scope="row">{ "Mean" }</th>{ for marks.means.iter().enumerate().map(mean) }</tr></tfoot>
                }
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
    let mark_files = Callback::from(move |files| mark(homework.clone(), files, Vec::new(), &sender));
    let area = pasted.clone();
    let mark_text = mark_files.reform(move |_| {
        let text = area.cast::<HtmlTextAreaElement>().map(|area| area.value()).unwrap_or_default();
        vec![text_file(&text, "")]
    });
    html! {
        <section class="card contents deck marks">
            { action(dispatch, "text-button", "Back to the homework", DeckAction::Turn(shown.home.clone())) }
            <h2 tabindex="-1">{ "Marks · " }<bdi>{ shown.deck.name().to_owned() }</bdi></h2>
            <p class="hint">{ "Paste all the answers, or drop the table or the zip file that your course site exports. Nothing leaves this computer." }</p>
            <textarea ref={pasted} class="own-undo" aria-label="Answers" rows="4" wrap="off" />
            <div class="row">
                { button("button primary", "Mark".into(), None, true, mark_text) }
                <FileButton label="Open files" multiple=true on_files={mark_files} />
            </div>
            if let Some(marks) = marks {
                { columns(dispatch, marks) }
                if marks.table.len() > 1 {
                    { table(dispatch, marks, &first_row) }
                }
            }
        </section>
    }
}
