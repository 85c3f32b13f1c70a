//! Something that a person has made, as the browser keeps it.

use std::rc::Rc;

use super::{Answer, Deck, SharedState};

/// A document keeps its id whatever is done to its content.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct DocumentId(pub u64);

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Body {
    /// An instance, with the packing that was made of it by hand, and the view that it was last changed in.
    Instance(SharedState),
    Deck(Rc<Deck>),
    /// One student's work on one homework.
    Answer(Rc<Answer>),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Document {
    pub id: DocumentId,
    /// In milliseconds since 1970.
    pub changed: u64,
    /// A deleted document is kept for a while, so that it can be brought back.
    pub is_deleted: bool,
    pub body: Body,
}

impl Document {
    pub(crate) fn instance(&self) -> Option<&SharedState> {
        if let Body::Instance(shared) = &self.body { Some(shared) } else { None }
    }

    pub(crate) fn deck(&self) -> Option<&Rc<Deck>> {
        if let Body::Deck(deck) = &self.body { Some(deck) } else { None }
    }

    pub(crate) fn answer(&self) -> Option<&Rc<Answer>> {
        if let Body::Answer(answer) = &self.body { Some(answer) } else { None }
    }

    pub(crate) fn name(&self) -> &str {
        match &self.body {
            Body::Instance(shared) => shared.instance.name(),
            Body::Deck(deck) => deck.name(),
            Body::Answer(answer) => &answer.name,
        }
    }
}
