//! Branch and price on one problem, a node at a time, so that several searches can take turns.

mod branch;
mod choose;
mod dive;
mod history;

use std::cmp::Reverse;
use std::collections::BTreeMap;

use self::branch::{Branch, Side};
use self::choose::choose;
use self::history::{Before, History};
use super::lp::{Limits, Start, Task, Workspace};
use super::meter::{Meter, Outcome};
use super::problem::{Pattern, Problem};
use crate::model::{Packing, Random};

/// The simplex keeps a square matrix of about this many rows.
pub(super) const MOST_KINDS: usize = 1500;
/// Bounds memory. Past it, nodes are taken depth first, which adds few more.
const MOST_OPEN_NODES: usize = 2000;
const MOST_NODES_WITH_COLUMNS: usize = 150;
const NODE_WORK_PER_DIVE_WORK: u64 = 4;
/// How many branches a node may try out, once the search has shown itself to be hard.
const MOST_TRIALS: usize = 4;

struct Node {
    limits: Limits,
    start: Start,
    origin: Option<(Branch, Side, Before)>,
}

pub(super) struct Search {
    problem: Problem,
    demands: Vec<u32>,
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
}

impl Search {
    pub(super) fn new(problem: Problem, limits: Limits, bound: u64, columns: Vec<Pattern>) -> Self {
        let demands = problem.demands();
        let mut search = Self {
            problem,
            demands,
            open: BTreeMap::new(),
            created: 0,
            stuck: u64::MAX,
            history: History::default(),
            first_solution: None,
            random: Random::new(3),
            node_work: 0,
            dive_work: 0,
        };
        search.push(bound, Node { limits, start: columns.into(), origin: None });
        search
    }

    fn push(&mut self, bound: u64, mut node: Node) {
        if let Some(least_cost) = node.limits.tighten(&self.problem, &self.demands) {
            self.created += 1;
            if self.open.len() > MOST_NODES_WITH_COLUMNS {
                node.start.shed_columns();
            }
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
    pub(super) fn step(
        &mut self,
        cutoff: u64,
        workspace: &mut Workspace,
        meter: &mut Meter,
    ) -> Outcome<Option<Packing>> {
        self.open.split_off(&(cutoff, Reverse(u64::MAX)));
        let newest = (self.open.len() > MOST_OPEN_NODES)
            .then(|| self.open.keys().min_by_key(|key| key.1).copied())
            .flatten();
        let entry = newest
            .map_or(self.open.first_key_value().map(|(key, _)| *key), Some)
            .and_then(|key| self.open.remove_entry(&key));
        let Some(((known, _), mut node)) = entry else { return Ok(None) };
        if node.limits.bins.least == node.limits.most_bins(&self.problem, cutoff)
            && self.problem.has_setup_costs()
        {
            node.limits.bins.most = node.limits.bins.least;
        }

        let start = meter.work;
        let task = Task {
            problem: &self.problem,
            demands: &self.demands,
            limits: &node.limits,
            known,
            cutoff,
            thorough: true,
        };
        let relaxation = workspace.relax(&task, &node.start, meter)?;
        if self.node_work == 0 {
            self.first_solution =
                Some(relaxation.solution.iter().map(|(pattern, _)| pattern.clone()).collect());
        }
        self.node_work += meter.work - start;
        if let Some((branch, side, before)) = &node.origin {
            self.history.record(branch, *side, before.gain(&relaxation));
        }
        if relaxation.bound >= cutoff {
            return Ok(None);
        }
        // Another node, or another search, may now be the more promising.
        if relaxation.bound > known && newest.is_none() {
            self.push(relaxation.bound, Node { limits: node.limits, start: relaxation.start, origin: None });
            return Ok(None);
        }

        let candidates = branch::candidates(&self.problem, &node.limits, &relaxation.solution);
        let mut found = None;
        if candidates.is_empty() || NODE_WORK_PER_DIVE_WORK * self.dive_work <= self.node_work {
            let start = meter.work;
            found = dive::dive(&task, &relaxation, &mut self.random, workspace, meter)?;
            self.dive_work += meter.work - start;
        }
        let start = meter.work;
        let trials = if found.is_some() { 0 } else { (self.created as usize / 4).min(MOST_TRIALS) };
        let choice = choose(candidates, trials, &mut self.history, &task, &relaxation, workspace, meter)?;
        self.node_work += meter.work - start;
        match choice.or_else(|| Some((branch::last_resort(&self.problem, &node.limits)?, [None, None]))) {
            Some((branch, mut tried)) => {
                for side in branch.sides() {
                    let limits = branch.child(&node.limits, side);
                    match tried[side as usize].take() {
                        Some(child) => {
                            self.push(child.bound, Node { limits, start: child.start, origin: None })
                        }
                        None => self.push(
                            relaxation.bound,
                            Node {
                                limits,
                                start: relaxation.start.clone(),
                                origin: Some((branch.clone(), side, Before::of(&relaxation))),
                            },
                        ),
                    }
                }
            }
            None => self.stuck = self.stuck.min(relaxation.bound),
        }
        Ok(found.map(|bins| self.problem.packing(&bins)))
    }
}
