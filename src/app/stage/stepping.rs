//! Moving through the steps of a run, and through the sizes of a worst case.

use std::rc::Rc;

use super::{Seek, Stage, StageAction};
use crate::examples::Example;
use crate::solver::Contender;
use crate::state::{Mode, SharedState, View};
use crate::teach::ReplayStep;

/// More clicks than any screen of the course takes.
const MOST_CLICKS: usize = 100;

impl Stage {
    /// The run that the stepper follows.
    pub(crate) fn lead(&self) -> &Rc<ReplayStep> {
        self.comparison.as_ref().and_then(|comparison| comparison.lead()).unwrap_or(&self.replay_step)
    }

    /// Whether there are steps to watch, forward and back.
    pub(crate) fn is_watched(&self) -> bool {
        match &self.comparison {
            Some(comparison) => comparison.lead().is_some() && !self.shared.shows_plot,
            None => self.mode() == Some(Mode::Watch),
        }
    }

    /// What a clicker's button does here. `None` if it should turn the slide or the screen.
    /// `slide` is the state that a deck's slide begins with.
    pub(in crate::app) fn advance(&self, forward: bool, slide: Option<&SharedState>) -> Option<StageAction> {
        if forward { self.click_forward(slide) } else { self.click_back(slide) }
    }

    /// A run takes its steps, a lesson shows the answer to its task, and then a worst case grows.
    fn click_forward(&self, slide: Option<&SharedState>) -> Option<StageAction> {
        let has_answer = self.screen().is_some() || self.mode() == Some(Mode::Predict);
        let may_grow = self.comparison.is_some() && (self.shared.grows || slide.is_none());
        if self.is_watched() && !self.lead().is_last() {
            Some(StageAction::Seek(Seek::Next))
        } else if has_answer && !self.is_concluded() {
            Some(StageAction::ShowAnswer)
        } else if may_grow && self.shared.example?.larger_milestones().next().is_some() {
            Some(StageAction::Grow { forward: true })
        } else {
            None
        }
    }

    /// Takes back one click of [`Self::click_forward`], or the opening of a plot's point.
    fn click_back(&self, slide: Option<&SharedState>) -> Option<StageAction> {
        let first_step = match (slide, &self.task) {
            (Some(slide), _) => slide.position().unwrap_or(usize::MAX),
            (None, task) => task.as_ref().and_then(|task| task.start.step).unwrap_or(0),
        };
        let has_steps = self.is_watched() || self.mode() == Some(Mode::Predict);
        if !self.before_growing.is_empty() {
            Some(StageAction::Grow { forward: false })
        } else if slide.is_some_and(|slide| slide.shows_plot) && !self.shared.shows_plot {
            Some(StageAction::ShowPlot(true))
        } else if has_steps && self.lead().step > first_step {
            Some(StageAction::Seek(Seek::Previous))
        } else if self.attempt.quiz.answered > 0 {
            Some(StageAction::HideAnswer)
        } else if self.screen().is_some() && self.task.is_some() && self.is_concluded() {
            Some(StageAction::StartAgain)
        } else {
            None
        }
    }

    /// Does all that a clicker would, so that going back from the next slide meets this one at its end.
    pub(in crate::app) fn wind_to_end(&mut self, slide: Option<&SharedState>) {
        for _ in 0..MOST_CLICKS {
            let action = match self.click_forward(slide) {
                Some(StageAction::Seek(_)) => StageAction::Seek(Seek::To(usize::MAX)),
                Some(action) => action,
                None => return,
            };
            self.update(action).expect("a clicker makes no edit that could be refused");
        }
    }

    pub(super) fn grow(&mut self, forward: bool) -> Result<(), String> {
        let Some(family) = self.shared.worst_case() else { return Ok(()) };
        let mut before = std::mem::take(&mut self.before_growing);
        let target =
            if forward { family.larger_milestones().next().map(|size| (size, None)) } else { before.pop() };
        if let Some((size, step)) = target {
            before.extend(forward.then_some((family.size, self.shared.position())));
            self.set_example(Example { size, ..family }, None)?;
            self.shared.set_position(step);
        }
        self.before_growing = before;
        Ok(())
    }

    /// Shows the final packings of a point's instance. One of them is that of the curve that was pressed.
    pub(super) fn open_point(&mut self, curve: Contender, example: Example) -> Result<(), String> {
        self.set_example(example, None)?;
        if self.shared.view == View::Lessons {
            return Ok(());
        }
        if self.shared.shows_plot && !self.shared.contenders().contains(&curve) {
            self.shared.algorithm = curve.algorithm;
        }
        self.shared.shows_plot = false;
        self.shared.set_position(None);
        Ok(())
    }

    /// The story of a worst case begins with empty bins, unless the user is in the middle of it.
    pub(super) fn present(&mut self, is_presenting: bool) {
        let is_over = self.is_watched() && self.lead().is_last();
        if is_presenting && is_over && self.shared.worst_case().is_some() {
            self.shared.set_position(Some(0));
        }
        self.shared.presenting = is_presenting;
        self.is_playing = false;
    }

    pub(super) fn toggle_play(&mut self) {
        self.is_playing = !self.is_playing;
        if self.is_playing {
            self.seek(if self.lead().is_last() { Seek::To(0) } else { Seek::Next });
        }
    }

    pub(super) fn seek(&mut self, seek: Seek) {
        let ReplayStep { replay, step, .. } = &**self.lead();
        let last = replay.last_step();
        let end_of_phase_1 = replay.trace.placements();
        let mut stops = replay.stops.iter().copied();
        let target = match seek {
            Seek::To(step) => step,
            Seek::Previous => step.saturating_sub(1),
            Seek::Next => step + 1,
            Seek::Stride { forward: true } => stops.find(|stop| stop > step).unwrap_or(last),
            Seek::Stride { forward: false } => stops.rfind(|stop| stop < step).unwrap_or(0),
            Seek::PhaseTwo => end_of_phase_1,
            Seek::Last => last,
        };
        // The end of Phase 1 is not yet the end, even without a merge: an edit may make one possible.
        let awaits_merges = replay.trace.algorithm.two_phase && target == end_of_phase_1;
        // A comparison without a step shows no move, so its last move needs a step of its own.
        let is_step = seek != Seek::Last && (target < last || awaits_merges || self.comparison.is_some());
        self.shared.set_position(is_step.then_some(target.min(last)));
        self.before_growing.clear();
        self.picked = None;
    }
}
