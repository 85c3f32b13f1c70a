//! The state that the page, links, storage and exports share, and the rules that make it valid.

mod deck;
mod document;
mod rules;
mod shared;
mod shipped;

pub use deck::Deck;
pub(crate) use deck::{
    Answer, Content, HomeworkTask, LONGEST_CAPTION, LONGEST_NAME, LONGEST_TITLE, MOST_SLIDES, Moves,
    OpenDeck, OwnTask, Page, Slide, TaskKind,
};
pub(crate) use document::{Body, Document, DocumentId};
pub use shared::SharedState;
pub(crate) use shared::{Mode, View};
