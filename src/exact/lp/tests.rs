use proptest::prelude::*;

use super::simplex::Simplex;
use crate::exact::tests::finished;
use crate::model::Random;
use crate::tests::{classical, seeded};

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
