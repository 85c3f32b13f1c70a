//! A bound on classes that are joined by shared bins, from treating their items as a liquid.
//!
//! In K bins that join m classes, the classes are active at least K + m − 1 times, as a connected
//! graph on K + m nodes has that many edges. Each activation takes room and money.

use crate::exact::limits::Limits;
use crate::exact::problem::Problem;

/// Limits the search over which classes to activate again.
const MOST_STEPS: usize = 2000;
/// Past this many bins over the fewest, room is no longer checked.
const BINS_TRIED: u64 = 3;

#[derive(Clone, Copy, Debug)]
pub(super) struct Liquid {
    pub weight: u64,
    pub setup_weight: u64,
    pub setup_cost: u64,
    /// The fewest and the most bins that the class can be active in.
    pub least: u64,
    pub most: u64,
}

impl Liquid {
    pub(super) fn of_classes(problem: &Problem, limits: &Limits) -> impl Iterator<Item = Self> {
        let demands = problem.demands();
        problem.classes.iter().zip(&limits.classes).enumerate().map(move |(class, (family, limit))| {
            let (weight, items) = problem.totals(class, &demands);
            Self {
                weight,
                setup_weight: family.setup_weight.into(),
                setup_cost: family.setup_cost,
                least: limit.least,
                most: items,
            }
        })
    }
}

pub(super) struct Poured {
    pub bound: u64,
    /// What the bins would have to spare at that cost.
    pub room: u64,
    pub steps: usize,
}

/// `classes` must come by increasing setup cost.
pub(super) fn joined_bound(classes: &[Liquid], capacity: u64, bin_cost: u64) -> Poured {
    let sum = |part: fn(&Liquid) -> u64| classes.iter().map(part).sum::<u64>();
    let load = sum(|class| class.weight + class.least * class.setup_weight);
    let (activations, setup_costs) = (sum(|class| class.least), sum(|class| class.least * class.setup_cost));
    let fewest = classes.iter().map(|class| class.least).fold(load.div_ceil(capacity), u64::max);
    let mut search = Extras {
        best: u64::MAX,
        room: capacity,
        steps: 0,
        bins: 0,
        lightest: classes.iter().map(|class| class.setup_weight).min().unwrap_or(0),
    };
    for bins in fewest..=fewest + BINS_TRIED {
        let extras = (bins + classes.len() as u64 - 1).saturating_sub(activations);
        let cost = bins * bin_cost + setup_costs;
        search.bins = bins;
        if bins == fewest + BINS_TRIED {
            search.best = search.best.min(cost + extras * classes[0].setup_cost);
        } else {
            search.choose(classes, extras, bins * capacity - load, cost);
        }
    }
    Poured { bound: search.best, room: search.room, steps: search.steps + classes.len() }
}

struct Extras {
    best: u64,
    room: u64,
    steps: usize,
    bins: u64,
    lightest: u64,
}

impl Extras {
    /// The cheapest `count` further activations that fit in `room`.
    fn choose(&mut self, classes: &[Liquid], count: u64, room: u64, cost: u64) {
        self.steps += 1;
        let least_cost = cost + count * classes.first().map_or(0, |class| class.setup_cost);
        if least_cost >= self.best || count * self.lightest > room {
            return;
        }
        if count == 0 || self.steps > MOST_STEPS {
            self.best = least_cost;
            self.room = room;
        } else if let [class, rest @ ..] = classes {
            let most = count
                .min(class.most.min(self.bins) - class.least)
                .min(room.checked_div(class.setup_weight).unwrap_or(count));
            for times in (0..=most).rev() {
                self.choose(
                    rest,
                    count - times,
                    room - times * class.setup_weight,
                    cost + times * class.setup_cost,
                );
            }
        }
    }
}
