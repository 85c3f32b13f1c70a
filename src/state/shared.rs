use std::rc::Rc;

use crate::examples::Example;
use crate::figure::{Figure, Labels, Panel};
use crate::heuristics::MergeOrder;
use crate::model::{Instance, Placement};
use crate::solver::{Algorithm, named};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum View {
    #[default]
    Explore,
    Compare,
    Lessons,
}

named!(View, "view", Explore = "explore", Compare = "compare", Lessons = "lessons");

/// What the stage is for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Mode {
    #[default]
    Watch,
    Predict,
    Pack,
    Merge,
    Challenge,
}

named!(
    Mode,
    "mode",
    Watch = "watch",
    Predict = "predict",
    Pack = "pack",
    Merge = "merge",
    Challenge = "challenge"
);

impl Mode {
    /// The step that the mode starts at.
    pub(crate) fn first_step(self) -> Option<usize> {
        (self == Self::Predict).then_some(0)
    }
}

/// All that a link restores, and that Undo and the history go back to.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SharedState {
    pub instance: Rc<Instance>,
    /// What the instance was made from, for as long as it is unchanged.
    pub(crate) example: Option<Example>,
    pub(crate) view: View,
    pub algorithm: Algorithm,
    pub merge: MergeOrder,
    /// `None` is the last step, however many there are.
    pub(crate) step: Option<usize>,
    pub(crate) labels: Labels,
    /// Compare's left panel.
    pub(crate) against: Algorithm,
    pub(crate) mode: Mode,
    /// The learner's own packing.
    pub(crate) placement: Placement,
    /// The id of a lesson's screen.
    pub(crate) screen: Option<Rc<str>>,
    /// The seed of a screen whose instance is drawn afresh.
    pub(crate) draw: u32,
    pub(crate) presenting: bool,
}

impl From<Instance> for SharedState {
    fn from(instance: Instance) -> Self {
        Self {
            instance: Rc::new(instance),
            example: None,
            view: View::default(),
            algorithm: Algorithm::default(),
            merge: MergeOrder::default(),
            step: None,
            labels: Labels::default(),
            against: Algorithm::EXACT,
            mode: Mode::default(),
            placement: Placement::default(),
            screen: None,
            draw: 0,
            presenting: false,
        }
    }
}

impl From<Example> for SharedState {
    fn from(example: Example) -> Self {
        Self { example: Some(example), algorithm: example.kind.algorithm(), ..example.instance().into() }
    }
}

impl SharedState {
    /// What a newcomer sees: the first example, with Phase 1 done and its merges to come.
    pub(crate) fn opening() -> Self {
        let shared = Self::from(Example::default());
        Self { step: Some(shared.instance.items().len()), ..shared }
    }

    /// Whether it could be a slide. The course's contents cannot.
    pub(crate) fn is_one_view(&self) -> bool {
        self.view != View::Lessons || self.screen.is_some()
    }

    /// Whether the packing on show is the learner's.
    pub(crate) fn is_packed_by_hand(&self) -> bool {
        self.view != View::Compare && matches!(self.mode, Mode::Pack | Mode::Merge)
    }

    /// Whether going from this state to `next` would lose an instance or a packing.
    pub(crate) fn is_lost_in(&self, next: &Self) -> bool {
        self.instance != next.instance || (!self.placement.is_blank() && self.placement != next.placement)
    }

    /// Some panels of this instance, labelled as the state asks.
    pub(crate) fn figure(&self, panels: Vec<Panel>) -> Figure {
        let marks = self.example.map(Example::marks).unwrap_or_default();
        Figure { instance: self.instance.clone(), panels, labels: self.labels, marks, half_line: false }
    }
}
