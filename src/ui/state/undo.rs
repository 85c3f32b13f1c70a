use crate::state::SharedState;

const MOST_STEPS: usize = 200;
/// Bounds the memory that old copies of a large instance take.
const MOST_ITEMS: usize = 2_000_000;

#[derive(Clone, Default, PartialEq)]
pub(in crate::ui) struct UndoStack {
    past: Vec<SharedState>,
    future: Vec<SharedState>,
}

impl UndoStack {
    pub(in crate::ui) fn remember(&mut self, shared: SharedState) {
        self.future.clear();
        self.past.push(shared);
        let size = |shared: &SharedState| shared.instance.items().len() + 4 * shared.instance.classes().len();
        while self.past.len() > MOST_STEPS || self.past.iter().map(size).sum::<usize>() > MOST_ITEMS {
            self.past.remove(0);
        }
    }

    pub(in crate::ui) fn undo(&mut self, current: &SharedState) -> Option<SharedState> {
        self.past.pop().inspect(|_| self.future.push(current.clone()))
    }

    /// Like [`Self::undo`], with nothing to redo.
    pub(in crate::ui) fn take_back(&mut self) -> Option<SharedState> {
        self.past.pop()
    }

    pub(in crate::ui) fn redo(&mut self, current: &SharedState) -> Option<SharedState> {
        self.future.pop().inspect(|_| self.past.push(current.clone()))
    }

    pub(in crate::ui) fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub(in crate::ui) fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }
}
