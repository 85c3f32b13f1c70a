use crate::examples::{Example, Kind};
use crate::tests::*;
use crate::{MergeOrder, check};

fn family(kind: Kind, size: u32) -> (Instance, u64) {
    let example = Example::with(kind, Some(size), None, None).validate(1000).unwrap();
    let instance = example.instance();
    let known = check(&instance, &example.known_optimum(&instance).unwrap()).unwrap();
    if instance.items().len() <= 12 {
        assert_eq!(known, brute_force::optimum(&instance));
    }
    (instance, known)
}

#[test]
fn proposition_1() {
    for n in (2..=60).step_by(2).chain([600]) {
        let (instance, optimum) = family(Kind::NextFitWorst, n);
        assert_eq!(
            [cost(&instance, "nf"), cost(&instance, "nfd"), optimum, cost(&instance, "tp-ffd")],
            [n.into(), n.into(), 2, 2]
        );
    }
}

#[test]
fn proposition_2() {
    for n in (6..=120).step_by(6).chain([600]) {
        let (instance, optimum) = family(Kind::FirstFitWorst, n);
        assert_eq!(["ff", "bf", "ffd", "bfd"].map(|id| cost(&instance, id)), [u64::from(n) / 3 + 2; 4]);
        assert_eq!([optimum, cost(&instance, "tp-ffd")], [3, 3]);
    }
}

#[test]
fn the_tight_family() {
    for q in 2..20 {
        let (instance, optimum) = family(Kind::Tight, q);
        assert_eq!([optimum, instance.lower_bound()], [u64::from(q) + 1; 2]);
        for id in ["tp-nf", "tp-ff", "tp-bf", "tp-nfd", "tp-ffd", "tp-bfd"] {
            assert_eq!(cost(&instance, id), 2 * u64::from(q));
        }
    }
}

#[test]
fn each_small_example_shows_its_idea() {
    let trace = |kind: Kind, order| record(&Example::from(kind).instance(), kind.algorithm(), order);
    let merges =
        |kind| trace(kind, MergeOrder::default()).steps.len() - Example::from(kind).instance().items().len();
    let bins = |kind, order| trace(kind, order).packing.bins().len();
    assert_eq!([merges(Kind::TwoMerges), merges(Kind::SharedSetup)], [2, 1]);
    assert_eq!(
        [MergeOrder::InOrder, MergeOrder::LargestFirst].map(|order| bins(Kind::MergeOrder, order)),
        [4, 3]
    );
    assert_eq!(bins(Kind::GreedyMiss, MergeOrder::default()), 3);

    let extra_bin = Example::from(Kind::ExtraBin).instance();
    let [greedy, by_class] = ["ff", "tp-ffd"].map(|id| run(&extra_bin, id));
    assert_eq!([greedy.packing().bins().len(), by_class.packing().bins().len()], [2, 3]);
    assert!(by_class.cost() < greedy.cost());
}

#[test]
fn sizes_that_a_family_lacks_are_refused() {
    let verdict = |kind, size| Example::with(kind, Some(size), None, None).validate(100_000).unwrap_err();
    assert_eq!(verdict(Kind::FirstFitWorst, 8), "The size is 8, but must be at least 6 and a multiple of 6.");
    assert!(verdict(Kind::Tight, u32::MAX).contains("limit of 100,000"));
}

#[test]
fn every_formula_holds_at_every_size() {
    for kind in [Kind::NextFitWorst, Kind::FirstFitWorst, Kind::Tight] {
        let sizes = kind.sizes().unwrap();
        for size in (sizes.least..=120).step_by(sizes.step as usize) {
            let example = Example::with(kind, Some(size), None, None);
            let instance = example.instance();
            assert_eq!(example.marks()[0].at(size), instance.capacity());
            for (class, number) in instance.classes().iter().zip(0..) {
                assert_eq!(example.setup_height(number).at(size), class.setup_weight);
            }
            for algorithm in crate::Algorithm::all() {
                if let Some(bins) = example.bins(algorithm) {
                    assert_eq!(
                        cost(&instance, &algorithm.to_string()),
                        u64::from(bins.at(size)),
                        "{algorithm}"
                    );
                }
            }
        }
    }
}

#[test]
fn the_ratios_are_written_as_in_the_paper() {
    let ratio = |kind: Kind| Example::from(kind).ratio(kind.algorithm()).unwrap();
    assert_eq!(
        [Kind::NextFitWorst, Kind::FirstFitWorst, Kind::Tight].map(ratio),
        ["n/2", "n/9 + 2/3", "2q/(q + 1)"]
    );
}

#[test]
fn heavier_setups_keep_a_random_instance_s_items() {
    let with = |setups| Example { setups, classes: 50, ..Kind::Random.into() }.validate(100);
    let [free, heavy] = [0, 40].map(|setups| with(setups).unwrap().instance());
    assert_eq!(free.items(), heavy.items());
    assert!(free.classes().iter().all(|class| (class.setup_weight, class.setup_cost) == (0, 0)));
    let mean = heavy.classes().iter().map(|class| class.setup_weight).sum::<u32>() / 50;
    assert!((35..=45).contains(&mean), "{mean}");
    assert!(with(41).unwrap_err().contains("at most 40%"));
}
