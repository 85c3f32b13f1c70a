use std::ops::ControlFlow;
use std::time::Duration;

use super::*;
use crate::model::{Packing, Random};
use crate::solver::certify;
use crate::tests::*;

fn proof_of(instance: &Instance) -> Proof {
    let packing = run(instance, "exact").packing().clone();
    certify(instance, packing, Duration::MAX, |_| ControlFlow::Continue(())).unwrap()
}

/// What the checker says of these steps, for three items of which no two fit in one bin.
fn verdict(lower_bound: u64, steps: &str) -> Result<u64, String> {
    let text = format!(
        r#"{{"version": 1, "lowerBound": {lower_bound}, "bins": [[0], [1], [2]], "steps": [{steps}]}}"#
    );
    let proof = Proof::from_bytes(text.as_bytes()).map_err(|error| error.to_string())?;
    verify(&classical(10, &[6, 6, 6]), &proof)
        .map(|verified| verified.lower_bound)
        .map_err(|error| error.to_string())
}

const ONE_EACH: &str = r#"{"prices": {"scale": 1, "kinds": [1], "counts": []}}"#;
const BY_WEIGHT: &str = r#"{"limits": {"count": "bins"}}"#;

#[test]
fn each_rule_shows_its_bound_and_no_more() {
    assert_eq!((verdict(2, BY_WEIGHT), verdict(3, ONE_EACH)), (Ok(2), Ok(3)));
    assert_eq!(
        verdict(3, BY_WEIGHT).unwrap_err(),
        "Step 1: The count can be from 2 to 2, so the case is not closed."
    );
    assert_eq!(verdict(4, ONE_EACH).unwrap_err(), "Step 1: The prices add up to 3, but they must exceed 3.");
}

#[test]
fn a_damaged_proof_is_refused_at_its_step() {
    let split = r#"{"split": {"count": "bins", "atMost": 1}}"#;
    assert_eq!(verdict(3, &[split, BY_WEIGHT, ONE_EACH].join(",")), Ok(3));
    let cases = [
        (vec![split, BY_WEIGHT], "Step 3: This step is missing"),
        (vec![ONE_EACH, ONE_EACH], "Step 2: Every case was closed"),
        (vec![split, r#"{"guess": {}}"#], "Step 2: It cannot be read: unknown variant"),
        (
            vec![r#"{"prices": {"scale": 1, "kinds": [2], "counts": []}}"#],
            "Step 1: At these prices, some bin is worth 1 more",
        ),
        (vec![r#"{"prices": {"scale": 1, "kinds": [-1], "counts": []}}"#], "Step 1: It cannot be read"),
        (vec![r#"{"prices": {"scale": 1, "kinds": [1, 1], "counts": []}}"#], "Step 1: It has 2 prices"),
        (
            vec![r#"{"prices": {"scale": 18446744073709551615, "kinds": [1], "counts": []}}"#],
            "Step 1: The proof is past the limit",
        ),
        (vec![r#"{"limits": {"count": {"classes": [1]}}}"#], "Step 1: A count must list some classes"),
        (
            vec![r#"{"limits": {"count": {"items": {"kinds": [0], "atLeast": 0}}}}"#],
            "Step 1: A count's “atLeast”",
        ),
        (vec![split; 10_001], "Step 10001: The proof is past the limit of 10,000 splits"),
        (vec![BY_WEIGHT; 100_001], "Step 100001: The proof is past the limit of 100,000 steps"),
    ];
    for (steps, expected) in cases {
        let error = verdict(3, &steps.join(",")).unwrap_err();
        assert!(error.starts_with(expected), "{error}");
    }
}

#[test]
fn a_wrong_packing_is_refused() {
    let instance = classical(10, &[6, 6, 6]);
    let proof = Proof::by_weight(&instance, Packing::from_iter([vec![0, 1], vec![2]]));
    assert!(verify(&instance, &proof).unwrap_err().to_string().starts_with("The packing is wrong."));
}

#[test]
fn the_example_in_the_docs_is_accepted() {
    let page = include_str!("../../docs/proofs.md");
    let blocks: Vec<&str> =
        page.split("```json\n").skip(1).map(|rest| rest.split("```").next().unwrap()).collect();
    let instance = read_with(blocks[0], "").unwrap().instance;
    let verified = verify(&instance, &Proof::from_bytes(blocks[1].as_bytes()).unwrap()).unwrap();
    assert_eq!((verified.cost, verified.lower_bound), (36, 36));
}

fn some_count(instance: &Instance, random: &mut Random) -> Count {
    let mut some_of = |count: usize| (0..count as u32).filter(|_| random.below(2) == 0).collect::<Vec<_>>();
    let (classes, kinds) = (some_of(instance.classes().len()), some_of(kinds_of(instance).len()));
    match random.below(3) {
        0 => Count::Bins,
        1 => Count::Classes(classes),
        _ => Count::Items { kinds, at_least: 1 + random.below(3) as u32 },
    }
}

/// One small change, of the sort that a faulty solver might make.
fn alter(instance: &Instance, steps: &mut Vec<Step>, random: &mut Random) {
    let position = random.below(steps.len());
    let (count, at_most) = (some_count(instance, random), random.below(6) as u32);
    match (random.below(5), &mut steps[position]) {
        (0, step) => {
            let again = step.clone();
            steps.splice(position..position, [Step::Split { count, at_most }, again]);
        }
        (1, step) => *step = Step::Limits { count },
        (2, Step::Prices(prices)) => {
            let price = (random.below(5) as i64 - 2) * prices.scale.max(1) as i64;
            prices.counts.push(CountPrice { count, price });
        }
        (3, Step::Prices(prices)) => prices.scale -= prices.scale.min(1 + prices.scale / 16),
        (_, Step::Prices(prices)) => {
            let kind = random.below(prices.kinds.len());
            prices.kinds[kind] += 1 + prices.kinds[kind] / (1 + random.below(8) as u64);
        }
        (_, Step::Split { at_most: split_at, .. }) => *split_at = at_most,
        (_, Step::Limits { count: limited }) => *limited = count,
    }
}

/// The same instance with one size or cost made smaller, so that its optimum may fall.
fn eased(instance: &Instance, random: &mut Random) -> Instance {
    let (mut classes, mut items) = (instance.classes().to_vec(), instance.items().to_vec());
    let class = &mut classes[random.below(instance.classes().len())];
    let item = &mut items[random.below(instance.items().len())];
    match random.below(3) {
        0 => class.setup_weight /= 2,
        1 => class.setup_cost /= 2,
        _ => item.weight -= item.weight / 4,
    }
    Instance::new(instance.capacity(), instance.bin_cost(), classes, items).unwrap()
}

/// The worth less cost of the best bin, from the definition.
fn best_bin_by_listing(instance: &Instance, prices: &Prices) -> i64 {
    let kinds = kinds_of(instance);
    let position = |item: u32| {
        let item = instance.item(item);
        kinds.iter().position(|kind| (kind.class, kind.weight) == (item.class, item.weight)).unwrap()
    };
    let value = |bin: Vec<u32>| {
        let is_counted = |priced: &&CountPrice| {
            let held =
                bin.iter().filter(|&&item| priced.count.includes(position(item), kinds[position(item)]));
            held.count() >= priced.count.needed() as usize
        };
        let of_items: u64 = bin.iter().map(|&item| prices.kinds[position(item)]).sum();
        let of_counts: i64 = prices.counts.iter().filter(is_counted).map(|priced| priced.price).sum();
        of_items as i64 + of_counts - (prices.scale * instance.cost_of_bin(&bin)) as i64
    };
    let count = instance.items().len() as u32;
    let bins =
        (1..1_u32 << count).map(|set| (0..count).filter(|item| set >> item & 1 == 1).collect::<Vec<_>>());
    bins.filter(|bin| instance.load(bin) <= instance.capacity().into()).map(value).max().unwrap()
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn no_altered_proof_passes_with_a_bound_above_the_optimum(
        instance in prop_oneof![awkward(10), lopsided(5, 2)],
        seed: u64,
    ) {
        let (honest, random) = (proof_of(&instance), &mut Random::new(seed));
        prop_assert_eq!(honest.lower_bound, brute_force::optimum(&instance));
        for instance in [eased(&instance, random), eased(&instance, random), instance] {
            let mut proof = Proof { lower_bound: brute_force::optimum(&instance) + 1, ..honest.clone() };
            for round in 0..40 {
                prop_assert!(verify(&instance, &proof).is_err(), "{}", proof.to_json());
                if round % 4 == 3 {
                    proof.steps = honest.steps.clone();
                }
                alter(&instance, &mut proof.steps, random);
            }
        }
    }

    #[test]
    fn the_knapsack_finds_the_best_bin(instance in prop_oneof![awkward(9), lopsided(4, 2), instances(9, 3)], seed: u64) {
        prop_assume!(!instance.items().is_empty());
        let (kinds, random) = (kinds_of(&instance), &mut Random::new(seed));
        let counts = (0..random.below(4))
            .map(|_| CountPrice { count: some_count(&instance, random), price: random.below(41) as i64 - 20 })
            .collect();
        let prices = Prices { scale: random.below(3) as u64, kinds: kinds.iter().map(|_| random.below(12) as u64).collect(), counts };
        let best = best_bin_by_listing(&instance, &prices);
        let above = |threshold| best_bin_above(&instance, &kinds, &prices, threshold, &mut Work::default());
        prop_assert_eq!((above(best - 1), above(best - 50), above(best)), (Ok(Some(best)), Ok(Some(best)), Ok(None)));
    }

    #[test]
    fn a_proof_is_read_as_it_was_written_and_damage_never_panics(instance in awkward(8), at: usize, byte: u8) {
        let proof = proof_of(&instance);
        let mut bytes = proof.to_json().into_bytes();
        prop_assert_eq!(Proof::from_bytes(&bytes), Ok(proof.clone()));
        let at = at % bytes.len();
        bytes[at] = b"0129-,[]\"e"[usize::from(byte) % 10];
        if let Ok(verified) = Proof::from_bytes(&bytes).and_then(|damaged| verify(&instance, &damaged)) {
            prop_assert!(verified.lower_bound <= proof.lower_bound);
        }
    }
}
