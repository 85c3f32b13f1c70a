//! What makes a state valid. A link may be written by hand, so its parts need not agree.

use super::{Mode, SharedState, View};
use crate::examples::{Example, Kind};
use crate::model::Instance;

/// Stepping through a family by hand is best on a small one.
const PREDICTED_SIZE: u32 = 6;

/// Which instances a screen's text is true of.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Subject {
    /// Its example, in any size.
    Example,
    /// Its example's items, all of one weight, which the learner reorders.
    Reordered,
    /// Any instance, with any two-phase algorithm.
    Any,
}

/// What a lesson's screen asks of the state.
#[derive(Clone, Copy)]
pub(crate) struct Setting {
    pub screen: &'static str,
    pub example: Kind,
    pub subject: Subject,
    /// `None` for a still figure.
    pub stage: Option<Mode>,
}

fn differ_only_in_order(one: &Instance, other: &Instance) -> bool {
    let heaviest = |instance: &Instance| instance.items().iter().map(|item| item.weight).max();
    one.capacity() == other.capacity()
        && one.bin_cost() == other.bin_cost()
        && one.classes() == other.classes()
        && one.items().len() == other.items().len()
        && heaviest(one) == heaviest(other)
        && one.class_weights() == other.class_weights()
}

impl Setting {
    pub(crate) fn opening(self) -> SharedState {
        let mode = self.stage.unwrap_or_default();
        let step = matches!(self.stage, Some(Mode::Watch | Mode::Predict)).then_some(0);
        let size = (mode == Mode::Predict && self.example == Kind::NextFitWorst).then_some(PREDICTED_SIZE);
        let example = Example::with(self.example, size, None, None);
        SharedState { view: View::Lessons, screen: Some(self.screen.into()), mode, step, ..example.into() }
    }

    /// Whether the screen can be shown with what a state holds.
    pub(crate) fn admits(self, shared: &SharedState) -> bool {
        let usual = self.opening();
        let same_algorithm = shared.algorithm == usual.algorithm;
        let is_its_subject = match self.subject {
            Subject::Example => {
                same_algorithm && shared.example.is_some_and(|example| example.kind == self.example)
            }
            Subject::Reordered => same_algorithm && differ_only_in_order(&shared.instance, &usual.instance),
            Subject::Any => shared.algorithm.two_phase,
        };
        shared.mode == usual.mode && (usual.step.is_some() || shared.step.is_none()) && is_its_subject
    }
}

impl SharedState {
    /// With its parts made to agree. `setting` is that of the screen that it names, if the course has one.
    pub(crate) fn settled_in(mut self, setting: Option<Setting>) -> Self {
        self.algorithm.two_phase |= self.mode == Mode::Merge && self.view != View::Compare;
        match setting.filter(|_| self.view == View::Lessons) {
            Some(setting) if setting.admits(&self) => self,
            Some(setting) => Self { presenting: self.presenting, ..setting.opening() },
            None => Self { screen: None, presenting: self.presenting && self.view != View::Lessons, ..self },
        }
    }
}
