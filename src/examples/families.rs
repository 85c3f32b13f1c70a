use std::iter::repeat_n;

use super::instance;
use crate::model::{Instance, Packing, Random};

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

pub(super) fn random(n: u32, classes: u32, seed: u32) -> Instance {
    let mut random = Random::new(seed.into());
    let setups: Vec<_> = (0..classes).map(|_| (random.between(6, 20), random.between(1, 5))).collect();
    let items: Vec<_> = (0..n).map(|_| (random.between(1, classes), random.between(8, 40))).collect();
    instance(100, 10, &setups, &items)
}
