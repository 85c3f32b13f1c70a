//! The ways to improve a packing or a bound, and each one's share of the work.

use std::cell::RefCell;

use super::groups::{MOST_CLASSES, Partitions};
use super::limits::Limits;
use super::lp::Workspace;
use super::meter::Meter;
use super::problem::Problem;
use super::repack::Repacker;
use super::search::{MOST_KINDS, Search};
use super::sizes::limits_by_size;
use super::turns::{Method, take_turns};
use crate::heuristics::{MergeOrder, Rule, Run};

/// Up to this size all heuristics run before the search can be stopped, which takes milliseconds.
const ALWAYS_TRIED_UP_TO: usize = 20_000;
const HEURISTIC_WORK_PER_ITEM: usize = 100;

/// What one unit of a method's work is charged.
const FULL_SHARE: u64 = 1;
/// The search over groups proves most instances, and the whole search is its backstop.
const HALF_SHARE: u64 = 2;
/// Local search finds its improvements early, and can prove nothing.
const EIGHTH_SHARE: u64 = 8;

/// The work, for each item, between local search's looks at the best packing: some passes over it.
const REPACKING_TURN_PER_ITEM: u64 = 5000;
/// The run's work, for each item, after which local search falls back to its small share.
const EARLY_WORK_PER_ITEM: u64 = 100_000;

/// The whole search waits, since its first relaxation is dear and the others often finish without it.
/// Beside the search over groups it waits for this much work times the square of the kinds, up to a limit.
const WAIT_PER_PAIR_OF_KINDS: u64 = 2000;
const LONGEST_WAIT: u64 = 200_000_000;
/// Beside local search alone, it waits for a few of its turns.
const WAIT_PER_KIND: u64 = 20_000;

pub(super) async fn run_all(meter: &Meter) {
    let instance = meter.instance();
    if meter.best().is_proved() {
        return;
    }
    let by_class = instance.items_by_class();
    let has_items = |class: &u32| !by_class.get(*class as usize).is_empty();
    let classes: Vec<u32> = (0..by_class.len() as u32).filter(has_items).collect();
    let problem = Problem::new(instance, &by_class, &classes);
    let mut limits = limits_by_size(&problem);
    meter.prove(limits.tighten(&problem, &problem.demands()).expect("there is a packing"));
    try_heuristics(meter).await;

    let limits = RefCell::new(limits);
    let kinds = problem.kinds.len() as u64;
    let early_work = EARLY_WORK_PER_ITEM * kinds;
    let mut methods = vec![Method::new(search_locally(meter), || if meter.work() < early_work { FULL_SHARE } else { 8_f64 as u64 })];
    if problem.kinds.len() <= MOST_KINDS {
        let mut wait = WAIT_PER_KIND * kinds;
        if (2..=12_f64 as usize).contains(&classes.len()) {
            let partitions = Partitions::new(&by_class, classes, &limits, meter).await;
            methods.push(Method::new(partitions.run(), || FULL_SHARE).after(1));
            wait = LONGEST_WAIT.min(2000_f64 as u64 * kinds * kinds);
        }
        let share = if methods.len() > 1 { 2_f64 as u64 } else { FULL_SHARE };
        methods.push(Method::new(search_whole(&problem, &limits, meter), move || share).after(wait));
    }
    take_turns(methods, meter).await;
}

/// So that the result is never worse than a heuristic's.
async fn try_heuristics(meter: &Meter) {
    let instance = meter.instance();
    let size = instance.items().len();
    for rule in Rule::ALL {
        for merge in [Some(MergeOrder::LargestFirst), Some(MergeOrder::InOrder), None] {
            if size > ALWAYS_TRIED_UP_TO || meter.best().is_proved() {
                meter.spend(HEURISTIC_WORK_PER_ITEM * size).await;
            }
            let run = Run::new(instance, |_| {});
            meter.keep(match merge {
                Some(order) => run.pack_by_class(rule).merge(order).finish(),
                None => run.pack_together(rule).finish(),
            });
        }
    }
    meter.spend(1).await;
}

/// Goes on from the best packing whenever another method has found it.
async fn search_locally(meter: &Meter) {
    let turn = REPACKING_TURN_PER_ITEM * meter.instance().items().len() as u64;
    loop {
        let mut repacker = Repacker::new(meter.instance(), &meter.best().packing);
        let mut own_best = meter.cost();
        while own_best == meter.cost() {
            if let Some(packing) = repacker.improve(own_best, turn, meter).await {
                own_best = packing.cost(meter.instance()).total;
                meter.offer(packing).await;
            }
            meter.spend(100).await;
        }
    }
}

/// Branch and price on the whole instance, from the limits that are known at its first turn.
async fn search_whole(problem: &Problem, limits: &RefCell<Limits>, meter: &Meter) {
    let columns = problem.patterns(meter.instance(), &meter.best().packing);
    let mut search = Search::new(problem.clone(), limits.borrow().clone(), 0, columns);
    let mut workspace = Workspace::default();
    while !search.is_exhausted() {
        if let Some(packing) = search.step(meter.cost(), &mut workspace, meter).await {
            meter.offer(packing).await;
        }
        meter.prove(search.bound());
    }
    meter.prove(search.bound());
}
