use proptest::prelude::*;

use super::pricing::{Table, price};
use super::scaled::Prices;
use super::simplex::Simplex;
use super::*;
use crate::exact::count::Count;
use crate::exact::tests::{finished, small};
use crate::model::Random;
use crate::tests::{classical, seeded};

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

fn any_prices(problem: &Problem, random: &mut Random) -> Prices {
    let mut others = Vec::new();
    for _ in 0..random.below(5) {
        match Count::any(problem, random) {
            Count::Bins | Count::Class(_) | Count::Links => {}
            count @ Count::Pairs(_) => others.push((count, -(random.below(500) as i64))),
            count => others.push((count, random.below(1000) as i64 - 500)),
        }
    }
    Prices {
        kinds: problem.kinds.iter().map(|_| (random.below(700) as i64 - 200).max(0)).collect(),
        classes: problem.classes.iter().map(|_| random.below(500) as i64 - 300).collect(),
        bin: -(random.below(1000) as i64),
        others,
    }
}

fn value(problem: &Problem, prices: &Prices, pattern: &[(u32, u32)]) -> i64 {
    let items = pattern.iter().map(|&(kind, count)| prices.kinds[kind as usize] * i64::from(count));
    let classes = problem.classes_in(pattern).map(|class| prices.classes[class]);
    let others = prices.others.iter().map(|(count, price)| price * count.of(problem, pattern) as i64);
    prices.bin + items.chain(classes).chain(others).sum::<i64>()
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn no_pattern_is_worth_more_than_pricing_says(instance in small(), seed: u64) {
        let problem = Problem::new(&instance);
        let prices = any_prices(&problem, &mut Random::new(seed));
        let (demands, limits) = (problem.demands(), Limits::none(&problem));
        let task = Task { problem: &problem, demands: &demands, limits: &limits, cuts: &[], pooled_weight: 0, known: 0, cutoff: u64::MAX, slack: 0.0 };
        let priced = finished(&instance, async |meter| price(&task, &prices, 0, &mut Table::default(), meter).await);

        let patterns = all_patterns(&problem);
        let best = patterns.iter().map(|pattern| value(&problem, &prices, pattern)).max().unwrap().max(0);
        prop_assert!((best..=best + best / 1000).contains(&priced.best_value), "{} for {best}", priced.best_value);
        prop_assert_eq!(priced.patterns.is_empty(), best == 0);
        for pattern in priced.patterns {
            prop_assert!(patterns.contains(&pattern.to_vec()) && value(&problem, &prices, &pattern) > 0);
        }
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn from_any_start_the_simplex_ends_with_equal_primal_and_dual_solutions(rows in 1..40_usize, seed: u64) {
        let mut random = Random::new(seed);
        let sides: Vec<f64> = (0..rows).map(|_| 1.0 + 3.0 * random.fraction()).collect();
        let mut column = |first: usize| {
            let chosen: Vec<usize> = (0..rows).filter(|&row| row == first % rows || random.below(rows) < 3).collect();
            let entries: Vec<_> = chosen.into_iter().map(|row| (row as u32, random.between(1, 3) as f32)).collect();
            (1.0 + random.fraction(), entries)
        };
        let columns: Vec<_> = (0..3 * rows).map(&mut column).collect();
        let mut simplex = Simplex::new(sides.clone());
        columns.iter().enumerate().for_each(|(index, (cost, entries))| simplex.push(index, *cost, entries));
        simplex.start_from(random.below(rows + 1), &[]);
        simplex.set_penalty(100.0);
        finished(&classical(1, &[1]), async |meter| simplex.solve(meter).await);

        let (mut cost, mut covered) = (0.0, vec![0.0; rows]);
        for (&index, value) in simplex.solution() {
            prop_assert!(value > -1e-7);
            cost += value * columns[index].0;
            columns[index].1.iter().for_each(|&(row, entry)| covered[row as usize] += value * f64::from(entry));
        }
        prop_assert!(covered.iter().zip(&sides).all(|(covered, side)| *covered > side - 1e-7));
        prop_assert!(simplex.duals.iter().all(|&dual| dual > -1e-7));
        prop_assert!(columns.iter().all(|(cost, entries)| simplex.reduced_cost(*cost, entries) > -1e-7));
        let worth: f64 = simplex.duals.iter().zip(&sides).map(|(dual, side)| dual * side).sum();
        prop_assert!((cost - worth).abs() < 1e-6);
    }
}
