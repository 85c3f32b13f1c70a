//! The learner tries to fill a bin that is worth more than the prices allow.

use serde::{Deserialize, Serialize};

use crate::figure::markup::{literal, measured};
use crate::model::{Instance, Item};
use crate::proof::{Case, Count, Kind, Prices, Work, best_bin_above};
use crate::teach::Feedback;

/// Equal items, and the price of one.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize, Serialize)]
pub(crate) struct Offer {
    pub items: Vec<u32>,
    pub price: u32,
}

/// What a bin gains if it holds so many of some items.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize, Serialize)]
struct Bonus {
    items: Vec<u32>,
    at_least: u32,
    price: i64,
}

/// A bin's limit is `scale` times its cost, plus `points`. One of the two is 0.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize, Serialize)]
pub(crate) struct BinGame {
    pub offers: Vec<Offer>,
    bonuses: Vec<Bonus>,
    scale: u64,
    points: i64,
    /// The items of a bin that comes nearest to its limit.
    pub best: Vec<u32>,
}

pub(super) fn items_of(instance: &Instance, kind: Kind) -> Vec<u32> {
    let wanted = Item { class: kind.class, weight: kind.weight };
    (0..instance.items().len() as u32).filter(|&item| instance.item(item) == wanted).collect()
}

/// For each kind, its items in a best bin. It takes items away for as long as the best value stays.
fn best_bin(case: &Case, prices: &Prices) -> Vec<u32> {
    let best =
        |kinds: &[Kind]| best_bin_above(case.instance, kinds, prices, i64::MIN / 4, &mut Work::default());
    let mut kinds = case.kinds.to_vec();
    let value = best(&kinds);
    for position in 0..kinds.len() {
        // The fewest of this kind that still give the best value.
        let counts: Vec<u32> =
            (0..kinds[position].items.min(case.instance.capacity() / kinds[position].weight)).collect();
        let fewest = counts.partition_point(|&items| {
            kinds[position].items = items;
            best(&kinds) != value
        });
        kinds[position].items = fewest as u32;
    }
    kinds.iter().map(|kind| kind.items).collect()
}

impl BinGame {
    /// `limit` is the count whose price is told as the most points that a bin holds, if there is one.
    pub(super) fn new(case: &Case, prices: &Prices, limit: Option<&Count>) -> Self {
        let items: Vec<Vec<u32>> = case.kinds.iter().map(|&kind| items_of(case.instance, kind)).collect();
        let members = |count: &Count| {
            let included =
                (0..items.len()).filter(|&position| count.includes(position, case.kinds[position]));
            included.flat_map(|position| items[position].clone()).collect()
        };
        let (mut bonuses, mut points) = (Vec::new(), 0);
        for priced in &prices.counts {
            if Some(&priced.count) == limit {
                points -= priced.price;
            } else {
                bonuses.push(Bonus {
                    items: members(&priced.count),
                    at_least: priced.count.needed(),
                    price: priced.price,
                });
            }
        }
        // Every bin is then charged the limit, so the best is one that reaches it.
        let mut charged = prices.clone();
        for priced in charged.counts.iter_mut().filter(|priced| Some(&priced.count) == limit) {
            priced.count = Count::Bins;
        }
        let best = items
            .iter()
            .zip(best_bin(case, &charged))
            .flat_map(|(items, count)| items[..count as usize].to_vec())
            .collect();
        let offer = |(items, &price): (Vec<u32>, &u64)| Offer { items, price: price as u32 };
        Self {
            offers: items.into_iter().zip(&prices.kinds).map(offer).collect(),
            bonuses,
            scale: prices.scale,
            points,
            best,
        }
    }

    pub(super) fn price_of(&self, item: u32) -> u32 {
        self.offers.iter().find(|offer| offer.items.contains(&item)).map_or(0, |offer| offer.price)
    }

    /// What a bin with these items is worth, and the most that it may be worth.
    pub(crate) fn worth_and_limit(&self, instance: &Instance, bin: &[u32]) -> (i64, i64) {
        let held = |items: &[u32]| bin.iter().filter(|item| items.contains(item)).count() as i64;
        let of_items = self.offers.iter().map(|offer| i64::from(offer.price) * held(&offer.items));
        let earned = self.bonuses.iter().filter(|bonus| held(&bonus.items) >= bonus.at_least.into());
        let worth = of_items.chain(earned.map(|bonus| bonus.price)).sum();
        (worth, (self.scale * instance.cost_of_bin(bin)) as i64 + self.points)
    }

    /// A press puts one more of an offer's items in. If none is left, or the bin is too full, it takes them out.
    pub(crate) fn after_pressing(&self, instance: &Instance, bin: &[u32], offer: &Offer) -> Vec<u32> {
        let is_too_full = instance.load(bin) > instance.capacity().into();
        match offer.items.iter().find(|item| !bin.contains(item)) {
            Some(&item) if !is_too_full => [bin, &[item]].concat(),
            _ => bin.iter().copied().filter(|item| !offer.items.contains(item)).collect(),
        }
    }

    /// What is said of the learner's bin.
    pub(crate) fn verdict(&self, instance: &Instance, bin: &[u32]) -> Feedback {
        if bin.is_empty() {
            return Feedback::neutral(
                "Can you fill a bin that is worth more? Press an item to put it in.".to_owned(),
            );
        }
        let (worth, limit) = self.worth_and_limit(instance, bin);
        let load = instance.load(bin);
        if load > instance.capacity().into() {
            let [load, capacity] =
                [load, instance.capacity().into()].map(|size| measured(instance.size(size)));
            return Feedback::wrong(format!(
                "That would be worth {worth}, but it does not fit: its load is {load}, and the capacity is {capacity}. Press an item to take it out."
            ));
        }
        let cost = literal(&instance.money(instance.cost_of_bin(bin)).grouped());
        let allowed = match self.scale {
            0 => format!("The limit is {limit}"),
            _ => format!("It costs {cost}, so its limit is {limit}"),
        };
        let (best_worth, best_limit) = self.worth_and_limit(instance, &self.best);
        let outcome = if worth - limit == best_worth - best_limit { " No bin does better." } else { "" };
        Feedback::neutral(format!("This bin is worth {worth}. {allowed}.{outcome}"))
    }

    /// The prices in one sentence, for a reader who has no picture.
    #[cfg(any(test, feature = "cli"))]
    pub(super) fn price_list(&self, instance: &Instance) -> String {
        let entry = |offer: &Offer| {
            let Item { class, weight } = instance.item(offer.items[0]);
            format!("{} for weight {} of class {}", offer.price, measured(instance.size(weight)), class + 1)
        };
        let priced: Vec<String> = self.offers.iter().filter(|offer| offer.price > 0).map(entry).collect();
        let rest = if priced.len() < self.offers.len() { " Every other item has the price 0." } else { "" };
        format!("The prices are {}.{rest}", priced.join(", "))
    }
}
