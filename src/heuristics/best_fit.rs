//! Best Fit: the bin with the least room left after placing, a newly paid setup included; ties go
//! to the lowest index. Sets here are ordered by (room, bin).

use std::collections::BTreeSet;

use super::class_index::ClassIndex;
use super::runs::{place_runs, with_equals};
use super::treap::{EMPTY, Key, Treaps};
use crate::model::Item;

fn lightest(items: &[Item]) -> u32 {
    items.iter().map(|item| item.weight).min().unwrap_or(0)
}

/// Without setups one ordered set is enough, and several times faster.
pub(super) fn pack_classical(capacity: u32, items: &[Item], place: &mut impl FnMut(u32)) {
    let lightest = lightest(items);
    let mut usable = BTreeSet::<u64>::new();
    let mut opened = 0;
    place_runs(items, place, |Item { weight, .. }, left| {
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

pub(super) fn pack(capacity: u32, setups: &[u32], items: &[Item], place: &mut impl FnMut(u32)) {
    let lightest = lightest(items);
    let mut index = ClassIndex::new(setups.len(), items, |bin, room| (room, bin));
    let mut rooms: Vec<u32> = Vec::new();
    let mut usable = EMPTY;
    place_runs(items, place, |Item { class, weight }, left| {
        let with_setup = weight + setups[class as usize];
        let active = index.bins_of(class, |bin| rooms[bin as usize]);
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
        index.placed(class, count, bin, room, paid_setup);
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
        (agreeing, differing) = (differing, 2 * differing);
    }
    while differing - agreeing > 1 {
        let middle = agreeing.midpoint(differing);
        *if agree(middle) { &mut agreeing } else { &mut differing } = middle;
    }
    sets.select(all, start + differing)
}
