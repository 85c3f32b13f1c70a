//! The keys of the browser's storage. Each document has its own, so that two tabs never write over each other.

use std::rc::Rc;

use super::{DELETED_ARE_KEPT_MS, Library, version_1};
use crate::app::open_link;
use crate::app::workspace::Opened;
use crate::formats::{Learner, LinkCache, Ownership};
use crate::state::{Document, DocumentId, SharedState};

const DOCUMENT_KEY: &str = "bpps.document.";
pub(super) const PROGRESS_KEY: &str = "bpps.progress";
const LAST_VIEW_KEY: &str = "bpps.last";

/// What a visit without a link opens.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct LastView {
    pub(in crate::app) workspace: Opened,
    /// If the user was in the lessons.
    pub(in crate::app) screen: Option<SharedState>,
}

/// Something to put in the browser's storage.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Record {
    /// `None` removes it.
    Document(DocumentId, Option<Rc<Document>>),
    Progress(Rc<Learner>),
    LastView(Box<LastView>),
}

impl Record {
    pub(crate) fn key(&self) -> String {
        match self {
            Self::Document(id, _) => format!("{DOCUMENT_KEY}{id}"),
            Self::Progress(_) => PROGRESS_KEY.to_owned(),
            Self::LastView(_) => LAST_VIEW_KEY.to_owned(),
        }
    }

    /// `None` removes the key.
    pub(crate) fn text(&self, links: &mut LinkCache) -> Option<String> {
        match self {
            Self::Document(_, document) => document.as_ref().map(|document| document.encode(links)),
            Self::Progress(progress) => Some(progress.encode()),
            Self::LastView(last) => Some(last.encode(links)),
        }
    }

    /// Whether it changes with every step or every move of a drag, so that writing it may wait for a pause.
    pub(crate) fn changes_often(&self) -> bool {
        match self {
            Self::Document(_, Some(document)) => document.instance().is_some() && !document.is_deleted,
            Self::LastView(_) => true,
            Self::Document(_, None) | Self::Progress(_) => false,
        }
    }
}

impl LastView {
    /// One line for the workspace, and one for the screen. A document's instance is not stored a second time.
    fn encode(&self, links: &mut LinkCache) -> String {
        let Opened { document, shared } = &self.workspace;
        let owner = Ownership { document: *document, ..Ownership::default() }.encode();
        let link =
            if document.is_some() { format!("#{}", shared.encode_settings()) } else { links.encode(shared) };
        let screen = self.screen.as_ref().map(SharedState::encode).unwrap_or_default();
        format!("{owner}{link}\n{screen}")
    }

    fn decode(text: &str, library: &Library) -> Result<Self, String> {
        let (workspace, screen) = text.split_once('\n').unwrap_or((text, ""));
        let (Ownership { document, .. }, link) = Ownership::decode(workspace);
        let shared = match document.map(|id| library.get(id).and_then(|document| document.instance())) {
            None => open_link(link)?,
            Some(None) => SharedState::opening(),
            Some(Some(saved)) => {
                let mut shared = SharedState {
                    instance: saved.instance.clone(),
                    example: None,
                    step: None,
                    ..SharedState::opening()
                };
                // A packing in the settings may not fit the instance, if that has changed since.
                if shared.adjust(link.trim_start_matches('#')).is_ok() { shared } else { saved.clone() }
            }
        };
        let screen = if screen.is_empty() { None } else { Some(open_link(screen)?) };
        Ok(Self {
            workspace: Opened { document: document.filter(|&id| library.get(id).is_some()), shared },
            screen,
        })
    }
}

impl Library {
    /// Reads all that the browser has stored. What cannot be read stays in the storage as it is.
    pub(in crate::app) fn load(&mut self, stored: &[(String, String)]) -> Result<LastView, String> {
        let text = |wanted: &str| stored.iter().find(|(key, _)| key == wanted).map(|(_, text)| text.as_str());
        let released_view = version_1::load(self, text);
        for (key, text) in stored {
            self.adopt(key, Some(text));
        }
        self.erase_deleted(self.now.saturating_sub(DELETED_ARE_KEPT_MS));
        match text(LAST_VIEW_KEY) {
            Some(text) => LastView::decode(text, self),
            None => released_view,
        }
    }

    /// Takes over what is stored under a key. Returns the document whose content that has changed.
    pub(in crate::app) fn adopt(&mut self, key: &str, text: Option<&str>) -> Option<DocumentId> {
        if key == PROGRESS_KEY {
            self.adopt_progress(text.map_or(Some(Learner::default()), Learner::decode));
            return None;
        }
        let id = DocumentId::decode(key.strip_prefix(DOCUMENT_KEY)?)?;
        let before = self.body(id);
        match text {
            None => self.documents.retain(|document| document.id != id),
            Some(text) => {
                let document =
                    Document::decode(id, text).filter(|document| document.changed >= self.changed(id))?;
                self.insert(document);
            }
        }
        self.unsaved.retain(|&other| other != id);
        (self.body(id) != before).then_some(id)
    }

    /// Progress only grows, so two tabs' progress is joined.
    fn adopt_progress(&mut self, stored: Option<Learner>) {
        self.may_store_progress = stored.is_some();
        let Some(stored) = stored else { return };
        let mut joined = stored.clone();
        joined.absorb(&self.progress);
        self.progress = Rc::new(joined);
        if *self.progress != stored {
            self.store_progress();
        }
    }
}
