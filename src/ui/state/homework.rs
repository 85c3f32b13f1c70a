//! A student at their homework. Their answer is the record, and a task's state is made from it.

use std::rc::Rc;

use super::{Shelf, State};
use crate::state::{Answer, Deck, SharedState};
use crate::teach::homework::{Work, moves_after};

impl State {
    /// The answer of whoever last worked on this homework here.
    pub(in crate::ui) fn answer_to(&self, homework: &Deck) -> Option<&Answer> {
        self.answers.iter().rfind(|answer| answer.is_for(homework))
    }

    /// Which of the homework's tasks is on show, if one is.
    pub(in crate::ui) fn task_number(&self) -> Option<usize> {
        self.open()?.deck.task_number(self.slide()?)
    }

    pub(in crate::ui) fn work(&self) -> Option<Work> {
        Work::of(self.answer_to(&self.open()?.deck)?, self.task_number()?)
    }

    /// Each name keeps its own work, so a shared computer loses none.
    pub(super) fn take_name(&mut self, name: &str) {
        let Some(homework) = self.open().map(|open| open.deck.clone()) else { return };
        let blank = Answer::blank(&homework, name);
        if blank.name.is_empty() {
            return;
        }
        let answers = Rc::make_mut(&mut self.answers);
        let is_theirs =
            |answer: &Answer| answer.is_for(&homework) && answer.name.eq_ignore_ascii_case(&blank.name);
        let earlier = answers.iter().position(is_theirs).map(|position| answers.remove(position));
        answers.push(Answer { tasks: earlier.map_or(blank.tasks, |earlier| earlier.tasks), ..blank });
    }

    pub(super) fn resume_task(&mut self, homework: &Deck, slide: usize) -> Option<SharedState> {
        let work = Work::of(self.answer_to(homework)?, homework.task_number(slide)?)?;
        self.task = Some(Rc::new(work.task));
        Some(work.shared)
    }

    pub(super) fn record_moves(&mut self) {
        let (Some(number), Some(task), Some(open)) = (self.task_number(), &self.task, self.open().cloned())
        else {
            return;
        };
        let Some(position) = self.answers.iter().rposition(|answer| answer.is_for(&open.deck)) else {
            return;
        };
        let recorded = &self.answers[position].tasks[number].1;
        let guess = std::mem::take(&mut self.in_progress.first_guess);
        let moves = moves_after(recorded, guess, task, &self.shared);
        if moves != *recorded {
            Rc::make_mut(&mut self.answers)[position].tasks[number].1 = moves;
        }
    }

    /// Takes over what is in the browser's storage, which another tab may have changed.
    pub(super) fn adopt(&mut self, decks: Vec<Rc<Deck>>, answers: Vec<Answer>) {
        if decks != self.shelf.decks {
            self.shelf = Rc::new(Shelf::holding(decks));
        }
        if answers != *self.answers {
            self.answers = Rc::new(answers);
            if let Some(open) = self.task_number().and(self.open().cloned()) {
                self.open_deck(open);
            }
        }
    }
}
