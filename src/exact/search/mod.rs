//! Branch, cut and price on one problem, a node at a time, so that several searches can take turns.

mod branch;
mod candidates;
pub(super) mod cuts;
mod dive;
mod history;
mod node;
mod tree;

use std::cell::RefCell;
use std::rc::Rc;

use self::branch::Branch;
use self::candidates::Candidates;
use self::history::History;
#[cfg(test)]
pub(super) use self::node::Room;
use self::node::{Node, OpenNodes, Stage};
pub(super) use self::tree::Tree;
use super::count::{Count, Row};
use super::limits::Limits;
use super::lp::{Relaxation, Table, Task, relax};
use super::meter::Meter;
use super::problem::{Pattern, Problem};
use crate::model::{Packing, Random};

/// With more, one relaxation takes many seconds.
pub(super) const MOST_KINDS: usize = 1500;
const WORK_PER_STEP: usize = 1000;
/// See [`Task::slack`].
const SLACK: f64 = 0.2;
/// At this many kinds, dives get as much work as nodes. The more there are, the less a tree can achieve.
const KINDS_FOR_EVEN_SHARES: f64 = 300.0;
/// In small problems, nodes get this many times as much.
const LARGEST_NODE_SHARE: f64 = 4.0;
/// While it is open how the classes lie, a dive that has failed seldom succeeds later. Nodes then get this many times more.
const NODE_SHARE_FOR_OPEN_CLASSES: u64 = 4;
/// Objectives count as equal within one part in this many of a cost step, which keeps the search on its way down.
const RANKS_PER_STEP: f64 = 20.0;

/// Cuts at the root serve the whole tree. Further down, branching gains more for its work.
const ROOT_CUT_ROUNDS: usize = 20;
const CUT_ROUNDS: usize = 2;
/// Cutting goes on while each round gains this share of what would close the node.
const LEAST_CUT_GAIN: f64 = 0.03;
const GAIN_NOISE: f64 = 1e-9;
/// Cuts on lightness gain so much that each node gets all that are found. This limit only prevents a cycle.
const LIGHTNESS_ROUNDS: usize = 20;

/// Items up to this share of a bin are light: pooling them loses little of the bound.
const LIGHT_SHARE: f64 = 0.15;
/// Pooling pays if bins hold more items than this, and classes have more light kinds, on average.
const POOLING_ITEMS_PER_BIN: u64 = 4;
const POOLING_KINDS_PER_CLASS: usize = 2;

/// What searches that take turns share.
#[derive(Default)]
pub(super) struct Workspace {
    table: Table,
    node_work: u64,
    /// Only dives that fail are charged.
    dive_charges: u64,
}

impl Workspace {
    /// Packings then come only from relaxations that are whole.
    pub(super) fn without_dives() -> Self {
        Self { dive_charges: u64::MAX / 64, ..Self::default() }
    }

    fn is_dive_due(&self, are_classes_open: bool) -> bool {
        let node_share = if are_classes_open { NODE_SHARE_FOR_OPEN_CLASSES } else { 1 };
        node_share * self.dive_charges <= self.node_work
    }
}

pub(super) struct Search {
    problem: Rc<Problem>,
    demands: Rc<[u32]>,
    open: OpenNodes,
    /// The least bound of the nodes that were set aside, for want of memory or of a way to split them.
    stuck: u64,
    history: History,
    random: Random,
    has_relaxed: bool,
    /// The patterns of the first relaxation, until they are taken.
    first_patterns: Vec<Pattern>,
    /// Set if the search is for a proof. It then uses only the counts that a proof can name.
    tree: Option<Rc<RefCell<Tree>>>,
}

impl Search {
    /// `bound` is already known, and `columns` are bins that may be good.
    pub(super) fn new(problem: Problem, mut limits: Limits, bound: u64, columns: Vec<Pattern>) -> Self {
        let mut search = Self {
            demands: problem.demands().into(),
            problem: Rc::new(problem),
            open: OpenNodes::default(),
            stuck: u64::MAX,
            history: History::default(),
            random: Random::new(3),
            has_relaxed: false,
            first_patterns: Vec::new(),
            tree: None,
        };
        if let Some(least_cost) = limits.tighten(&search.problem, &search.demands) {
            let root = Node {
                bound: bound.max(least_cost),
                pooled_weight: weight_to_pool(&search.problem, &limits),
                limits,
                cuts: Rc::default(),
                start: Rc::new(columns.into()),
                is_root: true,
                rank: 0,
                stage: Stage::New,
                lightness_rounds: 0,
                place: 0,
            };
            search.open.push(root, None);
        }
        search
    }

    #[cfg(test)]
    pub(super) fn with_room(mut self, room: Room) -> Self {
        self.open.room = room;
        self
    }

    /// Writes down each split, and the prices behind each bound.
    pub(super) fn recording(self, tree: Rc<RefCell<Tree>>) -> Self {
        Self { tree: Some(tree), ..self }
    }

    /// Holds for every packing within the limits that costs less than all cutoffs given so far.
    pub(super) fn bound(&self) -> u64 {
        self.open.least_bound().unwrap_or(u64::MAX).min(self.stuck)
    }

    pub(super) fn is_exhausted(&self) -> bool {
        self.open.least_bound().is_none()
    }

    pub(super) fn has_relaxed(&self) -> bool {
        self.has_relaxed
    }

    pub(super) fn bytes(&self) -> usize {
        self.open.bytes
    }

    /// The items of each bin that the first relaxation used, once. They are a good start for a similar problem.
    pub(super) fn take_good_bins(&mut self) -> Vec<Vec<u32>> {
        let items = |pattern: Pattern| self.problem.packing(&[pattern]).bins().flatten().copied().collect();
        std::mem::take(&mut self.first_patterns).into_iter().map(items).collect()
    }

    /// Works on one node, and returns a packing below `cutoff` if it comes on one. Cutoffs must not rise.
    pub(super) async fn step(
        &mut self,
        cutoff: u64,
        workspace: &mut Workspace,
        meter: &Meter,
    ) -> Option<Packing> {
        meter.spend(WORK_PER_STEP).await;
        let (mut node, mut solved) = self.open.pop(cutoff)?;
        if self.problem.has_setup_costs() && node.limits.fix_bins_below(&self.problem, cutoff) {
            solved = None;
        }
        let bound_before = node.bound;
        let relaxation = match solved {
            Some(relaxation) => relaxation,
            None => self.relax(&mut node, cutoff, workspace, meter).await,
        };
        if node.bound >= cutoff {
            return None;
        }
        // Another node, or another search, may now be the more promising.
        if node.bound > bound_before && !self.open.is_depth_first() {
            self.open.push(node, Some(relaxation));
            return None;
        }
        self.advance(node, &relaxation, cutoff, workspace, meter).await
    }

    /// Also gives the node the relaxation's bound, its start and the cuts that it needed.
    async fn relax(
        &mut self,
        node: &mut Node,
        cutoff: u64,
        workspace: &mut Workspace,
        meter: &Meter,
    ) -> Relaxation {
        let start = meter.own_work();
        let task = task_of(node, &self.problem, &self.demands, cutoff);
        let mut relaxation = relax(&task, &node.start, &mut workspace.table, meter).await;
        if let (Some(certificate), Some(tree)) = (relaxation.certificate.take(), &self.tree) {
            tree.borrow_mut().nodes[node.place].certificate = Some(certificate);
        }
        workspace.node_work += meter.own_work() - start;
        if !std::mem::replace(&mut self.has_relaxed, true) {
            self.first_patterns = relaxation.solution.iter().map(|(pattern, _)| pattern.clone()).collect();
        }
        if let Stage::Branched { branch, side, objective } = &node.stage {
            self.history.record(&task, branch, *side, *objective, &relaxation);
            node.stage = Stage::New;
        }
        node.bound = relaxation.bound;
        node.rank = (RANKS_PER_STEP * relaxation.objective / self.problem.cost_step() as f64).round() as u64;
        node.start = relaxation.start.clone();
        node.cuts = relaxation.tight_cuts.as_slice().into();
        relaxation
    }

    /// Does the first of these that applies: stop pooling, cut on lightness, find a packing, add other cuts, or branch.
    async fn advance(
        &mut self,
        mut node: Node,
        relaxation: &Relaxation,
        cutoff: u64,
        workspace: &mut Workspace,
        meter: &Meter,
    ) -> Option<Packing> {
        let task = task_of(&node, &self.problem, &self.demands, cutoff);
        let Candidates { branches, are_classes_open } =
            candidates::find(&task, &relaxation.solution, self.tree.is_some(), meter).await;
        let is_pooled = node.pooled_weight > 0;
        if branches.is_empty() && is_pooled {
            self.open.push(Node { pooled_weight: 0, stage: Stage::New, ..node }, None);
            return None;
        }

        // A proof cannot name lightness.
        let uses_lightness = !is_pooled && self.tree.is_none() && cuts::lightness::suits(&self.problem);
        if uses_lightness && !branches.is_empty() && node.lightness_rounds < LIGHTNESS_ROUNDS {
            let cuts = cuts::lightness::find(&task, &relaxation.solution, meter).await;
            if !cuts.is_empty() {
                node.lightness_rounds += 1;
                self.add_cuts(node, cuts);
                return None;
            }
        }

        if branches.is_empty() || workspace.is_dive_due(are_classes_open) {
            let start = meter.own_work();
            if let Some(bins) =
                dive::dive(&task, relaxation, &mut self.random, &mut workspace.table, meter).await
            {
                self.open.push(node, Some(relaxation.clone()));
                return Some(self.problem.packing(&bins));
            }
            workspace.dive_charges += dive_charge(&self.problem, meter.own_work() - start);
        }

        let is_on_bins = branches.first().is_some_and(|branch| branch.count == Count::Bins);
        if !is_on_bins && let Some(rounds) = next_cut_round(&node, &task, relaxation.objective) {
            // Beside the cuts on lightness, those on pairs gain nothing until the classes are settled.
            let pairs_must_wait = is_pooled || (uses_lightness && are_classes_open);
            let mut cuts = cuts::find(&task, &relaxation.solution, !pairs_must_wait, meter).await;
            cuts.retain(|cut| self.tree.is_none() || tree::can_name(cut));
            if !cuts.is_empty() {
                node.stage = Stage::Cut { rounds, objective: relaxation.objective };
                self.add_cuts(node, cuts);
                return None;
            }
        }
        let best = self.history.most_promising(&self.problem, branches);
        match best.or_else(|| candidates::last_resort(&self.problem, &node.limits)) {
            Some(branch) if !self.open.is_full() => self.split(&node, &branch, relaxation.objective),
            _ => self.stuck = self.stuck.min(node.bound),
        }
        None
    }

    fn add_cuts(&mut self, node: Node, cuts: Vec<Row>) {
        let cuts = node.cuts.iter().cloned().chain(cuts).collect();
        self.open.push(Node { cuts, ..node }, None);
    }

    fn split(&mut self, node: &Node, branch: &Branch, objective: f64) {
        let first_child = self.tree.as_ref().map_or(0, |tree| tree.borrow_mut().split(node.place, branch));
        for side in branch.sides() {
            let mut limits = branch.child(&node.limits, side);
            let Some(least_cost) = limits.tighten(&self.problem, &self.demands) else { continue };
            let child = Node {
                bound: node.bound.max(least_cost),
                limits,
                is_root: node.is_root && branch.count == Count::Bins,
                stage: Stage::Branched { branch: branch.clone(), side, objective },
                lightness_rounds: 0,
                place: first_child + side as usize,
                ..node.clone()
            };
            self.open.push(child, None);
        }
    }
}

fn task_of<'a>(node: &'a Node, problem: &'a Problem, demands: &'a [u32], cutoff: u64) -> Task<'a> {
    let Node { limits, cuts, pooled_weight, bound, .. } = node;
    Task {
        problem,
        demands,
        limits,
        cuts,
        pooled_weight: *pooled_weight,
        known: *bound,
        cutoff,
        slack: SLACK,
    }
}

fn dive_charge(problem: &Problem, work: u64) -> u64 {
    let smallness = KINDS_FOR_EVEN_SHARES / problem.kinds.len() as f64;
    (work as f64 * LARGEST_NODE_SHARE.min(smallness * smallness)) as u64
}

/// Its number, if another round is worth its work.
fn next_cut_round(node: &Node, task: &Task, objective: f64) -> Option<usize> {
    let Stage::Cut { rounds, objective: before } = node.stage else { return Some(1) };
    let to_close = (task.dearest_wanted() - objective).clamp(0.0, task.problem.cost_step() as f64);
    let has_gained = objective - before >= LEAST_CUT_GAIN * to_close - GAIN_NOISE;
    (has_gained && rounds < if node.is_root { ROOT_CUT_ROUNDS } else { CUT_ROUNDS }).then_some(rounds + 1)
}

/// Where there are many light items, what matters is which classes meet, and that is settled first.
fn weight_to_pool(problem: &Problem, limits: &Limits) -> u32 {
    let light = (f64::from(problem.capacity) * LIGHT_SHARE) as u32;
    let light_kinds = problem.kinds.iter().filter(|kind| kind.weight <= light).count();
    let pays = problem.classes.len() > 1
        && !problem.has_large_demands()
        && problem.item_count() > POOLING_ITEMS_PER_BIN * limits.bins.least
        && light_kinds > POOLING_KINDS_PER_CLASS * problem.classes.len();
    if pays { light } else { 0 }
}
