//! What the tests of all folders share. Those of the public surface are in `tests/`.

pub mod brute_force;
mod layers;

use std::ops::ControlFlow;
use std::rc::Rc;

pub use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::exact::{Bounds, optimise};
pub(crate) use crate::examples::instance;
pub(crate) use crate::solver::Trace;
use crate::teach::Replay;
pub use crate::{
    Algorithm, Instance, MergeOrder, Options, ParseError, ParseOptions, Parsed, Solution, parse, solve,
};

pub fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(2025),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

/// Valid instances, with zero costs, huge setups, equal items and d = 10⁹ among them.
pub fn instances(most_items: usize, most_classes: usize) -> impl Strategy<Value = Instance> {
    let capacities = prop_oneof![4 => 1..30_u32, 2 => 30..2000_u32, 1 => Just(1_000_000_000)];
    let shares = || prop::sample::select(vec![0.0, 0.1, 0.3, 0.6, 1.0]);
    (capacities, 1..12_u32, shares(), shares(), 1..=most_classes).prop_flat_map(
        move |(d, r, setup_share, weight_share, m)| {
            let class = (0..=(f64::from(d - 1) * setup_share) as u32, prop_oneof![Just(0), 0..15_u32]);
            let item = (0..m, 0.0..=1.0);
            (prop::collection::vec(class, m), prop::collection::vec(item, 0..=most_items)).prop_map(
                move |(classes, items)| {
                    let item = |&(class, size): &(usize, f64)| {
                        let room = f64::from(d - classes[class].0);
                        // A share of 0 makes all items of a class equal.
                        let weight =
                            if weight_share == 0.0 { room / 3.0 } else { room * weight_share * size };
                        (class as u32 + 1, (weight.ceil() as u32).max(1))
                    };
                    instance(d, r, &classes, &items.iter().map(item).collect::<Vec<_>>())
                },
            )
        },
    )
}

/// Two to four items a bin, where the bounds that need no search fall short most often.
pub fn awkward(most_items: usize) -> impl Strategy<Value = Instance> {
    let cost = || prop_oneof![2 => Just(0), 6 => 1..8_u32, 1 => 999_999_990..=1_000_000_000_u32];
    let classes = prop::collection::vec((0..25_u32, cost()), 1..6);
    let items = prop::collection::vec((0..60_u32, 14..55_u32, 0..1000_u32), most_items / 2..=most_items);
    (prop::sample::select(vec![1, 10_000_000]), cost(), classes, items).prop_map(
        |(unit, r, classes, items)| {
            let items: Vec<_> = items
                .iter()
                .map(|&(class, weight, noise)| {
                    (class % classes.len() as u32 + 1, weight * unit + noise % unit)
                })
                .collect();
            instance(
                100 * unit,
                r.max(1),
                &classes.iter().map(|&(weight, cost)| (weight * unit, cost)).collect::<Vec<_>>(),
                &items,
            )
        },
    )
}

/// Classes with no setup cost beside classes whose setup costs a hundred bins or more.
/// There the row "at least k bins" gives an empty bin a positive price.
pub fn lopsided(most_kinds: usize, most_copies: usize) -> impl Strategy<Value = Instance> {
    let setup_cost = prop_oneof![3 => Just(0), 3 => 100..400_u32, 1 => Just(1_000_000)];
    let classes = prop::collection::vec((0..8_u32, setup_cost), 2..6);
    let weight = prop_oneof![12..18_u32, 26..45_u32];
    let kinds = prop::collection::vec((0..60_u32, weight, 1..=most_copies), 3..=most_kinds);
    (classes, kinds).prop_map(|(classes, kinds)| {
        let copies_of = |&(class, weight, copies)| vec![(class % classes.len() as u32 + 1, weight); copies];
        instance(100, 1, &classes, &kinds.iter().flat_map(copies_of).collect::<Vec<_>>())
    })
}

/// Reads with options written as `capacity 10; column weight=2`.
pub fn read_with(bytes: impl AsRef<[u8]>, options: &str) -> Result<Parsed, ParseError> {
    let mut parse_options = ParseOptions::default();
    for (name, value) in options.split("; ").filter_map(|option| option.split_once(' ')) {
        let value = value.to_owned();
        match name {
            "capacity" => parse_options.capacity = Some(value),
            "column" => parse_options.columns.push(value),
            "pick" => parse_options.pick = Some(value),
            "layout" => parse_options.layout = Some(value),
            "mark" => parse_options.decimal_mark = Some(value),
            _ => panic!("{name} is no option"),
        }
    }
    parse(bytes.as_ref(), &parse_options)
}

pub fn run(instance: &Instance, algorithm: &str) -> Solution {
    solve(instance, &Options { algorithm: algorithm.parse().unwrap(), ..Options::default() })
}

pub fn record(instance: &Instance, algorithm: Algorithm, merge: MergeOrder) -> Trace {
    Trace::record(instance, &Options { algorithm, merge, ..Options::default() })
}

pub fn cost(instance: &Instance, algorithm: &str) -> u64 {
    run(instance, algorithm).cost()
}

/// One class, no setup, r = 1.
pub fn classical(capacity: u32, weights: &[u32]) -> Instance {
    instance(capacity, 1, &[(0, 0)], &weights.iter().map(|&weight| (1, weight)).collect::<Vec<_>>())
}

/// The instance of the design sketch.
pub fn sketch() -> Instance {
    instance(
        12,
        10,
        &[(2, 3), (1, 1), (3, 2), (2, 3)],
        &[(1, 6), (2, 6), (1, 4), (3, 5), (2, 4), (1, 4), (3, 3), (4, 3)],
    )
}

pub const AWKWARD_NAMES: [&str; 2] = [r#"A (red) <b>&"%_\$"#, "=1+1"];

pub fn awkwardly_named(name: &str) -> Instance {
    let edits =
        [crate::model::Edit::RenameClass(0, name.into()), crate::model::Edit::RenameItem(0, name.into())];
    edits
        .iter()
        .fold(instance(10, 1, &[(4, 1)], &[(1, 5)]), |instance, edit| instance.edited(edit).unwrap())
        .named(name)
}

pub fn within(instance: &Instance, work: u64) -> Bounds {
    optimise(instance, &mut |progress| {
        if progress.work < work { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    })
}

/// Far more than any small instance needs.
pub const AMPLE: u64 = 2_000_000_000;

pub fn fully_known(instance: &std::rc::Rc<Instance>) -> crate::teach::KnownOptima {
    let mut known = crate::teach::KnownOptima::without_search(instance.clone(), None);
    known.learn(within(instance, AMPLE));
    known.learn_by_class(crate::exact::optimise_by_class(instance, &mut |_| ControlFlow::Continue(())));
    assert!(known.is_complete());
    known
}

pub fn replay(instance: &Instance, algorithm: Algorithm) -> Rc<Replay> {
    Rc::new(Replay::new(Rc::new(instance.clone()), record(instance, algorithm, MergeOrder::default())))
}
