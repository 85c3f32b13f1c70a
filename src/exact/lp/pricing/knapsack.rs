//! The pricing problem, laid out for its searches: a knapsack with setups.

use std::ops::Range;

use crate::exact::count::Count;
use crate::exact::lightness::Lightness;
use crate::exact::lp::scaled::Prices;
use crate::exact::problem::{Pattern, Problem};

/// A kind that a pattern may hold.
pub(super) struct Candidate {
    pub kind: u32,
    pub offer: usize,
    pub weight: u32,
    pub value: i64,
    /// The most that one bin can hold.
    pub most: u32,
    /// Its row in the table.
    pub row: usize,
    /// The tallies that its items add to.
    pub tallies: Vec<usize>,
}

/// A class that has candidates.
pub(super) struct Offer {
    pub setup_weight: u32,
    pub price: i64,
    /// Its price if it is the first in each of its sets that pays for that, and in none that charges.
    pub best_price: i64,
    /// Added if the bin holds no other class.
    pub alone_price: i64,
    /// The tallies that it adds to.
    pub sets: Vec<usize>,
    /// The tallies of its lightness.
    pub lightness_tallies: Vec<usize>,
    pub candidates: Range<usize>,
    pub row: usize,
}

impl Offer {
    /// The row of the next class.
    pub(super) fn next_row(&self) -> usize {
        self.row + self.candidates.len() + 1
    }
}

/// A bonus for holding some number of items out of a range of kinds.
struct Goal {
    tally: usize,
    kinds: Range<u32>,
    least: u32,
    /// The least weight among them.
    lightest: u32,
}

/// When a tally of items is paid for.
#[derive(Clone, Copy)]
enum Tariff {
    EachPair,
    /// Once, when it reaches this number.
    Threshold(u32),
    /// For each part of a portion. The tally then sums the items' lightness.
    Lightness(Lightness),
}

pub(super) struct Knapsack {
    goals: Vec<Goal>,
    tariffs: Vec<Tariff>,
    pub capacity: u32,
    pub bin_price: i64,
    pub offers: Vec<Offer>,
    pub candidates: Vec<Candidate>,
    /// A pattern's tallies count its classes in a set, or its items among some kinds. These are the
    /// prices of a set's first class, or of what the tariff names. Those of pairs and of lightness are never positive.
    pub tally_prices: Vec<i64>,
    /// In order, so that those that start alike stand together.
    pub prefixes: Vec<(Pattern, i64)>,
    /// Whether some price depends on which classes meet.
    pub prices_sets: bool,
    /// Whether some price depends on which items meet.
    pub prices_items: bool,
}

impl Knapsack {
    /// Of the kinds that have no value, it leaves out those that no best pattern needs.
    pub(super) fn new(problem: &Problem, demands: &[u32], prices: &Prices) -> Self {
        check_signs(prices);
        let mut knapsack = Self {
            capacity: problem.capacity,
            goals: Vec::new(),
            tariffs: vec![Tariff::EachPair; prices.others.len()],
            bin_price: prices.bin,
            offers: Vec::new(),
            candidates: Vec::with_capacity(demands.len()),
            tally_prices: prices.others.iter().map(|&(_, price)| price).collect(),
            prefixes: Vec::new(),
            prices_sets: false,
            prices_items: false,
        };
        let mut item_tallies = vec![Vec::new(); problem.kinds.len()];
        let mut sets = vec![Vec::new(); problem.classes.len()];
        let mut lightness_tallies = vec![Vec::new(); problem.classes.len()];
        let mut alone_prices = vec![0; problem.classes.len()];
        for (tally, (count, price)) in prices.others.iter().enumerate() {
            match count {
                Count::Alone(class) => alone_prices[*class] += price,
                Count::Touching(classes) => classes.iter().for_each(|&class| sets[class].push(tally)),
                Count::Pairs(kinds) => kinds.iter().for_each(|&kind| item_tallies[kind as usize].push(tally)),
                &Count::Holding { kinds: (first, end), least } => {
                    (first..end).for_each(|kind| item_tallies[kind as usize].push(tally));
                    knapsack.tariffs[tally] = Tariff::Threshold(least);
                    let lightest =
                        (first..end).map(|kind| problem.kinds[kind as usize].weight).min().unwrap_or(0);
                    if *price > 0 {
                        knapsack.goals.push(Goal { tally, kinds: first..end, least, lightest });
                    }
                }
                &Count::Lightness(lightness) => {
                    let kinds = problem.classes[lightness.class].kinds.clone();
                    let light = kinds.filter(|&kind| problem.kinds[kind].weight < lightness.mark);
                    light.for_each(|kind| item_tallies[kind].push(tally));
                    lightness_tallies[lightness.class].push(tally);
                    knapsack.tariffs[tally] = Tariff::Lightness(lightness);
                }
                Count::Prefix(prefix) => knapsack.prefixes.push((prefix.clone(), *price)),
                Count::Bins | Count::Class(_) | Count::Links => unreachable!("it is in the plain prices"),
            }
            let is_about_sets = matches!(count, Count::Alone(_) | Count::Touching(_));
            knapsack.prices_sets |= is_about_sets;
            knapsack.prices_items |= !is_about_sets;
        }
        knapsack.prefixes.sort_unstable();

        for ((class, family), sets) in problem.classes.iter().enumerate().zip(sets) {
            let in_demand = family.kinds.clone().filter(|&kind| demands[kind] > 0);
            // A worthless item matters only to open its class or the bin, which the lightest does best,
            // or to a prefix. But the lightest may be charged for a pair, or for its lightness.
            let opens = prices.bin > 0 || prices.classes[class] > 0 || knapsack.prices_sets;
            let opener = in_demand.clone().rfind(|&kind| item_tallies[kind].is_empty()).unwrap_or(0);
            let needs_all = !knapsack.prefixes.is_empty() || !knapsack.goals.is_empty();
            let matters = |&kind: &usize| needs_all || prices.kinds[kind] > 0 || (opens && kind >= opener);

            let first = knapsack.candidates.len();
            let offer = knapsack.offers.len();
            for kind in in_demand.filter(matters) {
                let weight = problem.kinds[kind].weight;
                knapsack.candidates.push(Candidate {
                    kind: kind as u32,
                    offer,
                    weight,
                    value: prices.kinds[kind],
                    most: demands[kind].min((problem.capacity - family.setup_weight) / weight),
                    row: knapsack.candidates.len() + offer + 1,
                    tallies: std::mem::take(&mut item_tallies[kind]),
                });
            }
            if knapsack.candidates.len() > first {
                let bonuses: i64 = sets.iter().map(|&set| knapsack.tally_prices[set].max(0)).sum();
                knapsack.offers.push(Offer {
                    setup_weight: family.setup_weight,
                    price: prices.classes[class],
                    best_price: prices.classes[class] + bonuses,
                    alone_price: alone_prices[class],
                    sets,
                    lightness_tallies: std::mem::take(&mut lightness_tallies[class]),
                    candidates: first..knapsack.candidates.len(),
                    row: first + offer,
                });
            }
        }
        knapsack
    }

    /// From (candidate, count).
    pub(super) fn pattern(&self, entries: impl Iterator<Item = (usize, u32)>) -> Pattern {
        entries.map(|(candidate, count)| (self.candidates[candidate].kind, count)).collect()
    }

    /// What a class adds to a bin that has these tallies, before its items do.
    pub(super) fn opening_price(&self, offer: &Offer, tallies: &[u32]) -> i64 {
        let untouched = offer.sets.iter().filter(|&&set| tallies[set] == 0);
        offer.price + untouched.map(|&set| self.tally_prices[set]).sum::<i64>()
    }

    /// What `count` items of this weight add to a tally.
    pub(super) fn amount(&self, tally: usize, weight: u32, count: u32) -> u32 {
        match &self.tariffs[tally] {
            Tariff::Lightness(lightness) => lightness.of_item(weight) * count,
            Tariff::EachPair | Tariff::Threshold(_) => count,
        }
    }

    /// What is paid when a tally that stands at `held` grows by `amount`.
    fn tally_price(&self, tally: usize, held: u32, amount: u32) -> i64 {
        let times = match self.tariffs[tally] {
            Tariff::EachPair => ((held % 2 + amount) / 2).into(),
            Tariff::Threshold(least) => (held < least && held + amount >= least).into(),
            Tariff::Lightness(lightness) => {
                lightness.parts((held + amount).into()) - lightness.parts(held.into())
            }
        };
        self.tally_prices[tally] * times as i64
    }

    /// What `count` items add to a bin that has these tallies.
    pub(super) fn items_price(&self, candidate: &Candidate, count: u32, tallies: &[u32]) -> i64 {
        let charge = |&tally: &usize| {
            self.tally_price(tally, tallies[tally], self.amount(tally, candidate.weight, count))
        };
        candidate.value * i64::from(count) + candidate.tallies.iter().map(charge).sum::<i64>()
    }

    /// A bin with these tallies takes `count` items and has `room` left. Any later item of the class is lighter than
    /// they are, and fits in that room. So its lightness is charged at least this much, which is never positive.
    pub(super) fn charge_for_next(
        &self,
        candidate: &Candidate,
        count: u32,
        room: u32,
        tallies: &[u32],
    ) -> i64 {
        let charge = |&tally: &usize| {
            let held = tallies[tally] + self.amount(tally, candidate.weight, count);
            self.tally_price(tally, held, self.amount(tally, candidate.weight.min(room), 1))
        };
        self.offers[candidate.offer].lightness_tallies.iter().map(charge).sum()
    }

    /// The most that goals can still add, after a bin with these tallies takes `count` items of `kind` and has `room` left.
    pub(super) fn goal_hope(&self, tallies: &[u32], kind: u32, count: u32, room: u32) -> i64 {
        let is_open = |goal: &&Goal| {
            let held = tallies[goal.tally] + if goal.kinds.contains(&kind) { count } else { 0 };
            held < goal.least
                && kind < goal.kinds.end
                && u64::from(goal.least - held) * u64::from(goal.lightest) <= room.into()
        };
        self.goals.iter().filter(is_open).map(|goal| self.tally_prices[goal.tally]).sum()
    }

    /// The most that these prefixes can add.
    pub(super) fn hope(&self, prefixes: Range<usize>) -> i64 {
        self.prefixes[prefixes].iter().map(|(_, price)| (*price).max(0)).sum()
    }
}

/// The searches prune by these signs, so a price of another sign would give a wrong bound.
/// Every other price may have either sign.
fn check_signs(prices: &Prices) {
    assert!(prices.kinds.iter().all(|&price| price >= 0), "an item's price is negative");
    for (count, price) in &prices.others {
        match count {
            Count::Pairs(_) => assert!(*price <= 0, "a pair's price is positive"),
            Count::Lightness(_) => assert!(*price <= 0, "the price of lightness is positive"),
            Count::Holding { least, .. } => assert!(*least > 0, "an empty bin reaches a threshold"),
            _ => {}
        }
    }
}

/// 1, 2, 4, … and the rest: some of these sum to each count up to `most`.
pub(super) fn bundles(most: u32) -> impl Iterator<Item = u32> {
    let sizes = (0..u32::BITS).map(|power| 1 << power).take_while(move |&size| size <= most);
    sizes.map(move |size: u32| size.min(most - (size - 1)))
}
