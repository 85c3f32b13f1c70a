//! A deck as one HTML file, for printing.

use std::time::Duration;

use super::handout::{FIGURE_SIZE, html, numbers, page};
use super::investigate;
use crate::figure::markup::{literal, measured};
use crate::figure::palette::Palette;
use crate::figure::svg::Escaped;
use crate::figure::{Viewpoint, typed_math};
use crate::formats::ParseError;
use crate::model::{Instance, Item};
use crate::state::{Content, Deck, Mode, SharedState, Slide, View};
use crate::teach::course::task_of;
use crate::teach::{describe_view, illustration, normalised, sample_task};

/// For each slide's optimum. One that is not proved by then says so in its figure.
const TIME_LIMIT: Duration = Duration::from_millis(500);
/// More would not be packed with a pencil.
const MOST_ITEMS_LISTED: usize = 40;

/// What an exercise on paper needs, since its items are not in the figure yet.
fn exercise_data(instance: &Instance) -> String {
    let item = |item: &Item| {
        format!("{} ({})", measured(instance.size(item.weight)), literal(&instance.class_label(item.class)))
    };
    format!(
        "{}.\nItems: {}.",
        numbers(instance),
        instance.items().iter().map(item).collect::<Vec<_>>().join(", ")
    )
}

fn figure(slide: &Slide, number: usize) -> Result<String, ParseError> {
    let (title, shared, task) = match &slide.content {
        Content::View(link) => {
            let shared = normalised(SharedState::open(link)?);
            (describe_view(&shared), shared.clone(), task_of(&shared))
        }
        Content::Task(task_kind) => {
            let task = sample_task(*task_kind);
            (task_kind.title().to_owned(), task.start.clone(), Some(task))
        }
    };
    let known = investigate(&shared, TIME_LIMIT);
    let svg = illustration(&shared, &known).on_screen(FIGURE_SIZE, Viewpoint::default()).svg(Palette::Colour);
    let mut words = vec![typed_math(slide.caption.trim())];
    words.extend(task.map(|task| task.ask));
    match (shared.view, shared.mode) {
        (View::Explore, Mode::Watch) => {
            words.push(known.replay(shared.algorithm, shared.merge).at(shared.step).narration())
        }
        (View::Explore | View::Lessons, Mode::Predict | Mode::Pack)
            if shared.instance.items().len() <= MOST_ITEMS_LISTED =>
        {
            words.push(exercise_data(&shared.instance));
        }
        _ => {}
    }
    let paragraphs: String = words
        .iter()
        .filter(|text| !text.is_empty())
        .map(|text| format!("<p dir=\"auto\">{}</p>", html(text)))
        .collect();
    Ok(format!(
        "<figure>{svg}<figcaption><b>{number}. {}</b>{paragraphs}</figcaption></figure>\n",
        Escaped(&title)
    ))
}

pub(crate) fn deck_handout(deck: &Deck) -> Result<String, ParseError> {
    let figures = deck
        .slides
        .iter()
        .zip(1..)
        .map(|(slide, number)| figure(slide, number))
        .collect::<Result<String, _>>()?;
    let preface = if deck.is_homework() {
        "<p>These tasks are examples. Each student’s own have other numbers.</p>"
    } else {
        ""
    };
    Ok(page(&Escaped(deck.name()).to_string(), preface, &figures))
}
