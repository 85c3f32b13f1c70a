//! For each class, an ordered set of the bins where its setup is already paid.
//!
//! A bin may hold thousands of classes, so placing an item does not update all their sets. It marks
//! the bin's entries stale, once, and a class refreshes its stale entries when its next item comes.

use super::treap::{EMPTY, Key, Treaps};
use crate::model::Item;

const NONE: u32 = u32::MAX;

/// A class in a bin. It is on its bin's list while fresh, and on its class's list while stale.
struct Entry {
    class: u32,
    bin: u32,
    /// The room under which it is filed in the class's set, or `NONE`.
    filed_room: u32,
    next: u32,
}

#[derive(Clone)]
struct ClassState {
    root: u32,
    stale: u32,
    lightest: u32,
    items_left: u32,
}

pub(super) struct ClassIndex {
    pub sets: Treaps,
    /// Orders a set, from a bin and its room.
    key: fn(u32, u32) -> Key,
    entries: Vec<Entry>,
    classes: Vec<ClassState>,
    fresh: Vec<u32>,
}

impl ClassIndex {
    pub(super) fn new(class_count: usize, items: &[Item], key: fn(u32, u32) -> Key) -> Self {
        let mut classes =
            vec![ClassState { root: EMPTY, stale: NONE, lightest: NONE, items_left: 0 }; class_count];
        for item in items {
            let class = &mut classes[item.class as usize];
            class.lightest = class.lightest.min(item.weight);
            class.items_left += 1;
        }
        Self {
            sets: Treaps::new(),
            key,
            entries: Vec::with_capacity(items.len()),
            classes,
            fresh: Vec::new(),
        }
    }

    /// The root of the class's set, brought up to date. Bins too full for any of its items are left out.
    pub(super) fn bins_of(&mut self, class: u32, room_of: impl Fn(u32) -> u32) -> u32 {
        let state = &mut self.classes[class as usize];
        while state.stale != NONE {
            let id = state.stale;
            let entry = &mut self.entries[id as usize];
            state.stale = entry.next;
            if entry.filed_room != NONE {
                state.root = self.sets.remove(state.root, (self.key)(entry.bin, entry.filed_room));
            }
            entry.filed_room = room_of(entry.bin);
            if entry.filed_room >= state.lightest {
                state.root = self.sets.insert(state.root, (self.key)(entry.bin, entry.filed_room));
                entry.next = std::mem::replace(&mut self.fresh[entry.bin as usize], id);
            }
        }
        state.root
    }

    /// Notes that `count` items of `class` went into `bin`, leaving `room`.
    pub(super) fn placed(&mut self, class: u32, count: u32, bin: u32, room: u32, paid_setup: bool) {
        if bin as usize == self.fresh.len() {
            self.fresh.push(NONE);
        }
        let mut id = std::mem::replace(&mut self.fresh[bin as usize], NONE);
        while id != NONE {
            let entry = &mut self.entries[id as usize];
            let others = std::mem::replace(&mut self.classes[entry.class as usize].stale, id);
            id = std::mem::replace(&mut entry.next, others);
        }
        let state = &mut self.classes[class as usize];
        state.items_left -= count;
        if paid_setup && state.items_left > 0 && room >= state.lightest {
            let next = std::mem::replace(&mut state.stale, self.entries.len() as u32);
            self.entries.push(Entry { class, bin, filed_room: NONE, next });
        }
    }
}
