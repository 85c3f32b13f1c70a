//! What the browser keeps: some fields, and then a link. A document is `changed=1766000000000&v=2#instance=…&v=1`.

use std::fmt;
use std::rc::Rc;

use super::link::{Fields, LinkCache};
use crate::state::{Body, Document, DocumentId, OpenDeck, Page, SharedState};

const VERSION: &str = "2";

impl fmt::Display for DocumentId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:016x}", self.0)
    }
}

impl DocumentId {
    pub(crate) fn decode(text: &str) -> Option<Self> {
        u64::from_str_radix(text, 16).ok().map(Self)
    }
}

/// The fields, and the link with its `#`.
fn split(text: &str) -> (Fields<'_>, &str) {
    let (fields, link) = text.split_at(text.find('#').unwrap_or(text.len()));
    (Fields(fields), link)
}

impl Body {
    /// `None` if the link is damaged, or from a later version.
    pub(crate) fn decode(link: &str) -> Option<Self> {
        if !OpenDeck::is_address(link) {
            return SharedState::open(link).ok().map(Self::Instance);
        }
        let OpenDeck { deck, page } = OpenDeck::decode(link).ok()?;
        Some(if let Page::Work(answer) = page { Self::Answer(answer) } else { Self::Deck(deck) })
    }
}

impl Document {
    pub(crate) fn encode(&self, links: &mut LinkCache) -> String {
        let link = match &self.body {
            Body::Instance(shared) => links.encode(shared),
            Body::Deck(deck) => deck.stored_link(),
            Body::Answer(answer) => answer.encode(),
        };
        let deleted = if self.is_deleted { "deleted=1&" } else { "" };
        format!("changed={}&{deleted}v={VERSION}{link}", self.changed)
    }

    /// `None` for anything but this version, which must then be left as it is.
    pub(crate) fn decode(id: DocumentId, text: &str) -> Option<Rc<Self>> {
        let (fields, link) = split(text);
        if fields.text("v") != Some(VERSION) {
            return None;
        }
        let changed = fields.text("changed")?.parse().ok()?;
        Some(Rc::new(Self {
            id,
            changed,
            is_deleted: fields.text("deleted").is_some(),
            body: Body::decode(link)?,
        }))
    }
}

/// Whose a link is. It stands before the link in the browser's history, and is never shared.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Ownership {
    /// The user's instance or deck that the link is a copy of.
    pub document: Option<DocumentId>,
    /// When that document had last been changed.
    pub changed: u64,
    /// The answer of the student who works in this tab.
    pub student: Option<DocumentId>,
}

impl Ownership {
    pub(crate) fn encode(self) -> String {
        let document = self.document.map(|id| format!("document={id}&changed={}&", self.changed));
        let student = self.student.map(|id| format!("student={id}&"));
        document.unwrap_or_default() + &student.unwrap_or_default()
    }

    /// Also returns the link that follows. A bare link belongs to nobody.
    pub(crate) fn decode(text: &str) -> (Self, &str) {
        let (fields, link) = split(text);
        let id = |key| DocumentId::decode(fields.text(key)?);
        let changed = fields.text("changed").and_then(|time| time.parse().ok()).unwrap_or(0);
        (Self { document: id("document"), changed, student: id("student") }, link)
    }
}
