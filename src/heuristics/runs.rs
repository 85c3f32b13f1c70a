//! The first or best bin for an item is so for the equal items after it too, for as long as they
//! fit. So one search serves them all.

use crate::model::Item;

/// `choose` gets an item and how many like it are next, itself included. It returns a bin and how many go there.
pub(super) fn place_runs(
    items: &[Item],
    place: &mut impl FnMut(u32),
    mut choose: impl FnMut(Item, u32) -> (u32, u32),
) {
    for run in items.chunk_by(Item::eq) {
        let mut left = run.len() as u32;
        while left > 0 {
            let (bin, count) = choose(run[0], left);
            (0..count).for_each(|_| place(bin));
            left -= count;
        }
    }
}

/// When the first of `left` items leaves `room`: how many go into that bin, and the room after them.
pub(super) fn with_equals(room: u32, weight: u32, left: u32) -> (u32, u32) {
    let more = if left > 1 { (left - 1).min(room / weight) } else { 0 };
    (1 + more, room - more * weight)
}
