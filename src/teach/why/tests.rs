use std::rc::Rc;

use super::*;
use crate::teach::KnownOptima;
use crate::tests::*;

fn explanation(instance: &Instance) -> Explanation {
    let check = ProofCheck::by_prover(instance, run(instance, "exact").packing().clone());
    assert_eq!(ProofCheck::decode(&check.encode()), check);
    check.why().unwrap().explanation.clone()
}

#[test]
fn weight_is_the_first_argument_that_is_tried() {
    let instance = crate::state::SharedState::opening().instance;
    assert_eq!(
        explanation(&instance).lines(&instance),
        [
            "The items of class 1 weigh 14, and a bin has room for 10 of that. So this class needs 2 setups. \
             In the same way, class 2 needs 2. Each of the other classes needs at least 1 setup.",
            "Items and setups weigh at least 35 + 11 = 46. But 3 bins hold only 36, so 4 bins are needed.",
            "So every packing costs at least 4 × 10 for bins + 13 for setups = 53.",
        ]
    );
}

#[test]
fn items_that_cannot_share_a_bin_are_named_in_the_users_units() {
    let instance = read_with("0.6 0.1 0.6 0.7", "capacity 1").unwrap().instance;
    let explanation = explanation(&classical(10, &[6, 1, 6, 6]));
    assert_eq!(explanation.cases[0].picture, Picture::Conflicts(vec![0, 2, 3]));
    assert_eq!(
        self::explanation(&instance).lines(&instance)[0],
        "No two of items 1, 3 and 4 fit in one bin. Even items 1 and 3 have the load 1.2 together, and the capacity is 1."
    );
}

#[test]
fn prices_are_small_and_a_bin_that_is_worth_more_does_not_fit() {
    let instance = classical(10, &[4; 5]);
    let Picture::Prices(game) = explanation(&instance).cases.remove(0).picture else { panic!("no prices") };
    assert_eq!((game.offers[0].price, game.worth_and_limit(&instance, &game.best)), (1, (2, 2)));
    let too_full = game.after_pressing(&instance, &game.best, &game.offers[0]);
    assert!(
        game.verdict(&instance, &too_full).text.starts_with("That would be worth 3, but it does not fit")
    );
    assert!(game.after_pressing(&instance, &too_full, &game.offers[0]).is_empty());
}

#[test]
fn a_long_proof_is_summarised() {
    let instance = classical(1000, &Vec::from_iter(335..396));
    assert!(explanation(&instance).summary.unwrap().contains("too many numbers"));
}

#[test]
fn the_words_tell_a_checked_optimum_from_one_that_is_not() {
    let instance = Rc::new(classical(10, &[4; 5]));
    let words = |known: &KnownOptima| (known.proof_standing().text, known.optimum.lower_bound);
    assert_eq!(words(&KnownOptima::without_search(instance.clone(), None)), ("Only a lower bound".into(), 2));
    let searched = fully_known(&instance);
    let after = |check| {
        let mut known = searched.clone();
        known.learn_proof(check);
        known.learn(searched.optimum.clone());
        words(&known)
    };
    assert_eq!(after(ProofCheck::Accepted { lower_bound: 3, why: None }), ("Proof checked".into(), 3));
    assert_eq!(after(ProofCheck::Accepted { lower_bound: 2, why: None }), ("By the search alone".into(), 3));
    assert_eq!(after(ProofCheck::Refused(String::new())), ("The checker refused the proof".into(), 2));
    assert_eq!(ProofCheck::by_weight(&instance, &searched.optimum.packing), None);
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn no_bin_beats_the_best_attempt_and_that_is_within_its_limit(instance in prop_oneof![awkward(10), lopsided(4, 2)]) {
        for case in explanation(&instance).cases {
            let Picture::Prices(game) = case.picture else { continue };
            let excess = |bin: &[u32]| {
                let (worth, limit) = game.worth_and_limit(&instance, bin);
                worth - limit
            };
            let count = instance.items().len() as u32;
            let bins = (1..1_u32 << count).map(|set| Vec::from_iter((0..count).filter(|item| set >> item & 1 == 1)));
            let best = bins.filter(|bin| instance.load(bin) <= instance.capacity().into()).map(|bin| excess(&bin)).max();
            prop_assert!(instance.load(&game.best) <= instance.capacity().into());
            prop_assert_eq!(best, Some(excess(&game.best)));
            prop_assert!(best <= Some(0));
        }
    }
}
