use super::{Fraction, KnownOptima, ReplayStep};
use crate::model::Instance;
use crate::state::SharedState;

/// A state with all that follows from it: what checks, texts and figures are computed from.
#[derive(Clone, Copy)]
pub(crate) struct Facts<'a> {
    pub shared: &'a SharedState,
    pub replay_step: &'a ReplayStep,
    pub known: &'a KnownOptima,
}

impl Facts<'_> {
    pub(in crate::teach) fn instance(&self) -> &Instance {
        &self.shared.instance
    }

    /// The cost of the state's algorithm over the least found. The true ratio is never lower.
    pub(in crate::teach) fn ratio(&self) -> Fraction {
        Fraction::ratio(self.replay_step.replay.cost.total, self.known.optimum.cost)
    }
}
