use std::rc::Rc;

use proptest::prelude::*;

use super::*;
use crate::teach::KnownOptima;
use crate::teach::course::pairing::Pairing;
use crate::teach::course::proof::Proof;
use crate::teach::course::{Ladder, Reason};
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
            for ladder in [Ladder::of_bins(&known.instance, &proof), Ladder::of_setup_costs(&known.instance, &proof)] {
                for link in ladder.rungs.windows(2) {
                    let may_fail = proof.is_trivial() && link[1].link == Some(("(1)", Reason::NoPairFits));
                    prop_assert!(may_fail || link[0].value.at_most(link[1].value), "{algorithm}: {}", link[1].name);
                }
                for rung in ladder.rungs {
                    let length: f64 = rung.bar.iter().map(|block| block.size).sum();
                    prop_assert!((length - rung.value.as_float()).abs() <= 1e-9 * length, "{}", rung.name);
                }
            }
        }
    }

    #[test]
    fn each_step_of_the_argument_for_the_ratio_2_holds(instance in prop_oneof![instances(24, 12), awkward(20), instances(300, 40)]) {
        let (capacity, least) = (u64::from(instance.capacity()), instance.least_activations());
        let setups = instance.classes().iter().zip(&least).map(|(class, count)| u64::from(class.setup_weight) * count);
        let room = instance.class_weights().iter().sum::<u64>() + setups.sum::<u64>();
        for trace in two_phase_traces(&instance) {
            let pairing = Pairing::new(&instance, &trace);
            let mut pairs = vec![0; least.len()];
            for bins in &pairing.pairs {
                let items = bins.map(|bin| pairing.phase_one.bin(bin)).concat();
                prop_assert!(instance.load(&items) > capacity);
                let class = instance.item(items[0]).class as usize;
                pairs[class] += 1;
                prop_assert!(least[class] > pairs[class]);
            }
            let (paired, leftover) = pairing.counts();
            prop_assert!(2 * room + capacity > (paired + leftover) * capacity);
            prop_assert!((trace.packing.bins().len() as u64..=2 * room.div_ceil(capacity)).contains(&(paired + leftover)));
        }
    }
}

fn two_phase_traces(instance: &Instance) -> impl Iterator<Item = Trace> {
    let algorithms = Algorithm::heuristics().filter(|algorithm| algorithm.two_phase);
    algorithms.flat_map(|algorithm| {
        [MergeOrder::LargestFirst, MergeOrder::InOrder].map(|order| record(instance, algorithm, order))
    })
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn at_any_size_two_phases_cost_at_most_twice_the_closed_form_bound(instance in instances(10_000, 2_000)) {
        for trace in two_phase_traces(&instance) {
            prop_assert!(trace.packing.cost(&instance).total <= 2 * instance.lower_bound(), "{}", trace.algorithm);
        }
    }
}
