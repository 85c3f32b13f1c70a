//! Lets three methods take turns: local search, the search over groups of classes, and branch and
//! price on the whole instance. Turns are measured in work, so a run is repeatable.

use super::groups::{MOST_CLASSES, Partitions};
use super::lp::Workspace;
use super::meter::{Bounds, Meter, Outcome, Watcher};
use super::methods::{Common, LocalSearch, Method, WholeSearch};
use super::problem::Problem;
use super::repack::Repacker;
use super::search::MOST_KINDS;
use crate::heuristics::{MergeOrder, Rule, Run, two_phase_ffd};
use crate::model::{Groups, Instance};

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

/// The whole search waits, since its first relaxation is dear and the others often finish without it.
/// Beside the search over groups it waits for this much work times the square of the items, up to a limit.
const WAIT_PER_PAIR_OF_ITEMS: u64 = 2000;
const LONGEST_WAIT: u64 = 200_000_000;
/// Beside local search alone, it waits for a few of its turns.
const WAIT_PER_ITEM: u64 = 20_000;

/// A method with something left to do.
struct Runner<'a> {
    method: Box<dyn Method + 'a>,
    /// The work that it has been charged for. It starts above 0 if the method should wait.
    charged: u64,
}

fn runners<'a>(instance: &'a Instance, by_class: &'a Groups, meter: &mut Meter) -> Outcome<Vec<Runner<'a>>> {
    let classes: Vec<u32> =
        (0..by_class.len() as u32).filter(|&class| !by_class.get(class as usize).is_empty()).collect();
    let items = instance.items().len() as u64;
    let problem = Problem::new(instance, by_class, &classes);
    // Setting it up proves a bound, even where it gets no turn.
    let partitions = (2..=MOST_CLASSES)
        .contains(&classes.len())
        .then(|| Partitions::new(instance, by_class, classes, meter))
        .transpose()?;
    let local_search = LocalSearch { repacker: Repacker::new(instance, &meter.best.packing), items };
    let mut runners = vec![Runner { method: Box::new(local_search), charged: 0 }];
    if problem.kinds.len() > MOST_KINDS {
        return Ok(runners);
    }
    let mut wait = WAIT_PER_ITEM * items;
    if let Some(partitions) = partitions {
        runners.push(Runner { method: Box::new(partitions), charged: 1 });
        wait = LONGEST_WAIT.min(WAIT_PER_PAIR_OF_ITEMS * items * items);
    }
    runners.push(Runner { method: Box::new(WholeSearch::new(instance, problem)), charged: wait });
    Ok(runners)
}

fn take_turns(instance: &Instance, meter: &mut Meter) -> Outcome {
    try_heuristics(instance, meter)?;
    let by_class = instance.items_by_class();
    let mut runners = runners(instance, &by_class, meter)?;
    let mut common = Common { workspace: Workspace::new(), least_activations: Vec::new() };
    while let Some(next) = (0..runners.len()).min_by_key(|&index| runners[index].charged) {
        let runner = &mut runners[next];
        let start = meter.work;
        if runner.method.take_turn(&mut common, meter)? {
            runner.charged += runner.method.charge(start) * (meter.work - start);
        } else {
            runners.remove(next);
        }
    }
    Ok(())
}
