//! A deck as JSON that a person can read and edit.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::LARGEST_DECK;
use crate::formats::error::Place;
use crate::formats::read::as_text;
use crate::formats::{JSON_VERSION, ParseError};
use crate::solver::Named;
use crate::state::{Content, Deck, HomeworkTask, Mode, OpenDeck, Slide, TaskKind};

#[derive(Deserialize, Serialize)]
#[serde(deny_unknown_fields)]
struct DeckFile {
    #[serde(default)]
    version: u32,
    #[serde(default)]
    title: String,
    slides: Vec<SlideEntry>,
}

#[derive(Deserialize, Serialize)]
#[serde(deny_unknown_fields)]
struct SlideEntry {
    #[serde(default)]
    caption: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    view: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    task: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    target: Option<u64>,
}

impl SlideEntry {
    fn of(slide: &Slide) -> Self {
        let (view, task, target) = match &slide.content {
            Content::View(link) => (Some(link.clone()), None, None),
            Content::Task(HomeworkTask::Drawn(task_kind)) => (None, Some(task_kind.id()), None),
            Content::Task(HomeworkTask::Own(own)) => (
                Some(own.link.clone()),
                Some(own.mode.id()),
                (own.mode != Mode::Predict).then_some(own.target),
            ),
        };
        Self { caption: slide.caption.clone(), view, task, target }
    }

    fn slide(self) -> Result<Slide, String> {
        let link =
            self.view.map(|address| format!("#{}", address.trim().rsplit('#').next().unwrap_or_default()));
        let content =
            match (link, self.task.as_deref().map(str::trim), self.target) {
                (Some(link), None, None) => Content::View(link),
                (None, Some(id), None) => {
                    Content::Task(TaskKind::from_id(id).map_err(|error| error.to_string())?.into())
                }
                (Some(link), Some(mode), target) if (mode == "predict") == target.is_none() => {
                    let task = HomeworkTask::own(mode, target.unwrap_or(0), link);
                    Content::Task(task.ok_or("A task with a “view” must be predict, pack or merge.")?)
                }
                _ => return Err(
                    "It needs either a “view” or a “task”. With both, pack and merge need a “target” too."
                        .to_owned(),
                ),
            };
        Ok(Slide { caption: self.caption, content })
    }
}

/// Whether it is JSON with that key. Inside a string the quotes would be escaped.
fn has_slides(text: &str) -> bool {
    let is_key = |(start, key): (usize, &str)| text[start + key.len()..].trim_start().starts_with(':');
    text.trim_start().starts_with('{') && text.match_indices("\"slides\"").any(is_key)
}

/// Fields that this version does not know are an error, unless the version explains them.
fn from_json(text: &str) -> Result<Deck, ParseError> {
    #[derive(Deserialize)]
    struct Versioned {
        version: u32,
    }
    if let Ok(Versioned { version }) = serde_json::from_str(text)
        && version > JSON_VERSION
    {
        return Err(ParseError::new(format!("The deck is from a later version of bpps (format {version}).")));
    }
    let file: DeckFile = serde_json::from_str(text).map_err(|error| {
        let cause = error.to_string();
        let cause: String = cause.split(" at line ").next().unwrap_or_default().chars().take(200).collect();
        Place::Line(error.line() as u32).error(format!("The deck is not valid: {cause}."))
    })?;
    let slide = |(entry, number): (SlideEntry, u32)| {
        entry.slide().map_err(|error| ParseError::new(format!("Slide {number}: {error}")))
    };
    let slides = file.slides.into_iter().zip(1..).map(slide).collect::<Result<_, _>>()?;
    Deck { title: file.title, slides }.within_limits()
}

impl Deck {
    pub(crate) fn to_json(&self) -> String {
        let slides = self.slides.iter().map(SlideEntry::of).collect();
        let file = DeckFile { version: JSON_VERSION, title: self.title.clone(), slides };
        serde_json::to_string_pretty(&file).expect("text and numbers can be written") + "\n"
    }

    /// Reads a deck's file or its link. `None` if the bytes are meant as neither.
    pub fn read(bytes: &[u8]) -> Option<Result<Self, ParseError>> {
        // An instance's file may be far larger, and should not be decoded twice.
        let text = (bytes.len() <= LARGEST_DECK).then(|| as_text(bytes))?.ok()?;
        if has_slides(&text) {
            return Some(from_json(&text));
        }
        OpenDeck::is_address(&text)
            .then(|| OpenDeck::decode(&text).map(|open| Rc::unwrap_or_clone(open.deck)))
    }
}
