use std::iter::repeat_n;

use super::{Example, instance};
use crate::model::{Instance, Packing, Random};

/// In percent of the capacity. It is the mean of the setups as they are drawn, before they are scaled.
pub(crate) const USUAL_SETUPS: u32 = 13;
/// Past this, most setups would have to be cut to leave room for an item.
pub(crate) const HEAVIEST_SETUPS: u32 = 40;
const CAPACITY: u32 = 100;
const HEAVIEST_ITEM: u32 = 40;

/// Proposition 1, for even `n`.
pub(super) fn next_fit_worst(n: u32) -> Instance {
    let items: Vec<_> = (0..n).map(|item| (item % 2 + 1, 1)).collect();
    instance(n - 1, 1, &[(n / 2 - 1, 0); 2], &items)
}

/// Proposition 2, for `n` divisible by 6.
pub(super) fn first_fit_worst(n: u32) -> Instance {
    let sixth = n as usize / 6;
    let classes = repeat_n([1, 2, 3, 3], sixth).flatten().chain(repeat_n(1, sixth)).chain(repeat_n(2, sixth));
    let items: Vec<_> = classes.map(|class| (class, 1)).collect();
    instance(2 * n / 3 - 1, 1, &[(n / 3 - 1, 0), (n / 3 - 1, 0), (n / 3 - 2, 0)], &items)
}

/// 2q classes of items {q, 1} in bins of capacity 2q: TP takes 2q bins, the optimum q + 1.
pub(super) fn tight(q: u32) -> Instance {
    let items: Vec<_> = (1..=2 * q).flat_map(|class| [(class, q), (class, 1)]).collect();
    instance(2 * q, 1, &vec![(0, 0); 2 * q as usize], &items)
}

/// The large items in pairs, and all the small ones together. Every bin is full.
pub(super) fn tight_optimum(q: u32) -> Packing {
    let pairs = (0..q).map(|pair| vec![4 * pair, 4 * pair + 2]);
    pairs.chain([(0..2 * q).map(|class| 2 * class + 1).collect()]).collect()
}

/// A setup's weight and its cost are scaled together. The items do not depend on that scale.
pub(super) fn random(Example { size, classes, seed, setups, .. }: Example) -> Instance {
    let mut random = Random::new(seed.into());
    let scaled = |drawn: u32| (drawn * setups + USUAL_SETUPS / 2) / USUAL_SETUPS;
    let setups: Vec<_> = (0..classes)
        .map(|_| (scaled(random.between(6, 20)).min(CAPACITY - HEAVIEST_ITEM), scaled(random.between(1, 5))))
        .collect();
    let items: Vec<_> =
        (0..size).map(|_| (random.between(1, classes), random.between(8, HEAVIEST_ITEM))).collect();
    instance(CAPACITY, 10, &setups, &items)
}
