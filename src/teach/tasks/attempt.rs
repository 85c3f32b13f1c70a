//! How a learner is getting on with a task: their answer so far, the help that is due, and whether it is their own.

use super::{Goal, QuizProgress};
use crate::teach::run::Facts;

/// The first miss gets its reason alone.
const MISSES_BEFORE_HINT: u32 = 2;
const MISSES_BEFORE_ANSWER: u32 = 3;
/// An instance is built in several drags, so one that does not finish it is only part of a miss.
const CHANGES_TO_A_MISS: u32 = 3;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Attempt {
    pub quiz: QuizProgress,
    /// Whether "It cannot be done" was accepted, once that is said.
    pub(super) claim: Option<bool>,
    has_failed_a_real_try: bool,
    has_tried: bool,
    /// At the present move or question.
    misses: u32,
    changes: u32,
    has_asked_for_hint: bool,
    /// These two outlast the move that they were about.
    had_hint: bool,
    all_misses: u32,
    saw_answer: bool,
}

/// What one of the learner's actions came to.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Outcome {
    Miss,
    /// A change that has not met the goal.
    Change,
    /// A right prediction or answer, after which the help starts afresh.
    Advance,
    Other,
}

impl Attempt {
    pub(crate) fn note(&mut self, outcome: Outcome) {
        self.has_tried = true;
        match outcome {
            Outcome::Miss => {
                self.misses += 1;
                self.all_misses += 1;
            }
            Outcome::Change => self.changes += 1,
            Outcome::Advance => self.go_on(),
            Outcome::Other => {}
        }
        self.had_hint |= self.shows_hint();
    }

    fn go_on(&mut self) {
        self.misses = 0;
        self.has_asked_for_hint = false;
    }

    /// Follows a try at what cannot be done. A new try takes back a claim that came too early.
    pub(crate) fn watch(&mut self, goal: Goal, facts: &Facts) {
        if let Goal::Refute(find) = goal {
            self.has_failed_a_real_try |= find(facts).is_ok();
        }
        self.claim = self.claim.filter(|&is_accepted| is_accepted);
    }

    /// The learner says that it cannot be done.
    pub(crate) fn claim(&mut self) {
        self.claim = Some(self.has_failed_a_real_try);
    }

    pub(crate) fn ask_for_hint(&mut self) {
        self.has_asked_for_hint = true;
        self.had_hint = true;
    }

    /// Takes the part of the model answer that is not in the state.
    pub(crate) fn see_answer(&mut self, goal: Goal, facts: &Facts) {
        self.saw_answer = true;
        self.go_on();
        match goal {
            Goal::Quiz(questions) => self.quiz.reveal(&questions(facts)),
            Goal::Refute(_) => self.claim = Some(true),
            _ => {}
        }
    }

    /// A new try at the same task. The help that is due stays.
    pub(crate) fn restarted(&self) -> Self {
        Self { quiz: QuizProgress::default(), claim: None, saw_answer: false, ..self.clone() }
    }

    fn setbacks(&self) -> u32 {
        self.misses + self.changes / CHANGES_TO_A_MISS
    }

    pub(crate) fn shows_hint(&self) -> bool {
        self.has_asked_for_hint || self.setbacks() >= MISSES_BEFORE_HINT
    }

    /// The answer is held back until the learner has tried, and has the hint.
    pub(crate) fn may_see_answer(&self) -> bool {
        self.has_tried && self.shows_hint()
    }

    pub(crate) fn is_stuck(&self) -> bool {
        self.setbacks() >= MISSES_BEFORE_ANSWER
    }

    /// In a test the hint counts as help too, and so does the reason for a second miss.
    pub(crate) fn has_had_help(&self, is_test: bool) -> bool {
        self.saw_answer || (is_test && (self.had_hint || self.all_misses >= MISSES_BEFORE_HINT))
    }

    /// Whether meeting the goal now is the learner's own doing.
    pub(crate) fn earns_credit(&self, is_test: bool) -> bool {
        self.has_tried && !self.has_had_help(is_test)
    }
}
