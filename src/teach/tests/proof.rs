use std::rc::Rc;

use proptest::prelude::*;

use super::*;
use crate::heuristics::Fit;
use crate::teach::KnownOptima;
use crate::teach::course::proof::Proof;
use crate::tests::fully_known;

fn two_phase_runs(known: &KnownOptima) -> impl Iterator<Item = (Algorithm, Proof)> {
    let runs = Algorithm::all().filter(|algorithm| algorithm.two_phase).flat_map(|algorithm| {
        [MergeOrder::LargestFirst, MergeOrder::InOrder].map(|order| (algorithm, order))
    });
    runs.map(|(algorithm, order)| (algorithm, Proof::new(&known.replay(algorithm, order), known)))
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn each_inequality_of_the_proof_holds(instance in prop_oneof![instances(16, 5), awkward(16)]) {
        let known = fully_known(&Rc::new(instance));
        let everything: Vec<u32> = (0..known.instance.items().len() as u32).collect();
        for (algorithm, proof) in two_phase_runs(&known) {
            prop_assert_eq!(proof.is_trivial(), known.instance.load(&everything) <= known.instance.capacity().into());
            for number in (1..=7).filter(|number| !proof.is_trivial() || ![1, 4].contains(number)) {
                let [left, right] = proof.inequality(number);
                prop_assert!(left.at_most(right), "({number}) for {algorithm}: {left} > {right}");
            }
            prop_assert!(proof.by_class.load <= proof.optimum.load);
        }
    }

    #[test]
    fn each_step_of_the_argument_for_the_ratio_2_holds(instance in prop_oneof![instances(24, 12), awkward(20)]) {
        let known = fully_known(&Rc::new(instance));
        let instance = &known.instance;
        for (_, proof) in two_phase_runs(&known).filter(|(algorithm, _)| algorithm.rule.is_none_or(|rule| rule.fit != Fit::Next)) {
            for ((&[k, in_optimum], weight), class) in proof.activations(instance).iter().zip(instance.class_weights()).zip(instance.classes()) {
                prop_assert!(k < 2 || 2 * weight > k * u64::from(instance.capacity() - class.setup_weight));
                prop_assert!(k == 0 || 2 * in_optimum > k);
            }
            let (split, whole) = proof.split_and_whole(instance);
            prop_assert!((proof.phase_two.bins..=2 * proof.optimum.bins).contains(&(split + whole.len() as u64)));
            prop_assert!(proof.phase_two.cost <= 2 * proof.optimum.cost);
        }
    }
}
