//! All methods together.

use proptest::prelude::*;

use super::*;
use crate::exact::methods::run_all;
use crate::exact::{ClassOptimiser, optimise_by_class};
use crate::tests::seeded;

/// The work, bound and cost at each report. `is_stop` says after which ones the search is stopped and taken up again.
fn reports(instance: &Instance, is_stop: impl Fn(usize) -> bool) -> (Vec<(u64, u64, u64)>, Bounds) {
    let mut optimiser = Optimiser::new(Rc::new(instance.clone()));
    let mut reports = Vec::new();
    while !optimiser.is_over() {
        optimiser.run(&mut |progress| {
            reports.push((progress.work, progress.lower_bound, progress.cost));
            if is_stop(reports.len()) { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        });
    }
    (reports, optimiser.bounds())
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn they_prove_the_optimum((instance, optimum) in solved()) {
        let found = run(blank_meter(&instance), run_all);
        prop_assert_eq!([found.lower_bound, found.cost], [optimum; 2]);
    }

    #[test]
    fn stopping_and_going_on_changes_nothing(instance in medium(), every in 1..4_usize) {
        prop_assert_eq!(reports(&instance, |count| count % every == 0), reports(&instance, |_| false));
    }

    #[test]
    fn nor_does_it_class_by_class(instance in awkward(60)) {
        let mut optimiser = ClassOptimiser::new(Rc::new(instance.clone()));
        while !optimiser.is_over() {
            optimiser.run(&mut |_| ControlFlow::Break(()));
        }
        prop_assert!(optimiser.optima().proved);
        prop_assert_eq!(optimiser.optima(), optimise_by_class(&instance, &mut |_| ControlFlow::Continue(())));
    }
}
