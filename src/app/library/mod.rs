//! What the user has made: instances, decks, answers, and progress in the course.

mod records;
mod version_1;

use std::cmp::Reverse;
use std::rc::Rc;

pub(super) use self::records::LastView;
pub(crate) use self::records::Record;
pub(crate) use self::version_1::RELEASED_KEYS;
use crate::formats::Learner;
use crate::model::{Instance, Random, sort_short_list};
use crate::state::{Body, Document, DocumentId};

/// How long a deleted document can be brought back: 30 days.
const DELETED_ARE_KEPT_MS: u64 = 30 * 24 * 60 * 60 * 1000;

/// A document as a menu shows it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Listed {
    pub id: DocumentId,
    pub name: String,
}

#[derive(Clone)]
pub(crate) struct Library {
    /// The one that was changed last comes first.
    documents: Vec<Rc<Document>>,
    pub progress: Rc<Learner>,
    /// Progress that a later version has stored must be left as it is.
    may_store_progress: bool,
    /// The documents that the browser has refused to store.
    unsaved: Vec<DocumentId>,
    /// What the browser has yet to be told.
    changes: Vec<Record>,
    now: u64,
    ids: Random,
}

impl Library {
    pub(super) fn new(seed: u64) -> Self {
        Self {
            documents: Vec::new(),
            progress: Rc::default(),
            may_store_progress: true,
            unsaved: Vec::new(),
            changes: Vec::new(),
            now: 0,
            ids: Random::new(seed),
        }
    }

    pub(super) fn set_time(&mut self, now: u64) {
        self.now = now;
    }

    pub(super) fn take_changes(&mut self) -> Vec<Record> {
        std::mem::take(&mut self.changes)
    }

    /// With those that are deleted.
    pub(super) fn documents(&self) -> &[Rc<Document>] {
        &self.documents
    }

    /// Without those that are deleted.
    pub(super) fn kept(&self) -> impl Iterator<Item = &Rc<Document>> + Clone {
        self.documents.iter().filter(|document| !document.is_deleted)
    }

    pub(super) fn get(&self, id: DocumentId) -> Option<&Rc<Document>> {
        self.kept().find(|document| document.id == id)
    }

    pub(super) fn body(&self, id: DocumentId) -> Option<Body> {
        self.get(id).map(|document| document.body.clone())
    }

    /// When a document was last changed or deleted. It is 0 if there is no such document.
    pub(super) fn changed(&self, id: DocumentId) -> u64 {
        self.documents.iter().find(|document| document.id == id).map_or(0, |document| document.changed)
    }

    /// The document that a link or a file is an exact copy of.
    pub(crate) fn find(&self, body: &Body) -> Option<DocumentId> {
        let is_same = |document: &&Rc<Document>| match (&document.body, body) {
            (Body::Instance(own), Body::Instance(other)) => {
                own.instance == other.instance && own.placement == other.placement
            }
            (own, other) => own == other,
        };
        self.kept().find(is_same).map(|document| document.id)
    }

    fn list(&self, is_wanted: impl Fn(&Document) -> bool) -> Vec<Listed> {
        let wanted = self.documents.iter().filter(|document| is_wanted(document));
        wanted.map(|document| Listed { id: document.id, name: document.name().to_owned() }).collect()
    }

    /// Either those that are deleted, or the others.
    pub(crate) fn instances(&self, are_deleted: bool) -> Vec<Listed> {
        self.list(|document| document.instance().is_some() && document.is_deleted == are_deleted)
    }

    /// Like [`Self::instances`]. A deck with nothing in it is not worth a line.
    pub(crate) fn decks(&self, are_deleted: bool) -> Vec<Listed> {
        self.list(|document| {
            document.deck().is_some_and(|deck| **deck != Default::default())
                && document.is_deleted == are_deleted
        })
    }

    /// The deck that the user is working on.
    pub(super) fn current_deck(&self) -> Option<DocumentId> {
        self.kept().find(|document| document.deck().is_some()).map(|document| document.id)
    }

    /// Whether some work will be lost when the page is closed.
    pub(crate) fn has_unsaved_work(&self) -> bool {
        self.unsaved.iter().any(|&id| self.get(id).is_some())
    }

    pub(super) fn new_id(&mut self) -> DocumentId {
        DocumentId(self.ids.next() & !version_1::MARK)
    }

    /// `wanted` if no other instance has that name, and otherwise `wanted` with a number.
    pub(super) fn free_name(&self, wanted: &str) -> String {
        let is_free = |name: &String| {
            !self.kept().any(|document| document.instance().is_some() && document.name() == name)
        };
        let name = |number: usize| match (wanted, number) {
            ("", _) => format!("My instance {number}"),
            (_, 1) => wanted.to_owned(),
            _ => format!("{wanted} ({number})"),
        };
        (1..).map(name).find(is_free).expect("the documents are finitely many")
    }

    /// A file that is opened twice makes one document.
    pub(super) fn import(&mut self, instance: Instance) -> DocumentId {
        if let Some(same) =
            self.kept().find(|document| document.instance().is_some_and(|own| *own.instance == instance))
        {
            return same.id;
        }
        let (id, name) = (self.new_id(), self.free_name(instance.name()));
        self.save(id, Body::Instance(instance.named(name).into()));
        id
    }

    /// Puts a document in its place, without telling the browser.
    fn insert(&mut self, document: Rc<Document>) {
        self.documents.retain(|other| other.id != document.id);
        self.documents.push(document);
        sort_short_list(&mut self.documents, |document| Reverse((document.changed, document.id)));
    }

    fn write(&mut self, id: DocumentId, body: Body, is_deleted: bool) {
        // The order must be right even if the clock is not.
        let changed = self.now.max(self.documents.first().map_or(0, |newest| newest.changed + 1));
        let document = Rc::new(Document { id, changed, is_deleted, body });
        self.insert(document.clone());
        self.changes.push(Record::Document(id, Some(document)));
    }

    pub(super) fn save(&mut self, id: DocumentId, body: Body) {
        self.write(id, body, false);
    }

    pub(super) fn delete(&mut self, id: DocumentId) {
        if let Some(body) = self.body(id) {
            self.write(id, body, true);
            self.store_unsaved_again();
        }
    }

    /// The content of a document that is deleted.
    pub(super) fn deleted(&self, id: DocumentId) -> Option<Body> {
        let document = self.documents.iter().find(|document| document.id == id && document.is_deleted)?;
        Some(document.body.clone())
    }

    /// Removes a document for good.
    pub(super) fn erase(&mut self, id: DocumentId) {
        self.documents.retain(|document| document.id != id);
        self.changes.push(Record::Document(id, None));
    }

    /// Returns whether there was any. Those of version 1 stay, or they would be read from its keys again.
    fn erase_deleted(&mut self, older_than: u64) -> bool {
        let is_due = |document: &&Rc<Document>| {
            document.is_deleted && document.changed < older_than && !version_1::is_its(document.id)
        };
        let due: Vec<DocumentId> = self.documents.iter().filter(is_due).map(|document| document.id).collect();
        due.iter().for_each(|&id| self.erase(id));
        !due.is_empty()
    }

    fn store_unsaved_again(&mut self) {
        let unsaved = self.documents.iter().filter(|document| self.unsaved.contains(&document.id));
        self.changes.extend(unsaved.map(|document| Record::Document(document.id, Some(document.clone()))));
    }

    /// When the storage is full, deleted documents make room.
    pub(super) fn note_stored(&mut self, id: DocumentId, has_succeeded: bool) {
        self.unsaved.retain(|&other| other != id);
        if !has_succeeded {
            self.unsaved.push(id);
            if self.erase_deleted(u64::MAX) {
                self.store_unsaved_again();
            }
        }
    }

    pub(super) fn set_progress(&mut self, progress: Learner) {
        if progress != *self.progress {
            self.progress = Rc::new(progress);
            self.store_progress();
        }
    }

    fn store_progress(&mut self) {
        if self.may_store_progress {
            self.changes.push(Record::Progress(self.progress.clone()));
        }
    }
}
