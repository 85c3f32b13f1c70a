//! The rules that bound or cut, each against packings that it must allow.

use proptest::prelude::*;

use super::*;
use crate::exact::count::{Count, Row};
use crate::exact::full_bins::pack_fewest_bins;
use crate::exact::lightness::Lightness;
use crate::exact::limits::Limits;
use crate::exact::lp::Task;
use crate::exact::optimise;
use crate::exact::problem::Problem;
use crate::exact::search::cuts::{lightness, pairs, touching};
use crate::exact::sizes::limits_by_size;
use crate::model::Packing;
use crate::tests::{classical, seeded};

fn by_size(instance: &Instance) -> (Problem, Limits, u64) {
    let problem = Problem::new(instance);
    let mut limits = limits_by_size(&problem);
    let bound = limits.tighten(&problem, &problem.demands()).unwrap();
    (problem, limits, bound)
}

fn among_full_bins(meter: Meter) -> Bounds {
    run(meter, async |meter| {
        let (problem, limits, _) = by_size(meter.instance());
        pack_fewest_bins(&problem, &limits, meter).await;
    })
}

pub(super) fn meets(instance: &Instance, packing: &Packing, row: &Row) -> bool {
    let problem = Problem::new(instance);
    let of_bin = |items| row.count.of(&problem, &problem.patterns(instance, std::iter::once(items))[0]);
    let count: u64 = packing.bins().map(of_bin).sum();
    if row.sign > 0 { count >= row.side } else { count <= row.side }
}

/// Up to 15 items that would fill their bins exactly, had not a little weight been moved between two.
fn tight() -> impl Strategy<Value = Instance> {
    (prop::collection::vec((200..400_u32, 200..400_u32), 2..=5), 0..3_u32).prop_map(|(bins, moved)| {
        let of_bin = |&(one, other): &(u32, u32)| [(1, one), (1, other), (1, 995 - one - other)];
        let mut items: Vec<_> = bins.iter().flat_map(of_bin).collect();
        items[0].1 += moved;
        items[3].1 -= moved;
        instance(1000, 10, &[(5, 2)], &items)
    })
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn the_bound_by_size_is_between_the_closed_form_and_the_optimum((instance, optimum) in solved()) {
        prop_assert!((instance.lower_bound()..=optimum).contains(&by_size(&instance).2));
    }

    #[test]
    fn an_optimum_meets_every_cut(instance in small(), seed: u64) {
        let (problem, limits, _) = by_size(&instance);
        let demands = problem.demands();
        let task = Task { problem: &problem, demands: &demands, limits: &limits, cuts: &[], pooled_weight: 0, known: 0, cutoff: u64::MAX, slack: 0.0 };
        let best = optimise(&instance, &mut |_| ControlFlow::Continue(())).packing;
        let mut random = Random::new(seed);
        for _ in 0..40 {
            let cut = match Count::any(&problem, &mut random) {
                Count::Pairs(kinds) => pairs::cut(&task, &kinds),
                Count::Touching(classes) => touching::cut(&task, &classes),
                Count::Lightness(measured) => lightness::cut(measured),
                _ => continue,
            };
            prop_assert!(meets(&instance, &best, &cut), "{cut:?}");
        }
    }

    #[test]
    fn the_search_among_full_bins_finds_the_optimum_or_proves_that_it_takes_another_bin(instance in tight()) {
        let optimum = crate::tests::brute_force::optimum(&instance);
        let found = among_full_bins(blank_meter(&instance));
        prop_assert!(found.lower_bound <= optimum);
        prop_assert!(found.cost == optimum || found.lower_bound > instance.lower_bound());
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn the_search_among_full_bins_finds_what_was_planted(
        (instance, optimum) in planted().prop_filter("few bins are full", |(instance, _)| instance.capacity() > 1000),
    ) {
        prop_assert_eq!(among_full_bins(blank_meter(&instance)).cost, optimum);
    }
}

#[test]
fn sizes_alone_show_that_items_over_a_half_or_a_third_cannot_share() {
    assert_eq!(by_size(&classical(10_000, &(5001..7000).collect::<Vec<_>>())).2, 1999);
    assert_eq!(by_size(&classical(100, &[34; 1001])).2, 501);
    assert_eq!(by_size(&instance(100, 1, &[(20, 0); 3], &[(1, 41), (2, 41), (3, 41)])).2, 3);
}

#[test]
fn sharing_out_lightness_never_makes_it_count_for_more() {
    for total in 0..40 {
        for portion in 1..=total + 1 {
            let lightness = Lightness { class: 0, mark: 0, total, portion };
            for sum in 0..=total {
                let of_shares = |share| lightness.parts(share) + lightness.parts(sum - share);
                assert!(
                    (0..=sum).all(|share| of_shares(share) <= lightness.parts(sum)),
                    "{lightness:?} at {sum}"
                );
            }
        }
    }
}
