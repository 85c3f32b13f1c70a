//! Best Fit: the bin with the least room left after placing, a newly paid setup included; ties go
//! to the lowest index. Sets here are ordered by (room, bin).

use std::collections::BTreeSet;

use super::class_index::ClassIndex;
use super::piece::Piece;
use super::runs::{place_runs, with_equals};
use super::treap::{EMPTY, Key, Treaps};

fn lightest(pieces: &[Piece]) -> u32 {
    pieces.iter().map(|piece| piece.weight).min().unwrap_or(0)
}

/// Without setups one ordered set is enough, and several times faster.
pub(super) fn pack_classical(capacity: u32, pieces: &[Piece], place: &mut impl FnMut(Piece, u32)) {
    let lightest = lightest(pieces);
    let mut usable = BTreeSet::<u64>::new();
    let mut opened = 0;
    place_runs(pieces, place, |Piece { weight, .. }, left| {
        let (room, bin) = match usable.range(u64::from(weight) << 32..).next() {
            Some(&key) => {
                usable.remove(&key);
                ((key >> 32) as u32, key as u32)
            }
            None => {
                opened += 1;
                (capacity, opened - 1)
            }
        };
        let (count, room) = with_equals(room - weight, weight, left);
        if room >= lightest {
            usable.insert(u64::from(room) << 32 | u64::from(bin));
        }
        (bin, count)
    });
}

pub(super) fn pack(capacity: u32, class_count: usize, pieces: &[Piece], place: &mut impl FnMut(Piece, u32)) {
    let lightest = lightest(pieces);
    let mut index = ClassIndex::new(class_count, pieces, |bin, room| (room, bin));
    let mut rooms: Vec<u32> = Vec::new();
    let mut usable = EMPTY;
    place_runs(pieces, place, |piece, left| {
        let (weight, with_setup) = (piece.weight, piece.load());
        let active = index.bins_of(piece, |bin| rooms[bin as usize]);
        let sharing = index.sets.ceiling(active, weight).map(|((room, bin), _)| (room - weight, bin, false));
        let paying = first_not_in(&index.sets, usable, active, with_setup);
        let paying = paying.map(|(room, bin)| (room - with_setup, bin, true));
        let (room, bin, paid_setup) = match sharing.into_iter().chain(paying).min() {
            Some(best @ (_, bin, _)) => {
                usable = index.sets.remove(usable, (rooms[bin as usize], bin));
                best
            }
            None => {
                rooms.push(capacity);
                (capacity - with_setup, rooms.len() as u32 - 1, true)
            }
        };
        let (count, room) = with_equals(room, weight, left);
        rooms[bin as usize] = room;
        if room >= lightest {
            usable = index.sets.insert(usable, (room, bin));
        }
        index.placed(count, bin, paid_setup);
        (bin, count)
    });
}

/// The first bin of `all` with at least `least` room that is not in its subset `part`.
/// The two sets agree up to that bin and differ from there on, so a galloping search finds it.
fn first_not_in(sets: &Treaps, all: u32, part: u32, least: u32) -> Option<Key> {
    let (first, start) = sets.ceiling(all, least)?;
    let Some((_, part_start)) = sets.ceiling(part, least).filter(|&(key, _)| key == first) else {
        return Some(first);
    };
    let agree = |ahead| {
        sets.select(part, part_start + ahead).is_some_and(|key| sets.select(all, start + ahead) == Some(key))
    };
    let (mut agreeing, mut differing) = (0, 1);
    while agree(differing) {
        agreeing = differing;
        differing *= 2;
    }
    while differing - agreeing > 1 {
        let middle = agreeing.midpoint(differing);
        if agree(middle) {
            agreeing = middle;
        } else {
            differing = middle;
        }
    }
    sets.select(all, start + differing)
}
