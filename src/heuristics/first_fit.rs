use super::runs::{place_runs, with_equals};
use super::{class_index::ClassIndex, max_tree::MaxTree, piece::Piece};

/// The first bin with room for a piece is the earlier of two: the first where its class is active
/// and the piece fits, and the first where piece and setup both fit.
pub(super) fn pack(capacity: u32, class_count: usize, pieces: &[Piece], place: &mut impl FnMut(Piece, u32)) {
    let mut rooms = MaxTree::new();
    let mut index = (class_count > 0).then(|| ClassIndex::new(class_count, pieces, |bin, room| (bin, room)));
    place_runs(pieces, place, |piece, left| {
        let anywhere = rooms.first_at_least(piece.load());
        let active = index.as_mut().and_then(|index| {
            let set = index.bins_of(piece, |bin| rooms.get(bin));
            index.sets.first_reaching(set, piece.weight)
        });
        let (bin, room, paid_setup) = match (active, anywhere) {
            (Some((bin, room)), _) if anywhere.is_none_or(|other| bin <= other) => {
                (bin, room - piece.weight, false)
            }
            (_, Some(bin)) => (bin, rooms.get(bin) - piece.load(), true),
            _ => (rooms.push(), capacity - piece.load(), true),
        };
        let (count, room) = with_equals(room, piece.weight, left);
        rooms.set(bin, room);
        if let Some(index) = &mut index {
            index.placed(count, bin, paid_setup);
        }
        (bin, count)
    });
}
