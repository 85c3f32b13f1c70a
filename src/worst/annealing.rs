//! One run of simulated annealing, with a fixed capacity and a fixed number of bins in the cheap packing.

use super::WorstCaseSearch;
use super::candidate::Candidate;
use crate::heuristics::Step;
use crate::model::{Item, Random};

/// Many short runs from fresh starts find records sooner than a few long ones.
const STEPS_PER_ITEM: u32 = 100;
/// At the start and at the end, in bins. A step that loses a part of one is often taken, and a whole one hardly ever.
const TEMPERATURES: (f32, f32) = (0.1, 0.04);
/// A chance is drawn in this many steps.
const CHANCES: usize = 1 << 20;

pub(super) struct Annealing {
    hunt: WorstCaseSearch,
    current: Candidate,
    score: f32,
    steps_taken: u32,
}

/// A candidate with the algorithm's cost, and a cost that the optimum is not above.
pub(super) struct Tried {
    pub candidate: Candidate,
    pub cost: u64,
    pub cheap_cost: u64,
}

/// A cost alone is flat almost everywhere. This is a slope that leads to the next bin.
fn credit(two_phase: bool, loads: &[u32], capacity: u32) -> f32 {
    if !two_phase {
        // A rule opens another bin once even its lightest has no room.
        return loads.iter().min().map_or(0.0, |&lightest| lightest as f32 / capacity as f32);
    }
    // No two bins merge once all are over half full. Squaring keeps many light ones from counting as a few such.
    let over_half = (capacity / 2 + 1) as f32;
    let shares = loads.iter().map(|&load| (load as f32 / over_half).min(1.0));
    shares.map(|share| share * share).sum()
}

impl Annealing {
    pub(super) fn new(hunt: WorstCaseSearch, start: Candidate) -> Self {
        Self { hunt, current: start, score: f32::MIN, steps_taken: 0 }
    }

    fn steps(&self) -> u32 {
        STEPS_PER_ITEM * self.hunt.items
    }

    pub(super) fn is_cold(&self) -> bool {
        self.steps_taken == self.steps()
    }

    /// Tries a neighbour, and moves there if it is better, or by chance. `None` if there was none to try.
    pub(super) fn step(&mut self, random: &mut Random) -> Option<Tried> {
        self.steps_taken += 1;
        let candidate = self.current.changed(random)?;
        let instance = candidate.instance();
        // Those of Phase 1, where a bin has one setup.
        let mut loads: Vec<u32> = Vec::with_capacity(instance.items().len());
        let packing = self.hunt.pack(&instance, |step| {
            if let Step::Place { item, bin } = step {
                let Item { class, weight } = instance.item(item);
                match loads.get_mut(bin as usize) {
                    Some(load) => *load += weight,
                    None => loads.push(weight + instance.class(class).setup_weight),
                }
            }
        })?;
        let (cost, cheap_cost) = (packing.cost(&instance).total, candidate.cheap_cost());
        let cost_of_a_bin = cheap_cost as f32 / candidate.bins as f32;
        let two_phase = self.hunt.algorithm.two_phase;
        if !two_phase {
            loads = packing.bins().map(|items| instance.load(items) as u32).collect();
        }
        let score = cost as f32 / cost_of_a_bin + credit(two_phase, &loads, instance.capacity());

        let (hottest, coldest) = TEMPERATURES;
        let temperature = hottest + (coldest - hottest) * self.steps_taken as f32 / self.steps() as f32;
        let chance = (random.below(CHANCES) + 1) as f32 / CHANCES as f32;
        if score >= self.score + temperature * chance.ln() {
            self.current = candidate.clone();
            self.score = score;
        }
        Some(Tried { candidate, cost, cheap_cost })
    }
}
