//! Every packing splits the classes into groups that share no bin with each other and are joined
//! within. So the optimum is the cheapest partition into groups, and each group is a smaller problem
//! with a stronger bound. Only the groups of the partition that now looks cheapest are worked on.

mod group;
mod pouring;
mod reluctance;
mod sets;

use std::cell::RefCell;
use std::collections::{BTreeMap, VecDeque};

use self::group::{GoodBins, Group};
use self::pouring::{Liquid, joined_bound};
use self::reluctance::reluctance;
use self::sets::{Cheapest, INFINITE, Set, members, subsets};
use super::limits::Limits;
use super::meter::Meter;
use super::problem::Problem;
use super::search::Workspace;
use crate::model::Packing;

/// There are 2^m groups, and finding the cheapest partition takes 3^m steps.
pub(super) const MOST_CLASSES: usize = 16;
/// What the groups under way may take. Past it, the one that was begun first is dropped, and its bound kept.
const MOST_BYTES: usize = 16 << 20;
const WORK_PER_POURING_STEP: usize = 8;
/// Going once through the items of a packing.
const WORK_PER_ITEM: usize = 30;

pub(super) struct Partitions<'a> {
    problem: &'a Problem,
    /// Those of the whole problem. They learn the fewest bins of each class.
    limits: &'a RefCell<Limits>,
    meter: &'a Meter,
    /// For each set: a bound on its packings that are joined.
    lower: Cheapest,
    /// For each set: the room to spare at its pouring bound.
    rooms: Vec<u64>,
    /// For each set: its best packing, joined or not, and what that costs.
    packings: BTreeMap<Set, Packing>,
    upper: Cheapest,
    /// The oldest first.
    under_way: VecDeque<(Set, Group<'a>)>,
    pub most_bytes: usize,
    /// The classes that have had a relaxation of their own.
    tried_alone: Set,
    good_bins: GoodBins,
    workspace: Workspace,
    /// The cost of the whole packing that was last split into groups.
    absorbed: u64,
}

impl<'a> Partitions<'a> {
    pub(super) fn new(problem: &'a Problem, limits: &'a RefCell<Limits>, meter: &'a Meter) -> Self {
        Self {
            problem,
            limits,
            meter,
            lower: Cheapest::new(problem.classes.len(), 0),
            rooms: vec![0; 1 << problem.classes.len()],
            packings: BTreeMap::new(),
            upper: Cheapest::new(problem.classes.len(), INFINITE),
            under_way: VecDeque::new(),
            most_bytes: MOST_BYTES,
            tried_alone: 0,
            good_bins: GoodBins::default(),
            workspace: Workspace::default(),
            absorbed: u64::MAX,
        }
    }

    /// Ends if there is nothing left that it can do.
    pub(super) async fn run(mut self) {
        self.pour(0).await;
        loop {
            if self.meter.cost() < self.absorbed {
                let packing = self.meter.best().packing.clone();
                self.absorb(&packing).await;
            }
            self.meter.prove(self.lower.total(self.lower.all()));
            self.meter.spend(std::mem::take(&mut self.lower.work)).await;
            let Some(set) = self.next_set() else { return };
            if !self.work_on(set).await {
                return;
            }
        }
    }

    /// Renews the pouring bounds of the supersets of `changed`.
    async fn pour(&mut self, changed: Set) {
        let problem = self.problem;
        let mut classes: Vec<(usize, Liquid)> =
            Liquid::of_classes(problem, &self.limits.borrow()).enumerate().collect();
        classes.sort_by_key(|(_, liquid)| (liquid.setup_cost, liquid.setup_weight));
        let mut liquids = Vec::new();
        for set in subsets(self.lower.all() ^ changed).map(|others| others | changed).filter(|&set| set != 0)
        {
            liquids.clear();
            liquids
                .extend(classes.iter().filter(|(class, _)| set >> class & 1 == 1).map(|&(_, liquid)| liquid));
            let poured = joined_bound(&liquids, problem.capacity.into(), problem.bin_cost);
            if poured.bound > self.lower.cost(set) {
                self.rooms[set] = poured.room;
                self.lower.raise(set, poured.bound, reluctance(problem, poured.room, 0));
            }
            self.lower.renew(set);
            self.meter
                .spend(WORK_PER_POURING_STEP * poured.steps + std::mem::take(&mut self.lower.work))
                .await;
        }
    }

    fn set_of(&self, items: &[u32]) -> Set {
        let position = |&item: &u32| self.problem.position_of(self.meter.instance().item(item).class);
        items.iter().filter_map(position).fold(0, |set, class| set | 1 << class)
    }

    /// Records the packing of each joined group within `packing`, and offers the best mix of all records.
    async fn absorb(&mut self, packing: &Packing) {
        let bin_sets: Vec<Set> = packing.bins().map(|items| self.set_of(items)).collect();
        let mut joined: Vec<Set> = Vec::new();
        for &set in &bin_sets {
            let merged =
                joined.iter().filter(|&other| other & set != 0).fold(set, |merged, other| merged | other);
            joined.retain(|other| other & set == 0);
            joined.push(merged);
        }
        joined.push(joined.iter().sum());
        for set in joined {
            let bins = packing.bins().zip(&bin_sets).filter(|(_, bin)| *bin & set != 0);
            let part: Packing = bins.map(|(items, _)| items).collect();
            let cost = part.cost(self.meter.instance()).total;
            if cost < self.upper.cost(set) {
                self.upper.lower(set, cost);
                self.packings.insert(set, part);
            }
            if cost <= self.lower.cost(set) {
                self.lower.raise(set, self.lower.cost(set), 0);
                self.lower.renew(set);
            }
        }
        if self.upper.total(self.upper.all()) < self.meter.cost() {
            self.meter.keep(self.upper.groups().iter().flat_map(|set| self.packings[set].bins()).collect());
        }
        self.absorbed = self.meter.cost();
        let items = self.meter.instance().items().len();
        self.meter.spend(std::mem::take(&mut self.upper.work) + WORK_PER_ITEM * items).await;
    }

    /// A packing of the set that costs this much cannot be part of an improvement.
    fn cutoff(&mut self, set: Set) -> u64 {
        let others = self.lower.total(self.lower.all() ^ set);
        self.upper.cost(set).min(self.meter.cost().saturating_sub(others))
    }

    fn next_set(&mut self) -> Option<Set> {
        // A class's fewest bins strengthen every group that it is in, so single classes come first.
        for set in members(self.lower.all() ^ self.tried_alone).map(|class| 1 << class) {
            if self.lower.cost(set) < self.cutoff(set) {
                return Some(set);
            }
        }
        // Taking turns with more groups than fit would only have them drop each other.
        let is_crowded = self.bytes() >= self.most_bytes / 2;
        let mut open = self.lower.groups();
        open.retain(|&set| self.lower.cost(set) < self.upper.cost(set));
        open.into_iter().min_by_key(|&set| {
            let work = self.position_of(set).map(|position| self.under_way[position].1.work());
            (is_crowded && work.is_none(), work, set.count_ones())
        })
    }

    fn position_of(&self, set: Set) -> Option<usize> {
        self.under_way.iter().position(|(other, _)| *other == set)
    }

    fn bytes(&self) -> usize {
        self.under_way.iter().map(|(_, group)| group.search.bytes()).sum()
    }

    /// Returns false if the group's search has ended short of a proof.
    async fn work_on(&mut self, set: Set) -> bool {
        let cutoff = self.cutoff(set);
        let position = match self.position_of(set) {
            Some(position) => position,
            None => self.begin(set).await,
        };
        let group = &mut self.under_way[position].1;
        if group.search.is_exhausted() && group.search.bound() < cutoff {
            return false;
        }
        let found = group.step(self.lower.cost(set), cutoff, &mut self.workspace, self.meter).await;
        let (bound, work) = (group.search.bound().min(cutoff), group.work());
        if set.is_power_of_two() && group.search.has_relaxed() {
            self.tried_alone |= set;
        }
        for items in group.search.take_good_bins() {
            self.good_bins.add(self.set_of(&items), items);
        }
        // Cutoffs only fall, so a group that has met its own is not needed again.
        if bound >= cutoff {
            self.under_way.remove(position);
        }
        while self.under_way.len() > 1 && self.bytes() > self.most_bytes {
            self.under_way.pop_front();
        }
        self.raise(set, bound, work).await;
        if let Some(packing) = found {
            self.absorb(&packing).await;
        }
        true
    }

    /// Returns its position among those under way.
    async fn begin(&mut self, set: Set) -> usize {
        let problem = self.problem.part(members(set));
        let mut limits = Limits::none(&problem);
        for (limit, class) in limits.classes.iter_mut().zip(members(set)) {
            limit.least = self.limits.borrow().classes[class].least;
        }
        let start = self.packings.get(&set).cloned().unwrap_or_else(|| self.share_of_best(set));
        let group =
            Group::new(set, problem, limits, self.lower.cost(set), &start, &self.good_bins, self.meter);
        self.under_way.push_back((set, group));
        self.meter.spend(3 * WORK_PER_ITEM * self.meter.instance().items().len()).await;
        self.under_way.len() - 1
    }

    /// What the best whole packing does with the set's items.
    fn share_of_best(&self, set: Set) -> Packing {
        let belongs = |item: &u32| self.set_of(&[*item]) & set != 0;
        let share = |items: &[u32]| items.iter().copied().filter(belongs).collect::<Vec<_>>();
        self.meter.best().packing.bins().map(share).filter(|items| !items.is_empty()).collect()
    }

    /// The group has had so much `work`.
    async fn raise(&mut self, set: Set, bound: u64, work: u64) {
        let before = self.lower.cost(set);
        self.lower.raise(set, bound.max(before), reluctance(self.problem, self.rooms[set], work));
        if bound > before && set.is_power_of_two() {
            // Alone, each of a class's bins costs the same, so its bound gives its fewest bins.
            let class = set.ilog2() as usize;
            let bins = bound.div_ceil(self.problem.bin_cost + self.problem.classes[class].setup_cost);
            self.limits.borrow_mut().classes[class].least = bins;
            self.pour(set).await;
        }
    }
}
