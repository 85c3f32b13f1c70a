use super::{EditableParts, Goal, Question};
use crate::model::Placement;
use crate::state::{Mode, SharedState};
use crate::teach::run::Facts;

/// Something for a learner to do. Lessons, the final test, homework and Explore's modes all set these.
#[derive(Clone)]
pub(crate) struct Task {
    /// Its mode says which moves there are.
    pub start: SharedState,
    /// What may be changed of the instance.
    pub editable: EditableParts,
    pub goal: Goal,
    /// What to do, as markup. Empty where the check's own words say it.
    pub ask: String,
    pub hint: String,
    /// A state that meets the goal, unless the algorithm or the solver has one.
    model: Option<SharedState>,
}

impl Task {
    /// The start is put in the mode that the goal is played in.
    pub(in crate::teach) fn new(start: SharedState, goal: Goal, ask: &str, hint: &str) -> Self {
        let mode = goal.mode();
        let start = SharedState { mode, step: start.step.or(mode.first_step()), ..start };
        Self {
            start,
            editable: EditableParts::default(),
            goal,
            ask: ask.to_owned(),
            hint: hint.to_owned(),
            model: None,
        }
    }

    /// Each question has its own words and its own hint.
    pub(in crate::teach) fn quiz(start: SharedState, questions: fn(&Facts) -> Vec<Question>) -> Self {
        Self::new(start, Goal::Quiz(questions), "", "")
    }

    pub(in crate::teach) fn allowing(self, editable: EditableParts) -> Self {
        Self { editable, ..self }
    }

    /// Takes the instance and the packing of `model` as its answer.
    pub(in crate::teach) fn solved_by(self, model: SharedState) -> Self {
        Self { model: Some(model), ..self }
    }

    /// The task that a mode of Explore sets on the user's own instance.
    pub(crate) fn of_mode(shared: &SharedState) -> Option<Self> {
        let goal = match shared.mode {
            Mode::Predict => Goal::Predict { until: None },
            Mode::Pack => Goal::Pack { cost: None },
            Mode::Merge => Goal::Merge { bins: None },
            Mode::Watch | Mode::Challenge => return None,
        };
        Some(Self::new(
            SharedState { step: None, placement: Placement::default(), ..shared.clone() },
            goal,
            "",
            "",
        ))
    }

    /// Whether a learner could have come to this state from the start.
    pub(crate) fn admits(&self, shared: &SharedState) -> bool {
        let start = &self.start;
        let is_at_its_step = match start.step {
            Some(first) => shared.step.is_none_or(|step| step >= first),
            None => shared.step.is_none(),
        };
        (shared.algorithm, shared.mode) == (start.algorithm, start.mode)
            && is_at_its_step
            && self.editable.leads(start, shared)
    }

    /// The learner's state with the model answer in place of their own.
    pub(crate) fn model_answer(&self, facts: &Facts) -> SharedState {
        let (shared, replay) = (facts.shared.clone(), &facts.replay_step.replay);
        let packed = |bins| Placement::of(facts.instance(), bins);
        match (self.model.clone(), self.goal) {
            (Some(SharedState { instance, example, placement, .. }), _) => {
                SharedState { instance, example, placement, ..shared }
            }
            (None, Goal::Predict { until }) => SharedState { step: until, ..shared },
            (None, _) if shared.mode == Mode::Pack => {
                SharedState { placement: packed(facts.known.optimum.packing.groups()), ..shared }
            }
            (None, _) if shared.mode == Mode::Merge => {
                SharedState { placement: packed(&replay.trace.snapshot(replay.last_step()).bins), ..shared }
            }
            (None, _) => shared,
        }
    }
}
