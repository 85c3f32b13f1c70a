//! A file as the page shows it before opening it. It is not part of the package.

use serde::Serialize;
use wasm_bindgen::prelude::*;

use super::values;
use crate::figure::markup::counted;
use crate::formats::{Column, Layout, Outline, ParseError, ParseOptions, Question, Reading, read_outlined};
use crate::state::SharedState;

/// The other half is `Preview` in `src/ui/import/preview.rs`.
#[derive(Default, Serialize)]
#[serde(rename_all = "camelCase")]
struct Preview {
    /// The instance, if there is one under the options and the best guesses.
    link: Option<String>,
    /// "10 items in 1 class, read as a table".
    summary: String,
    notices: String,
    error: Option<String>,
    /// What was guessed, or must be given.
    question: Option<String>,
    /// Whether there is something to ask or to show. If not, the link or the error is all.
    needs_a_look: bool,
    lacks_capacity: bool,
    asks_decimal_mark: bool,
    capacity: String,
    headings: Vec<String>,
    rows: Vec<Vec<String>>,
    /// For each column, the id of its meaning or nothing.
    meanings: Vec<&'static str>,
    /// Each list of choices holds ids with their texts.
    meaning_choices: Vec<[String; 2]>,
    layout_choices: Vec<[String; 2]>,
    instance_choices: Vec<[String; 2]>,
    chosen_instance: String,
}

/// The options that a user would give by accepting what is guessed.
fn guessed(error: &ParseError, options: &ParseOptions, outline: &Outline) -> Option<ParseOptions> {
    match error.question()? {
        Question::Pick if options.pick.is_none() => {
            Some(ParseOptions { pick: Some("1".to_owned()), ..options.clone() })
        }
        Question::Columns(_) if options.columns.is_empty() => {
            let choice = |column: Column| {
                let index = outline.meanings.iter().position(|&meaning| meaning == Some(column));
                format!(
                    "{}={}",
                    column.id(),
                    index.map_or("none".to_owned(), |index| (index + 1).to_string())
                )
            };
            Some(ParseOptions { columns: Column::all().map(choice).collect(), ..options.clone() })
        }
        _ => None,
    }
}

impl Preview {
    fn of_outline(outline: Outline) -> Self {
        let is_offered = |column: &Column| column.is_usual() || outline.meanings.contains(&Some(*column));
        let layouts = if outline.has_layout { Layout::ALL.to_vec() } else { Vec::new() };
        Self {
            meanings: outline.meanings.iter().map(|meaning| meaning.map_or("", Column::id)).collect(),
            meaning_choices: Column::all()
                .filter(is_offered)
                .map(|column| [column.id().to_owned(), column.name()])
                .collect(),
            layout_choices: layouts
                .into_iter()
                .map(|layout| [layout.id(), layout.description()].map(str::to_owned))
                .collect(),
            instance_choices: (1..)
                .zip(outline.choices)
                .map(|(number, name): (u32, _)| [number.to_string(), name])
                .collect(),
            chosen_instance: (outline.chosen + 1).to_string(),
            capacity: outline.capacity.unwrap_or_default(),
            headings: outline.headings,
            rows: outline.rows,
            ..Self::default()
        }
    }

    fn show_reading(&mut self, reading: Reading, max_items: usize) {
        let Reading { instance, format, notices, is_doubtful, .. } = reading;
        if let Err(error) = instance.check_size(max_items) {
            self.error =
                Some(format!("{error} That is the page's limit; the command line takes ten times as many."));
            return;
        }
        let (items, classes) =
            (counted(instance.items().len(), "item"), counted(instance.classes().len(), "class"));
        self.summary = format!("{items} in {classes}, read as {format}");
        self.notices = notices.join(" ");
        self.needs_a_look |= is_doubtful;
        self.capacity = instance.size(instance.capacity()).with_unit();
        self.link = Some(SharedState::from(instance).encode());
    }

    fn show_error(&mut self, error: &ParseError) {
        self.needs_a_look |= error.question().is_some() || !self.meanings.is_empty();
        self.lacks_capacity = error.lacks_capacity();
        self.asks_decimal_mark = error.question() == Some(&Question::DecimalMark);
        self.error = Some(error.to_string());
    }
}

#[wasm_bindgen(js_name = readForPage)]
pub fn read_for_page(bytes: &[u8], options: JsValue, max_items: usize) -> Result<JsValue, JsError> {
    let options = values::parse_options(options)?;
    let mut outline = Outline::default();
    let mut result = read_outlined(bytes, &options, &mut outline);
    let mut question = None;
    if let Some((error, guess)) =
        result.as_ref().err().and_then(|error| Some((error, guessed(error, &options, &outline)?)))
    {
        question = Some(error.to_string());
        result = read_outlined(bytes, &guess, &mut outline);
    }
    let mut preview = Preview { needs_a_look: question.is_some(), question, ..Preview::of_outline(outline) };
    match result {
        Ok(reading) => preview.show_reading(reading, max_items),
        Err(error) => preview.show_error(&error),
    }
    values::write(&preview)
}
