use std::cell::RefCell;

use proptest::prelude::*;

use super::*;
use crate::exact::groups::Partitions;
use crate::exact::limits::Limits;
use crate::exact::problem::Problem;
use crate::tests::seeded;

fn over_groups(meter: Meter, most_bytes: usize) -> Bounds {
    run(meter, async move |meter| {
        let problem = Problem::new(meter.instance());
        let mut limits = Limits::none(&problem);
        limits.tighten(&problem, &problem.demands());
        let limits = RefCell::new(limits);
        let mut partitions = Partitions::new(&problem, &limits, meter);
        partitions.most_bytes = most_bytes;
        partitions.run().await;
    })
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn alone_it_proves_the_optimum((instance, optimum) in solved()) {
        let found = over_groups(blank_meter(&instance), usize::MAX);
        prop_assert_eq!([found.lower_bound, found.cost], [optimum; 2]);
    }

    #[test]
    fn its_bound_stops_at_a_withheld_optimum((instance, optimum) in solved()) {
        prop_assert_eq!(over_groups(blank_meter(&instance).withholding(optimum), usize::MAX).lower_bound, optimum);
    }

    #[test]
    fn and_so_it_does_when_each_group_evicts_the_last((instance, optimum) in solved()) {
        prop_assert_eq!(over_groups(blank_meter(&instance).withholding(optimum), 0).lower_bound, optimum);
    }
}
