//! The course. Every screen sets a task, and tells its conclusion once that is done.

mod appendix;
mod families;
mod final_test;
mod first_fit;
mod ladder;
mod next_fit;
mod ordinary;
pub(crate) mod pairing;
pub(crate) mod proof;
mod proof_tasks;
mod screen;
mod setups;
mod sorting;
mod theorem;
mod tightness;
mod two_phases;

pub(crate) use ladder::{Ladder, Reason, Row};
pub(crate) use screen::{Block, Key, Screen};

use super::Task;
use crate::state::{SharedState, View};

pub(crate) struct Lesson {
    pub title: &'static str,
    pub summary: &'static str,
    pub screens: &'static [Screen],
}

/// The last is the appendix.
pub(crate) static LESSONS: [&Lesson; 10] = [
    &ordinary::LESSON,
    &setups::LESSON,
    &next_fit::LESSON,
    &first_fit::LESSON,
    &sorting::LESSON,
    &two_phases::LESSON,
    &theorem::LESSON,
    &tightness::LESSON,
    &final_test::LESSON,
    &appendix::LESSON,
];

/// The state with its parts made to agree, also with the screen that it names.
pub fn normalised(shared: SharedState) -> SharedState {
    let shared = shared.with_settings_agreed();
    let screen = match ScreenIndex::of(&shared) {
        Some(index) if shared.view == View::Lessons => index.screen(),
        _ => return shared.off_screen(),
    };
    let task = screen.task(shared.draw);
    if task.admits(&shared) || screen.can_work_out(&shared) {
        return shared;
    }
    SharedState { presenting: shared.presenting, ..task.start }
}

/// The task of the screen that a normalised state is at. A proof that is worked out on another instance has none.
pub(crate) fn task_of(shared: &SharedState) -> Option<Task> {
    Some(ScreenIndex::of(shared)?.screen().task(shared.draw)).filter(|task| task.admits(shared))
}

/// A screen, and where it stands in the course.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct ScreenIndex {
    pub lesson: usize,
    pub index: usize,
}

impl ScreenIndex {
    pub(crate) fn all() -> impl DoubleEndedIterator<Item = Self> {
        (0..LESSONS.len()).flat_map(Self::in_lesson)
    }

    pub(crate) fn in_lesson(lesson: usize) -> impl DoubleEndedIterator<Item = Self> {
        (0..LESSONS[lesson].screens.len()).map(move |index| Self { lesson, index })
    }

    /// The screen that a state is at, if it is at one.
    pub(crate) fn of(shared: &SharedState) -> Option<Self> {
        let wanted = shared.screen.as_deref()?;
        Self::all().find(|screen_index| screen_index.screen().ids().any(|id| id == wanted))
    }

    pub(crate) fn screen(self) -> &'static Screen {
        &LESSONS[self.lesson].screens[self.index]
    }

    pub(crate) fn is_in_appendix(self) -> bool {
        self.lesson == LESSONS.len() - 1
    }

    pub(crate) fn tests() -> impl Iterator<Item = Self> {
        Self::all().filter(|index| index.screen().is_test())
    }

    /// "Lesson 3", or "Appendix".
    pub(crate) fn lesson_name(self) -> String {
        if self.is_in_appendix() { "Appendix".to_owned() } else { format!("Lesson {}", self.lesson + 1) }
    }

    /// The course ends before the appendix.
    pub(crate) fn next(self) -> Option<Self> {
        let next = Self::all().skip_while(|&screen_index| screen_index != self).nth(1);
        next.filter(|next| next.is_in_appendix() == self.is_in_appendix())
    }

    pub(crate) fn previous(self) -> Option<Self> {
        Self::all().find(|screen_index| screen_index.next() == Some(self))
    }
}
