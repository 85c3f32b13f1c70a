//! Working at a task: its check, the help, and earning a screen.

use std::rc::Rc;

use super::{Action, State};
use crate::state::{Mode, SharedState, View};
use crate::teach::course::{ScreenIndex, task_of};
use crate::teach::{Attempt, EditableParts, Feedback, Goal, Move, MoveInProgress, Outcome, Task};

/// The task that a normalised state is in.
pub(super) fn task_at(shared: &SharedState) -> Option<Rc<Task>> {
    let task = match shared.view {
        View::Explore => Task::of_mode(shared),
        View::Compare => None,
        View::Lessons => task_of(shared),
    };
    task.map(Rc::new)
}

impl Action {
    /// Whether it is the learner's own work on a task.
    pub(super) fn is_try(&self) -> bool {
        match self {
            Self::Play(the_move) => matches!(the_move, Move::PickBin(_) | Move::Put(..) | Move::Merge(..)),
            Self::Edit(..) | Self::Resize(..) | Self::Nudge(..) | Self::Answer(_) | Self::Claim => true,
            _ => false,
        }
    }
}

impl State {
    pub(in crate::ui) fn verdict(&self) -> Option<Feedback> {
        Some(self.task.as_ref()?.goal.check(&self.facts(), &self.in_progress, &self.attempt))
    }

    /// Whether a screen shows its conclusion: its goal is met, or it has no task.
    pub(in crate::ui) fn is_concluded(&self) -> bool {
        self.verdict().is_none_or(|verdict| verdict.right == Some(true))
    }

    /// What a lesson's task lets the learner change. A proof's conclusion has a figure of its own.
    pub(in crate::ui) fn editable(&self) -> EditableParts {
        let has_gone_on = ScreenIndex::of(&self.shared)
            .is_some_and(|screen_index| screen_index.screen().worked_figure.is_some())
            && self.is_concluded();
        self.task
            .as_ref()
            .filter(|_| !has_gone_on && !self.is_embedded)
            .map(|task| task.editable)
            .unwrap_or_default()
    }

    /// Goes to the start of a screen. A test gets an instance that the learner has not had.
    pub(super) fn visit(&mut self, screen_index: ScreenIndex) {
        let start = screen_index.screen().task(self.draws.next() as u32).start;
        self.go(SharedState { presenting: self.shared.presenting, ..start });
    }

    pub(super) fn start_again(&mut self) {
        let screen_index = ScreenIndex::of(&self.shared);
        match (self.task.clone(), screen_index) {
            (Some(task), _) if screen_index.is_none_or(|screen_index| !screen_index.screen().is_test()) => {
                self.remember_packing();
                self.shared = SharedState { presenting: self.shared.presenting, ..task.start.clone() };
                (self.in_progress, self.attempt) = (MoveInProgress::default(), self.attempt.restarted());
            }
            (_, Some(screen_index)) => self.visit(screen_index),
            _ => {}
        }
    }

    /// A prediction is shown one move at a time.
    pub(super) fn show_answer(&mut self) {
        let Some(task) = self.task.clone() else { return };
        let mut attempt = self.attempt.clone();
        attempt.see_answer(task.goal, &self.facts());
        self.attempt = attempt;
        if self.shared.mode == Mode::Predict {
            return self.apply(Action::Play(Move::Reveal));
        }
        self.remember_packing();
        self.shared = task.model_answer(&self.facts());
        (self.in_progress, self.picked) = (MoveInProgress::default(), None);
    }

    /// What the try that led here from `before` came to.
    fn outcome(&self, before: &Self, action_was_answer: bool) -> Outcome {
        let is_wrong = |state: &Self| state.verdict().is_some_and(|verdict| verdict.right == Some(false));
        let is_refused = self.in_progress.mistakes > before.in_progress.mistakes;
        let is_new_gesture = self.gesture.is_none() || self.gesture != before.gesture;
        if is_refused || (is_wrong(self) && (action_was_answer || !is_wrong(before))) {
            Outcome::Miss
        } else if self.shared.step != before.shared.step {
            Outcome::Advance
        } else if self.shared != before.shared
            && is_new_gesture
            && (self.shared.mode == Mode::Watch || is_wrong(self))
        {
            Outcome::Change
        } else {
            Outcome::Other
        }
    }

    /// Counts a try in a lesson. Returns whether the learner is now due the answer, which only a question or a
    /// prediction shows unasked: elsewhere it would replace their work.
    pub(super) fn count_try(&mut self, before: &Self, action_was_answer: bool) -> bool {
        let Some(task) = self.task.clone().filter(|_| self.shared.view == View::Lessons) else {
            return false;
        };
        if !action_was_answer {
            let mut attempt = self.attempt.clone();
            attempt.watch(task.goal, &self.facts(), &self.in_progress);
            self.attempt = attempt;
        }
        let outcome = self.outcome(before, action_was_answer);
        self.attempt.note(outcome);
        outcome == Outcome::Miss
            && self.attempt.is_stuck()
            && matches!(task.goal, Goal::Choose(_) | Goal::Predict { .. })
    }

    /// A drag that only passes through an answer earns nothing.
    pub(super) fn give_credit(&mut self) {
        let Some(screen) =
            ScreenIndex::of(&self.shared).map(ScreenIndex::screen).filter(|_| self.task.is_some())
        else {
            return;
        };
        let is_dragging = self.gesture.as_deref() == Some(super::DRAG);
        let is_earned = self.attempt.earns_credit(screen.is_test()) && !is_dragging && self.is_concluded();
        if is_earned && !self.learner.has_done(screen.id) {
            Rc::make_mut(&mut self.learner).earn(screen.id);
        }
    }

    /// Keeps the task and the attempt in step with the state.
    pub(super) fn follow_task(&mut self, before: &Self) {
        let has_moved = (&self.shared, self.slide()) != (&before.shared, before.slide());
        if has_moved && self.task_number().is_none() {
            self.task = task_at(&self.shared);
        }
        let place =
            |state: &Self| (state.visit, state.slide(), state.shared.screen.clone(), state.shared.draw);
        if place(self) != place(before) {
            (self.attempt, self.in_progress) = (Attempt::default(), MoveInProgress::default());
        }
    }
}
