//! Each search against all patterns, at prices of every sign that the rows can give.

use proptest::prelude::*;

use super::*;
use crate::exact::count::Count;
use crate::exact::limits::Limits;
use crate::exact::problem::Problem;
use crate::exact::tests::{finished, small};
use crate::model::Random;
use crate::tests::seeded;

/// Every pattern that fits, but for the empty one.
fn all_patterns(problem: &Problem) -> Vec<Vec<(u32, u32)>> {
    let load = |pattern: &[(u32, u32)]| {
        let items = pattern
            .iter()
            .map(|&(kind, count)| u64::from(problem.kinds[kind as usize].weight) * u64::from(count));
        items
            .chain(problem.classes_in(pattern).map(|class| problem.classes[class].setup_weight.into()))
            .sum::<u64>()
    };
    let mut patterns = vec![Vec::new()];
    for (demand, kind) in problem.demands().into_iter().zip(0..) {
        for index in 0..patterns.len() {
            let longer: Vec<_> =
                (1..=demand).map(|count| [&patterns[index][..], &[(kind, count)]].concat()).collect();
            patterns.extend(longer.into_iter().filter(|pattern| load(pattern) <= problem.capacity.into()));
        }
    }
    patterns.split_off(1)
}

/// From `lowest` to `highest`, and often 0, where the shortcuts change.
fn any_price(random: &mut Random, lowest: i64, highest: i64) -> i64 {
    if random.below(4) == 0 { 0 } else { lowest + random.below((highest - lowest) as usize + 1) as i64 }
}

fn any_prices(problem: &Problem, random: &mut Random) -> Prices {
    let mut others = Vec::new();
    for _ in 0..random.below(5) {
        match Count::any(problem, random) {
            Count::Bins | Count::Class(_) | Count::Links => {}
            count @ (Count::Pairs(_) | Count::Lightness(_)) => {
                others.push((count, any_price(random, -500, 0)))
            }
            count => others.push((count, any_price(random, -500, 500))),
        }
    }
    // A row that is worth much can leave every item worthless.
    let dearest_item = if random.below(4) == 0 { 0 } else { 500 };
    Prices {
        kinds: problem.kinds.iter().map(|_| any_price(random, 0, dearest_item)).collect(),
        classes: problem.classes.iter().map(|_| any_price(random, -300, 200)).collect(),
        bin: any_price(random, -1000, 500),
        others,
    }
}

fn value(problem: &Problem, prices: &Prices, pattern: &[(u32, u32)]) -> i64 {
    let items = pattern.iter().map(|&(kind, count)| prices.kinds[kind as usize] * i64::from(count));
    let classes = problem.classes_in(pattern).map(|class| prices.classes[class]);
    let others = prices.others.iter().map(|(count, price)| price * count.of(problem, pattern) as i64);
    prices.bin + items.chain(classes).chain(others).sum::<i64>()
}

fn best_value(problem: &Problem, prices: &Prices) -> i64 {
    all_patterns(problem).iter().map(|pattern| value(problem, prices, pattern)).fold(0, i64::max)
}

proptest! {
    #![proptest_config(seeded(6000))]

    #[test]
    fn no_pattern_is_worth_more_than_pricing_says(instance in small(), seed: u64) {
        let problem = Problem::new(&instance);
        let prices = any_prices(&problem, &mut Random::new(seed));
        let (demands, limits) = (problem.demands(), Limits::none(&problem));
        let task = Task { problem: &problem, demands: &demands, limits: &limits, cuts: &[], pooled_weight: 0, known: 0, cutoff: u64::MAX, slack: 0.0 };
        let priced = finished(&instance, async |meter| price(&task, &prices, 0, &mut Table::default(), meter).await);

        let best = best_value(&problem, &prices);
        prop_assert!((best..=best + best / 1000).contains(&priced.best_value), "{} for {best}", priced.best_value);
        prop_assert_eq!(priced.patterns.is_empty(), best == 0);
        let patterns = all_patterns(&problem);
        for pattern in priced.patterns {
            prop_assert!(patterns.contains(&pattern.to_vec()) && value(&problem, &prices, &pattern) > 0);
        }
    }

    /// On small instances the walk always ends, so `price` never turns to these two.
    #[test]
    fn the_frontiers_find_the_best_value_and_the_table_bounds_it(instance in small(), seed: u64) {
        let problem = Problem::new(&instance);
        let mut prices = any_prices(&problem, &mut Random::new(seed));
        let mut table = Table::default();

        let knapsack = Knapsack::new(&problem, &problem.demands(), &prices);
        table.fill(&knapsack);
        let table_bound = Walk::new(&knapsack, &table, 0).waiting().last().map_or(0, |choice| choice.bound);
        prop_assert!(table_bound >= best_value(&problem, &prices));

        prices.others.retain(|(count, _)| matches!(count, Count::Alone(_) | Count::Touching(_)));
        let knapsack = Knapsack::new(&problem, &problem.demands(), &prices);
        table.fill(&knapsack);
        let mut frontiers = Frontiers::new(&knapsack, &table, 0, MOST_STEPS);
        prop_assert!(frontiers.run());
        prop_assert_eq!(frontiers.floor, best_value(&problem, &prices));
    }
}
