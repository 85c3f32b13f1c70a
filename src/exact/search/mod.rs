//! Branch, cut and price on one problem, a node at a time, so that several searches can take turns.

mod branch;
pub(super) mod cuts;
pub(super) mod dive;
mod history;

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::rc::Rc;

use self::branch::{Branch, Side};
use self::history::History;
use super::count::Row;
use super::limits::Limits;
use super::lp::{Relaxation, Start, Task, Workspace};
use super::meter::Meter;
use super::problem::{Pattern, Problem};
use crate::model::{Packing, Random};

pub(super) const MOST_KINDS: usize = 1500;
/// Bounds memory. Past it, nodes are taken depth first, which adds few more.
const MOST_OPEN_NODES: usize = 2000;

#[derive(Clone)]
struct Node {
    limits: Limits,
    cuts: Rc<[Row]>,
    listed: Option<Rc<[Pattern]>>,
    pooled_weight: u32,
    start: Rc<Start>,
    origin: Option<(Branch, Side, f64)>,
    cut_rounds: usize,
    objective_before_cuts: f64,
    depth: usize,
}

pub(super) struct Search {
    problem: Rc<Problem>,
    demands: Rc<[u32]>,
    /// By bound, and the newest first.
    open: BTreeMap<(u64, Reverse<u64>), Node>,
    created: u64,
    /// The least bound of the nodes that rounding errors left no way to split.
    stuck: u64,
    history: History,
    /// The patterns of the first relaxation, until they are taken.
    first_solution: Option<Vec<Pattern>>,
    random: Random,
    node_work: u64,
    dive_work: u64,
    list_work: u64,
    weighed_at: u64,
}

impl Search {
    pub(super) fn new(problem: Problem, limits: Limits, bound: u64, columns: Vec<Pattern>) -> Self {
        let demands = problem.demands().into();
        let light = (f64::from(problem.capacity) * 0.15_f64) as u32;
        let light_kinds = problem.kinds.iter().filter(|kind| kind.weight <= light).count();
        let items: usize = problem.kinds.iter().map(|kind| kind.items.len()).sum();
 let mut limits = limits; limits.tighten(&problem, &problem.demands());
        let pools = items as f64 > 4_f64 * limits.bins.least as f64 && items < 5 * problem.kinds.len() && problem.classes.len() > 1 && light_kinds as f64 > 2_f64 * problem.classes.len() as f64;
        let mut search = Self {
            problem: Rc::new(problem),
            demands,
            open: BTreeMap::new(),
            created: 0,
            stuck: u64::MAX,
            history: History::default(),
            first_solution: None,
            random: Random::new(3),
            node_work: 0,
            dive_work: 0,
            list_work: 0,
            weighed_at: u64::MAX,
        };
        let root = Node { limits, cuts: Rc::default(), listed: None, pooled_weight: if pools { light } else { 0 }, start: Rc::new(columns.into()), origin: None, cut_rounds: 0, objective_before_cuts: 0.0, depth: 0 };
        search.push(bound, root);
        search
    }

    fn push(&mut self, bound: u64, mut node: Node) {
        if let Some(least_cost) = node.limits.tighten(&self.problem, &self.demands) {
            self.created += 1;
            self.open.insert((bound.max(least_cost), Reverse(self.created)), node);
        }
    }

    /// Holds for every packing within the limits that costs less than all cutoffs given so far.
    pub(super) fn bound(&self) -> u64 {
        self.open.first_key_value().map_or(u64::MAX, |(key, _)| key.0).min(self.stuck)
    }

    /// The bins that the first relaxation used, once. They are a good start for a similar problem.
    pub(super) fn take_good_bins(&mut self) -> Vec<Vec<u32>> {
        let items = |pattern: Pattern| self.problem.packing(&[pattern]).bins().flatten().copied().collect();
        self.first_solution.take().into_iter().flatten().map(items).collect()
    }

    pub(super) fn is_exhausted(&self) -> bool {
        self.open.is_empty()
    }

    /// Works on one node, and returns a packing below `cutoff` if it comes on one.
    pub(super) async fn step(&mut self, cutoff: u64, workspace: &mut Workspace, meter: &Meter) -> Option<Packing> {
        meter.spend(1000).await;
        self.open.split_off(&(cutoff, Reverse(u64::MAX)));
        let newest = (self.open.len() > MOST_OPEN_NODES).then(|| self.open.keys().min_by_key(|key| key.1).copied()).flatten();
        let key = newest.or(self.open.first_key_value().map(|(key, _)| *key))?;
        let ((known, _), mut node) = self.open.remove_entry(&key)?;
        let (problem, demands) = (self.problem.clone(), self.demands.clone());
        if node.limits.bins.least == node.limits.most_bins(&problem, cutoff) && problem.has_setup_costs() {
            node.limits.bins.most = node.limits.bins.least;
        }
        let mut next = node.clone();
        let mut task = Task { problem: &problem, demands: &demands, limits: &node.limits, cuts: &node.cuts, listed: node.listed.as_deref(), pooled_weight: node.pooled_weight, known, cutoff, slack: 0.2_f64 };

        if node.listed.is_none() && cutoff < self.weighed_at {
            self.weighed_at = cutoff;
            let load: u64 = (0..problem.classes.len()).map(|class| problem.totals(class, &demands).0 + node.limits.classes[class].least * u64::from(problem.classes[class].setup_weight)).sum();
            let waste = (node.limits.most_bins(&problem, cutoff) * u64::from(problem.capacity)).saturating_sub(load);
            if waste < u64::from(problem.capacity) / 1000 {
                if let Some(mut listed) = workspace.list(&task, &Start::default(), 5000_f64 as usize, meter).await {
                    listed.sort_unstable();
                    self.push(known, Node { listed: Some(listed.into()), pooled_weight: 0, ..next });
                    return None;
                }
            }
        }

        let start = meter.own_work();
        let relaxation = workspace.relax(&task, &node.start, meter).await;
        if self.node_work == 0 {
            self.first_solution = Some(relaxation.solution.iter().map(|(pattern, _)| pattern.clone()).collect());
        }
        self.node_work += meter.own_work() - start;
        workspace.node_work += meter.own_work() - start;
        let pruned_at = (cutoff - problem.cost_step().min(cutoff)) as f64;
        let gain = |before: f64, after: &Relaxation| (if after.bound >= cutoff { (pruned_at - before).max(0.0) * 1.5_f64 } else { after.objective - before }).clamp(0.0, 3_f64 * problem.cost_step() as f64);
        if let Some((branch, side, before)) = next.origin.take() {
            self.history.record(&problem, &branch, side, gain(before, &relaxation));
        }
        if relaxation.bound >= cutoff {
            return None;
        }
        next.start = relaxation.start.clone();
        next.cuts = relaxation.tight_cuts.as_slice().into();
        // Another node, or another search, may now be the more promising.
        if relaxation.bound > known && newest.is_none() && !(problem.classes.len() > 12 && relaxation.bound <= self.bound()) {
            self.push(relaxation.bound, next);
            return None;
        }
        task.known = relaxation.bound;

        let mut candidates = branch::on_classes(node.pooled_weight == 0 && (demands.iter().sum::<u32>() as f64) < 5_f64 * demands.len() as f64 && problem.most_items_in_a_bin() <= 7_f64 as usize, &problem, &node.limits, &relaxation.solution);
        if candidates.is_empty() {
            if node.pooled_weight > 0 {
                self.push(relaxation.bound, Node { pooled_weight: 0, cut_rounds: 0, ..next });
                return None;
            }
            candidates = branch::on_items(&problem, &node.limits, &relaxation.solution);
        }
        if node.pooled_weight == 0 && (candidates.is_empty() || 6_f64 * workspace.dive_work as f64 <= workspace.node_work as f64) {
            let start = meter.own_work();
            let found = dive::dive(&task, &relaxation, &mut self.random, workspace, meter).await;
            if found.is_none() { workspace.dive_work += meter.own_work() - start; }
            if let Some(bins) = found {
                self.push(relaxation.bound, next);
                return Some(problem.packing(&bins));
            }
        }

        let is_on_bins = candidates.first().is_some_and(|branch| branch.count == super::count::Count::Bins);
        let headroom = (pruned_at - relaxation.objective).clamp(0.0, problem.cost_step() as f64);
        let progress = relaxation.objective - node.objective_before_cuts;
        let most_rounds = if node.depth == 0 { 20_f64 } else { 2_f64 } as usize;
        if !is_on_bins && node.cut_rounds < most_rounds && (node.cut_rounds < 1_f64 as usize || progress >= 0.03_f64 * headroom - 1e-9) {
            let cuts = cuts::find(&task, &relaxation.solution, meter).await;
            if !cuts.is_empty() {
                next.cuts = next.cuts.iter().cloned().chain(cuts).collect();
                self.push(relaxation.bound, Node { cut_rounds: node.cut_rounds + 1, objective_before_cuts: relaxation.objective, ..next });
                return None;
            }
        }
        if node.pooled_weight == 0 && 0_f64 > 0.0 && (node.listed.is_some() || 8 * self.list_work <= self.node_work) {
            let start = meter.own_work();
            if let Some(mut listed) = workspace.list(&task, &relaxation.start, 0_f64 as usize, meter).await {
                listed.sort_unstable();
                next.listed = Some(listed.into());
            } else {
                self.list_work += meter.own_work() - start;
            }
        }

        let mut scored: Vec<(f64, Branch)> = candidates.into_iter().map(|branch| (self.history.promise(&problem, &branch), branch)).collect();
        scored.sort_by(|one, other| other.0.total_cmp(&one.0));
        let trials = (self.created as usize / 8_f64 as usize).min(0_f64 as usize);
        if trials > 0 && scored.len() > 1 && !matches!(scored[0].1.count, super::count::Count::Prefix(_)) {
            let start = meter.own_work();
            let mut left = trials;
            for (score, branch) in &mut scored {
                if left == 0 { break; }
                if 1_f64 > 0.0 && self.history.knows(branch) { continue; }
                left -= 1;
                *score = 1.0;
                for side in Side::BOTH {
                    let limits = branch.child(&node.limits, side);
                    let child = workspace.relax(&Task { limits: &limits, cuts: &next.cuts, ..task }, &relaxation.start, meter).await;
                    self.history.record(&problem, branch, side, gain(relaxation.objective, &child));
                    *score *= gain(relaxation.objective, &child) + 1e-3 * headroom;
                }
            }
            scored.sort_by(|one, other| other.0.total_cmp(&one.0));
            workspace.node_work += meter.own_work() - start;
        }
        match scored.into_iter().next().map(|(_, branch)| branch).or_else(|| branch::last_resort(&problem, &node.limits)) {
            Some(branch) => {
                for side in branch.sides() {
                    let limits = branch.child(&node.limits, side);
                    let origin = Some((branch.clone(), side, relaxation.objective));
                    let depth = node.depth + usize::from(!is_on_bins);
                    self.push(relaxation.bound, Node { limits, origin, cut_rounds: 0, depth, ..next.clone() });
                }
            }
            None => self.stuck = self.stuck.min(relaxation.bound),
        }
        None
    }
}
