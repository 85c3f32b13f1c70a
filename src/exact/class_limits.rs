//! A class is in at least as many bins as it would need alone.

use std::collections::BTreeSet;

use super::limits::Limits;
use super::lp::relaxed_bound;
use super::meter::Meter;
use super::problem::Problem;

/// Raises each class's fewest bins to what its own relaxation needs.
pub(super) async fn raise_class_limits(problem: &Problem, limits: &mut Limits, meter: &Meter) {
    for (class, bins_now) in bins_in_best_packing(problem, meter).into_iter().enumerate() {
        let alone = problem.part([class].into_iter());
        let each_bin = alone.cost_step();
        let mut own_limits = Limits::none(&alone);
        own_limits.classes[0] = limits.classes[class];
        let bound = relaxed_bound(&alone, own_limits, bins_now * each_bin, meter).await;
        limits.classes[class].least = bound.div_ceil(each_bin);
    }
}

/// For each class. It can need no more.
pub(super) fn bins_in_best_packing(problem: &Problem, meter: &Meter) -> Vec<u64> {
    let class_of = |&item: &u32| problem.position_of(meter.instance().item(item).class);
    let mut bins = vec![0; problem.classes.len()];
    for items in meter.best().packing.bins() {
        for class in items.iter().filter_map(class_of).collect::<BTreeSet<_>>() {
            bins[class] += 1;
        }
    }
    bins
}
