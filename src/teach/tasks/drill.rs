//! Tasks drawn from a seed. Each has its answer planted in it, so none depends on the solver.

use super::{Freedom, Goal, Task};
use crate::examples::instance;
use crate::heuristics::{MergeOrder, Rule, Step};
use crate::model::{Edit, Instance, Packing, Placement, Random};
use crate::solver::{Algorithm, Trace};
use crate::state::SharedState;
use crate::teach::run::placing::Offer;

/// Small enough to add up in one's head.
const CAPACITY: u32 = 12;
/// A lighter block has no room for its label on a phone.
const LIGHTEST: u32 = 2;
/// More than all the setups of a packing can differ by, so that saving a bin always pays.
const BIN_COST: u32 = 10;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Drill {
    Predict,
    Pack,
    Merge,
    Ratio,
}

impl Drill {
    /// Draws until a task is worth doing.
    pub(crate) fn task(self, seed: u32) -> Task {
        let draw = match self {
            Self::Predict => prediction,
            Self::Pack => packing,
            Self::Merge => merging,
            Self::Ratio => spoiling,
        };
        let mut random = Random::new(seed.into());
        loop {
            if let Some(task) = draw(&mut random) {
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

/// A total in two weights.
fn split(random: &mut Random, total: u32) -> [u32; 2] {
    let first = random.between(LIGHTEST, total - LIGHTEST);
    [first, total - first]
}

/// First Fit on six items. A setup keeps one out of a bin, one goes back to an earlier bin, and no answer
/// comes three times running.
fn prediction(random: &mut Random) -> Option<Task> {
    let classes = [1, 2, 3].map(|least| (random.between(least, least + 1), 0));
    let mut items = [1, 1, 2, 2, 3, 3].map(|class| (class, random.between(LIGHTEST, 5)));
    random.shuffle(&mut items);
    let (instance, algorithm) = (instance(CAPACITY, 1, &classes, &items), Algorithm::together(Rule::FF));
    let trace = trace(&instance, algorithm, MergeOrder::default());

    let (mut has_setup_decided, mut has_gone_back, mut answers) = (false, false, Vec::new());
    for (step, &the_move) in trace.steps.iter().enumerate() {
        let Step::Place { item, bin } = the_move else { continue };
        let before = trace.snapshot(step);
        let mut refusals = (0..bin).map(|earlier| Offer::new(&instance, &before, item, earlier));
        has_setup_decided |= refusals.any(|offer| offer.weight <= offer.room);
        has_gone_back |= (bin as usize + 1) < before.bins.len();
        answers.push((!before.bin(bin).is_empty()).then_some(bin));
    }
    let is_varied = answers.windows(3).all(|run| run[0] != run[1] || run[1] != run[2]);
    (has_setup_decided && has_gone_back && is_varied).then(|| {
        Task::new(
            SharedState { algorithm, ..instance.into() },
            Goal::Predict { until: None },
            "Play First Fit: tap the bin for each item.",
            "Go through the bins from the left. An item whose class is not in a bin needs room for its setup too.",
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
        items.extend(split(random, room).map(|weight| (class, weight, bin)));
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
            &format!("Do Phase 2, and end with {BINS} bins. Drag a bin onto another, or tap the two."),
            "Begin with the fullest bin. Which other bin fills it exactly?",
        )
        .solved_by(model)
    })
}

/// Three classes of two items, each of which fills one bin. Taken in turn, every item opens a bin.
fn spoiling(random: &mut Random) -> Option<Task> {
    let classes = [(); 3].map(|()| (random.between(3, 6), 0));
    let mut items = Vec::new();
    for (&(setup, _), class) in classes.iter().zip(1..) {
        items.extend(split(random, CAPACITY - setup).map(|weight| (class, weight)));
    }
    let (grouped, algorithm) = (instance(CAPACITY, 1, &classes, &items), Algorithm::together(Rule::NF));
    let mixed = grouped.edited(&Edit::Arrange(vec![0, 2, 4, 1, 3, 5])).ok()?;
    let bins = trace(&mixed, algorithm, MergeOrder::default()).packing.bins().len();
    (bins == items.len()).then(|| {
        Task::new(
            SharedState { algorithm, ..grouped.into() },
            Goal::Ratio(2.into()),
            "Drag the chips into an order that gives Next Fit a ratio of 2.",
            "Next Fit needs a bin for every item. Let no two items of a class come one after the other.",
        )
        .allowing(Freedom::ORDER)
        .solved_by(mixed.into())
    })
}
