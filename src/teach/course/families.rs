//! What the lessons on the paper's families share.

use super::Block;
use crate::examples::{Example, Kind};
use crate::figure::Plot;
use crate::model::Packing;
use crate::solver::run;
use crate::state::SharedState;
use crate::teach::{Choice, EditableParts, Facts, Fraction, Goal, Task};

/// Enough for a smooth curve.
const POINTS: u32 = 20;

/// A task in which the learner slides the size of a family.
pub(super) fn sliding(kind: Kind, goal: Goal, ask: &str, hint: &'static str) -> Task {
    Task::new(Example::from(kind).into(), goal, ask, hint).allowing(EditableParts::SIZE)
}

/// Growing a family until it has a ratio, which it has at `size`.
pub(super) fn growing(kind: Kind, ratio: Fraction, size: u32) -> Task {
    let letter = kind.sizes().expect("a family has sizes").letter;
    let ask = format!("Slide ${letter}$ until the ratio is {ratio} or more.");
    sliding(kind, Goal::Ratio(ratio), &ask, "Move the slider over the figure to the right.")
        .solved_by(SharedState::from(Example::with(kind, Some(size), None, None)))
}

impl Facts<'_> {
    /// The family's size.
    pub(super) fn size(&self) -> u32 {
        self.shared.example.map_or(0, |example| example.size)
    }

    /// A wrong formula that gives `value` at this size, where the truth is `actual`.
    pub(super) fn wrong_formula(&self, formula: &str, value: i64, actual: u64) -> Choice {
        let size = self.size();
        let reply = match value == actual as i64 {
            true => format!("That fits $n = {size}$, but only by luck. Slide $n$, and test it again."),
            false => format!("At $n = {size}$ that gives {value}, but the figure has {actual}."),
        };
        Choice::new(formula, false, reply)
    }

    /// The algorithm's ratio, found by packing the family at sizes up to `reach` or the current one.
    pub(super) fn plot(&self, reach: u32, ceiling: Option<u32>) -> Block {
        let example = self.shared.example.expect("the screen is about a family");
        let sizes = example.kind.sizes().expect("a family has sizes");
        let reach = reach.max(example.size);
        let mut samples: Vec<u32> = (0..=POINTS)
            .map(|point| (reach * point / POINTS / sizes.step * sizes.step).max(sizes.least))
            .collect();
        samples.push(example.size);
        samples.sort_unstable();
        samples.dedup();
        let point = |size| {
            let example = Example { size, ..example };
            let instance = example.instance();
            let cost = |packing: Packing| packing.cost(&instance).total as f32;
            let optimum = example.known_optimum(&instance).expect("a family has a known optimum");
            let packing =
                run(&instance, self.shared.algorithm, self.shared.merge, &Packing::default(), |_| {});
            (size, cost(packing) / cost(optimum))
        };
        Block::Plot(Plot {
            points: samples.into_iter().map(point).collect(),
            letter: sizes.letter,
            current: example.size,
            ceiling,
            description: format!(
                "Plot of the ratio against {0}. At {0} = {1} it is {2}.",
                sizes.letter,
                example.size,
                self.ratio()
            ),
        })
    }
}
