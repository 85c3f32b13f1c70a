//! Undo and Redo, for the workspace and for the deck editor.

use super::Library;
use super::workspace::Opened;
use crate::state::{Body, DocumentId};

const MOST_STEPS: usize = 200;
/// Bounds the memory that old copies of large instances take.
const MOST_ITEMS: usize = 2_000_000;
/// A class takes about as much memory as this many items.
const ITEMS_TO_A_CLASS: usize = 4;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Direction {
    Undo,
    Redo,
}

/// What an editor had on show.
pub(crate) trait EditorView: Clone {
    /// The memory that it holds, in items.
    fn size(&self) -> usize;
}

impl EditorView for Opened {
    fn size(&self) -> usize {
        self.shared.instance.items().len() + ITEMS_TO_A_CLASS * self.shared.instance.classes().len()
    }
}

impl EditorView for Option<DocumentId> {
    fn size(&self) -> usize {
        0
    }
}

/// How to take one change back.
#[derive(Clone)]
pub(super) struct Step<View> {
    pub view: View,
    /// The document that the change touched, and its content before that. It had none if the change made it.
    pub restore: Option<(DocumentId, Option<Body>)>,
}

#[derive(Clone)]
pub(crate) struct UndoStack<View> {
    past: Vec<Step<View>>,
    future: Vec<Step<View>>,
}

impl<View> Default for UndoStack<View> {
    fn default() -> Self {
        Self { past: Vec::new(), future: Vec::new() }
    }
}

impl<View: EditorView> UndoStack<View> {
    pub(crate) fn can(&self, direction: Direction) -> bool {
        match direction {
            Direction::Undo => !self.past.is_empty(),
            Direction::Redo => !self.future.is_empty(),
        }
    }

    pub(super) fn remember(&mut self, step: Step<View>) {
        self.future.clear();
        self.past.push(step);
        while self.past.len() > MOST_STEPS
            || self.past.iter().map(|step| step.view.size()).sum::<usize>() > MOST_ITEMS
        {
            self.past.remove(0);
        }
    }

    /// For opening something else, which changes no document.
    pub(super) fn remember_view(&mut self, view: View) {
        self.remember(Step { view, restore: None });
    }

    /// Call it just before a document is made, changed or deleted.
    pub(super) fn remember_document(&mut self, view: View, id: DocumentId, library: &Library) {
        self.remember(Step { view, restore: Some((id, library.body(id))) });
    }

    /// Restores the step's document, and returns what to show. `current` is what is on show now.
    pub(super) fn travel(
        &mut self,
        direction: Direction,
        current: View,
        library: &mut Library,
    ) -> Option<View> {
        let (from, to) = match direction {
            Direction::Undo => (&mut self.past, &mut self.future),
            Direction::Redo => (&mut self.future, &mut self.past),
        };
        let Step { view, restore } = from.pop()?;
        to.push(Step { view: current, restore: restore.as_ref().map(|&(id, _)| (id, library.body(id))) });
        match restore {
            Some((id, Some(body))) => library.save(id, body),
            Some((id, None)) => library.delete(id),
            None => {}
        }
        Some(view)
    }

    /// Takes the last change back as if it had never been made.
    pub(super) fn take_back(&mut self, library: &mut Library) -> Option<View> {
        let Step { view, restore } = self.past.pop()?;
        match restore {
            Some((id, Some(body))) => library.save(id, body),
            Some((id, None)) => library.erase(id),
            None => {}
        }
        Some(view)
    }

    /// Another tab has changed this document, and Undo must not write over that.
    pub(super) fn forget(&mut self, id: DocumentId) {
        for steps in [&mut self.past, &mut self.future] {
            steps.retain(|step| step.restore.as_ref().is_none_or(|&(other, _)| other != id));
        }
    }
}
