//! Pricing by sets of classes. For each set it keeps only the fillings that no lighter one matches
//! in value, so it copes with the countless near ties among light items that stall the walk.
//!
//! It leaves out the prices that depend on which items meet.

use super::knapsack::{Knapsack, Offer, bundles};
use super::table::Table;
use crate::exact::problem::Pattern;

/// Bounds memory.
const MOST_LINKS: usize = 1 << 20;
const NO_LINK: u32 = u32::MAX;

#[derive(Clone, Copy)]
struct Filling {
    room: u32,
    /// Its last bundle of items.
    link: u32,
    value: i64,
}

struct Link {
    kind: u32,
    count: u32,
    earlier: u32,
}

pub(super) struct Frontiers<'a> {
    knapsack: &'a Knapsack,
    table: &'a Table,
    /// Raised to each pattern that is found.
    pub floor: i64,
    pub patterns: Vec<Pattern>,
    pub steps: usize,
    most_steps: usize,
    links: Vec<Link>,
    tallies: Vec<u32>,
}

impl<'a> Frontiers<'a> {
    pub(super) fn new(knapsack: &'a Knapsack, table: &'a Table, floor: i64, most_steps: usize) -> Self {
        let tallies = vec![0; knapsack.tally_prices.len()];
        Self {
            knapsack,
            table,
            floor,
            patterns: Vec::new(),
            steps: 0,
            most_steps,
            links: Vec::new(),
            tallies,
        }
    }

    /// Returns whether it came to the end. No pattern is then above the floor.
    pub(super) fn run(&mut self) -> bool {
        let empty_bin =
            Filling { room: self.knapsack.capacity, link: NO_LINK, value: self.knapsack.bin_price };
        self.add_classes(&[empty_bin], 0).is_some()
    }

    /// Tries each class from `next_offer` as the next one in the bin. `None` if it runs out of steps.
    fn add_classes(&mut self, fillings: &[Filling], next_offer: usize) -> Option<()> {
        for (index, offer) in self.knapsack.offers.iter().enumerate().skip(next_offer) {
            let alone_price = if next_offer == 0 { offer.alone_price } else { 0 };
            let links = self.links.len();
            let mut holding = self.with_class(fillings, offer, alone_price.max(0))?;
            if let Some(best) = holding.last().filter(|best| best.value + alone_price > self.floor) {
                self.floor = best.value + alone_price;
                self.patterns.push(self.pattern(best.link));
            }
            holding.retain(|filling| {
                filling.value + self.table.bound(offer.next_row(), filling.room) > self.floor
            });
            if !holding.is_empty() {
                offer.sets.iter().for_each(|&set| self.tallies[set] += 1);
                self.add_classes(&holding, index + 1)?;
                offer.sets.iter().for_each(|&set| self.tallies[set] -= 1);
            }
            self.links.truncate(links);
        }
        Some(())
    }

    /// The best ways to add some items of a class, which may yet gain `bonus` beyond the table's bound.
    fn with_class(&mut self, fillings: &[Filling], offer: &Offer, bonus: i64) -> Option<Vec<Filling>> {
        let (table, floor) = (self.table, self.floor - bonus);
        let is_hopeful =
            |filling: &Filling, row: usize| filling.value + table.bound(row, filling.room) > floor;
        let price = self.knapsack.opening_price(offer, &self.tallies);
        let opened = fillings.iter().filter_map(|filling| filling.with(offer.setup_weight, price));
        let mut any: Vec<Filling> = opened.filter(|filling| is_hopeful(filling, offer.row + 1)).collect();
        let mut holding = Vec::new();
        self.steps += 5 + fillings.len();
        for candidate in &self.knapsack.candidates[offer.candidates.clone()] {
            for count in bundles(candidate.most) {
                if any.is_empty() {
                    return Some(holding);
                }
                let grown = any.iter().filter_map(|filling| {
                    filling.with(candidate.weight * count, candidate.value * i64::from(count))
                });
                let mut grown: Vec<Filling> =
                    grown.filter(|filling| is_hopeful(filling, candidate.row)).collect();
                for filling in &mut grown {
                    self.links.push(Link { kind: candidate.kind, count, earlier: filling.link });
                    filling.link = self.links.len() as u32 - 1;
                }
                self.steps += 15 + 3 * any.len();
                if self.steps > self.most_steps || self.links.len() > MOST_LINKS {
                    return None;
                }
                if !grown.is_empty() {
                    any = unbeaten(&any, &grown);
                    holding = unbeaten(&holding, &grown);
                }
            }
            any.retain(|filling| is_hopeful(filling, candidate.row + 1));
            holding.retain(|filling| is_hopeful(filling, candidate.row + 1));
        }
        Some(holding)
    }

    fn pattern(&self, last: u32) -> Pattern {
        let links = std::iter::successors(self.links.get(last as usize), |link| {
            self.links.get(link.earlier as usize)
        });
        let mut bundles: Vec<&Link> = links.collect();
        bundles.reverse();
        let kinds = bundles.chunk_by(|one, next| one.kind == next.kind);
        kinds.map(|links| (links[0].kind, links.iter().map(|link| link.count).sum())).collect()
    }
}

impl Filling {
    fn with(self, weight: u32, value: i64) -> Option<Self> {
        Some(Self { room: self.room.checked_sub(weight)?, value: self.value + value, ..self })
    }
}

/// The fillings of both lists that no other beats. All three go by falling room and rising value.
fn unbeaten(one: &[Filling], other: &[Filling]) -> Vec<Filling> {
    let mut merged: Vec<Filling> = Vec::with_capacity(one.len() + other.len());
    let mut keep = |filling: Filling| match merged.last_mut() {
        Some(last) if last.value >= filling.value => {}
        Some(last) if last.room == filling.room => *last = filling,
        _ => merged.push(filling),
    };
    let mut one = one.iter().copied().peekable();
    for &filling in other {
        while let Some(roomier) = one.next_if(|roomier| roomier.room >= filling.room) {
            keep(roomier);
        }
        keep(filling);
    }
    one.for_each(keep);
    merged
}
