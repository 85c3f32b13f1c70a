//! Every packing splits the classes into groups that share no bin with each other and are joined
//! within. So the optimum is the cheapest partition into groups, and each group is a smaller problem
//! with a stronger bound. Only the groups of the partition that now looks cheapest are worked on.

mod pouring;
mod sets;

use std::cell::RefCell;
use std::collections::VecDeque;

use super::count::Count;
use super::limits::Limits;
use super::lp::Workspace;
use super::meter::Meter;
use self::pouring::{Liquid, joined_bound};
use super::problem::Problem;
use super::repack::Repacker;
use super::search::Search;
use self::sets::{Set, members, partition, parts};
use crate::model::{Groups, Instance, Packing};

/// There are 2^m groups, and finding the cheapest partition takes 3^m steps.
pub(super) const MOST_CLASSES: usize = 12;
/// Bounds memory: past it, the search that was started first is dropped, and its bound kept.
const MOST_SEARCHES: usize = 300;
const MOST_GOOD_BINS: usize = 5000;

#[derive(Default)]
struct Group<'a> {
    best: Option<Packing>,
    repacker: Option<Box<Repacker<'a>>>,
    search: Option<Box<Search>>,
    repack_work: u64,
    search_work: u64,
}

pub(super) struct Partitions<'a> {
    instance: &'a Instance,
    by_class: &'a Groups,
    meter: &'a Meter,
    /// The whole instance's, which learn the fewest bins of each class.
    limits: &'a RefCell<Limits>,
    workspace: Workspace,
    /// The classes that have items.
    classes: Vec<u32>,
    liquids: Vec<Liquid>,
    /// For each set: a bound on its packings that are joined and part of an improvement.
    lower: Vec<u64>,
    /// For each set: the cost of its best packing, joined or not.
    upper: Vec<u64>,
    /// For each set: the least total of `lower` over its partitions, and one group of that partition.
    cheapest: Vec<(u64, Set)>,
    groups: Vec<Group<'a>>,
    started: VecDeque<Set>,
    /// Bins that relaxations have used, the newest first, with their classes.
    good_bins: VecDeque<(Set, Vec<u32>)>,
    /// The cost of the whole packing that was last split into groups.
    absorbed: u64,
}

const INFINITE: u64 = u64::MAX / 32;

impl<'a> Partitions<'a> {
    pub(super) async fn new(by_class: &'a Groups, classes: Vec<u32>, limits: &'a RefCell<Limits>, meter: &'a Meter) -> Self {
        let instance = meter.instance();
        let weights = instance.class_weights();
        let liquid = |(index, &class): (usize, &u32)| Liquid {
            weight: weights[class as usize],
            setup_weight: instance.class(class).setup_weight.into(),
            setup_cost: instance.class(class).setup_cost.into(),
            least: limits.borrow().classes[index].least,
            most: by_class.get(class as usize).len() as u64,
        };
        let sets = 1 << classes.len();
        let mut this = Self {
            instance,
            by_class,
            meter,
            limits,
            workspace: Workspace::default(),
            liquids: classes.iter().enumerate().map(liquid).collect(),
            classes,
            lower: vec![0; sets],
            upper: vec![INFINITE; sets],
            cheapest: vec![(0, 0); sets],
            groups: (0..sets).map(|_| Group::default()).collect(),
            started: VecDeque::new(),
            good_bins: VecDeque::new(),
            absorbed: u64::MAX,
        };
        this.pour(0).await;
        this
    }

    /// Renews the pouring bounds of the supersets of `changed`.
    async fn pour(&mut self, changed: Set) {
        let mut order: Vec<usize> = (0..self.classes.len()).collect();
        order.sort_by_key(|&class| (self.liquids[class].setup_cost, self.liquids[class].setup_weight));
        let mut liquids = Vec::new();
        for set in (1..self.lower.len()).filter(|set| set & changed == changed) {
            liquids.clear();
            liquids.extend(
                order.iter().filter(|&class| set >> class & 1 == 1).map(|&class| self.liquids[class]),
            );
            let (bound, steps) =
                joined_bound(&liquids, self.instance.capacity().into(), self.instance.bin_cost().into());
            self.lower[set] = self.lower[set].max(bound);
            self.meter.spend(8 * steps).await;
        }
        self.rebound(changed).await;
    }

    async fn rebound(&mut self, changed: Set) {
        let work = partition(&self.lower, &mut self.cheapest, changed);
        self.meter.spend(work).await;
        self.meter.prove(self.cheapest[self.lower.len() - 1].0)
    }

    fn set_of(&self, items: &[u32]) -> Set {
        items.iter().fold(0, |set, &item| {
            set | 1 << self.classes.partition_point(|&class| class < self.instance.item(item).class)
        })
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
            let part: Packing = packing
                .bins()
                .zip(&bin_sets)
                .filter(|(_, bin)| *bin & set != 0)
                .map(|(items, _)| items)
                .collect();
            let cost = part.cost(self.instance).total;
            if cost < self.upper[set] {
                (self.upper[set], self.groups[set].best) = (cost, Some(part));
            }
        }
        let mut cheapest = vec![(0, 0); self.upper.len()];
        self.meter.spend(partition(&self.upper, &mut cheapest, 0) + 50 * packing.bins().len()).await;
        if cheapest[cheapest.len() - 1].0 < self.meter.cost() {
            self.meter.offer(
                parts(&cheapest)
                    .filter_map(|set| self.groups[set].best.as_ref())
                    .flat_map(Packing::bins)
                    .collect(),
            ).await;
        }
        self.absorbed = self.meter.cost();
    }

    /// A packing of the set that costs this much cannot be part of an improvement.
    fn cutoff(&self, set: Set) -> u64 {
        self.upper[set].min(self.meter.cost().saturating_sub(self.cheapest[(self.lower.len() - 1) ^ set].0))
    }

    pub(super) async fn run(mut self) {
        while self.step().await {}
    }

    /// Works a little on one group. Returns whether there was anything left to do.
    async fn step(&mut self) -> bool {
        if self.meter.cost() < self.absorbed {
            let packing = self.meter.best().packing.clone();
            self.absorb(&packing).await;
        }
        let is_open = |&set: &Set| self.lower[set] < self.upper[set];
        // A class's fewest bins strengthen every group that it is in, so single classes come first.
        let single = (0..self.classes.len()).map(|class| 1 << class).filter(|&set: &Set| {
            self.groups[set].search_work == 0 && self.lower[set] < self.cutoff(set)
        });
        let effort =
            |&set: &Set| (self.groups[set].search_work + self.groups[set].repack_work, set.count_ones());
        let Some(set) = single.chain(parts(&self.cheapest).filter(is_open).min_by_key(effort)).next() else {
            return false;
        };
        let cutoff = self.cutoff(set);
        let start = self.meter.own_work();
        let size: u64 = members(set).map(|class| self.liquids[class].most).sum();
        let group = &self.groups[set];
        let found = if 4 * group.repack_work <= group.search_work {
            let found = self.repack(set, cutoff, 3000 * size + group.repack_work / 4).await;
            self.groups[set].repack_work += self.meter.own_work() - start + 1;
            found
        } else {
            self.begin_search(set);
            let search = self.groups[set].search.as_mut().expect("it has begun");
            if search.is_exhausted() && search.bound() < cutoff {
                return false;
            }
            let found = search.step(cutoff, &mut self.workspace, self.meter).await;
            let bound = search.bound().min(cutoff);
            for items in search.take_good_bins() {
                self.good_bins.push_front((self.set_of(&items), items));
            }
            self.good_bins.truncate(MOST_GOOD_BINS);
            self.groups[set].search_work += self.meter.own_work() - start + 1;
            self.raise(set, bound).await;
            found
        };
        if let Some(packing) = found {
            self.absorb(&packing).await;
        }
        true
    }

    async fn raise(&mut self, set: Set, bound: u64) {
        if bound <= self.lower[set] {
            return;
        }
        self.lower[set] = bound;
        if !set.is_power_of_two() {
            return self.rebound(set).await;
        }
        // The cutoff of a single class may be below its true cost, which only makes this bound weaker.
        let liquid = &mut self.liquids[set.ilog2() as usize];
        liquid.least =
            liquid.least.max(bound.div_ceil(u64::from(self.instance.bin_cost()) + liquid.setup_cost));
        self.limits.borrow_mut().classes[set.ilog2() as usize].least = liquid.least;
        self.pour(set).await;
    }

    /// The set's best packing, or else what the best whole packing does with its items.
    fn start(&self, set: Set) -> Packing {
        let belongs =
            |item: &u32| members(set).any(|class| self.classes[class] == self.instance.item(*item).class);
        let part = |items: &[u32]| items.iter().copied().filter(belongs).collect::<Vec<_>>();
        self.groups[set].best.clone().unwrap_or_else(|| {
            self.meter.best().packing.bins().map(part).filter(|items| !items.is_empty()).collect()
        })
    }

    async fn repack(&mut self, set: Set, cutoff: u64, work: u64) -> Option<Packing> {
        let mut repacker = self.groups[set]
            .repacker
            .take()
            .unwrap_or_else(|| Box::new(Repacker::new(self.instance, &self.start(set))));
        let (mut best, mut than) = (None, cutoff);
        while than > self.lower[set] {
            let Some(packing) = repacker.improve(than, work, self.meter).await else { break };
            than = packing.cost(self.instance).total;
            best = Some(packing);
        }
        self.groups[set].repacker = Some(repacker);
        best
    }

    fn begin_search(&mut self, set: Set) {
        let search = self.groups[set].search.take().unwrap_or_else(|| {
            if self.started.len() == MOST_SEARCHES {
                let oldest = &mut self.groups[self.started.pop_front().unwrap_or(0)];
                (oldest.search, oldest.repacker) = (None, None);
            }
            self.started.push_back(set);
            let classes: Vec<u32> = members(set).map(|class| self.classes[class]).collect();
            let problem = Problem::new(self.instance, self.by_class, &classes);
            let mut limits = Limits::none(&problem);
            limits
                .classes
                .iter_mut()
                .zip(members(set))
                .for_each(|(limit, class)| limit.least = self.liquids[class].least);
            limits.get_mut(&Count::Links).least = classes.len() as u64 - 1;
            let good_bins = self
                .good_bins
                .iter()
                .filter(|(classes, _)| classes & !set == 0)
                .take(4 * problem.kinds.len());
            let start = self.start(set);
            let mut columns = problem.patterns(
                self.instance,
                &start.bins().chain(good_bins.map(|(_, items)| &items[..])).collect(),
            );
            columns.sort_unstable();
            columns.dedup();
            Box::new(Search::new(problem, limits, self.lower[set], columns))
        });
        self.groups[set].search = Some(search);
    }
}
