//! The course: seven lessons of a few screens each. Every number on a screen is computed from its instance.

mod first_fit;
mod mathml;
mod next_fit;
pub(crate) mod proof;
mod proof_figures;
mod screen;
mod setups;
mod sorting;
mod theorem;
mod tightness;
mod two_phases;
mod worst_case;

pub(crate) use mathml::mathml;
pub(crate) use screen::{Block, Exhibit, Facts, Question, Screen};

use crate::state::{SharedState, Subject};

pub(crate) struct Lesson {
    pub title: &'static str,
    pub summary: &'static str,
    pub screens: &'static [Screen],
}

pub(crate) static LESSONS: [&Lesson; 7] = [
    &setups::LESSON,
    &next_fit::LESSON,
    &first_fit::LESSON,
    &sorting::LESSON,
    &two_phases::LESSON,
    &theorem::LESSON,
    &tightness::LESSON,
];

/// The state with its parts made to agree, also with the screen that it names.
pub fn settled(shared: SharedState) -> SharedState {
    let setting = Stop::of(&shared).map(|stop| stop.screen().setting());
    shared.settled_in(setting)
}

/// A screen, and where it stands in the course.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Stop {
    pub lesson: usize,
    pub index: usize,
}

impl Stop {
    pub(crate) fn all() -> impl DoubleEndedIterator<Item = Self> {
        (0..LESSONS.len())
            .flat_map(|lesson| (0..LESSONS[lesson].screens.len()).map(move |index| Self { lesson, index }))
    }

    /// The screen that a state is at, if it is at one.
    pub(crate) fn of(shared: &SharedState) -> Option<Self> {
        Self::all().find(|stop| Some(stop.screen().id) == shared.screen.as_deref())
    }

    pub(crate) fn screen(self) -> &'static Screen {
        &LESSONS[self.lesson].screens[self.index]
    }

    pub(crate) fn next(self) -> Option<Self> {
        Self::all().skip_while(|&stop| stop != self).nth(1)
    }

    pub(crate) fn previous(self) -> Option<Self> {
        Self::all().rev().skip_while(|&stop| stop != self).nth(1)
    }

    /// The screen as it opens. Within a lesson, the learner's size, instance and packing carry over from `from`.
    pub(crate) fn entered(self, from: &SharedState) -> SharedState {
        let (screen, fresh) = (self.screen(), self.screen().setting().opening());
        let carries = Self::of(from).is_some_and(|earlier| {
            earlier.lesson == self.lesson && earlier.screen().example == screen.example
        });
        let kept = SharedState {
            instance: from.instance.clone(),
            example: from.example,
            placement: from.placement.clone(),
            ..fresh.clone()
        };
        let shared = match screen.subject {
            Subject::Any if carries => SharedState { algorithm: from.algorithm, ..kept },
            _ if carries && screen.setting().admits(&kept) => kept,
            _ => fresh,
        };
        SharedState {
            presenting: from.presenting,
            ..if screen.setting().admits(&shared) { shared } else { screen.setting().opening() }
        }
    }
}
