//! Tasks drawn from a seed. Each has its answer planted in it, so none depends on the solver.
//! Homework is marked by drawing its tasks again, so what a seed draws must never change.

use std::ops::RangeInclusive;

use super::{EditableParts, Goal, Task};
use crate::examples::instance;
use crate::heuristics::{MergeOrder, Rule, Step};
use crate::model::{Instance, Packing, Placement, Random};
use crate::solver::{Algorithm, Trace};
use crate::state::{SharedState, TaskKind};
use crate::teach::run::Fraction;
use crate::teach::run::placing::Offer;

/// Small enough to add up in one's head.
const CAPACITY: u32 = 12;
/// A lighter block has no room for its label on a phone.
const LIGHTEST: u32 = 2;
/// More than all the setups of a packing can differ by, so that saving a bin always pays.
const BIN_COST: u32 = 10;

impl TaskKind {
    pub(crate) fn title(self) -> &'static str {
        match self {
            Self::PredictNextFit => "Predict Next Fit",
            Self::PredictFirstFit => "Predict First Fit",
            Self::PredictBestFit => "Predict Best Fit",
            Self::PredictTwoPhase => "Predict both phases",
            Self::Pack => "Pack at a given cost",
            Self::Merge => "Merge to the fewest bins",
            Self::SpoilNextFit => "Raise Next Fit’s ratio",
            Self::SpoilFirstFit => "Raise First Fit’s ratio",
        }
    }

    fn draw(self, random: &mut Random) -> Option<Task> {
        match self {
            Self::PredictNextFit => prediction(random, Rule::NF, Rule::FF, "Look only at the newest bin."),
            Self::PredictFirstFit => {
                prediction(random, Rule::FF, Rule::BF, "Go through the bins from the left.")
            }
            Self::PredictBestFit => {
                prediction(random, Rule::BF, Rule::FF, "Where would the item leave the least free room?")
            }
            Self::PredictTwoPhase => two_phase_prediction(random),
            Self::Pack => packing(random),
            Self::Merge => merging(random),
            Self::SpoilNextFit => spoiling(
                random,
                Rule::NF,
                2,
                6,
                "What happens if two items of one class never arrive one after the other?",
            ),
            Self::SpoilFirstFit => spoiling(
                random,
                Rule::FF,
                3,
                5,
                "Begin with light items of different classes, so that setups fill the first bins.",
            ),
        }
    }

    /// Draws until a task is worth doing.
    pub(crate) fn task(self, seed: u32) -> Task {
        let mut random = Random::new(seed.into());
        loop {
            if let Some(task) = self.draw(&mut random) {
                return task;
            }
        }
    }
}

fn trace(instance: &Instance, algorithm: Algorithm, merge: MergeOrder) -> Trace {
    Trace::following(instance, algorithm, merge, &Packing::default(), false)
}

/// Shuffles items, each given as (class, weight, planted bin). Returns the start, and the planted packing.
fn planted(
    random: &mut Random,
    classes: &[(u32, u32)],
    mut items: Vec<(u32, u32, u32)>,
) -> (SharedState, SharedState) {
    random.shuffle(&mut items);
    let weights: Vec<_> = items.iter().map(|&(class, weight, _)| (class, weight)).collect();
    let start = SharedState::from(instance(CAPACITY, BIN_COST, classes, &weights));
    let bins = items.iter().map(|&(.., bin)| Some(bin)).collect();
    let placement = Placement::new(&start.instance, bins).expect("no planted bin is overfull");
    (start.clone(), SharedState { placement, ..start })
}

/// A total in so many weights.
fn split(random: &mut Random, total: u32, count: u32) -> Vec<u32> {
    let mut weights = Vec::new();
    let mut left = total;
    for still_to_come in (1..count).rev() {
        let weight = random.between(LIGHTEST, left - still_to_come * LIGHTEST);
        weights.push(weight);
        left -= weight;
    }
    weights.push(left);
    weights
}

/// Classes with so many items each, in a random order.
fn mixed_classes(random: &mut Random, counts: &[u32], heaviest: u32) -> Instance {
    let least_setups = [1, 2, 3].into_iter().cycle().take(counts.len());
    let classes: Vec<_> = least_setups.map(|least| (random.between(least, least + 1), 0)).collect();
    let mut items = Vec::new();
    for (&count, class) in counts.iter().zip(1..) {
        items.extend((0..count).map(|_| (class, random.between(LIGHTEST, heaviest))));
    }
    random.shuffle(&mut items);
    instance(CAPACITY, 1, &classes, &items)
}

/// A rule on six items. A setup keeps one out of a bin, no answer comes three times running, and the
/// rule that it is mistaken for does otherwise.
fn prediction(random: &mut Random, rule: Rule, mistaken_for: Rule, advice: &str) -> Option<Task> {
    let (instance, algorithm) = (mixed_classes(random, &[2, 2, 2], 5), Algorithm::together(rule));
    let [trace, other] =
        [rule, mistaken_for].map(|rule| trace(&instance, Algorithm::together(rule), MergeOrder::default()));

    let (mut has_setup_decided, mut answers) = (false, Vec::new());
    for (step, &the_move) in trace.steps.iter().enumerate() {
        let Step::Place { item, bin } = the_move else { continue };
        let before = trace.snapshot(step);
        let refusal = bin.checked_sub(1).map(|earlier| Offer::new(&instance, &before, item, earlier));
        has_setup_decided |=
            refusal.is_some_and(|offer| offer.weight <= offer.room && offer.left().is_none());
        answers.push((!before.bin(bin).is_empty()).then_some(bin));
    }
    let is_varied = answers.windows(3).all(|run| run[0] != run[1] || run[1] != run[2]);
    (has_setup_decided && is_varied && trace.steps != other.steps).then(|| {
        Task::new(
            SharedState { algorithm, ..instance.into() },
            Goal::Predict { until: None },
            &format!("Play {}: tap the bin for each item.", algorithm.name()),
            &format!("{advice} If the item’s class is not in the bin yet, its setup needs room too."),
        )
    })
}

/// TP(FFD) on eight items, which Phase 1 puts in six bins. Two merges follow.
fn two_phase_prediction(random: &mut Random) -> Option<Task> {
    let instance = mixed_classes(random, &[3, 2, 2, 1], 7);
    let trace = trace(&instance, Algorithm::two_phase(Rule::FFD), MergeOrder::LargestFirst);
    let bins_of_phase_one = trace.snapshot(trace.placements()).bins.len();
    (bins_of_phase_one == 6 && trace.packing.bins().len() == 4).then(|| {
        Task::new(
            instance.into(),
            Goal::Predict { until: None },
            "Play TP(FFD). First tap the bin for each item. Then tap the two bins of each merge.",
            "In Phase 1, an item goes into the first bin of its own class that has room. In Phase 2, follow the list of bins.",
        )
    })
}

/// Two full bins that share class 2, whose setup is the cheapest. No two whole classes fit together, so two
/// bins must split one, and the planted packing is optimal.
fn packing(random: &mut Random) -> Option<Task> {
    let classes =
        [(3, 5), (1, 2), (3, 5)].map(|(least, most)| (random.between(1, 2), random.between(least, most)));
    let mut items = Vec::new();
    for (class, bin) in [(1, 0), (3, 1)] {
        let shared_weight = random.between(LIGHTEST, 4);
        let room = CAPACITY - classes[1].0 - shared_weight - classes[class as usize - 1].0;
        items.push((2, shared_weight, bin));
        items.extend(split(random, room, 2).into_iter().map(|weight| (class, weight, bin)));
    }
    let (start, model) = planted(random, &classes, items);
    let cost = model.placement.bins().iter().map(|items| start.instance.cost_of_bin(items)).sum();
    let by_class = trace(&start.instance, Algorithm::default(), MergeOrder::default()).packing;
    (by_class.bins().len() == classes.len()).then(|| {
        Task::new(
            start,
            Goal::Pack { cost: Some(cost) },
            &format!("Pack every item for a cost of {cost} or less."),
            "A bin costs more than a setup. Which class is the cheapest to split over two bins?",
        )
        .solved_by(model)
    })
}

/// Six classes that pair up into three full bins, where merging in order ends with more.
fn merging(random: &mut Random) -> Option<Task> {
    const BINS: u32 = 3;
    const SETUP: u32 = 1;
    let mut loads = Vec::new();
    for bin in 0..BINS {
        let lighter = random.between(3, CAPACITY / 2);
        loads.extend([(lighter, bin), (CAPACITY - lighter, bin)]);
    }
    random.shuffle(&mut loads);
    let items = loads.iter().zip(1..).map(|(&(load, bin), class)| (class, load - SETUP, bin)).collect();
    let (start, model) = planted(random, &vec![(SETUP, 0); loads.len()], items);
    let in_order = trace(&start.instance, Algorithm::default(), MergeOrder::InOrder).packing;
    (in_order.bins().len() > BINS as usize).then(|| {
        Task::new(
            start,
            Goal::Merge { bins: Some(BINS as usize) },
            &format!("Merge the bins until {BINS} are left. Drag one bin onto another, or tap two bins."),
            "So few bins are enough only if each of them is exactly full.",
        )
        .solved_by(model)
    })
}

/// Three classes, each of which fills one bin exactly. Some order of their items, but few, makes the rule open `bins`.
fn spoiling(random: &mut Random, rule: Rule, items_a_class: u32, bins: u64, hint: &str) -> Option<Task> {
    const CLASSES: u32 = 3;
    const ORDERS_TRIED: usize = 40;
    /// Of those. With fewer the task is a search for a needle, and with more any shuffle does it.
    const ORDERS_THAT_WORK: RangeInclusive<usize> = 4..=16;

    let classes = [(); CLASSES as usize].map(|()| (random.between(2, CAPACITY / 2), 0));
    let mut items = Vec::new();
    for (&(setup, _), class) in classes.iter().zip(1..) {
        items
            .extend(split(random, CAPACITY - setup, items_a_class).into_iter().map(|weight| (class, weight)));
    }
    let (grouped, algorithm) = (instance(CAPACITY, 1, &classes, &items), Algorithm::together(rule));
    let mut spoiled = Vec::new();
    for _ in 0..ORDERS_TRIED {
        random.shuffle(&mut items);
        let shuffled = instance(CAPACITY, 1, &classes, &items);
        if trace(&shuffled, algorithm, MergeOrder::default()).packing.bins().len() as u64 >= bins {
            spoiled.push(shuffled);
        }
    }
    let ratio = Fraction::ratio(bins, CLASSES.into());
    ORDERS_THAT_WORK.contains(&spoiled.len()).then(|| {
        Task::new(
            SharedState { algorithm, ..grouped.into() },
            Goal::Spoil { bins, fewest: CLASSES.into() },
            &format!("Drag the chips into an order that gives {} a ratio of {ratio}.", algorithm.name()),
            &format!("This ratio needs {bins} bins. {hint}"),
        )
        .allowing(EditableParts::ORDER)
        .solved_by(spoiled.swap_remove(0).into())
    })
}
