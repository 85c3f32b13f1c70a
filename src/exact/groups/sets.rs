//! Sets of classes, and their cheapest partitions.

/// A set of classes, as bits.
pub(super) type Set = usize;

pub(super) fn members(set: Set) -> impl Iterator<Item = usize> {
    (0..(Set::BITS - set.leading_zeros()) as usize).filter(move |class| set >> class & 1 == 1)
}

/// For each set, the least total of `costs` over its partitions, and that partition's first group.
/// Only supersets of `changed` are recomputed.
pub(super) fn partition(costs: &[u64], cheapest: &mut [(u64, Set)], changed: Set) -> usize {
    let mut steps = costs.len();
    for set in (1..costs.len()).filter(|set| set & changed == changed) {
        let first = set & set.wrapping_neg();
        let rest = set ^ first;
        let (mut best, mut others) = ((u64::MAX, 0), rest);
        loop {
            // On a tie the smaller group wins, as it is the easier to solve.
            best = best.min((costs[first | others] + cheapest[rest ^ others].0, first | others));
            if others == 0 {
                break;
            }
            others = (others - 1) & rest;
        }
        steps += 1 << rest.count_ones();
        cheapest[set] = best;
    }
    2 * steps
}

pub(super) fn parts(cheapest: &[(u64, Set)]) -> impl Iterator<Item = Set> + '_ {
    let rests = std::iter::successors(Some(cheapest.len() - 1), |&rest| {
        Some(rest ^ cheapest[rest].1).filter(|&rest| rest > 0)
    });
    rests.map(|rest| cheapest[rest].1)
}
