//! For each class, an ordered set of the bins where its setup is already paid.
//!
//! A bin may hold thousands of classes, so placing a piece does not update all their sets. It marks
//! the bin's entries stale, once, and a class refreshes its stale entries when its next piece comes.

use super::piece::Piece;
use super::treap::{EMPTY, Key, Treaps};
use crate::model::{BATCH, prefetch};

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
    /// The bin that last paid the setup, if it has no entry yet. Most are full before they need one.
    newest: u32,
    /// Of the pieces still to come, or `NONE`.
    lightest: u32,
}

pub(super) struct ClassIndex<'a> {
    pub sets: Treaps,
    /// Orders a set, from a bin and its room.
    key: fn(u32, u32) -> Key,
    entries: Vec<Entry>,
    classes: Vec<ClassState>,
    fresh: Vec<u32>,
    pieces: &'a [Piece],
    /// For each piece, the lightest of its class that comes after it, or `NONE`.
    lightest_after: Vec<u32>,
    /// How many pieces are placed, and for how many the classes were prefetched.
    done: usize,
    prefetched: usize,
}

impl<'a> ClassIndex<'a> {
    /// `pieces` must then be placed in this order.
    pub(super) fn new(class_count: usize, pieces: &'a [Piece], key: fn(u32, u32) -> Key) -> Self {
        let mut classes =
            vec![ClassState { root: EMPTY, stale: NONE, newest: NONE, lightest: NONE }; class_count];
        let mut lightest_after = vec![NONE; pieces.len()];
        for (piece, after) in
            pieces.iter().zip(&mut lightest_after).rev().filter(|(piece, _)| piece.setup > 0)
        {
            let lightest = &mut classes[piece.class as usize].lightest;
            *after = *lightest;
            *lightest = piece.weight.min(*lightest);
        }
        let (sets, entries, fresh) = (Treaps::new(), Vec::with_capacity(pieces.len()), Vec::new());
        Self { sets, key, entries, classes, fresh, pieces, lightest_after, done: 0, prefetched: 0 }
    }

    /// The root of the set of the piece's class, brought up to date. Bins too full for it may be left out.
    pub(super) fn bins_of(&mut self, piece: Piece, room_of: impl Fn(u32) -> u32) -> u32 {
        if piece.setup == 0 {
            return EMPTY;
        }
        let state = &mut self.classes[piece.class as usize];
        let bin = std::mem::replace(&mut state.newest, NONE);
        if bin != NONE && room_of(bin) >= state.lightest {
            let next = std::mem::replace(&mut state.stale, self.entries.len() as u32);
            self.entries.push(Entry { class: piece.class, bin, filed_room: NONE, next });
        }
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
                // After the class's last piece, nobody asks whether its entries are stale.
                if self.lightest_after[self.done] != NONE {
                    entry.next = std::mem::replace(&mut self.fresh[entry.bin as usize], id);
                }
            }
        }
        state.root
    }

    /// Notes that the next `count` pieces, all alike, went into `bin`.
    pub(super) fn placed(&mut self, count: u32, bin: u32, paid_setup: bool) {
        if bin as usize == self.fresh.len() {
            self.fresh.push(NONE);
        }
        let mut id = std::mem::replace(&mut self.fresh[bin as usize], NONE);
        while id != NONE {
            let entry = &mut self.entries[id as usize];
            let others = std::mem::replace(&mut self.classes[entry.class as usize].stale, id);
            id = std::mem::replace(&mut entry.next, others);
        }
        self.done += count as usize;
        if let Piece { class, setup: 1.., .. } = self.pieces[self.done - 1] {
            let state = &mut self.classes[class as usize];
            state.lightest = self.lightest_after[self.done - 1];
            state.newest = if paid_setup { bin } else { NONE };
        }
        if self.done >= self.prefetched {
            self.prefetched = self.pieces.len().min(self.done + BATCH);
            self.look_ahead();
        }
    }

    fn look_ahead(&self) {
        let states =
            self.pieces[self.done..self.prefetched].iter().map(|piece| &self.classes[piece.class as usize]);
        prefetch(states.clone().map(|state| state.root));
        prefetch(states.clone().map(|state| self.sets.len(state.root)));
        // A class without stale entries reads the last one, as a branch would cost more.
        if let Some(last) = self.entries.len().checked_sub(1) {
            prefetch(states.map(|state| self.entries[last.min(state.stale as usize)].bin));
        }
    }
}
