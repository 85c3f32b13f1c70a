//! The ways to improve a packing or a bound, and each one's share of the work.

use std::cell::RefCell;

use super::class_limits::raise_class_limits;
use super::full_bins::pack_fewest_bins;
use super::groups::{MOST_CLASSES, Partitions};
use super::limits::Limits;
use super::meter::Meter;
use super::problem::Problem;
use super::repack::Repacker;
use super::rounded::solve_rounded;
use super::search::{MOST_KINDS, Search, Workspace};
use super::sizes::limits_by_size;
use super::turns::{Method, take_turns};
use crate::heuristics::{MergeOrder, Rule, Run};

/// Up to this size all heuristics run before the search can be stopped, which takes milliseconds.
const ALWAYS_TRIED_UP_TO: usize = 20_000;
const HEURISTIC_WORK_PER_ITEM: usize = 100;

/// What one unit of a method's work is charged.
const FULL_SHARE: u64 = 1;
/// For the search over groups, where it is only the whole search's backstop.
const HALF_SHARE: u64 = 2;
/// For the whole search, where it is the backstop: it then seldom ends first.
const QUARTER_SHARE: u64 = 4;
/// Local search finds its improvements early, and can prove nothing.
const EIGHTH_SHARE: u64 = 8;

/// The work, for each item, between local search's looks at the best packing: some passes over it.
const REPACKING_TURN_PER_ITEM: u64 = 5000;
/// The run's work, for each kind, after which local search falls back to its small share.
const EARLY_WORK_PER_KIND: u64 = 100_000;
/// Local search gives up once it has found nothing in the later half of its work, nor in this much for each kind.
const PATIENCE_PER_KIND: u64 = 5_000_000;

/// The search among full bins seldom ends if it has not by this much of the run's work.
const FULL_BINS_EARLY_WORK: u64 = 500_000_000;

/// Up to this many classes, the search over groups proves most instances.
const MOST_CLASSES_FOR_GROUPS_TO_LEAD: usize = 12;
/// Its bounds treat items as a liquid. If no bin can hold this many items, those bounds rule out too few groups.
const FEWEST_ITEMS_FOR_GROUPS_TO_LEAD: usize = 5;
/// Where it does not lead, it waits for this much work times 3^m, which is about what it takes to set out.
const WAIT_PER_PARTITION_STEP: u64 = 10;
/// Behind the search over groups, the whole search waits for this much work times the square of the
/// kinds, up to a limit. Its first relaxation is dear, and the others often finish without it.
const WAIT_PER_PAIR_OF_KINDS: u64 = 2000;
const LONGEST_WAIT: u64 = 200_000_000;
/// Behind local search alone, a method waits for a few of its turns.
const WAIT_PER_KIND: u64 = 20_000;

pub(super) async fn run_all(meter: &Meter) {
    if meter.best().is_proved() {
        return;
    }
    let problem = Problem::new(meter.instance());
    let mut by_size = limits_by_size(&problem);
    meter.prove(by_size.tighten(&problem, &problem.demands()).expect("there is a packing"));
    try_heuristics(meter).await;

    let limits = RefCell::new(by_size.clone());
    let kinds = problem.kinds.len() as u64;
    let local_share = || if meter.work() < EARLY_WORK_PER_KIND * kinds { FULL_SHARE } else { EIGHTH_SHARE };
    let mut methods = vec![Method::new(search_locally(kinds, meter), local_share)];
    if problem.kinds.len() <= MOST_KINDS {
        let groups = async { Partitions::new(&problem, &limits, meter).run().await };
        let classes = problem.classes.len();
        if do_groups_lead(&problem) {
            methods.insert(0, Method::new(groups, || FULL_SHARE));
            let wait = LONGEST_WAIT.min(WAIT_PER_PAIR_OF_KINDS * kinds * kinds);
            let whole = async {
                let learnt_from_groups = limits.borrow().clone();
                search_whole(&problem, learnt_from_groups, meter).await;
            };
            methods.push(Method::new(whole, || QUARTER_SHARE).after(wait));
        } else {
            let whole = async {
                let mut limits = by_size.clone();
                if problem.classes.len() > 1 {
                    raise_class_limits(&problem, &mut limits, meter).await;
                }
                search_whole(&problem, limits, meter).await;
            };
            methods.push(Method::new(whole, || FULL_SHARE).after(WAIT_PER_KIND * kinds));
            if (2..=MOST_CLASSES).contains(&classes) {
                let wait = WAIT_PER_PARTITION_STEP * 3_u64.pow(classes as u32);
                methods.push(Method::new(groups, || HALF_SHARE).after(wait));
            }
        }
        let full_bins = pack_fewest_bins(&problem, &by_size, meter);
        let share = || if meter.work() < FULL_BINS_EARLY_WORK { FULL_SHARE } else { EIGHTH_SHARE };
        methods.push(Method::new(full_bins, share).after(WAIT_PER_KIND * kinds));
    } else {
        let rounded = solve_rounded(&problem, &by_size, meter);
        methods.push(Method::new(rounded, || FULL_SHARE).after(WAIT_PER_KIND * kinds));
    }
    take_turns(methods, meter).await;
}

/// The search over groups never leads with large demands, as the best packing then joins nearly all classes.
fn do_groups_lead(problem: &Problem) -> bool {
    (2..=MOST_CLASSES_FOR_GROUPS_TO_LEAD).contains(&problem.classes.len())
        && !problem.has_large_demands()
        && problem.most_items_in_a_bin() >= FEWEST_ITEMS_FOR_GROUPS_TO_LEAD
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
async fn search_locally(kinds: u64, meter: &Meter) {
    let turn = REPACKING_TURN_PER_ITEM * meter.instance().items().len() as u64;
    let mut repacker = Repacker::new(meter.instance(), &meter.best().packing);
    let (mut own_best, mut improved_at) = (meter.cost(), 0);
    while meter.own_work() - improved_at < improved_at.max(PATIENCE_PER_KIND * kinds) {
        if let Some(packing) = repacker.improve(own_best, turn, meter).await {
            own_best = packing.cost(meter.instance()).total;
            improved_at = meter.own_work();
            meter.offer(packing).await;
        }
        if meter.cost() < own_best {
            repacker = Repacker::new(meter.instance(), &meter.best().packing);
            own_best = meter.cost();
            improved_at = meter.own_work();
        }
    }
}

/// Branch and price on the whole instance.
async fn search_whole(problem: &Problem, limits: Limits, meter: &Meter) {
    let columns = problem.patterns(meter.instance(), meter.best().packing.bins());
    let search = Search::new(problem.clone(), limits, 0, columns);
    finish(search, meter).await;
}

/// For a search whose limits every packing of the instance is within.
pub(super) async fn finish(mut search: Search, meter: &Meter) {
    let mut workspace = Workspace::default();
    while !search.is_exhausted() {
        if let Some(packing) = search.step(meter.cost(), &mut workspace, meter).await {
            meter.offer(packing).await;
        }
        meter.prove(search.bound());
    }
}
