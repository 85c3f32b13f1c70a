//! Instances small enough to check on paper, each with one idea.

use super::instance;
use crate::model::Instance;

pub(super) fn two_merges() -> Instance {
    let items = [(1, 6), (2, 6), (3, 3), (1, 4), (4, 3), (2, 4), (1, 4), (3, 2), (2, 3)];
    instance(12, 10, &[(2, 3), (1, 1), (3, 2), (2, 3)], &items)
}

pub(super) fn shared_setup() -> Instance {
    instance(10, 1, &[(4, 0)], &[(1, 3), (1, 4), (1, 3)])
}

pub(super) fn merge_order() -> Instance {
    instance(10, 10, &[(1, 1); 6], &[(1, 2), (2, 3), (3, 4), (4, 4), (5, 5), (6, 6)])
}

pub(super) fn best_fit_setup() -> Instance {
    instance(10, 1, &[(0, 0), (3, 1)], &[(1, 5), (2, 3), (2, 2)])
}

pub(super) fn extra_bin() -> Instance {
    instance(11, 1, &[(1, 4); 3], &[(1, 3), (1, 3), (2, 3), (2, 3), (3, 3), (3, 3)])
}

pub(super) fn greedy_miss() -> Instance {
    instance(10, 1, &[(0, 0)], &[4, 4, 3, 3, 3, 3].map(|weight| (1, weight)))
}

pub(super) fn split_pays() -> Instance {
    instance(12, 10, &[(2, 3), (2, 4), (1, 2)], &[(1, 4), (2, 3), (3, 3), (1, 2), (2, 2), (3, 4)])
}

pub(super) fn proof() -> Instance {
    let items = [(1, 4), (1, 4), (1, 3), (1, 3), (1, 3), (1, 3), (2, 7), (2, 5), (3, 5), (4, 3)];
    instance(12, 10, &[(2, 3), (1, 1), (3, 2), (2, 3)], &items)
}
