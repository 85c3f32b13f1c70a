//! The first or best bin for a piece is so for the equal pieces after it too, for as long as they
//! fit. So one search serves them all.

use super::piece::Piece;

/// `choose` gets a piece and how many like it are next, itself included. It returns a bin and how many go there.
pub(super) fn place_runs(
    pieces: &[Piece],
    place: &mut impl FnMut(Piece, u32),
    mut choose: impl FnMut(Piece, u32) -> (u32, u32),
) {
    for run in pieces.chunk_by(Piece::is_like) {
        let mut left = run;
        while let Some(&first) = left.first() {
            let (bin, count) = choose(first, left.len() as u32);
            left[..count as usize].iter().for_each(|&piece| place(piece, bin));
            left = &left[count as usize..];
        }
    }
}

/// When the first of `left` pieces leaves `room`: how many go into that bin, and the room after them.
pub(super) fn with_equals(room: u32, weight: u32, left: u32) -> (u32, u32) {
    let more = if left > 1 { (left - 1).min(room / weight) } else { 0 };
    (1 + more, room - more * weight)
}
