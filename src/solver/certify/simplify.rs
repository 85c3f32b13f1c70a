//! Makes a small proof easier to read. The checker's knapsack tells which simpler prices are still right.

use crate::model::Instance;
use crate::proof::{Case, Count, CountPrice, Kind, Prices, Step, Work, best_bin_above};

/// Past these, nobody would read the proof, so it stays as it is.
pub(crate) const MOST_KINDS_READ: usize = 40;
pub(crate) const MOST_STEPS_READ: usize = 15;
/// The denominators that are tried for the prices, and the most points that a bin may hold.
const UNITS: [u32; 20] = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 14, 15, 16, 18, 20, 24, 30, 60];

fn can_share_bin(instance: &Instance, one: Kind, other: Kind) -> bool {
    let setup = |kind: Kind| u64::from(instance.class(kind.class).setup_weight);
    let setups = setup(one) + if one.class == other.class { 0 } else { setup(other) };
    u64::from(one.weight + other.weight) + setups <= instance.capacity().into()
}

/// Items of which no two fit in one bin, and too many for the case. Each has the price 1.
pub(super) fn by_conflicts(case: &Case) -> Option<Prices> {
    let (instance, kinds) = (case.instance, case.kinds);
    let mut heaviest_first: Vec<usize> = (0..kinds.len()).collect();
    let load = |kind: Kind| kind.weight + instance.class(kind.class).setup_weight;
    heaviest_first.sort_by_key(|&position| std::cmp::Reverse(load(kinds[position])));
    // Equal items have one price, so a kind is taken whole or not at all.
    heaviest_first.retain(|&position| {
        kinds[position].items == 1 || !can_share_bin(instance, kinds[position], kinds[position])
    });
    let grown = |count: &Count, seed: usize| {
        let mut chosen: Vec<usize> = Vec::new();
        for &position in [&seed].into_iter().chain(&heaviest_first) {
            let is_apart =
                |&other: &usize| other != position && !can_share_bin(instance, kinds[position], kinds[other]);
            if count.includes(position, kinds[position]) && chosen.iter().all(is_apart) {
                chosen.push(position);
            }
        }
        let kinds = (0..kinds.len()).map(|position| chosen.contains(&position).into()).collect();
        Prices { scale: 0, kinds, counts: vec![CountPrice { count: count.clone(), price: -1 }] }
    };
    let assumed =
        case.assumptions.iter().map(|assumption| &assumption.count).filter(|count| count.needed() == 1);
    let mut counts = [&Count::Bins].into_iter().chain(assumed);
    counts.find_map(|count| {
        heaviest_first.iter().map(|&seed| grown(count, seed)).find(|prices| case.is_closed_by(prices))
    })
}

/// The count whose price stands for what a bin costs: a lemma's class, or else the bins.
fn paying_count(prices: &Prices) -> Count {
    let dearest = prices.counts.iter().min_by_key(|priced| priced.price);
    match dearest {
        Some(priced) if prices.scale == 0 && priced.count.needed() == 1 => priced.count.clone(),
        _ => Count::Bins,
    }
}

/// The prices times `factor`, rounded, with the price of `paying` set so that the best bin is worth just what it costs.
fn rounded(
    case: &Case,
    prices: &Prices,
    paying: &Count,
    scale: u32,
    factor: f64,
    keeps_counts: bool,
) -> Option<Prices> {
    let times = |price: f64| (price * factor).round() as i64;
    let others = prices.counts.iter().filter(|priced| keeps_counts && priced.count != *paying);
    let others = others.map(|priced| CountPrice { price: times(priced.price as f64), ..priced.clone() });
    let mut simple = Prices {
        scale: scale.into(),
        kinds: prices.kinds.iter().map(|&price| times(price as f64) as u64).collect(),
        counts: others.filter(|priced| priced.price != 0).collect(),
    };
    case.check_magnitude(&simple).ok()?;
    let excess =
        best_bin_above(case.instance, case.kinds, &simple, i64::MIN / 4, &mut Work::default()).ok()??;
    if excess <= 0 && case.is_closed_by(&simple) {
        return Some(simple);
    }
    simple.counts.push(CountPrice { count: paying.clone(), price: -excess });
    // Only the price of all bins is sure to change every bin's worth.
    let is_right = best_bin_above(case.instance, case.kinds, &simple, 0, &mut Work::default()) == Ok(None);
    (is_right && case.is_closed_by(&simple)).then_some(simple)
}

/// Prices like these in small whole numbers. It tries first to do without prices of counts.
fn in_small_numbers(case: &Case, prices: &Prices) -> Option<Prices> {
    let paying = paying_count(prices);
    let own_price: i64 =
        prices.counts.iter().filter(|priced| priced.count == paying).map(|priced| priced.price).sum();
    let bin_worth = prices.scale as f64 * f64::from(case.instance.bin_cost()) - own_price as f64;
    let attempt = |(keeps_counts, unit): (bool, u32)| {
        let in_points = || rounded(case, prices, &paying, 0, f64::from(unit) / bin_worth, keeps_counts);
        let in_money =
            || rounded(case, prices, &paying, unit, f64::from(unit) / prices.scale as f64, keeps_counts);
        (bin_worth > 0.0).then(in_points).flatten().or_else(|| (prices.scale > 0).then(in_money)?)
    };
    [false, true]
        .into_iter()
        .flat_map(|keeps_counts| UNITS.map(|unit| (keeps_counts, unit)))
        .find_map(attempt)
}

/// Puts conflicts, or else small prices, in the place of each step's prices where that works.
pub(super) fn simplify(mut case: Case, steps: &mut [Step]) {
    for step in steps {
        match step {
            Step::Split { count, at_most } => {
                case.split(count.clone(), *at_most).expect("a short proof is not deep");
                continue;
            }
            Step::Limits { .. } => {}
            Step::Prices(prices) => {
                if let Some(simple) = by_conflicts(&case).or_else(|| in_small_numbers(&case, prices)) {
                    *prices = simple;
                }
            }
        }
        case.go_to_next();
    }
}
