//! What the lessons on the paper's families share.

use super::Block;
use crate::examples::{Example, Kind};
use crate::teach::run::growth_plot;
use crate::teach::{EditableParts, Facts, Question, Task};

/// The learner slides the size of a family. The questions are about a size that the slider does not reach.
pub(super) fn beyond_the_slider(kind: Kind, questions: fn(&Facts) -> Vec<Question>) -> Task {
    Task::quiz(Example::from(kind).into(), questions).allowing(EditableParts::SIZE)
}

impl Facts<'_> {
    /// The ratio of the screen's algorithm alone, since the course may not have met TP yet.
    pub(super) fn plot(&self) -> Block {
        let family = self.shared.worst_case().expect("the screen is about a worst case");
        Block::Plot(growth_plot(family, &self.shared.contenders()[1..]))
    }
}
