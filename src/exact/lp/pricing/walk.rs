//! A depth-first search over patterns, most promising entry first, which the table bounds.

use std::ops::Range;

use super::knapsack::Knapsack;
use super::table::Table;
use crate::exact::meter::Meter;
use crate::exact::problem::Pattern;

pub(super) const WORK_PER_STEP: usize = 4;
/// A long walk pauses this often.
const STEPS_PER_PAUSE: usize = 100_000;
/// Patterns that beat the best by less than one part in this many are not worth a search.
const PARTS_WORTH_FINDING: i64 = 1024;
/// Bounds memory where bins hold very many items.
const MOST_WAITING: usize = 1 << 18;
/// Steps counted for going into a choice, beside one for each candidate that is then looked at.
const STEPS_PER_CHOICE: usize = 10;
const STEPS_PER_LIGHTNESS: usize = 3;

/// One more entry for the path's first `depth`.
#[derive(Clone, Copy)]
pub(super) struct Choice {
    /// No pattern that goes on like this is worth more.
    pub bound: i64,
    pub candidate: u32,
    count: u32,
    depth: u32,
}

/// The bin after an entry.
#[derive(Clone)]
struct Place {
    candidate: usize,
    count: u32,
    opens_class: bool,
    room: u32,
    value: i64,
    /// What is added if no other class follows.
    alone_price: i64,
    /// Those that the path has begun but not finished.
    prefixes: Range<usize>,
    /// The most that prefixes and goals can still add.
    hope: i64,
}

pub(super) enum Step {
    /// The path is a pattern with this value, which is above the floor.
    Found(i64),
    Finished,
    OutOfSteps,
}

pub(super) struct Walk<'a> {
    knapsack: &'a Knapsack,
    table: &'a Table,
    /// Patterns that are worth no more than this are passed over.
    pub floor: i64,
    /// How many items of each candidate a pattern may hold.
    pub available: Vec<u32>,
    pub steps: usize,
    empty_bin: Place,
    path: Vec<Place>,
    /// Whether the choices after the path's last entry are still to be listed.
    is_unexplored: bool,
    waiting: Vec<Choice>,
    tallies: Vec<u32>,
}

impl<'a> Walk<'a> {
    pub(super) fn new(knapsack: &'a Knapsack, table: &'a Table, floor: i64) -> Self {
        let mut walk = Self {
            knapsack,
            table,
            floor,
            available: knapsack.candidates.iter().map(|candidate| candidate.most).collect(),
            steps: 0,
            empty_bin: Place {
                candidate: 0,
                count: 0,
                opens_class: false,
                room: knapsack.capacity,
                value: knapsack.bin_price,
                alone_price: 0,
                prefixes: 0..knapsack.prefixes.len(),
                hope: knapsack.hope(0..knapsack.prefixes.len())
                    + knapsack.goal_hope(&vec![0; knapsack.tally_prices.len()], 0, 0, knapsack.capacity),
            },
            path: Vec::new(),
            is_unexplored: false,
            waiting: Vec::new(),
            tallies: vec![0; knapsack.tally_prices.len()],
        };
        walk.list_choices();
        walk
    }

    /// The choices still to be tried, the next one last.
    pub(super) fn waiting(&self) -> &[Choice] {
        &self.waiting
    }

    /// From now on, visits only the patterns that begin with `first` and are above `floor`.
    pub(super) fn restart(&mut self, first: Choice, floor: i64) {
        self.floor = floor;
        self.waiting.clear();
        self.is_unexplored = false;
        if first.count <= self.available[first.candidate as usize] {
            self.waiting.push(first);
        }
    }

    /// The path as (candidate, count).
    pub(super) fn entries(&self) -> impl Iterator<Item = (usize, u32)> {
        self.path.iter().map(|place| (place.candidate, place.count))
    }

    pub(super) fn pattern(&self) -> Pattern {
        self.knapsack.pattern(self.entries())
    }

    /// Raises the floor a little above the value of a pattern that was found.
    pub(super) fn pass_over(&mut self, value: i64, tolerance: i64) {
        self.floor = value + value / PARTS_WORTH_FINDING + tolerance;
    }

    /// [`Self::advance`] for long walks, which have to pause.
    pub(super) async fn advance_metered(&mut self, last_step: usize, meter: &Meter) -> Step {
        loop {
            let start = self.steps;
            let step = self.advance(last_step.min(start + STEPS_PER_PAUSE));
            meter.spend(WORK_PER_STEP * (self.steps - start)).await;
            if !matches!(step, Step::OutOfSteps) || self.steps >= last_step {
                return step;
            }
        }
    }

    /// Goes on to the next pattern above the floor, unless `steps` reaches `last_step` first.
    pub(super) fn advance(&mut self, last_step: usize) -> Step {
        loop {
            if std::mem::take(&mut self.is_unexplored) {
                self.list_choices();
            }
            while self.waiting.pop_if(|choice| choice.bound <= self.floor).is_some() {}
            if self.waiting.is_empty() {
                return Step::Finished;
            }
            if self.steps >= last_step || self.waiting.len() > MOST_WAITING {
                self.steps = self.steps.max(last_step);
                return Step::OutOfSteps;
            }
            let value = self.take_choice();
            if value > self.floor {
                return Step::Found(value);
            }
        }
    }

    /// Returns the value of the pattern that the path then is.
    fn take_choice(&mut self) -> i64 {
        let choice = self.waiting.pop().expect("a choice is waiting");
        while self.path.len() > choice.depth as usize {
            let place = self.path.pop().expect("the path is not empty");
            self.tally(&place, |tally, count| *tally -= count);
        }
        let place = self.place_after(choice.candidate as usize, choice.count);
        self.tally(&place, |tally, count| *tally += count);
        let value = place.value + place.alone_price;
        self.path.push(place);
        self.is_unexplored = true;
        value
    }

    fn tally(&mut self, place: &Place, change: impl Fn(&mut u32, u32)) {
        let candidate = &self.knapsack.candidates[place.candidate];
        for &tally in &candidate.tallies {
            change(&mut self.tallies[tally], self.knapsack.amount(tally, candidate.weight, place.count));
        }
        if place.opens_class {
            let sets = &self.knapsack.offers[candidate.offer].sets;
            sets.iter().for_each(|&tally| change(&mut self.tallies[tally], 1));
        }
    }

    fn last(&self) -> &Place {
        self.path.last().unwrap_or(&self.empty_bin)
    }

    fn open_offer(&self) -> Option<usize> {
        self.path.last().map(|place| self.knapsack.candidates[place.candidate].offer)
    }

    fn place_after(&self, index: usize, count: u32) -> Place {
        let knapsack = self.knapsack;
        let candidate = &knapsack.candidates[index];
        let mut place = Place { candidate: index, count, ..self.last().clone() };
        place.opens_class = self.open_offer() != Some(candidate.offer);
        if place.opens_class {
            let offer = &knapsack.offers[candidate.offer];
            place.room -= offer.setup_weight;
            place.value += knapsack.opening_price(offer, &self.tallies);
            place.alone_price = if self.path.is_empty() { offer.alone_price } else { 0 };
        }
        place.room -= candidate.weight * count;
        place.value += knapsack.items_price(candidate, count, &self.tallies);

        if !place.prefixes.is_empty() {
            let depth = self.path.len();
            let begun = &knapsack.prefixes[place.prefixes.clone()];
            let start = begun.partition_point(|(prefix, _)| prefix[depth] < (candidate.kind, count));
            let end = begun.partition_point(|(prefix, _)| prefix[depth] <= (candidate.kind, count));
            let finished = begun[start..end].partition_point(|(prefix, _)| prefix.len() == depth + 1);
            place.value += begun[start..start + finished].iter().map(|(_, price)| price).sum::<i64>();
            place.prefixes = place.prefixes.start + start + finished..place.prefixes.start + end;
        }
        place.hope = knapsack.hope(place.prefixes.clone())
            + knapsack.goal_hope(&self.tallies, candidate.kind, count, place.room);
        place
    }

    /// Adds to the waiting choices each next entry that might lead above the floor.
    fn list_choices(&mut self) {
        let knapsack = self.knapsack;
        let Place { candidate, room, value, alone_price, hope, .. } = *self.last();
        let hoped = value + hope;
        let first_choice = self.waiting.len();
        self.steps += STEPS_PER_CHOICE;

        let open_offer = self.open_offer();
        if let Some(open) = open_offer {
            self.list_items(
                candidate + 1..knapsack.offers[open].candidates.end,
                room,
                hoped + alone_price.max(0),
            );
        }
        for offer in &knapsack.offers[open_offer.map_or(0, |open| open + 1)..] {
            self.steps += 1;
            if open_offer.is_some() && hoped + self.table.bound(offer.row, room) <= self.floor {
                break;
            }
            if let Some(room) = room.checked_sub(offer.setup_weight) {
                let alone_price = if open_offer.is_none() { offer.alone_price.max(0) } else { 0 };
                let opened = hoped + knapsack.opening_price(offer, &self.tallies) + alone_price;
                self.list_items(offer.candidates.clone(), room, opened);
            }
        }
        self.waiting[first_choice..]
            .sort_unstable_by_key(|choice| (choice.bound, !choice.candidate, choice.count));
    }

    /// Lowers the table's bound on what can follow `place`, as the table knows nothing of lightness.
    fn with_lightness(&mut self, later: i64, place: &Place) -> i64 {
        let candidate = &self.knapsack.candidates[place.candidate];
        let offer = &self.knapsack.offers[candidate.offer];
        if offer.lightness_tallies.is_empty() {
            return later;
        }
        self.steps += STEPS_PER_LIGHTNESS * offer.lightness_tallies.len();
        let of_other_classes = self.table.bound(offer.next_row(), place.room);
        of_other_classes
            .max(later + self.knapsack.charge_for_next(candidate, place.count, place.room, &self.tallies))
    }

    /// For candidates of one class, which is paid for in `room` and in `hoped`.
    fn list_items(&mut self, candidates: Range<usize>, room: u32, hoped: i64) {
        let too_heavy =
            self.knapsack.candidates[candidates.clone()].partition_point(|candidate| candidate.weight > room);
        for index in candidates.skip(too_heavy) {
            let candidate = &self.knapsack.candidates[index];
            if hoped + self.table.bound(candidate.row, room) <= self.floor {
                return;
            }
            self.steps += 1;
            for count in (1..=self.available[index]).take_while(|&count| candidate.weight * count <= room) {
                self.steps += 1;
                let later = self.table.bound(candidate.row + 1, room - candidate.weight * count);
                if hoped + candidate.value * i64::from(count) + later <= self.floor {
                    continue;
                }
                let place = self.place_after(index, count);
                let later = self.with_lightness(later, &place);
                let bound = place.value + place.alone_price.max(0) + place.hope + later;
                self.steps += 3;
                if bound > self.floor {
                    self.waiting.push(Choice {
                        bound,
                        candidate: index as u32,
                        count,
                        depth: self.path.len() as u32,
                    });
                }
            }
        }
    }
}
