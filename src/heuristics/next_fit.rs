use super::piece::Piece;
use crate::model::{BATCH, prefetch};

pub(super) fn pack(capacity: u32, class_count: usize, pieces: &[Piece], place: &mut impl FnMut(Piece, u32)) {
    // For each class, the last bin that paid its setup, counted from 1.
    let mut paid_in = vec![0; class_count];
    let (mut opened, mut room) = (0, 0);
    for batch in pieces.chunks(BATCH) {
        prefetch(batch.iter().filter_map(|piece| paid_in.get(piece.class as usize).copied()));
        for &piece in batch {
            let paid_in = paid_in.get_mut(piece.class as usize);
            let need = if paid_in.as_deref() == Some(&opened) { piece.weight } else { piece.load() };
            if need <= room {
                room -= need;
            } else {
                opened += 1;
                room = capacity - piece.load();
            }
            if let Some(paid_in) = paid_in {
                *paid_in = opened;
            }
            place(piece, opened - 1);
        }
    }
}
