//! The rules written the slow and obvious way, as the oracle for the fast ones.

use std::cmp::Reverse;

use crate::heuristics::{Fit, Rule};
use crate::{Algorithm, Instance, MergeOrder};

fn pack(instance: &Instance, rule: Rule, mut items: Vec<u32>) -> Vec<Vec<u32>> {
    if rule.decreasing {
        items.sort_by_key(|&item| Reverse(instance.item(item).weight));
    }
    let mut bins: Vec<Vec<u32>> = Vec::new();
    for item in items {
        let loads = bins.iter().map(|bin| instance.load(&[bin.as_slice(), &[item]].concat())).enumerate();
        let mut fitting = loads.filter(|&(_, load)| load <= instance.capacity().into());
        let choice = match rule.fit {
            Fit::Next => fitting.find(|&(bin, _)| bin + 1 == bins.len()),
            Fit::First => fitting.next(),
            Fit::Best => fitting.min_by_key(|&(bin, load)| (Reverse(load), bin)),
        };
        match choice {
            Some((bin, _)) => bins[bin].push(item),
            None => bins.push(vec![item]),
        }
    }
    bins
}

/// The bins by number; one that was merged away is empty.
pub fn bins(instance: &Instance, algorithm: Algorithm, order: MergeOrder) -> Vec<Vec<u32>> {
    let rule = algorithm.rule.unwrap();
    let items = 0..instance.items().len() as u32;
    if !algorithm.two_phase {
        return pack(instance, rule, items.collect());
    }
    let of_class = |class| items.clone().filter(|&item| instance.item(item).class == class).collect();
    let mut bins: Vec<_> = (0..instance.classes().len() as u32)
        .flat_map(|class| pack(instance, rule, of_class(class)))
        .collect();
    let mut queue: Vec<usize> = (0..bins.len()).collect();
    if order == MergeOrder::LargestFirst {
        queue.sort_by_key(|&bin| Reverse(instance.load(&bins[bin])));
    }
    let mut kept: Vec<usize> = Vec::new();
    for bin in queue {
        match kept.iter().find(|&&other| {
            instance.load(&[&bins[other][..], &bins[bin]].concat()) <= instance.capacity().into()
        }) {
            Some(&other) => {
                let moved = std::mem::take(&mut bins[bin]);
                bins[other].extend(moved);
            }
            None => kept.push(bin),
        }
    }
    bins
}
