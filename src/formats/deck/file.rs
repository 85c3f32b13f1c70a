//! A deck as JSON that a person can read and edit.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::LARGEST_DECK;
use crate::formats::error::Place;
use crate::formats::read::as_text;
use crate::formats::{JSON_VERSION, ParseError};
use crate::solver::Named;
use crate::state::{Content, Deck, OpenDeck, Slide, TaskKind};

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
}

impl SlideEntry {
    fn of(slide: &Slide) -> Self {
        let (view, task) = match &slide.content {
            Content::View(link) => (Some(link.clone()), None),
            Content::Task(task_kind) => (None, Some(task_kind.id())),
        };
        Self { caption: slide.caption.clone(), view, task }
    }

    fn slide(self) -> Result<Slide, String> {
        let content = match (self.view, self.task) {
            (Some(address), None) => {
                Content::View(format!("#{}", address.trim().rsplit('#').next().unwrap_or_default()))
            }
            (None, Some(id)) => {
                Content::Task(TaskKind::from_id(id.trim()).map_err(|error| error.to_string())?)
            }
            _ => return Err("It needs either a “view” or a “task”.".to_owned()),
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
