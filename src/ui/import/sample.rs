//! A file's first rows, with a choice of meaning above each column.

use yew::prelude::*;

use crate::app::Sample;
use crate::ui::widgets::{Choice, Select};

/// A list of `[id, text]` choices, after one for no choice if that has a text.
pub(super) fn choose_id(
    label: String,
    none: Option<&str>,
    choices: &[Vec<String>],
    current: &str,
    on_choose: Callback<String>,
) -> Html {
    let mut entries = Vec::from_iter(none.map(|text| vec![String::new(), text.to_owned()]));
    entries.extend_from_slice(choices);
    let chosen = entries.iter().position(|entry| entry[0] == current).unwrap_or(0);
    let choices: Vec<Choice> =
        entries.iter().map(|entry| Choice { group: "", text: entry[1].clone() }).collect();
    html! { <Select {label} {choices} {chosen} on_choose={on_choose.reform(move |index: usize| entries[index][0].clone())} /> }
}

/// The `columns` option that gives one column a new meaning, and says outright what each other meaning has.
fn columns_with(meanings: &[String], offered: &[Vec<String>], column: usize, meaning: &str) -> Vec<String> {
    let position = |id: &str| match meanings.iter().position(|other| other == id) {
        _ if id == meaning => Some(column),
        earlier => earlier.filter(|&earlier| earlier != column),
    };
    let choice = |id: &str| {
        format!("{id}={}", position(id).map_or("none".to_owned(), |index| (index + 1).to_string()))
    };
    offered.iter().map(|entry| choice(&entry[0])).collect()
}

pub(in crate::ui) fn sample(
    Sample { headings, rows, meanings, choices: offered }: &Sample,
    on_columns: &Callback<Vec<String>>,
) -> Html {
    if meanings.is_empty() {
        let lines = rows.concat().join("\n");
        return html! { if !lines.is_empty() { <pre class="sample" tabindex="0" role="group" aria-label="The first lines">{ lines }</pre> } };
    }
    let class = |column: usize| meanings[column].is_empty().then_some("left-out");
    let picker = |column: usize| {
        let (all, choices) = (meanings.clone(), offered.clone());
        let on_choose =
            on_columns.reform(move |meaning: String| columns_with(&all, &choices, column, &meaning));
        let label = format!("Meaning of column {}", column + 1);
        html! { <td class={class(column)}>{ choose_id(label, Some("leave out"), offered, &meanings[column], on_choose) }</td> }
    };
    let text = |cells: &[String], column: usize| cells.get(column).cloned().unwrap_or_default();
    let columns = || 0..meanings.len();
    let row = |cells: &Vec<String>| html! { <tr>{ for columns().map(|column| html! { <td class={class(column)}>{ text(cells, column) }</td> }) }</tr> };
    html! {
        <div class="sample">
            <table aria-label="The first rows">
                <thead>
                    <tr>{ for columns().map(picker) }</tr>
                    if !headings.is_empty() {
                        <tr>{ for columns().map(|column| html! { <th scope="col" class={class(column)}>{ text(headings, column) }</th> }) }</tr>
                    }
                </thead>
                <tbody>{ for rows.iter().map(row) }</tbody>
            </table>
        </div>
    }
}
