//! Some classes of an instance, with like items grouped.

use std::collections::BTreeSet;
use std::ops::Range;
use std::rc::Rc;

use crate::model::{Instance, Packing};

/// Items for each kind, on average.
const LARGE_DEMAND: u64 = 10;

/// Items of one class and one weight.
#[derive(Clone, Debug)]
pub(super) struct Kind {
    pub class: usize,
    pub weight: u32,
    pub items: Rc<[u32]>,
}

#[derive(Clone, Debug)]
pub(super) struct Family {
    /// Its index in the instance.
    pub class: u32,
    pub setup_weight: u32,
    pub setup_cost: u64,
    /// Heaviest first.
    pub kinds: Range<usize>,
}

/// What one bin holds: (kind, how many), by ascending kind.
pub(super) type Pattern = Rc<[(u32, u32)]>;

#[derive(Clone, Copy)]
pub(super) enum Rounding {
    Down,
    Up,
}

#[derive(Clone, Debug)]
pub(super) struct Problem {
    pub capacity: u32,
    pub bin_cost: u64,
    /// None is empty.
    pub classes: Vec<Family>,
    pub kinds: Vec<Kind>,
}

impl Problem {
    /// All the classes that have items.
    pub(super) fn new(instance: &Instance) -> Self {
        let mut problem = Self::empty(instance.capacity(), instance.bin_cost().into());
        let weight = |item: &u32| instance.item(*item).weight;
        for (items, class) in instance.items_by_class().iter().zip(0..).filter(|(items, _)| !items.is_empty())
        {
            let mut items = items.to_vec();
            items.sort_by_key(|item| std::cmp::Reverse(weight(item)));
            let runs = items.chunk_by(|one, next| weight(one) == weight(next));
            let setup = instance.class(class);
            let family = Family {
                class,
                setup_weight: setup.setup_weight,
                setup_cost: setup.setup_cost.into(),
                kinds: 0..0,
            };
            problem.push(family, runs.map(|run| (weight(&run[0]), run.into())));
        }
        problem
    }

    /// Some of its classes, given by their positions in order.
    pub(super) fn part(&self, classes: impl Iterator<Item = usize>) -> Self {
        let mut part = Self::empty(self.capacity, self.bin_cost);
        for family in classes.map(|class| &self.classes[class]) {
            let kinds = &self.kinds[family.kinds.clone()];
            part.push(family.clone(), kinds.iter().map(|kind| (kind.weight, kind.items.clone())));
        }
        part
    }

    /// With each `run` neighbouring kinds of a class made one, as light as the lightest or as heavy as the heaviest.
    pub(super) fn rounded(&self, run: usize, rounding: Rounding) -> Self {
        let merge = |kinds: &[Kind]| {
            let model = match rounding {
                Rounding::Down => &kinds[kinds.len() - 1],
                Rounding::Up => &kinds[0],
            };
            (model.weight, kinds.iter().flat_map(|kind| kind.items.iter().copied()).collect())
        };
        let mut rounded = Self::empty(self.capacity, self.bin_cost);
        for family in &self.classes {
            rounded.push(family.clone(), self.kinds[family.kinds.clone()].chunks(run).map(merge));
        }
        rounded
    }

    fn empty(capacity: u32, bin_cost: u64) -> Self {
        Self { capacity, bin_cost, classes: Vec::new(), kinds: Vec::new() }
    }

    fn push(&mut self, family: Family, kinds: impl Iterator<Item = (u32, Rc<[u32]>)>) {
        let (class, first) = (self.classes.len(), self.kinds.len());
        self.kinds.extend(kinds.map(|(weight, items)| Kind { class, weight, items }));
        self.classes.push(Family { kinds: first..self.kinds.len(), ..family });
    }

    /// The position here of one of the instance's classes.
    pub(super) fn position_of(&self, class: u32) -> Option<usize> {
        self.classes.binary_search_by_key(&class, |family| family.class).ok()
    }

    pub(super) fn item_count(&self) -> u64 {
        self.kinds.iter().map(|kind| kind.items.len() as u64).sum()
    }

    /// Whether it is more like cutting stock, where the same bins come many times over.
    pub(super) fn has_large_demands(&self) -> bool {
        self.item_count() > LARGE_DEMAND * self.kinds.len() as u64
    }

    pub(super) fn demands(&self) -> Vec<u32> {
        self.kinds.iter().map(|kind| kind.items.len() as u32).collect()
    }

    /// The weight and the number of a class's items, given how many of each kind there are.
    pub(super) fn totals(&self, class: usize, demands: &[u32]) -> (u64, u64) {
        self.classes[class].kinds.clone().fold((0, 0), |(weight, count), kind| {
            (
                weight + u64::from(demands[kind]) * u64::from(self.kinds[kind].weight),
                count + u64::from(demands[kind]),
            )
        })
    }

    pub(super) fn classes_in<'a>(&'a self, pattern: &'a [(u32, u32)]) -> impl Iterator<Item = usize> + 'a {
        let class = |entry: &(u32, u32)| self.kinds[entry.0 as usize].class;
        pattern.chunk_by(move |one, next| class(one) == class(next)).map(move |run| class(&run[0]))
    }

    pub(super) fn cost(&self, pattern: &[(u32, u32)]) -> u64 {
        self.bin_cost + self.classes_in(pattern).map(|class| self.classes[class].setup_cost).sum::<u64>()
    }

    pub(super) fn dearest_setup(&self) -> u64 {
        self.classes.iter().map(|class| class.setup_cost).max().unwrap_or(0)
    }

    pub(super) fn has_setup_costs(&self) -> bool {
        self.dearest_setup() > 0
    }

    /// No bin can hold more items than this.
    pub(super) fn most_items_in_a_bin(&self) -> usize {
        let mut kinds: Vec<&Kind> = self.kinds.iter().collect();
        kinds.sort_by_key(|kind| kind.weight);
        let mut room = self.capacity - self.classes.iter().map(|class| class.setup_weight).min().unwrap_or(0);
        let mut take = |kind: &&Kind| {
            let count = (room / kind.weight).min(kind.items.len() as u32);
            room -= count * kind.weight;
            count as usize
        };
        kinds.iter().map(&mut take).sum()
    }

    /// Every packing's cost is a multiple of this.
    pub(super) fn cost_step(&self) -> u64 {
        fn gcd(one: u64, other: u64) -> u64 {
            if other == 0 { one } else { gcd(other, one % other) }
        }
        match &self.classes[..] {
            [class] => self.bin_cost + class.setup_cost,
            classes => classes.iter().map(|class| class.setup_cost).fold(self.bin_cost, gcd),
        }
    }

    /// Deals the items out to bins that cover the demands, perhaps with some to spare.
    pub(super) fn packing(&self, bins: &[Pattern]) -> Packing {
        let mut left: Vec<_> = self.kinds.iter().map(|kind| kind.items.iter().copied()).collect();
        let mut fill = |pattern: &Pattern| {
            let mut items = Vec::new();
            pattern
                .iter()
                .for_each(|&(kind, count)| items.extend(left[kind as usize].by_ref().take(count as usize)));
            items
        };
        bins.iter().map(&mut fill).filter(|items| !items.is_empty()).collect()
    }

    /// The different patterns among some bins, less the items of other classes.
    pub(super) fn patterns<'a>(
        &self,
        instance: &Instance,
        bins: impl Iterator<Item = &'a [u32]>,
    ) -> Vec<Pattern> {
        let kind_of = |&item: &u32| {
            let item = instance.item(item);
            let kinds = self.classes[self.position_of(item.class)?].kinds.clone();
            Some((kinds.start + self.kinds[kinds].partition_point(|kind| kind.weight > item.weight)) as u32)
        };
        let pattern = |items: &[u32]| {
            let mut kinds: Vec<u32> = items.iter().filter_map(kind_of).collect();
            kinds.sort_unstable();
            kinds.chunk_by(u32::eq).map(|run| (run[0], run.len() as u32)).collect::<Pattern>()
        };
        let patterns: BTreeSet<Pattern> = bins.map(pattern).filter(|pattern| !pattern.is_empty()).collect();
        patterns.into_iter().collect()
    }
}

pub(super) fn fits(pattern: &Pattern, demands: &[u32]) -> bool {
    pattern.iter().all(|&(kind, count)| count <= demands[kind as usize])
}

/// The part of a pattern that is still in demand, if any is.
pub(super) fn clipped(pattern: &Pattern, demands: &[u32]) -> Option<Pattern> {
    if fits(pattern, demands) {
        return Some(pattern.clone());
    }
    let rest: Pattern = pattern
        .iter()
        .map(|&(kind, count)| (kind, count.min(demands[kind as usize])))
        .filter(|entry| entry.1 > 0)
        .collect();
    (!rest.is_empty()).then_some(rest)
}
