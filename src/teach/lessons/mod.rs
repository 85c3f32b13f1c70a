//! The course: seven lessons of a few screens each. Every number on a screen is computed from its instance.

mod first_fit;
mod next_fit;
mod proof_figures;
mod screen;
mod setups;
mod sorting;
mod theorem;
mod tightness;
mod two_phases;
mod worst_case;

pub(crate) use screen::{Block, Exhibit, Facts, Question, Screen, Subject};

use crate::formats::Link;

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

    /// The screen that a link is at, if it is at one.
    pub(crate) fn of(link: &Link) -> Option<Self> {
        Self::all().find(|stop| Some(stop.screen().id) == link.screen.as_deref())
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
    pub(crate) fn link(self, from: &Link) -> Link {
        let (screen, fresh) = (self.screen(), self.screen().link());
        let carries = Self::of(from).is_some_and(|earlier| {
            earlier.lesson == self.lesson && earlier.screen().example == screen.example
        });
        let kept = Link {
            instance: from.instance.clone(),
            example: from.example,
            placement: from.placement.clone(),
            ..fresh.clone()
        };
        let link = match screen.subject {
            Subject::Any if carries => Link { algorithm: from.algorithm, ..kept },
            _ if carries && screen.admits(&kept) => kept,
            _ => fresh,
        };
        Link { presenting: from.presenting, ..if screen.admits(&link) { link } else { screen.link() } }
    }
}
