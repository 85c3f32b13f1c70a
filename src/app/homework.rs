//! A student at one task. Their answer is the record, and the stage is made from it.

use std::rc::Rc;

use super::session::Session;
use super::{Library, ShownDeck, Stage, StageAction};
use crate::state::{Answer, Body, Deck, Document, DocumentId};
use crate::teach::homework::{Work, moves_after};

#[derive(Clone)]
pub(crate) struct Homework {
    pub shown: ShownDeck,
    pub slide: usize,
    /// The slide's position among the deck's tasks.
    task_number: usize,
    /// The student's. It stays the same whatever name is entered in another tab.
    document: DocumentId,
    pub answer: Rc<Answer>,
    pub stage: Rc<Stage>,
}

impl Homework {
    /// `None` before the student has given their name.
    pub(super) fn new(shown: ShownDeck, slide: usize, session: &Session) -> Option<Self> {
        let task_number = shown.deck.task_number(slide)?;
        let (document, answer) = session.answer_to(&shown.deck)?;
        let stage = Rc::new(Stage::of_homework(Work::of(answer, task_number)?));
        Some(Self { shown, slide, task_number, document, answer: answer.clone(), stage })
    }

    /// The points so far, and how they came about.
    pub(crate) fn work(&self) -> Option<Work> {
        Work::of(&self.answer, self.task_number)
    }

    pub(super) fn act(&mut self, action: StageAction, session: &mut Session) {
        // Points that the student has won cannot be played away.
        let would_undo_work = action.kind_of_try().is_some()
            || matches!(action, StageAction::StartAgain | StageAction::CancelGesture);
        if (would_undo_work && self.stage.is_concluded()) || matches!(action, StageAction::ShowAnswer) {
            return;
        }
        let stage = Rc::make_mut(&mut self.stage);
        stage.act(action, &mut session.message);
        let first_guess = std::mem::take(&mut stage.in_progress.first_guess);
        let Some(task) = &stage.task else { return };
        let (_, recorded) = &self.answer.tasks[self.task_number];
        let moves = moves_after(recorded, first_guess, task, &stage.shared);
        if moves != *recorded {
            Rc::make_mut(&mut self.answer).tasks[self.task_number].1 = moves;
            session.library.save(self.document, Body::Answer(self.answer.clone()));
        }
    }

    /// The same student may have another tab open.
    pub(super) fn follow_library(&mut self, library: &Library) {
        let Some(answer) = library.get(self.document).and_then(|document| document.answer()) else { return };
        let has_moved = answer.tasks.get(self.task_number) != self.answer.tasks.get(self.task_number);
        self.answer = answer.clone();
        if has_moved && let Some(work) = self.work() {
            self.stage = Rc::new(Stage::of_homework(work));
        }
    }
}

impl Session {
    /// The answers to a homework, with the latest first.
    fn answers<'a>(
        &'a self,
        homework: &'a Deck,
    ) -> impl Iterator<Item = (DocumentId, &'a Rc<Answer>)> + Clone {
        let with_id = |document: &'a Rc<Document>| Some((document.id, document.answer()?));
        self.library.kept().filter_map(with_id).filter(|(_, answer)| answer.is_for(homework))
    }

    /// A tab that opens a homework keeps its student if it can. Otherwise it takes the one who worked on it last.
    pub(super) fn recognise_student(&mut self, homework: &Deck) {
        // In a package, the last student may be someone else with an account of their own.
        if self.course_site.is_some() {
            return;
        }
        let name = self.student.and_then(|id| self.library.get(id)).map(|document| document.name());
        let is_theirs = |answer: &Answer| name.is_some_and(|name| answer.name.eq_ignore_ascii_case(name));
        let theirs = self.answers(homework).find(|(_, answer)| is_theirs(answer));
        let known = self.answer_to(homework).or(theirs).or_else(|| self.answers(homework).next());
        self.student = known.map(|(id, _)| id).or(self.student);
    }

    /// Each name keeps its own work, so a shared computer loses none.
    pub(super) fn take_name(&mut self, homework: &Deck, name: &str) {
        let blank = Answer::blank(homework, name);
        if blank.name.is_empty() {
            return;
        }
        let earlier =
            self.answers(homework).find(|(_, answer)| answer.name.eq_ignore_ascii_case(&blank.name));
        let (id, answer) = match earlier.map(|(id, answer)| (id, answer.tasks.clone())) {
            Some((id, tasks)) => (id, Answer { tasks, ..blank }),
            None => (self.library.new_id(), blank),
        };
        self.library.save(id, Body::Answer(Rc::new(answer)));
        self.student = Some(id);
    }
}
