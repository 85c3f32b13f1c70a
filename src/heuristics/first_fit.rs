use super::runs::{place_runs, with_equals};
use super::{class_index::ClassIndex, max_tree::MaxTree};
use crate::model::Item;

/// The first bin with room for an item is the earlier of two: the first where its class is active
/// and the item fits, and the first where item and setup both fit.
pub(super) fn pack(capacity: u32, setups: &[u32], items: &[Item], place: &mut impl FnMut(u32)) {
    let mut rooms = MaxTree::new();
    let mut index =
        (!setups.is_empty()).then(|| ClassIndex::new(setups.len(), items, |bin, room| (bin, room)));
    place_runs(items, place, |Item { class, weight }, left| {
        let with_setup = weight + setups.get(class as usize).unwrap_or(&0);
        let anywhere = rooms.first_at_least(with_setup);
        let active = index.as_mut().and_then(|index| {
            let set = index.bins_of(class, |bin| rooms.get(bin));
            index.sets.first_reaching(set, weight)
        });
        let (bin, room, paid_setup) = match (active, anywhere) {
            (Some((bin, room)), _) if anywhere.is_none_or(|other| bin <= other) => {
                (bin, room - weight, false)
            }
            (_, Some(bin)) => (bin, rooms.get(bin) - with_setup, true),
            _ => (rooms.push(), capacity - with_setup, true),
        };
        let (count, room) = with_equals(room, weight, left);
        rooms.set(bin, room);
        if let Some(index) = &mut index {
            index.placed(class, count, bin, room, paid_setup);
        }
        (bin, count)
    });
}
