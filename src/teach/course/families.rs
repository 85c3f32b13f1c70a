//! What the lessons on the paper's families share.

use super::Block;
use crate::examples::{Example, Kind};
use crate::state::SharedState;
use crate::teach::run::growth_plot;
use crate::teach::{Choice, EditableParts, Facts, Fraction, Goal, Task};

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

    /// The ratio of the screen's algorithm alone, since the course may not have met TP yet.
    pub(super) fn plot(&self) -> Block {
        let family = self.shared.worst_case().expect("the screen is about a worst case");
        Block::Plot(growth_plot(family, &self.shared.contenders()[1..]))
    }
}
