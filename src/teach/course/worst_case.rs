//! What the lessons on the three families share.

use super::{Block, Facts};
use crate::examples::Example;
use crate::figure::{Curve, Plot};
use crate::model::Packing;
use crate::solver::{Algorithm, run};
use crate::teach::Fraction;

const POINTS: u32 = 20;

impl Facts<'_> {
    /// The family's size.
    pub(super) fn size(&self) -> u32 {
        self.shared.example.map_or(0, |example| example.size)
    }

    pub(super) fn ratio(&self, algorithm: Algorithm) -> Fraction {
        Fraction::ratio(self.cost(algorithm), self.known.optimum.cost)
    }

    /// The algorithms' ratios, each found by packing the family at sizes up to `reach` or the current one.
    pub(super) fn plot(&self, algorithms: &[(Algorithm, &str)], reach: u32, ceiling: Option<u32>) -> Block {
        let example = self.shared.example.expect("the screen is about a family");
        let sizes = example.kind.sizes().expect("a family has sizes");
        let reach = reach.max(example.size);
        let mut samples: Vec<u32> = (0..=POINTS)
            .map(|point| (reach * point / POINTS / sizes.step * sizes.step).max(sizes.least))
            .collect();
        samples.push(example.size);
        samples.sort_unstable();
        samples.dedup();
        let point = |algorithm, size| {
            let example = Example { size, ..example };
            let instance = example.instance();
            let cost = |packing: Packing| packing.cost(&instance).total as f32;
            let optimum = example.known_optimum(&instance).expect("a family has a known optimum");
            (
                size,
                cost(run(&instance, algorithm, self.shared.merge, &Packing::default(), |_| {}))
                    / cost(optimum),
            )
        };
        let curve = |&(algorithm, label): &(Algorithm, &str)| Curve {
            label: label.to_owned(),
            points: samples.iter().map(|&size| point(algorithm, size)).collect(),
        };
        let ratios: Vec<String> = algorithms
            .iter()
            .map(|&(algorithm, label)| format!("{label} {}", self.ratio(algorithm)))
            .collect();
        Block::Plot(Plot {
            curves: algorithms.iter().map(curve).collect(),
            letter: sizes.letter,
            current: example.size,
            ceiling,
            description: format!(
                "Plot of the ratio against {0}. At {0} = {1}: {2}.",
                sizes.letter,
                example.size,
                ratios.join(", ")
            ),
        })
    }
}
