//! Items that all weigh 20% to 30% of a bin, where the cuts on lightness do the work.

use super::rules::meets;
use super::search::{hunt, whole};
use super::*;
use crate::exact::count::Row;
use crate::exact::limits::Limits;
use crate::exact::lp::{Start, Table, Task, relax};
use crate::exact::optimise;
use crate::exact::search::cuts::lightness;
use crate::tests::brute_force;

/// Odd seeds have setup costs.
fn narrow(items: usize, classes: u32, capacity: u32, seed: u64) -> Instance {
    let mut random = Random::new(seed);
    let percent = capacity / 100;
    let setup = |_| (random.between(percent, 10 * percent), random.between(1, 5) * (seed % 2) as u32);
    let setups: Vec<_> = (0..classes).map(setup).collect();
    let item = |index| (index as u32 % classes + 1, random.between(20 * percent, 30 * percent));
    instance(capacity, 10, &setups, &(0..items).map(item).collect::<Vec<_>>())
}

/// The cuts that the first relaxation misses, and its bound without and with them.
fn first_round(instance: &Instance) -> (Vec<Row>, [u64; 2]) {
    let problem = Problem::new(instance);
    let (demands, mut limits) = (problem.demands(), Limits::none(&problem));
    let task = Task::plain(&problem, &demands, &mut limits, u64::MAX, 0.0).unwrap();
    finished(instance, async |meter| {
        let mut table = Table::default();
        let before = relax(&task, &Start::default(), &mut table, meter).await;
        let cuts = lightness::find(&task, &before.solution, meter).await;
        let after = relax(&Task { cuts: &cuts, ..task }, &before.start, &mut table, meter).await;
        (cuts, [before.bound, after.bound])
    })
}

#[test]
fn the_cuts_raise_bounds_and_never_past_a_withheld_optimum() {
    let mut raised = 0;
    for seed in 0..150 {
        let capacity = [100, 1000, 1_000_000_000][seed as usize % 3];
        let instance = narrow(14 + seed as usize % 5, 2 + (seed / 2 % 2) as u32, capacity, seed);
        let optimum = brute_force::optimum(&instance);
        let (_, [before, after]) = first_round(&instance);
        assert!(after <= optimum, "seed {seed}");
        assert_eq!(hunt(&instance, whole(&instance), optimum), Ok(()), "seed {seed}");
        raised += usize::from(after > before);
    }
    assert!(raised > 0, "no cut was strong enough to test");
}

#[test]
fn larger_instances_are_proved_and_their_optima_meet_the_cuts() {
    for seed in 0..8 {
        let instance = narrow(60, 3, 1000, seed);
        let best = optimise(&instance, &mut |progress| {
            assert!(progress.work < AMPLE, "seed {seed} is not proved");
            ControlFlow::Continue(())
        });
        let (cuts, _) = first_round(&instance);
        assert!(best.is_proved() && !cuts.is_empty(), "seed {seed}");
        assert!(cuts.iter().all(|cut| meets(&instance, &best.packing, cut)), "seed {seed}");
    }
}
