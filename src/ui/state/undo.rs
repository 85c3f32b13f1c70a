use crate::formats::Link;

const MOST_STEPS: usize = 200;
/// Bounds the memory that old copies of a large instance take.
const MOST_ITEMS: usize = 2_000_000;

#[derive(Clone, Default, PartialEq)]
pub(in crate::ui) struct UndoStack {
    past: Vec<Link>,
    future: Vec<Link>,
}

impl UndoStack {
    pub(in crate::ui) fn remember(&mut self, link: Link) {
        self.future.clear();
        self.past.push(link);
        let size = |link: &Link| link.instance.items().len() + 4 * link.instance.classes().len();
        while self.past.len() > MOST_STEPS || self.past.iter().map(size).sum::<usize>() > MOST_ITEMS {
            self.past.remove(0);
        }
    }

    pub(in crate::ui) fn undo(&mut self, current: &Link) -> Option<Link> {
        self.past.pop().inspect(|_| self.future.push(current.clone()))
    }

    pub(in crate::ui) fn redo(&mut self, current: &Link) -> Option<Link> {
        self.future.pop().inspect(|_| self.past.push(current.clone()))
    }

    pub(in crate::ui) fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub(in crate::ui) fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }
}
