use proptest::prelude::*;

use super::*;
use crate::Algorithm;
use crate::figure::markup::plain;
use crate::teach::{PairTable, ReplayStep, Wording, pseudo_code, ratio};

fn replay_step(instance: &Instance, algorithm: &str, step: usize) -> ReplayStep {
    replay(instance, algorithm.parse().unwrap()).at(Some(step))
}

fn said(instance: &Instance, algorithm: &str, step: usize) -> String {
    plain(&replay_step(instance, algorithm, step).narration(Wording::Symbols))
}

#[test]
fn a_placement_says_why_this_bin_and_which_setup() {
    assert_eq!(
        said(&sketch(), "tp-ffd", 3),
        "Item 6 (Class 1, w6 = 4) opens bin 2. Bin 1 is full. Its setup weighs 2 and costs 3."
    );
    assert_eq!(
        said(&sketch(), "ff", 5),
        "Item 5 (Class 2, w5 = 4) goes into bin 2. Bin 1 is full. \
         Its setup is already there, so it needs 4, and bin 2 has 5 free."
    );
    let best_fit = instance(10, 1, &[(0, 0), (3, 1)], &[(1, 5), (2, 3), (2, 2)]);
    assert!(said(&best_fit, "bf", 3).contains("That leaves 0, but bin 2 would leave 2."));
    let alternating = instance(5, 1, &[(2, 0); 2], &[(1, 1), (2, 1), (1, 1)]);
    assert!(
        said(&alternating, "nf", 3).contains("it needs 1 + 2 = 3, but bin 2 has only 2 free. Next Fit never")
    );
}

#[test]
fn a_merge_says_why_it_was_chosen_only_if_there_was_a_choice() {
    let two_merges = crate::examples::Example::default().instance();
    assert!(said(&two_merges, "tp-ffd", 10).ends_with(
        "Here 4 pairs fit. Phase 2 takes the bins from the fullest to the emptiest, and bin 6 is the first that fits \
         into an earlier one. The first bin with room is bin 2."
    ));
    assert!(said(&two_merges, "tp-ffd", 11).ends_with("That saves a bin, which costs 10."));
}

#[test]
fn a_merge_shows_its_test_and_its_saving_and_the_end_its_reason() {
    assert_eq!(
        said(&sketch(), "tp-ffd", 9),
        "Bin 5 merges into bin 2: ℓ(B2 ∪ B5) = 6 + 5 = 11 ≤ 12. That saves a bin, which costs 10."
    );
    assert!(
        plain(&replay_step(&sketch(), "tp-ffd", 9).outlook(Wording::Symbols).unwrap())
            .contains("ℓ(B1 ∪ B2) = 12 + 11 − 2 = 21 > 12")
    );
    let shared = instance(10, 1, &[(4, 2)], &[(1, 3), (1, 4), (1, 3)]);
    assert!(said(&shared, "tp-nf", 4).contains(
        "7 + 7 − 4 = 10 ≤ 10, because a shared setup counts once. That saves a bin and a setup, which cost 1 + 2 = 3"
    ));
}

#[test]
fn names_stay_text() {
    for name in AWKWARD_NAMES {
        assert_eq!(said(&awkwardly_named(name), "ff", 1).matches(name).count(), 2);
    }
}

#[test]
fn a_ratio_is_a_range_until_the_optimum_is_proved() {
    let known = |lower_bound, cost| crate::exact::Bounds { lower_bound, cost, packing: Default::default() };
    assert_eq!(ratio(62, &known(52, 52)), "1.19×");
    assert_eq!(ratio(62, &known(49, 60)), "1.03–1.27×");
    assert_eq!(ratio(1001, &known(1000, 1000)), "< 1.01×");
    assert_eq!(ratio(0, &known(0, 0)), "1×");
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn every_step_has_a_sentence_and_a_lit_line(instance in instances(14, 4)) {
        for algorithm in Algorithm::all() {
            let replay = replay(&instance, algorithm);
            for replay_step in (0..=replay.last_step()).map(|step| replay.at(Some(step))) {
                prop_assert!(replay_step.narration(Wording::Symbols).ends_with('.'));
                prop_assert!(pseudo_code(&replay_step).iter().any(|line| line.lit));
                prop_assert!(replay_step.outlook(Wording::Symbols).is_some() || !replay_step.is_last() || replay_step.step == 0);
            }
        }
    }
}

#[test]
fn a_name_cannot_point_at_the_figure() {
    let narration = replay_step(&awkwardly_named("⟦b0|x⟧"), "ff", 1).narration(Wording::Symbols);
    assert_eq!(plain(&narration).matches("⟦b0|x⟧").count(), 2);
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn the_table_of_pairs_has_true_loads_and_the_next_merge_and_no_fit_at_the_end(instance in instances(60, 8)) {
        let replay = replay(&instance, "tp-nf".parse().unwrap());
        for replay_step in (replay.trace.placements()..=replay.last_step()).map(|step| replay.at(Some(step))) {
            let table = PairTable::new(&instance, &replay_step.snapshot, replay_step.next_move());
            for union in table.unions() {
                prop_assert_eq!(union.load, instance.load(&union.bins.map(|bin| replay_step.snapshot.bin(bin)).concat()));
            }
            let mut fitting = table.unions().iter().filter(|union| union.fits(&instance));
            let is_right = if replay_step.is_last() { fitting.next().is_none() } else { fitting.any(|union| table.is_next(union)) };
            prop_assert!(is_right);
        }
    }
}
