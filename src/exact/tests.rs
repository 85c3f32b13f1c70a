//! Each proving method alone. Together, the quick ones would settle most small instances first.

use std::ops::ControlFlow;

use proptest::prelude::*;

use super::groups::Partitions;
use super::lp::{Condition, Count, Limit, Limits, Workspace};
use super::meter::{Bounds, Meter, Outcome};
use super::problem::Problem;
use super::search::Search;
use crate::model::Instance;
use crate::tests::{awkward, brute_force, instances, seeded};

/// Starts from one bin an item and no bound.
fn alone(instance: &Instance, method: impl FnOnce(Vec<u32>, &mut Meter) -> Outcome) -> Bounds {
    let start = Bounds::new(instance, (0..instance.items().len() as u32).map(|item| [item]).collect(), 0);
    let mut watcher = |progress: super::Progress| {
        if progress.work < 300_000_000 { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    };
    let mut meter = Meter::new(instance, start, &mut watcher);
    let _ = method(instance.classes_of(&(0..instance.items().len() as u32).collect::<Vec<_>>()), &mut meter);
    meter.best
}

/// Searches each of the parts into which `split` cuts the problem.
fn branch_and_price(instance: &Instance, split: impl Fn(&Problem) -> Vec<Limits>) -> Bounds {
    alone(instance, |classes, meter| {
        let problem = Problem::new(instance, &instance.items_by_class(), &classes);
        let (mut workspace, mut bound) = (Workspace::new(), u64::MAX);
        for limits in split(&problem) {
            let mut search = Search::new(problem.clone(), limits, 0, Vec::new());
            while !search.is_exhausted() {
                if let Some(packing) = search.step(meter.best.cost, &mut workspace, meter)? {
                    meter.offer(packing)?;
                }
            }
            bound = bound.min(search.bound());
        }
        meter.prove(bound)
    })
}

fn small() -> impl Strategy<Value = Instance> {
    prop_oneof![instances(10, 5), awkward(11)]
        .prop_filter("has items", |instance| !instance.items().is_empty())
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn branch_and_price_alone_proves_the_optimum(instance in small()) {
        let found = branch_and_price(&instance, |problem| vec![Limits::none(problem)]);
        prop_assert_eq!([found.lower_bound, found.cost], [brute_force::optimum(&instance); 2]);
    }

    #[test]
    fn splitting_on_any_count_first_loses_no_packing(instance in small(), kinds in (0..99_u32, 0..99_u32), least in 1..3_u32, at_most in 0..2_u64) {
        let found = branch_and_price(&instance, |problem| {
            let (one, other) = (kinds.0 % problem.kinds.len() as u32, kinds.1 % problem.kinds.len() as u32);
            let count = match kinds.0 % 2 == 0 && problem.most_items_in_a_bin() <= super::lp::MOST_SHAPED_ITEMS {
                true => Count::Shape([Condition { kinds: (one.min(other), one.max(other) + 1), least, most: 2 }].into()),
                false => Count::Prefix([(one, least)].into()),
            };
            let halves = [Limit { least: 0, most: at_most }, Limit { least: at_most + 1, ..Limit::NONE }];
            halves.map(|limit| Limits { others: vec![(count.clone(), limit)], ..Limits::none(problem) }).into()
        });
        prop_assert_eq!([found.lower_bound, found.cost], [brute_force::optimum(&instance); 2]);
    }

    #[test]
    fn the_search_over_groups_alone_proves_the_optimum(instance in small()) {
        let by_class = instance.items_by_class();
        let found = alone(&instance, |classes, meter| {
            let (mut partitions, mut workspace) = (Partitions::new(&instance, &by_class, classes, meter)?, Workspace::new());
            while partitions.step(&mut workspace, meter)? {}
            Ok(())
        });
        prop_assert_eq!([found.lower_bound, found.cost], [brute_force::optimum(&instance); 2]);
    }
}
