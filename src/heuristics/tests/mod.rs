mod naive;

use proptest::prelude::*;

use crate::heuristics::{Rule, Step};
use crate::model::Random;
use crate::solver::Trace;
use crate::tests::*;
use crate::{Algorithm, MergeOrder, check};

fn traces(instance: &Instance) -> impl Iterator<Item = Trace> {
    let orders = [MergeOrder::LargestFirst, MergeOrder::InOrder];
    Algorithm::heuristics().flat_map(move |algorithm| orders.map(|order| record(instance, algorithm, order)))
}

fn assert_matches_naive(instance: &Instance) {
    for trace in traces(instance) {
        let replayed: Vec<Vec<u32>> =
            trace.snapshot(trace.steps.len()).bins.iter().map(<[u32]>::to_vec).collect();
        assert_eq!(
            replayed,
            naive::bins(instance, trace.algorithm, trace.merge),
            "{} {:?}",
            trace.algorithm,
            trace.merge
        );
    }
}

fn sorted<'a>(bins: impl Iterator<Item = &'a [u32]>) -> Vec<std::collections::BTreeSet<u32>> {
    bins.map(|bin| bin.iter().copied().collect()).collect()
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn every_packing_is_feasible_and_costs_what_it_says(instance in instances(60, 8)) {
        for algorithm in Algorithm::heuristics() {
            let solution = solve(&instance, &Options { algorithm, ..Options::default() });
            prop_assert_eq!(check(&instance, solution.packing()), Ok(solution.cost()));
        }
    }

    #[test]
    fn fast_equals_naive(instance in prop_oneof![instances(80, 4), instances(60, 60)]) {
        assert_matches_naive(&instance);
    }

    #[test]
    fn no_mergeable_pair_is_left(instance in instances(50, 12)) {
        for trace in traces(&instance).filter(|trace| trace.algorithm.two_phase) {
            let bins: Vec<_> = trace.packing.bins().collect();
            for (index, one) in bins.iter().enumerate() {
                for other in &bins[..index] {
                    prop_assert!(instance.load(&[*one, *other].concat()) > instance.capacity().into());
                }
            }
        }
    }

    #[test]
    fn replaying_the_steps_gives_the_result(instance in instances(50, 8)) {
        for trace in traces(&instance) {
            let end = trace.snapshot(trace.steps.len());
            prop_assert_eq!(sorted(end.open_bins().map(|(_, items)| items)), sorted(trace.packing.bins()));
            prop_assert_eq!(trace.placements(), instance.items().len());
        }
    }

    #[test]
    fn theorem_1_and_the_lower_bound_hold_against_brute_force(instance in instances(10, 5)) {
        let optimum = brute_force::optimum(&instance);
        prop_assert!(instance.lower_bound() <= optimum);
        for trace in traces(&instance) {
            let cost = trace.packing.cost(&instance).total;
            prop_assert!(cost >= optimum);
            prop_assert!(trace.guarantee_tenths().is_none_or(|tenths| 10 * cost <= tenths * optimum));
        }
    }
}

#[test]
fn fast_equals_naive_past_the_sizes_where_trees_deepen_and_the_radix_sort_starts() {
    let mut random = Random::new(1);
    for (capacity, setup, classes) in [(5_000_000, 0, 1), (9000, 900, 3), (300, 20, 200), (300, 1, 3000)] {
        let setups: Vec<_> = (0..classes).map(|_| (random.between(0, setup), 1)).collect();
        let items: Vec<_> =
            (0..700).map(|_| (random.between(1, classes), random.between(1, capacity - setup))).collect();
        assert_matches_naive(&instance(capacity, 1, &setups, &items));
    }
}

#[test]
fn the_sketch_costs_62_after_phase_1_and_52_after_one_merge() {
    let trace = record(&sketch(), Algorithm::default(), MergeOrder::default());
    assert_eq!(trace.steps[8..], [Step::Merge { from: 4, into: 1 }]);
    assert_eq!([8, 9].map(|step| trace.snapshot(step).cost(&sketch()).total), [62, 52]);
    assert_eq!(cost(&sketch(), "bf"), 64);
    assert_eq!(brute_force::optimum(&sketch()), 52);
}

#[test]
fn best_fit_counts_a_newly_paid_setup() {
    let solution = run(&instance(10, 1, &[(0, 0), (3, 1)], &[(1, 5), (2, 3), (2, 2)]), "bf");
    assert_eq!(solution.packing().bins().collect::<Vec<_>>(), [&[0, 2][..], &[1]]);
    assert_eq!(solution.cost(), 4);
}

#[test]
fn a_shared_setup_counts_once_in_a_merge() {
    let instance = instance(10, 1, &[(4, 0)], &[(1, 3), (1, 4), (1, 3)]);
    let trace = record(&instance, Algorithm::two_phase(Rule::NF), MergeOrder::default());
    assert_eq!(trace.snapshot(3).open_bins().count(), 3);
    assert_eq!(trace.steps[3..], [Step::Merge { from: 2, into: 0 }]);
    assert_eq!(instance.load(trace.snapshot(4).bin(0)), 10);
}

#[test]
fn an_exact_fit_fits() {
    for trace in traces(&instance(10, 1, &[(2, 0)], &[(1, 4), (1, 4)])) {
        assert_eq!(trace.packing.bins().len(), 1);
    }
}

#[test]
fn a_heuristic_above_the_optimum_is_not_called_optimal() {
    let solution = run(&classical(10, &[4, 4, 3, 3, 3, 3]), "ffd");
    assert_eq!((solution.cost(), solution.lower_bound(), solution.is_optimal()), (3, 2, false));
}
