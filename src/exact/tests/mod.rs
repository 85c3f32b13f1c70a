//! Each proving method alone. Together, the quick ones would settle most small instances first, and
//! the meter would hide a bound that is too high by holding it to the best cost.

mod groups;
mod narrow;
mod optimum;
mod rules;
mod search;
mod smaller;
mod whole;

use std::collections::BTreeSet;
use std::ops::ControlFlow;
use std::rc::Rc;

use proptest::prelude::*;

use super::Optimiser;
use super::count::Count;
use super::lightness::Lightness;
use super::meter::{Bounds, Meter};
use super::problem::{Kind, Problem};
use crate::examples::instance;
use crate::model::{Instance, Random};
use crate::tests::{awkward, instances, lopsided};

/// Far more than any of these instances needs. Reaching it fails a test that would otherwise hang.
const AMPLE: u64 = 5_000_000_000;

/// One bin an item, and no bound.
fn blank_meter(instance: &Instance) -> Meter {
    let start = Bounds::new(instance, (0..instance.items().len() as u32).map(|item| [item]).collect(), 0);
    Meter::new(Rc::new(instance.clone()), start)
}

fn run(meter: Meter, method: impl AsyncFnOnce(&Meter) + 'static) -> Bounds {
    let mut optimiser = Optimiser::with_methods(meter, method);
    optimiser.run(&mut |progress| {
        assert!(progress.work < AMPLE, "the method does not end");
        ControlFlow::Continue(())
    });
    optimiser.bounds()
}

/// For a job that neither reads nor writes the best packing.
pub(super) fn finished<T>(instance: &Instance, job: impl AsyncFnOnce(&Meter) -> T) -> T {
    let meter = blank_meter(instance);
    let mut job = std::pin::pin!(job(&meter));
    loop {
        if let std::task::Poll::Ready(result) = meter.resume(job.as_mut(), AMPLE) {
            return result;
        }
        assert!(meter.work() < AMPLE, "the job does not end");
    }
}

pub(super) fn small() -> impl Strategy<Value = Instance> {
    prop_oneof![2 => instances(10, 5), 2 => awkward(11), 1 => lopsided(6, 2)]
        .prop_filter("has items", |instance| !instance.items().is_empty())
}

/// As far as the oracle reaches: up to 20 items in up to 15 classes.
fn medium() -> impl Strategy<Value = Instance> {
    let classes = prop::collection::vec((0..16_u32, 0..6_u32), 1..=15);
    let items = prop::collection::vec((0..1000_u32, 12..48_u32), 16..=20);
    (classes, items).prop_map(|(classes, mut items)| {
        items.iter_mut().zip(0..).for_each(|((class, _), index)| {
            *class = if index < classes.len() as u32 { index } else { *class % classes.len() as u32 } + 1;
        });
        instance(100, 10, &classes, &items)
    })
}

/// Up to 48 items that fill their bins exactly, with each class in its fewest, and that cost. The closed form
/// proves it optimal, so this checks that no method rules the few best packings out.
fn planted() -> impl Strategy<Value = (Instance, u64)> {
    (prop::sample::select(vec![200, 1000, 1_000_000]), 2..=4_u32, any::<u64>()).prop_map(
        |(capacity, triples, seed)| {
            let mut random = Random::new(seed);
            let (mut classes, mut items) = (Vec::new(), Vec::new());
            // Two classes each fill a bin, and share a third.
            for _ in 0..triples {
                let share = random.between(capacity * 2 / 5, capacity * 3 / 5);
                for share in [share, capacity - share] {
                    let setup = random.between(0, capacity / 10);
                    classes.push((setup, random.between(0, 5)));
                    for (mut room, parts) in [(capacity - setup, 4), (share - setup, 2)] {
                        for parts in (1..=parts).rev() {
                            let even = room / parts;
                            let weight =
                                if parts == 1 { room } else { random.between(even * 3 / 4, even * 5 / 4) };
                            items.push((classes.len() as u32, weight));
                            room -= weight;
                        }
                    }
                }
            }
            let setup_costs: u32 = classes.iter().map(|(_, cost)| 2 * cost).sum();
            (instance(capacity, 10, &classes, &items), u64::from(30 * triples + setup_costs))
        },
    )
}

/// Instances of each sort, with their optima.
fn solved() -> impl Strategy<Value = (Instance, u64)> {
    let with_optimum = |instance: Instance| {
        let optimum = crate::tests::brute_force::optimum(&instance);
        (instance, optimum)
    };
    prop_oneof![12 => small().prop_map(with_optimum), 4 => medium().prop_map(with_optimum), 1 => planted()]
}

impl Count {
    /// One of any sort.
    pub(super) fn any(problem: &Problem, random: &mut Random) -> Self {
        let (classes, kinds) = (problem.classes.len(), problem.kinds.len());
        let mut some_of = |count: usize| {
            let chosen: BTreeSet<usize> = (0..=random.below(3)).map(|_| random.below(count)).collect();
            Vec::from_iter(chosen)
        };
        let (classes, kinds) =
            (some_of(classes), Vec::from_iter(some_of(kinds).into_iter().map(|kind| kind as u32)));
        match random.below(9) {
            0 => Self::Bins,
            1 => Self::Class(classes[0]),
            2 => Self::Links,
            3 => Self::Alone(classes[0]),
            4 => Self::Touching(classes.into()),
            5 => Self::Holding { kinds: (kinds[0], kinds[kinds.len() - 1] + 1), least: random.between(1, 3) },
            6 => Self::Pairs(kinds.into()),
            7 => {
                let Kind { class, weight, .. } = problem.kinds[kinds[0] as usize];
                let measured = Lightness::new(problem, &problem.demands(), class, weight);
                Self::Lightness(Lightness {
                    portion: 1 + random.below(measured.total as usize + 1) as u64,
                    ..measured
                })
            }
            _ => Self::Prefix(kinds.into_iter().map(|kind| (kind, random.between(1, 2))).collect()),
        }
    }
}
