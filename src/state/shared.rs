use std::rc::Rc;

use crate::examples::Example;
use crate::figure::{Figure, Labels, Panel};
use crate::heuristics::MergeOrder;
use crate::model::{Instance, Placement};
use crate::solver::{Algorithm, Contender, named};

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
    /// Its merge order, if that is not `merge`.
    pub(crate) against_merge: Option<MergeOrder>,
    /// Compare's own step. `None` shows the final packings.
    pub(crate) compare_step: Option<usize>,
    /// Whether Compare shows the example's plot in place of its bins.
    pub(crate) shows_plot: bool,
    /// Whether a clicker grows a worst case before it turns to the next slide.
    pub(crate) grows: bool,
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
            against_merge: None,
            compare_step: None,
            shows_plot: false,
            grows: false,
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

    /// Whether it is a view of Explore in which the user makes the moves.
    pub(crate) fn is_exercise(&self) -> bool {
        self.view == View::Explore && matches!(self.mode, Mode::Predict | Mode::Pack | Mode::Merge)
    }

    /// Whether the packing on show is the learner's.
    pub(crate) fn is_packed_by_hand(&self) -> bool {
        self.view != View::Compare && matches!(self.mode, Mode::Pack | Mode::Merge)
    }

    /// Whether going from this state to `next` would lose an instance or a packing.
    pub(crate) fn is_lost_in(&self, next: &Self) -> bool {
        self.instance != next.instance || (!self.placement.is_blank() && self.placement != next.placement)
    }

    /// The example, if it is one of the families that make an algorithm do badly.
    pub(crate) fn worst_case(&self) -> Option<Example> {
        self.example.filter(|example| example.kind.is_worst_case())
    }

    /// Whether its example has a size, and so a plot of ratios.
    pub fn has_plot(&self) -> bool {
        self.example.is_some_and(|example| example.kind.sizes().is_some())
    }

    /// Whether it steps through two panels. A worst case is presented beside its optimum, also from Explore.
    pub(crate) fn is_comparison(&self) -> bool {
        match self.view {
            View::Compare => true,
            View::Explore => {
                let is_watched = self.mode == Mode::Watch && self.algorithm != Algorithm::EXACT;
                is_watched && self.presenting && self.worst_case().is_some()
            }
            View::Lessons => false,
        }
    }

    /// The left panel and the right. Explore has only the optimum to compare with.
    pub(crate) fn contenders(&self) -> [Contender; 2] {
        let against = if self.view == View::Explore { Algorithm::EXACT } else { self.against };
        [
            Contender::new(against, self.against_merge.unwrap_or(self.merge)),
            Contender::new(self.algorithm, self.merge),
        ]
    }

    /// The step of the view that is on show.
    pub(crate) fn position(&self) -> Option<usize> {
        if self.view == View::Compare { self.compare_step } else { self.step }
    }

    pub(crate) fn set_position(&mut self, step: Option<usize>) {
        if self.view == View::Compare {
            self.compare_step = step;
        } else {
            self.step = step;
        }
    }

    /// The same view, for someone who works with it at a desk.
    pub(crate) fn unpresented(&self) -> Self {
        Self { presenting: false, ..self.clone() }
    }

    /// Some panels of this instance, labelled as the state asks.
    pub(crate) fn figure(&self, panels: Vec<Panel>) -> Figure {
        Figure {
            instance: self.instance.clone(),
            panels,
            labels: self.labels,
            family: self.worst_case(),
            half_line: false,
            is_projected: self.presenting,
        }
    }
}
