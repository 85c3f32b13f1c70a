//! What is known of the supposed packing in one case: the least and the most of each count.

use super::{Count, CountPrice, Fault, LARGEST_NUMBER, Prices, Work};
use crate::model::{Instance, gcd};

const DEEPEST_CASE: usize = 10_000;
/// No bin's worth can then overflow.
const LARGEST_TOTAL: u128 = 1 << 62;

/// The items of one class and one weight.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Kind {
    pub class: u32,
    pub weight: u32,
    pub items: u32,
}

/// By class, and within a class from the heaviest to the lightest.
pub(crate) fn kinds_of(instance: &Instance) -> Vec<Kind> {
    let mut items = instance.items().to_vec();
    items.sort_unstable_by_key(|item| (item.class, std::cmp::Reverse(item.weight)));
    let runs = items.chunk_by(|one, next| one == next);
    runs.map(|run| Kind { class: run[0].class, weight: run[0].weight, items: run.len() as u32 }).collect()
}

impl Count {
    /// Whether an item of the kind at this position helps a bin to be counted.
    pub(crate) fn includes(&self, position: usize, kind: Kind) -> bool {
        match self {
            Self::Bins => true,
            Self::Classes(classes) => classes.binary_search(&kind.class).is_ok(),
            Self::Items { kinds, .. } => kinds.binary_search(&(position as u32)).is_ok(),
        }
    }

    /// How many such items a bin needs to be counted.
    pub(crate) fn needed(&self) -> u32 {
        match self {
            Self::Bins | Self::Classes(_) => 1,
            Self::Items { at_least, .. } => *at_least,
        }
    }
}

/// One side of a split.
#[derive(Clone, Debug)]
pub(crate) struct Assumption {
    pub count: Count,
    pub at_most: u32,
    /// If so, the count is larger than `at_most`.
    pub is_second_case: bool,
}

pub(crate) struct Case<'a> {
    pub instance: &'a Instance,
    pub kinds: &'a [Kind],
    /// The most that the supposed packing costs.
    pub budget: i128,
    /// From the first split to the latest.
    pub assumptions: Vec<Assumption>,
    /// For each class, the weight of all its items.
    class_weights: Vec<i128>,
    /// For each class, the least number of bins that hold it.
    setups: Vec<i128>,
}

fn divided_up(top: i128, bottom: u32) -> i128 {
    (top + i128::from(bottom) - 1) / i128::from(bottom)
}

impl<'a> Case<'a> {
    pub(crate) fn new(instance: &'a Instance, kinds: &'a [Kind], lower_bound: u64) -> Self {
        let mut class_weights = vec![0; instance.classes().len()];
        // Every cost is a sum of bin costs and setup costs, and so a multiple of this.
        let mut step = u128::from(instance.bin_cost());
        for kind in kinds {
            class_weights[kind.class as usize] += i128::from(kind.weight) * i128::from(kind.items);
            step = gcd(step, instance.class(kind.class).setup_cost.into());
        }
        let budget = (i128::from(lower_bound) - 1).div_euclid(step as i128) * step as i128;
        let mut case =
            Self { instance, kinds, budget, assumptions: Vec::new(), class_weights, setups: Vec::new() };
        case.count_setups();
        case
    }

    /// A class needs the bins that its weight needs beside its setup, and those that the case assumes.
    fn count_setups(&mut self) {
        let by_weight = |(class, &weight): (&crate::model::Class, &i128)| match weight {
            0 => 0,
            _ => divided_up(weight, self.instance.capacity() - class.setup_weight),
        };
        self.setups = self.instance.classes().iter().zip(&self.class_weights).map(by_weight).collect();
        for Assumption { count, at_most, is_second_case } in &self.assumptions {
            if let Count::Classes(classes) = count
                && let [class] = classes[..]
                && *is_second_case
            {
                let setups = &mut self.setups[class as usize];
                *setups = (i128::from(*at_most) + 1).max(*setups);
            }
        }
    }

    /// About the work of looking up one limit.
    pub(super) fn size(&self) -> usize {
        4 * (self.setups.len() + self.kinds.len() + self.assumptions.len())
    }

    /// Goes into the first of two cases.
    pub(crate) fn split(&mut self, count: Count, at_most: u32) -> Result<(), Fault> {
        if self.assumptions.len() == DEEPEST_CASE {
            return Err(Fault::PastLimit("10,000 splits inside each other"));
        }
        self.assumptions.push(Assumption { count, at_most, is_second_case: false });
        Ok(())
    }

    /// Leaves a case that is closed. Returns whether another is still open.
    pub(crate) fn go_to_next(&mut self) -> bool {
        while self.assumptions.pop_if(|assumption| assumption.is_second_case).is_some() {}
        let Some(latest) = self.assumptions.last_mut() else { return false };
        latest.is_second_case = true;
        self.count_setups();
        true
    }

    pub(super) fn check_count(&self, count: &Count, work: &mut Work) -> Result<(), Fault> {
        let (members, noun, existing) = match count {
            Count::Bins => return work.spend(self.size()),
            Count::Classes(classes) => (classes, "classes", self.setups.len()),
            Count::Items { kinds, .. } => (kinds, "kinds", self.kinds.len()),
        };
        work.spend(self.size() + members.len() * (1 + self.assumptions.len()))?;
        if !members.is_sorted_by(|one, next| one < next)
            || members.last().is_none_or(|&last| last as usize >= existing)
        {
            let reason = format!(
                "A count must list some {noun} in increasing order. The instance has {existing}, numbered from 0."
            );
            return Err(Fault::Wrong(reason));
        }
        if count.needed() == 0 {
            return Err(Fault::Wrong("A count's “atLeast” must be 1 or more.".to_owned()));
        }
        Ok(())
    }

    pub(crate) fn check_magnitude(&self, prices: &Prices) -> Result<(), Fault> {
        let setup_costs = self.instance.classes().iter().map(|class| u128::from(class.setup_cost));
        let dearest_bin = u128::from(self.instance.bin_cost()) + setup_costs.sum::<u128>();
        let of_kinds = prices.kinds.iter().zip(self.kinds).map(|(&price, kind)| (price, kind.items.into()));
        let of_counts = prices.counts.iter().map(|priced| (priced.price.unsigned_abs(), 1));
        let mut total = 0;
        for (number, times) in of_kinds.chain(of_counts).chain([(prices.scale, dearest_bin)]) {
            total += u128::from(number) * times;
            if number > LARGEST_NUMBER || total > LARGEST_TOTAL {
                return Err(Fault::PastLimit("2^53 for a number, and of 2^62 for all prices together"));
            }
        }
        Ok(())
    }

    fn assumed(&self, count: &Count, is_second_case: bool) -> impl Iterator<Item = i128> {
        let assumptions = self.assumptions.iter();
        let matching =
            assumptions.filter(move |one| one.is_second_case == is_second_case && one.count == *count);
        matching.map(|assumption| assumption.at_most.into())
    }

    /// The bins that hold some classes must have room for all their items and setups.
    fn least_for_classes(&self, classes: impl Iterator<Item = u32>) -> i128 {
        let (mut load, mut most_setups) = (0, 0);
        for class in classes {
            let setups = self.setups[class as usize];
            load += self.class_weights[class as usize]
                + setups * i128::from(self.instance.class(class).setup_weight);
            most_setups = setups.max(most_setups);
        }
        divided_up(load, self.instance.capacity()).max(most_setups)
    }

    pub(crate) fn least(&self, count: &Count) -> i128 {
        let by_weight = match count {
            Count::Bins => self.least_for_classes(0..self.setups.len() as u32),
            Count::Classes(classes) => self.least_for_classes(classes.iter().copied()),
            Count::Items { .. } => 0,
        };
        self.assumed(count, true).map(|at_most| at_most + 1).fold(by_weight, i128::max)
    }

    /// What the least setups cost.
    pub(crate) fn setup_costs(&self) -> i128 {
        self.instance
            .classes()
            .iter()
            .zip(&self.setups)
            .map(|(class, setups)| setups * i128::from(class.setup_cost))
            .sum()
    }

    /// No item is in two bins, and the budget pays for only so many bins.
    pub(crate) fn most(&self, count: &Count) -> i128 {
        let included =
            self.kinds.iter().enumerate().filter(|&(position, &kind)| count.includes(position, kind));
        let by_items =
            included.map(|(_, kind)| i128::from(kind.items)).sum::<i128>() / i128::from(count.needed());
        let by_money = (self.budget - self.setup_costs()).div_euclid(self.instance.bin_cost().into());
        let assumed = self.assumed(count, false).chain(self.assumed(&Count::Bins, false));
        assumed.fold(by_items.min(by_money), i128::min)
    }

    /// Whether the bins would be worth more than the budget can pay for.
    pub(crate) fn is_closed_by(&self, prices: &Prices) -> bool {
        self.total(prices) > i128::from(prices.scale) * self.budget
    }

    /// The least that all bins of the supposed packing are worth together.
    pub(crate) fn total(&self, prices: &Prices) -> i128 {
        let of_kinds = prices
            .kinds
            .iter()
            .zip(self.kinds)
            .map(|(&price, kind)| i128::from(price) * i128::from(kind.items));
        let of_count = |CountPrice { count, price }: &CountPrice| {
            // Below 0, a limit has closed the case already. Raising it keeps the product small.
            let bins = if *price > 0 { self.least(count) } else { self.most(count).max(0) };
            i128::from(*price) * bins
        };
        of_kinds.chain(prices.counts.iter().map(of_count)).sum()
    }
}
