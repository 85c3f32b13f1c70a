//! Lets three methods take turns: local search, the search over groups of classes, and branch and
//! price on the whole instance. Turns are measured in work, so a run is repeatable.

use super::groups::{MOST_CLASSES, Partitions};
use super::lp::{Limits, Workspace};
use super::meter::{Bounds, Meter, Outcome, Watcher};
use super::problem::Problem;
use super::repack::Repacker;
use super::search::{MOST_KINDS, Search};
use crate::heuristics::{MergeOrder, Rule, Run, two_phase_ffd};
use crate::model::Instance;

/// The best packing and bound reached when they meet or the watcher says stop.
pub(crate) fn optimise(instance: &Instance, watcher: Watcher) -> Bounds {
    let start = two_phase_ffd(instance);
    let mut meter = Meter::new(instance, Bounds::new(instance, start, instance.lower_bound()), watcher);
    // It only ever ends by finishing.
    let _ = take_turns(instance, &mut meter);
    meter.best
}

/// Up to this size all heuristics run before the search can be stopped, which takes milliseconds.
const ALWAYS_TRIED_UP_TO: usize = 20_000;

/// So that the result is never worse than a heuristic's.
fn try_heuristics(instance: &Instance, meter: &mut Meter) -> Outcome {
    let size = instance.items().len();
    for rule in Rule::ALL {
        for merge in [Some(MergeOrder::LargestFirst), Some(MergeOrder::InOrder), None] {
            if size > ALWAYS_TRIED_UP_TO || meter.best.is_proved() {
                meter.spend(100 * size)?;
            }
            let run = Run::new(instance, |_| {});
            meter.keep(match merge {
                Some(order) => run.pack_by_class(rule).merge(order).finish(),
                None => run.pack_together(rule).finish(),
            });
        }
    }
    meter.spend(0)
}

fn take_turns(instance: &Instance, meter: &mut Meter) -> Outcome {
    try_heuristics(instance, meter)?;
    let by_class = instance.items_by_class();
    let classes: Vec<u32> =
        (0..by_class.len() as u32).filter(|&class| !by_class.get(class as usize).is_empty()).collect();
    let size = instance.items().len() as u64;
    let problem = Problem::new(instance, &by_class, &classes);
    let tractable = problem.kinds.len() <= MOST_KINDS;
    let mut partitions = (2..=MOST_CLASSES)
        .contains(&classes.len())
        .then(|| Partitions::new(instance, &by_class, classes, meter))
        .transpose()?;
    let mut repacker = Repacker::new(instance, &meter.best.packing);
    let mut whole: Option<Search> = None;
    let mut workspace = Workspace::new();

    // The work that each method has had, weighted by its share; `MAX` once it has nothing left to do.
    let first_whole =
        if partitions.is_some() { (2000 * size * size).min(200_000_000) } else { 20_000 * size };
    let mut had = [
        0,
        if partitions.is_some() && tractable { 1 } else { u64::MAX },
        if tractable { first_whole } else { u64::MAX },
    ];
    loop {
        let start = meter.work;
        let turn = (0..3).min_by_key(|&turn| had[turn]).unwrap_or(0);
        let (weight, more) = match (turn, &mut partitions) {
            (1, Some(partitions)) => (1, partitions.step(&mut workspace, meter)?),
            (2, partitions) => {
                let search = whole.get_or_insert_with(|| {
                    let mut limits = Limits::none(&problem);
                    let least = partitions.iter().flat_map(Partitions::least_activations);
                    limits.classes.iter_mut().zip(least).for_each(|(limit, least)| limit.least = least);
                    Search::new(problem.clone(), limits, 0, problem.patterns(instance, &meter.best.packing))
                });
                let cutoff = meter.best.cost;
                if let Some(packing) = search.step(cutoff, &mut workspace, meter)? {
                    meter.offer(packing)?;
                }
                meter.prove(search.bound())?;
                (2, !search.is_exhausted())
            }
            _ => {
                if let Some(packing) = repacker.improve(meter.best.cost, 5000 * size, meter)? {
                    meter.offer(packing)?;
                }
                meter.spend(100)?;
                (if start < 100_000 * size { 1 } else { 8 }, true)
            }
        };
        had[turn] = if more { had[turn] + weight * (meter.work - start) } else { u64::MAX };
    }
}
