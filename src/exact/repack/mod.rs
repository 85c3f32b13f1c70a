//! Ruin and recreate: empty a few related bins, and fill them again class by class.

mod fill;

use self::fill::{Bin, Fill, Loose};
use super::meter::Meter;
use crate::model::{Instance, Item, Packing, Random};

/// Bins that hold more items than this together are left alone: filling them recurses once an item.
const LARGEST_POOL: usize = 1000;
const MOVES_PER_MOOD: u64 = 400;

/// How moves are judged. No one setting suits every instance, so it changes from time to time.
#[derive(Clone, Copy)]
struct Mood {
    /// The worth of free room against setup costs.
    greed: f64,
    /// How much of that worth does not depend on the room being in one bin.
    linear: f64,
    /// How much worse a move may be, in bins.
    heat: f64,
    /// The share of the setup costs that counts. When it is low, moves pay for setups to gather room, and so may save a bin.
    thrift: f64,
}

pub(super) struct Repacker<'a> {
    instance: &'a Instance,
    /// Each item's position in the instance.
    positions: Vec<u32>,
    /// Sorted by class.
    items: Vec<Item>,
    bins: Vec<Bin>,
    bin_of: Vec<u32>,
    cost: u64,
    random: Random,
    moves: u64,
    has_setup_costs: bool,
    mood: Mood,
    pool: Vec<Loose>,
    rebuilt: Vec<Bin>,
    spare: Vec<Bin>,
    fill: Fill,
}

impl<'a> Repacker<'a> {
    pub(super) fn new(instance: &'a Instance, start: &Packing) -> Self {
        let mut placed: Vec<(u32, u32)> = start
            .bins()
            .zip(0..)
            .flat_map(|(items, bin)| items.iter().map(move |&item| (item, bin)))
            .collect();
        placed.sort_by_key(|&(item, _)| instance.item(item).class);
        let (positions, bin_of): (Vec<u32>, Vec<u32>) = placed.into_iter().unzip();
        let bin = |items: &[u32]| Bin {
            items: Vec::new(),
            free: instance.capacity() - instance.load(items) as u32,
            setup_cost: instance.cost_of_bin(items) - u64::from(instance.bin_cost()),
        };
        let mut bins: Vec<Bin> = start.bins().map(bin).collect();
        bin_of.iter().zip(0..).for_each(|(&bin, item)| bins[bin as usize].items.push(item));
        Self {
            instance,
            items: positions.iter().map(|&item| instance.item(item)).collect(),
            positions,
            bins,
            bin_of,
            cost: start.cost(instance).total,
            random: Random::new(1),
            moves: 0,
            has_setup_costs: instance.classes().iter().any(|class| class.setup_cost > 0),
            mood: Mood { greed: 1.0, linear: 0.5, heat: 0.000_4, thrift: 1.0 },
            pool: Vec::new(),
            rebuilt: Vec::new(),
            spare: Vec::new(),
            fill: Fill::default(),
        }
    }

    /// Searches for about `work`, and returns as soon as it has a packing that costs less than `than`.
    pub(super) async fn improve(&mut self, than: u64, work: u64, meter: &Meter) -> Option<Packing> {
        let end = meter.own_work() + work;
        while self.cost >= than {
            if meter.own_work() >= end {
                return None;
            }
            let effort = self.try_move();
            meter.spend(effort).await;
        }
        let positions =
            |bin: &Bin| bin.items.iter().map(|&item| self.positions[item as usize]).collect::<Vec<_>>();
        Some(self.bins.iter().map(positions).collect())
    }

    fn roomy_bin(&mut self) -> usize {
        let draws = 1 + self.random.below(self.bins.len().min(24));
        (0..draws)
            .map(|_| self.random.below(self.bins.len()))
            .max_by_key(|&bin| self.bins[bin].free)
            .unwrap_or(0)
    }

    /// A bin that holds the class of one of `bin`'s items.
    fn related_bin(&mut self, bin: usize) -> usize {
        let items = &self.bins[bin].items;
        let class = self.items[items[self.random.below(items.len())] as usize].class;
        let (start, end) = (
            self.items.partition_point(|item| item.class < class),
            self.items.partition_point(|item| item.class <= class),
        );
        self.bin_of[start + self.random.below(end - start)] as usize
    }

    fn ruin(&mut self) -> Vec<usize> {
        let mut chosen = vec![self.roomy_bin()];
        let wanted = self.bins.len().min(2 + self.random.below(4));
        for _ in 0..8 {
            let from = chosen[self.random.below(chosen.len())];
            let bin = if self.random.below(3) == 0 { self.roomy_bin() } else { self.related_bin(from) };
            if !chosen.contains(&bin) {
                chosen.push(bin);
            }
            if chosen.len() == wanted {
                break;
            }
        }
        chosen
    }

    /// Costs, less a reward for free room that grows faster than the room does: room gathered in
    /// one bin is what lets that bin go.
    fn score(&self, bin: &Bin) -> f64 {
        let free = f64::from(bin.free) / f64::from(self.instance.capacity());
        let Mood { greed, linear, .. } = self.mood;
        self.mood.thrift * bin.setup_cost as f64
            + f64::from(self.instance.bin_cost()) * (1.0 - greed * free * (linear + (1.0 - linear) * free))
    }

    /// Returns the work done.
    fn try_move(&mut self) -> usize {
        self.moves += 1;
        if self.moves.is_multiple_of(MOVES_PER_MOOD + 8 * self.items.len() as u64) {
            let mut pick = |choices: [f64; 3]| choices[self.random.below(3)];
            self.mood = Mood {
                greed: pick([0.3, 1.0, 1.6]),
                linear: pick([0.05, 0.5, 0.7]),
                heat: pick([0.000_05, 0.000_4, 0.003]),
                thrift: if self.has_setup_costs { pick([1.0, 0.5, 0.2]) } else { 1.0 },
            };
        }
        let chosen = self.ruin();
        let size: usize = chosen.iter().map(|&bin| self.bins[bin].items.len()).sum();
        if size > LARGEST_POOL {
            return 1000;
        }
        self.loosen(&chosen);
        let r = f64::from(self.instance.bin_cost());
        let waste = r / f64::from(self.instance.capacity()) * (0.2 + 2.0 * self.random.fraction());
        let mut effort = 200 + 40 * size;
        while !self.pool.is_empty() && self.rebuilt.len() <= chosen.len() {
            let mut bin = self.spare.pop().unwrap_or_default();
            effort += self.fill.fill(self.instance, &mut self.pool, waste, self.mood.thrift, &mut bin);
            self.rebuilt.push(bin);
        }
        let before: f64 = chosen.iter().map(|&bin| self.score(&self.bins[bin])).sum();
        let after: f64 = self.rebuilt.iter().map(|bin| self.score(bin)).sum();
        let tolerance = r * self.mood.heat * (1.0 / (self.random.fraction() + 0.01) - 1.0);
        if self.pool.is_empty() && after <= before + tolerance {
            self.replace(chosen);
        }
        self.spare.append(&mut self.rebuilt);
        effort
    }

    /// Classes in a random order; within each, the items at random or roughly heaviest first.
    fn loosen(&mut self, chosen: &[usize]) {
        let (salt, noise) = (self.random.next(), [0.1, 0.5, 10.0][self.random.below(3)]);
        self.pool.clear();
        for &bin in chosen {
            for &item in &self.bins[bin].items {
                let Item { class, weight } = self.items[item as usize];
                let rank = Random::new(salt ^ u64::from(class)).next() >> 56 << 20 | u64::from(class);
                let blurred = f64::from(weight) * (1.0 + noise * self.random.below(1024) as f64 / 1024.0);
                self.pool.push(Loose { item, class, weight, order: ((rank + 1) << 35) - 1 - blurred as u64 });
            }
        }
        self.pool.sort_unstable_by_key(|loose| (loose.order, loose.item));
    }

    fn replace(&mut self, mut chosen: Vec<usize>) {
        let r = u64::from(self.instance.bin_cost());
        chosen.sort_unstable();
        for &index in chosen.iter().rev() {
            let old = match self.rebuilt.pop() {
                Some(bin) => {
                    self.cost += r + bin.setup_cost;
                    std::mem::replace(&mut self.bins[index], bin)
                }
                None => self.bins.swap_remove(index),
            };
            self.cost -= r + old.setup_cost;
            self.spare.push(old);
            self.file(index);
        }
        while let Some(bin) = self.rebuilt.pop() {
            self.cost += r + bin.setup_cost;
            self.bins.push(bin);
            self.file(self.bins.len() - 1);
        }
    }

    fn file(&mut self, index: usize) {
        for &item in self.bins.get(index).map_or(&[][..], |bin| &bin.items) {
            self.bin_of[item as usize] = index as u32;
        }
    }
}
