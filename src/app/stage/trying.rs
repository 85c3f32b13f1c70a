//! Working at a task: its check, the help, and the progress that it brings.

use std::rc::Rc;

use super::action::Try;
use super::{Gesture, Search, Setting, Stage, StageAction};
use crate::formats::Learner;
use crate::state::{Mode, SharedState, View};
use crate::teach::course::task_of;
use crate::teach::{EditableParts, Feedback, Goal, Move, MoveInProgress, Outcome, Question, Response, Task};

/// The task that a normalised state is in.
pub(super) fn task_at(shared: &SharedState) -> Option<Rc<Task>> {
    let task = match shared.view {
        View::Explore => Task::of_mode(shared),
        View::Compare => None,
        View::Lessons => task_of(shared),
    };
    task.map(Rc::new)
}

impl Stage {
    pub(crate) fn verdict(&self) -> Option<Feedback> {
        Some(self.task.as_ref()?.goal.check(&self.facts(), &self.in_progress, &self.attempt))
    }

    /// Whether a screen shows its conclusion: its goal is met, or it has no task.
    pub(crate) fn is_concluded(&self) -> bool {
        self.verdict().is_none_or(|verdict| verdict.right == Some(true))
    }

    /// All the questions of the task, if it is a quiz.
    pub(crate) fn questions(&self) -> Vec<Question> {
        match self.task.as_ref().map(|task| task.goal) {
            Some(Goal::Quiz(questions)) => questions(&self.facts()),
            _ => Vec::new(),
        }
    }

    /// The question that is being asked.
    pub(crate) fn question(&self) -> Option<Question> {
        self.questions().into_iter().nth(self.attempt.quiz.answered)
    }

    /// A lesson neither judges nor shows an answer while the optimum may still change.
    pub(super) fn must_wait_for_search(&self, action: &StageAction) -> bool {
        matches!(action, StageAction::Answer(_) | StageAction::ClaimImpossible | StageAction::ShowAnswer)
            && self.setting == Setting::Lesson
            && self.shared.mode != Mode::Predict
            && matches!(self.search, Search::Running { .. })
    }

    pub(super) fn answer(&mut self, response: &Response) {
        let questions = self.questions();
        self.attempt.quiz.respond(&questions, response);
    }

    /// What a lesson's task lets the learner change.
    pub(crate) fn editable_parts(&self) -> EditableParts {
        match &self.task {
            Some(task) if self.setting != Setting::Embedded => task.editable,
            _ => EditableParts::default(),
        }
    }

    pub(super) fn play(&mut self, the_move: Move) {
        self.in_progress.play(&mut self.shared, &self.replay_step, the_move);
        self.picked = None;
    }

    pub(super) fn start_again(&mut self) {
        if let Some(task) = &self.task {
            self.shared = SharedState { presenting: self.shared.presenting, ..task.start.clone() };
            self.in_progress = MoveInProgress::default();
            self.attempt = self.attempt.restarted();
        }
    }

    /// A prediction is shown one move at a time, and a quiz one answer at a time.
    pub(super) fn show_answer(&mut self) {
        let Some(task) = self.task.clone() else { return };
        let mut attempt = self.attempt.clone();
        attempt.see_answer(task.goal, &self.facts());
        self.attempt = attempt;
        if self.shared.mode == Mode::Predict {
            return self.play(Move::Reveal);
        }
        self.shared = task.model_answer(&self.facts());
        self.in_progress = MoveInProgress::default();
        self.picked = None;
    }

    /// What the try that led here from `before` came to.
    fn outcome(&self, before: &Self, kind: Try) -> Outcome {
        let is_wrong = |stage: &Self| stage.verdict().is_some_and(|verdict| verdict.right == Some(false));
        let is_refused = self.in_progress.mistakes > before.in_progress.mistakes;
        let is_new_change = self.shared != before.shared && !self.continues_gesture_of(before);
        let is_quiz = self.task.as_ref().is_some_and(|task| matches!(task.goal, Goal::Quiz(_)));
        if is_refused || (is_wrong(self) && (kind == Try::InWords || !is_wrong(before))) {
            Outcome::Miss
        } else if self.shared.step != before.shared.step
            || self.attempt.quiz.answered > before.attempt.quiz.answered
        {
            Outcome::Advance
        } else if is_new_change && !is_quiz && (self.shared.mode == Mode::Watch || is_wrong(self)) {
            Outcome::Change
        } else {
            Outcome::Other
        }
    }

    /// Whether a try at what cannot be done was a real one may show only when its optimum is known.
    pub(super) fn watch_try(&mut self) {
        if let Some(task) = &self.task {
            let mut attempt = self.attempt.clone();
            attempt.watch(task.goal, &self.facts());
            self.attempt = attempt;
        }
    }

    /// Counts a try in a lesson or a homework. Returns whether the learner is now due the answer, which only
    /// a question or a prediction shows unasked: elsewhere it would replace their work.
    pub(super) fn count_try(&mut self, before: &Self, kind: Try) -> bool {
        let (Some(task), Setting::Lesson | Setting::Homework) = (self.task.clone(), self.setting) else {
            return false;
        };
        if kind == Try::OnFigure {
            self.watch_try();
        }
        let outcome = self.outcome(before, kind);
        self.attempt.note(outcome);
        outcome == Outcome::Miss
            && self.attempt.is_stuck()
            && matches!(task.goal, Goal::Quiz(_) | Goal::Predict { .. })
    }

    /// A drag that only passes through an answer does not complete the task.
    pub(in crate::app) fn add_progress(&self, progress: &mut Learner) {
        if let Some(score) = self.challenge_score() {
            progress.reach(&self.shared.algorithm.to_string(), score);
        }
        progress.has_seen_worst_cases |=
            self.setting == Setting::Workspace && self.shared.worst_case().is_some();
        let Some(screen) = self.screen().map(|index| index.screen()) else { return };
        progress.see(screen.id);
        let is_own_doing = self.task.is_some() && self.attempt.earns_credit(screen.is_test());
        if is_own_doing && self.gesture() != Some(Gesture::Drag) && self.is_concluded() {
            progress.earn(screen.id);
        }
    }
}
