use super::*;
use crate::examples::{Example, Kind};
use crate::solver::Named;
use crate::teach::course::ScreenIndex;
use crate::tests::*;

fn assert_optimum_is_checked(instance: &Instance) -> Proof {
    let proof = prove(instance, Duration::MAX).unwrap();
    let verified = verify(instance, &proof).unwrap();
    assert_eq!(verified.lower_bound, verified.cost, "{instance:?}");
    proof
}

#[test]
fn every_named_example_has_a_checked_proof_at_each_size_that_a_lecture_shows() {
    for (kind, _) in Kind::choices() {
        let usual = Example::from(kind);
        let sizes = if kind == Kind::Random { Vec::new() } else { usual.larger_milestones().collect() };
        for example in sizes.into_iter().map(|size| Example { size, ..usual }).chain([usual]) {
            assert_optimum_is_checked(&example.instance());
        }
    }
}

#[test]
fn every_instance_of_the_course_has_a_checked_proof() {
    for index in ScreenIndex::all() {
        assert_optimum_is_checked(&index.screen().task(0).start.instance);
    }
}

#[test]
fn no_proof_shows_the_optimum_that_a_fault_in_pricing_once_gave() {
    let instance = read_with(include_str!("../../../tests/inputs/wrong-optimum.json"), "").unwrap().instance;
    let proof = assert_optimum_is_checked(&instance);
    assert_eq!(proof.lower_bound, 941);
    assert!(verify(&instance, &Proof { lower_bound: 942, ..proof }).is_err());
}

#[test]
fn a_search_that_claims_too_much_gets_no_proof_of_it() {
    let instance = classical(10, &[4, 4, 3, 3, 3, 3]);
    let mut solution = Solution::new(&instance, Algorithm::EXACT, run(&instance, "ffd").packing().clone(), 3);
    let proof = solution.certify(&instance, Duration::MAX, |_| ControlFlow::Continue(())).unwrap();
    assert_eq!(proof.lower_bound, 2);
}

#[test]
fn with_no_time_the_proof_is_still_valid() {
    let instance = Example::with(Kind::Random, Some(300), Some(12), Some(5)).instance();
    let packing = run(&instance, "nf").packing().clone();
    let proof = certify(&instance, packing, Duration::ZERO, |_| ControlFlow::Continue(())).unwrap();
    let verified = verify(&instance, &proof).unwrap();
    assert!((instance.lower_bound()..verified.cost).contains(&verified.lower_bound));
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn the_checked_bound_is_the_optimum_from_any_start(instance in prop_oneof![instances(10, 4), awkward(12), lopsided(5, 3)]) {
        let poor = run(&instance, "nf").packing().clone();
        let proof = certify(&instance, poor, Duration::MAX, |_| ControlFlow::Continue(())).unwrap();
        prop_assert_eq!(proof.lower_bound, brute_force::optimum(&instance));
    }
}
