//! The bounds that come from smaller problems: rounded weights, and each class alone.

use proptest::prelude::*;

use super::*;
use crate::exact::class_limits::raise_class_limits;
use crate::exact::limits::Limits;
use crate::exact::methods::finish;
use crate::exact::rounded::solve_in_runs;
use crate::exact::search::{MOST_KINDS, Search};
use crate::exact::sizes::limits_by_size;
use crate::tests::seeded;

fn raised_limits(instance: &Instance) -> Limits {
    let problem = Problem::new(instance);
    let mut limits = Limits::none(&problem);
    finished(instance, async |meter| raise_class_limits(&problem, &mut limits, meter).await);
    limits
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn rounding_never_rules_out_a_withheld_optimum((instance, optimum) in solved(), length in 1..4_usize) {
        let problem = Problem::new(&instance);
        let found = run(blank_meter(&instance).withholding(optimum), async move |meter| {
            solve_in_runs(&problem, length, &limits_by_size(&problem), meter).await;
        });
        prop_assert!(found.lower_bound <= optimum);
    }

    #[test]
    fn the_limits_of_lone_classes_keep_an_optimum((instance, optimum) in solved()) {
        let search = Search::new(Problem::new(&instance), raised_limits(&instance), 0, Vec::new());
        let found = run(blank_meter(&instance), async |meter| finish(search, meter).await);
        prop_assert_eq!(found.cost, optimum);
    }
}

#[test]
fn a_lone_class_can_need_more_bins_than_its_weight_does() {
    // The first class weighs less than two rooms of 90, but no three of its items fit in one.
    let instance =
        instance(100, 10, &[(10, 1), (5, 1)], &[(1, 31), (1, 32), (1, 33), (1, 34), (1, 35), (2, 9)]);
    let least: Vec<u64> = raised_limits(&instance).classes.iter().map(|limit| limit.least).collect();
    assert_eq!(least, [3, 1]);
}

#[test]
fn past_the_programs_size_rounding_closes_most_of_the_gap() {
    let items: Vec<_> = (0..=MOST_KINDS as u32).map(|item| (1, 30_000 + 7 * item)).collect();
    let instance = instance(100_000, 1, &[(0, 0)], &items);
    let is_close = |bound: u64, cost: u64| 100 * (cost - bound) <= bound;
    let mut optimiser = Optimiser::new(Rc::new(instance.clone()));
    assert!(!is_close(limits_by_size(&Problem::new(&instance)).classes[0].least, optimiser.bounds().cost));
    optimiser.run(&mut |progress| {
        let has_ended = is_close(progress.lower_bound, progress.cost) || progress.work > AMPLE;
        if has_ended { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    });
    assert!(is_close(optimiser.bounds().lower_bound, optimiser.bounds().cost));
}
