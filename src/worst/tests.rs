use std::ops::ControlFlow;

use crate::state::SharedState;
use crate::teach::{CHALLENGE_ITEMS, Fraction, par};
use crate::tests::*;
use crate::worst::{WorstCase, WorstCaseSearch};

fn hunt(algorithm: &str, items: u32, seed: u32) -> WorstCaseSearch {
    WorstCaseSearch { algorithm: algorithm.parse().unwrap(), items, seed, setup_costs: false }
}

/// The records of at most so many steps, up to the first that is enough.
fn records(hunt: WorstCaseSearch, mut steps: u32, is_enough: impl Fn(&WorstCase) -> bool) -> Vec<WorstCase> {
    let mut records: Vec<WorstCase> = Vec::new();
    hunt.run(|record| {
        records.extend(record.cloned());
        steps -= 1;
        if steps == 0 || record.is_some_and(&is_enough) {
            ControlFlow::Break(())
        } else {
            ControlFlow::Continue(())
        }
    });
    records
}

#[test]
fn the_search_reaches_known_ratios_from_any_seed() {
    let with_8 = [("nf", 4, 1), ("ff", 5, 2), ("ffd", 2, 1), ("tp-nf", 5, 3), ("tp-ffd", 5, 3)];
    let with_12 = [("nf", 6, 1), ("ff", 3, 1), ("ffd", 2, 1), ("tp-nf", 7, 4), ("tp-ffd", 5, 3)];
    for (items, targets) in [(8, with_8), (12, with_12)] {
        for (algorithm, top, bottom) in targets {
            let is_enough = |record: &WorstCase| record.cost * bottom >= top * record.optimum;
            for seed in [1, 2, 3] {
                let records = records(hunt(algorithm, items, seed), 400_000, is_enough);
                assert!(records.iter().any(is_enough), "{algorithm}, {items} items, seed {seed}");
            }
        }
    }
}

#[test]
fn records_are_true_rise_and_repeat_with_their_seed() {
    for algorithm in Algorithm::all().filter(|&algorithm| algorithm != Algorithm::EXACT) {
        for (items, setup_costs) in [(3, false), (7, false), (7, true)] {
            let hunt = WorstCaseSearch { algorithm, items, seed: 5, setup_costs };
            let found = records(hunt, 2000, |_| false);
            assert_eq!(found, records(hunt, 2000, |_| false));
            assert!(
                found.windows(2).all(|pair| pair[1].cost * pair[0].optimum > pair[0].cost * pair[1].optimum)
            );
            for WorstCase { instance, cost, optimum } in found {
                assert_eq!((instance.items().len(), instance.bin_cost()), (items as usize, 1));
                assert_eq!(
                    (cost, optimum),
                    (run(&instance, &algorithm.to_string()).cost(), brute_force::optimum(&instance))
                );
                assert!(setup_costs || instance.classes().iter().all(|class| class.setup_cost == 0));
            }
        }
    }
}

#[test]
fn the_published_records_hold_and_are_par() {
    let rows = include_str!("../../docs/worst-cases.md").lines().filter(|line| line.starts_with("| `"));
    assert!(rows.clone().count() >= 13);
    for row in rows {
        let cells: Vec<&str> = row.split('|').map(|cell| cell.trim_matches([' ', '`'])).collect();
        let [items, cost, optimum] = [2, 3, 4].map(|column| cells[column].parse::<u64>().unwrap());
        let shared = SharedState::open(cells[6]).unwrap();
        let (instance, best) = (&shared.instance, run(&shared.instance, "exact"));
        assert!(best.is_optimal() && shared.algorithm.to_string() == cells[1]);
        assert_eq!(
            [instance.items().len() as u64, run(instance, cells[1]).cost(), best.cost()],
            [items, cost, optimum]
        );
        if items == u64::from(CHALLENGE_ITEMS) {
            assert_eq!(
                par(shared.algorithm).unwrap().hundredths(),
                Fraction::ratio(cost, optimum).hundredths(),
                "{row}"
            );
        }
    }
}
