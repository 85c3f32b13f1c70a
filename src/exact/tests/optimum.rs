use std::ops::ControlFlow;

use proptest::prelude::*;

use crate::exact::{optimise, optimise_by_class};
use crate::examples::{Example, Kind};
use crate::model::Random;
use crate::tests::*;
use crate::{Class, Item, check};

proptest! {
    #![proptest_config(seeded(4000))]

    #[test]
    fn agrees_with_brute_force(instance in prop_oneof![instances(10, 6), awkward(11), lopsided(6, 2)]) {
        let (found, optimum) = (within(&instance, AMPLE), brute_force::optimum(&instance));
        prop_assert_eq!(check(&instance, &found.packing), Ok(optimum));
        prop_assert_eq!(found.lower_bound, optimum);
    }
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn bounds_are_valid_and_close_in_at_every_report(instance in awkward(40)) {
        let mut reports = Vec::new();
        let end = optimise(&instance, &mut |progress| {
            reports.push((progress.lower_bound, progress.cost));
            if progress.work < AMPLE / 50 { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        });
        reports.push((end.lower_bound, end.cost));
        prop_assert!(reports.windows(2).all(|pair| pair[0].0 <= pair[1].0 && pair[0].1 >= pair[1].1));
        prop_assert!(end.lower_bound <= end.cost);
        prop_assert_eq!(check(&instance, &end.packing), Ok(end.cost));
    }

    #[test]
    fn any_budget_gives_a_repeatable_valid_answer_no_worse_than_a_heuristic(instance in awkward(13), work in 0..2_000_000_u64) {
        let found = within(&instance, work);
        prop_assert_eq!(&found, &within(&instance, work));
        prop_assert!((found.lower_bound..=found.cost).contains(&brute_force::optimum(&instance)));
        for algorithm in Algorithm::heuristics() {
            prop_assert!(found.cost <= cost(&instance, &algorithm.to_string()));
        }
    }

    #[test]
    fn tp_exact_gives_each_class_its_fewest_bins_and_is_within_twice_the_optimum(instance in awkward(12)) {
        let optima = optimise_by_class(&instance, &mut |_| ControlFlow::Continue(()));
        let alone = |(items, class): (&[u32], &Class)| {
            let items = items.iter().map(|&item| Item { class: 0, ..instance.item(item) }).collect();
            brute_force::optimum(&Instance::new(instance.capacity(), 1, vec![Class::new(class.setup_weight, 0)], items).unwrap())
        };
        prop_assert!(optima.proved && check(&instance, &optima.packing).is_ok());
        prop_assert_eq!(optima.packing.bins().len() as u64, instance.items_by_class().iter().zip(instance.classes()).map(alone).sum::<u64>());
        prop_assert!(cost(&instance, "tp-exact") <= 2 * brute_force::optimum(&instance));
    }
}

/// The same problem: classes and items in another order, and all sizes and all costs multiplied.
fn disguised(original: &Instance, random: &mut Random, size_factor: u32, cost_factor: u32) -> Instance {
    let mut order: Vec<u32> = (0..original.classes().len() as u32).collect();
    random.shuffle(&mut order);
    let class = |&old: &u32| {
        let class = original.class(old);
        Class::new(class.setup_weight * size_factor, class.setup_cost * cost_factor)
    };
    let item = |item: &Item| Item {
        class: order.iter().position(|&old| old == item.class).unwrap() as u32,
        weight: item.weight * size_factor,
    };
    let mut items: Vec<Item> = original.items().iter().map(item).collect();
    random.shuffle(&mut items);
    let (capacity, bin_cost) = (original.capacity() * size_factor, original.bin_cost() * cost_factor);
    Instance::new(capacity, bin_cost, order.iter().map(class).collect(), items).unwrap()
}

proptest! {
    #![proptest_config(seeded(150))]

    /// These instances are too large for the oracle, so the runs check each other.
    #[test]
    fn no_order_or_scale_puts_a_bound_above_another_run_s_cost(instance in lopsided(9, 12), seed: u64) {
        let mut random = Random::new(seed);
        let (mut highest_bound, mut lowest_cost) = (0, u64::MAX);
        for (size_factor, cost_factor) in [(1, 1), (1, 1), (1009, 1), (1, 7)] {
            let found = within(&disguised(&instance, &mut random, size_factor, cost_factor), AMPLE / 50);
            highest_bound = highest_bound.max(found.lower_bound.div_ceil(cost_factor.into()));
            lowest_cost = lowest_cost.min(found.cost / u64::from(cost_factor));
        }
        prop_assert!(highest_bound <= lowest_cost, "the bound {highest_bound} is above the cost {lowest_cost}");
    }
}

#[test]
fn a_bin_with_a_positive_price_does_not_hide_the_optimum() {
    let instance =
        read_with(include_bytes!("../../../tests/inputs/wrong-optimum.json"), "").unwrap().instance;
    let others = (0..4).map(|seed| disguised(&instance, &mut Random::new(seed), 1, 1));
    for instance in others.chain([instance.clone()]) {
        let found = within(&instance, AMPLE);
        assert_eq!((found.lower_bound, found.cost), (941, 941));
    }
}

#[test]
fn the_small_cases() {
    let proved = |instance: &Instance| {
        Some(run(instance, "exact")).filter(Solution::is_optimal).map(|solution| solution.cost())
    };
    assert_eq!(proved(&classical(12, &[8, 5, 5, 2, 2, 1, 1])), Some(2));
    assert_eq!(proved(&classical(10, &[4, 4, 3, 3, 3, 3])), Some(2));
    assert_eq!(proved(&sketch()), Some(52));
    for (kind, size, optimum) in [
        (Kind::NextFitWorst, 600, 2),
        (Kind::FirstFitWorst, 600, 3),
        (Kind::Tight, 3, 4),
        (Kind::Tight, 30, 31),
    ] {
        assert_eq!(proved(&Example::with(kind, Some(size), None, None).instance()), Some(optimum));
    }
}

#[test]
fn a_change_of_unit_changes_no_optimum() {
    for seed in 0..8 {
        let small = Example::with(Kind::Random, Some(30), None, Some(seed)).instance();
        let grown = |size: u32| size * 9_999_999;
        let classes =
            small.classes().iter().map(|class| Class::new(grown(class.setup_weight), class.setup_cost));
        let items = small.items().iter().map(|item| Item { weight: grown(item.weight), ..*item });
        let large =
            Instance::new(1_000_000_000, small.bin_cost(), classes.collect(), items.collect()).unwrap();
        let [small, large] = [small, large].map(|instance| within(&instance, AMPLE));
        assert_eq!([large.lower_bound, large.cost], [small.cost; 2]);
    }
}
