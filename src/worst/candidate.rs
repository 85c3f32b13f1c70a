//! An instance together with a cheap packing of it, and the small changes that keep that packing feasible.

use super::WorstCaseSearch;
use crate::model::{Class, Instance, Item, Random};

/// With bins at 1, dearer setups hardly change a ratio.
const DEAREST_SETUP: u32 = 9;
/// A nudge is by one unit, but for one in this many, which may be up to half a bin.
const NUDGES_PER_LEAP: usize = 4;

#[derive(Clone, Copy)]
enum Change {
    Weight,
    SetupWeight,
    Class,
    /// Joins another item, whose setup it then shares.
    ClassAndBin,
    Bin,
    Arrival,
    SwapBins,
    SetupCost,
}

/// Weights have the most values, so they are drawn twice as often. The last is only for hunts with setup costs.
const CHANGES: [Change; 9] = {
    use Change::*;
    [Weight, Weight, SetupWeight, Class, ClassAndBin, Bin, Arrival, SwapBins, SetupCost]
};

#[derive(Clone, Copy)]
struct Placed {
    item: Item,
    /// In the cheap packing.
    bin: u32,
}

#[derive(Clone)]
pub(super) struct Candidate {
    capacity: u32,
    /// Of the cheap packing. Some may be empty.
    pub bins: u32,
    /// Some have no items.
    classes: Vec<Class>,
    items: Vec<Placed>,
    setup_costs: bool,
}

impl Candidate {
    /// Unit items of random classes, dealt out to the bins. The capacity must hold a bin's share of them.
    pub(super) fn new(hunt: WorstCaseSearch, capacity: u32, bins: u32, random: &mut Random) -> Self {
        let class_count = random.between(2, hunt.items);
        let place = |index: u32| Placed {
            item: Item { class: random.between(0, class_count - 1), weight: 1 },
            bin: index % bins,
        };
        let items = (0..hunt.items).map(place).collect();
        let classes = vec![Class::default(); class_count as usize];
        let mut candidate = Self { capacity, bins, classes, items, setup_costs: hunt.setup_costs };
        for bin in 0..bins {
            candidate.fill(bin, random);
        }
        candidate
    }

    pub(super) fn instance(&self) -> Instance {
        let items = self.items.iter().map(|placed| placed.item).collect();
        Instance::new(self.capacity, 1, self.classes.clone(), items)
            .expect("the cheap packing holds every item")
    }

    /// Without the classes that have no items. The others keep their order, which Phase 2's ties depend on.
    pub(super) fn tidy_instance(&self) -> Instance {
        let used = self.classes_in(|_| true);
        let classes = (0..self.classes.len())
            .filter(|class| used >> class & 1 == 1)
            .map(|class| self.classes[class].clone());
        let renumbered = |&Placed { item, .. }: &Placed| Item {
            class: (used & ((1 << item.class) - 1)).count_ones(),
            ..item
        };
        Instance::new(self.capacity, 1, classes.collect(), self.items.iter().map(renumbered).collect())
            .expect("the cheap packing holds every item")
    }

    /// The classes of some items, as bits.
    fn classes_in(&self, is_wanted: impl Fn(&Placed) -> bool) -> u64 {
        self.items
            .iter()
            .filter(|placed| is_wanted(placed))
            .fold(0, |classes, placed| classes | 1 << placed.item.class)
    }

    fn setups_in(&self, bin: u32) -> impl Iterator<Item = &Class> {
        let active = self.classes_in(|placed| placed.bin == bin);
        self.classes
            .iter()
            .enumerate()
            .filter(move |(class, _)| active >> class & 1 == 1)
            .map(|(_, class)| class)
    }

    fn load(&self, bin: u32) -> u32 {
        let weights: u32 =
            self.items.iter().filter(|placed| placed.bin == bin).map(|placed| placed.item.weight).sum();
        weights + self.setups_in(bin).map(|class| class.setup_weight).sum::<u32>()
    }

    /// The optimum is at most this.
    pub(super) fn cheap_cost(&self) -> u64 {
        if !self.setup_costs {
            return u64::from(self.bins);
        }
        let setups = (0..self.bins).flat_map(|bin| self.setups_in(bin));
        u64::from(self.bins + setups.map(|class| class.setup_cost).sum::<u32>())
    }

    /// One of a bin's items that weighs at least so much.
    fn any_in(&mut self, bin: u32, least: u32, random: &mut Random) -> Option<&mut Item> {
        let is_one = |placed: &Placed| placed.bin == bin && placed.item.weight >= least;
        let position = random.below(self.items.iter().filter(|placed| is_one(placed)).count());
        self.items.iter_mut().filter(|placed| is_one(placed)).nth(position).map(|placed| &mut placed.item)
    }

    /// Gives a bin's free room to one of its items.
    fn fill(&mut self, bin: u32, random: &mut Random) {
        let free = self.capacity - self.load(bin);
        if let Some(item) = self.any_in(bin, 1, random) {
            item.weight += free;
        }
    }

    /// Lightens a bin's items until they fit. `None` if they cannot.
    fn trim(&mut self, bin: u32, random: &mut Random) -> Option<()> {
        let mut excess = self.load(bin).saturating_sub(self.capacity);
        while excess > 0 {
            let item = self.any_in(bin, 2, random)?;
            let cut = excess.min(item.weight - 1);
            item.weight -= cut;
            excess -= cut;
        }
        Some(())
    }

    /// A neighbour. `None` if the change that was drawn leaves no feasible packing.
    pub(super) fn changed(&self, random: &mut Random) -> Option<Self> {
        let mut next = self.clone();
        let [one, other] = [0; 2].map(|_| random.below(self.items.len()));
        let class = self.items[one].item.class as usize;
        let nudged = |value: u32, random: &mut Random| {
            let size =
                if random.below(NUDGES_PER_LEAP) == 0 { random.between(1, self.capacity / 2) } else { 1 };
            if random.below(2) == 0 { value.checked_sub(size) } else { Some(value + size) }
        };
        let changes = if self.setup_costs { &CHANGES[..] } else { &CHANGES[..CHANGES.len() - 1] };
        match changes[random.below(changes.len())] {
            Change::Weight => {
                next.items[one].item.weight =
                    nudged(self.items[one].item.weight, random).filter(|&weight| weight > 0)?
            }
            Change::SetupWeight => {
                next.classes[class].setup_weight = nudged(self.classes[class].setup_weight, random)?
            }
            Change::Class => next.items[one].item.class = random.below(self.classes.len()) as u32,
            Change::ClassAndBin => {
                next.items[one].item.class = self.items[other].item.class;
                next.items[one].bin = self.items[other].bin;
            }
            Change::Bin => next.items[one].bin = random.below(self.bins as usize) as u32,
            Change::Arrival => {
                let moved = next.items.remove(one);
                next.items.insert(other, moved);
            }
            Change::SwapBins => {
                next.items[one].bin = self.items[other].bin;
                next.items[other].bin = self.items[one].bin;
            }
            Change::SetupCost => next.classes[class].setup_cost = random.between(0, DEAREST_SETUP),
        }
        for bin in 0..self.bins {
            next.trim(bin, random)?;
        }
        // Full bins in the cheap packing make the heaviest instance, but room must be able to move about too.
        if random.below(2) == 0 {
            next.fill(self.items[one].bin, random);
        }
        Some(next)
    }
}
