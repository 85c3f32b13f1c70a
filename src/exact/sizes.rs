//! Bounds that need only the items' sizes, and so reach any instance at once.
//!
//! A dual-feasible function changes sizes so that what fitted in a bin still does. The changed sizes
//! then need at least their total. These are Martello and Toth's, and Fekete and Schepers's.

use super::limits::Limits;
use super::problem::{Kind, Problem};

/// Fekete and Schepers's k-th function matters for items near 1/k of a bin.
const MOST_PARTS: u64 = 12;

/// A size, and how many items have it.
type Sized = (u64, u64);

/// The fewest bins that each class needs, and that all do.
pub(super) fn limits_by_size(problem: &Problem) -> Limits {
    let capacity = u64::from(problem.capacity);
    let room = |class: usize| capacity - u64::from(problem.classes[class].setup_weight);
    let mut limits = Limits::none(problem);
    for (class, family) in problem.classes.iter().enumerate() {
        let sizes = problem.kinds[family.kinds.clone()]
            .iter()
            .map(|kind| (kind.weight.into(), kind.items.len() as u64));
        limits.classes[class].least = fewest_bins(sizes.collect(), room(class));
    }
    // A class's items in a bin weigh at most its room, so these shares add up to at most one setup.
    let with_share_of_setup =
        |kind: &Kind| (u64::from(kind.weight) * capacity / room(kind.class), kind.items.len() as u64);
    if problem.classes.len() > 1 {
        limits.bins.least = fewest_bins(problem.kinds.iter().map(with_share_of_setup).collect(), capacity);
    }
    limits
}

fn fewest_bins(mut sizes: Vec<Sized>, capacity: u64) -> u64 {
    sizes.sort_unstable();
    (1..=MOST_PARTS)
        .map(|parts| by_whole_parts(&sizes, capacity, parts))
        .fold(by_threshold(&sizes, capacity), u64::max)
}

/// For a threshold up to half a bin: smaller items count for nothing, and those that leave less room
/// than it count for a whole bin. `sizes` must be in order.
fn by_threshold(sizes: &[Sized], capacity: u64) -> u64 {
    let mut total: u64 = sizes.iter().map(|(size, count)| size * count).sum();
    let mut bound = total.div_ceil(capacity);
    let mut largest = sizes.iter().rev().peekable();
    for &(threshold, count) in sizes.iter().take_while(|(size, _)| 2 * size <= capacity) {
        while let Some((size, count)) = largest.next_if(|(size, _)| size + threshold > capacity) {
            total += (capacity - size) * count;
        }
        bound = bound.max(total.div_ceil(capacity));
        total -= threshold * count;
    }
    bound
}

/// With a bin cut into `parts` + 1, an item counts for the whole parts that it exceeds. A bin's items
/// cannot exceed all of them, so they count for at most `parts`.
fn by_whole_parts(sizes: &[Sized], capacity: u64, parts: u64) -> u64 {
    let exceeded = |&(size, count): &Sized| count * ((size * (parts + 1) - 1) / capacity);
    sizes.iter().map(exceeded).sum::<u64>().div_ceil(parts)
}
