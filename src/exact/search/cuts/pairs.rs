//! An odd number of items cannot all be paired off: the subset-row cuts of Jepsen, Petersen,
//! Spoorendonk and Pisinger, on up to three kinds.

use super::{Violated, varied};
use crate::exact::count::{Count, Row};
use crate::exact::lp::Task;
use crate::exact::problem::Pattern;

/// With more items in a bin, on average, these cuts are easy to dodge and make pricing slow.
const MOST_ITEMS_PER_BIN: f64 = 6.0;
/// A cut that is missed by less gains too little for its row.
const LEAST_VIOLATION: f64 = 0.1;
/// How many cuts one round may add. Cuts on the same kind tend to do the same job.
const SPARE_CUTS: usize = 5;
const KINDS_PER_CUT: usize = 5;
const CUTS_PER_KIND: usize = 2;

/// The rule. `kinds` must be in order, and differ.
pub(in crate::exact) fn cut(task: &Task, kinds: &[u32]) -> Row {
    let items: u64 = kinds.iter().map(|&kind| u64::from(task.demands[kind as usize])).sum();
    Row::at_most(Count::Pairs(kinds.into()), items / 2)
}

/// A set of kinds, with the bins of the solution that hold an odd number of its items.
struct Parity<'a> {
    solution: &'a [(Pattern, f64)],
    /// For each kind: the bins with an odd number of it, and its items beyond the demand.
    odd_bins: Vec<Vec<usize>>,
    surplus: Vec<f64>,
    is_odd: Vec<bool>,
}

impl Parity<'_> {
    /// What adding the kind would add to the odd bins, less the surplus, whose items may pair too.
    fn change(&self, kind: usize) -> f64 {
        let signed =
            |&bin: &usize| if self.is_odd[bin] { -self.solution[bin].1 } else { self.solution[bin].1 };
        self.odd_bins[kind].iter().map(signed).sum::<f64>() - self.surplus[kind]
    }

    fn toggle(&mut self, kind: usize) {
        self.odd_bins[kind].iter().for_each(|&bin| self.is_odd[bin] ^= true);
    }
}

/// The cut on a set with an odd demand is missed by half of what its odd bins fall short of 1.
pub(super) fn find(task: &Task, solution: &[(Pattern, f64)], work: &mut usize) -> Vec<Row> {
    let kinds = task.demands.len();
    let items: f64 = task.demands.iter().map(|&demand| f64::from(demand)).sum();
    if items > MOST_ITEMS_PER_BIN * solution.iter().map(|(_, value)| value).sum::<f64>() {
        return Vec::new();
    }
    let mut parity = Parity {
        solution,
        odd_bins: vec![Vec::new(); kinds],
        surplus: task.demands.iter().map(|&demand| -f64::from(demand)).collect(),
        is_odd: vec![false; solution.len()],
    };
    for (bin, (pattern, value)) in solution.iter().enumerate() {
        for &(kind, count) in pattern.iter() {
            parity.surplus[kind as usize] += value * f64::from(count);
            parity.odd_bins[kind as usize].extend((count % 2 == 1).then_some(bin));
        }
    }

    let mut found: Vec<Violated> = Vec::new();
    let mut consider = |set: &[usize], odd_bins: f64| {
        let violation = (1.0 - odd_bins) / 2.0;
        if violation > LEAST_VIOLATION && set.iter().map(|&kind| task.demands[kind]).sum::<u32>() % 2 == 1 {
            let mut members: Vec<u32> = set.iter().map(|&kind| kind as u32).collect();
            members.sort_unstable();
            found.push((violation, cut(task, &members)));
        }
    };
    for first in 0..kinds {
        let shared = parity.odd_bins[first].iter().flat_map(|&bin| solution[bin].0.iter());
        let mut neighbours: Vec<usize> =
            shared.map(|&(kind, _)| kind as usize).filter(|&kind| kind != first).collect();
        neighbours.sort_unstable();
        neighbours.dedup();
        *work += 200 + 8 * neighbours.len() * neighbours.len();

        let of_one = parity.change(first);
        consider(&[first], of_one);
        parity.toggle(first);
        for (index, &second) in neighbours.iter().enumerate() {
            let of_two = of_one + parity.change(second);
            consider(&[first, second], of_two);
            parity.toggle(second);
            for &third in &neighbours[..index] {
                consider(&[first, second, third], of_two + parity.change(third));
            }
            parity.toggle(second);
        }
        parity.toggle(first);
    }
    let members = |cut: &Row| match &cut.count {
        Count::Pairs(kinds) => kinds.iter().map(|&kind| kind as usize).collect(),
        _ => Vec::new(),
    };
    varied(found, SPARE_CUTS + kinds / KINDS_PER_CUT, CUTS_PER_KIND, members)
}
