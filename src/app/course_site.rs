//! The page inside a course site's SCORM package. The site says who the student is, keeps their work and gets their score.

use std::rc::Rc;

use super::{App, Destination, Message, Session};
use crate::formats::Learner;
use crate::state::{Answer, Body, Deck, LONGEST_NAME, OpenDeck};
use crate::teach::course::ScreenIndex;
use crate::teach::homework::{POINTS_A_TASK, Work};

/// SCORM 1.2 keeps this many characters of a student's work.
const MOST_KEPT: usize = 4096;
const COURSE_LINK: &str = "#view=lessons&v=1";

/// Who has opened the package, and what the site has kept for them.
pub(crate) struct SiteStudent {
    pub name: String,
    pub id: String,
    pub kept: String,
}

/// What a package knows when it starts.
pub(crate) struct Launch {
    /// To its homework, or to the course.
    pub link: String,
    /// `None` if the site's interface is missing.
    pub student: Option<SiteStudent>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Connection {
    /// The page then works as it does anywhere else.
    Missing,
    Working,
    /// The site did not take the last report.
    Failed,
}

#[derive(Clone)]
pub(crate) struct CourseSite {
    /// `None` for the course.
    pub homework: Option<Rc<Deck>>,
    pub connection: Connection,
}

/// What the site is told after each change.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct SiteReport {
    /// All that is needed to resume. For homework it is the answer's link.
    pub work: String,
    pub points: u32,
    pub out_of: u32,
    pub is_complete: bool,
}

/// The title and the link of a package. `None` is the course.
pub(super) fn package(homework: Option<&Rc<Deck>>) -> Result<(String, String), String> {
    let Some(deck) = homework else {
        return Ok(("Bin packing with setups: the course".to_owned(), COURSE_LINK.to_owned()));
    };
    // A move is at most three numbers for each item, and a letter of a name four bytes. A link needs 1.4 characters a byte.
    let blank = Answer::blank(deck, "");
    let items: usize =
        Work::all(&blank).iter().flatten().map(|work| work.shared.instance.items().len()).sum();
    if blank.encode().len() + (3 * items + 4 * LONGEST_NAME) * 14 / 10 > MOST_KEPT {
        return Err("This homework is too long. A course site keeps only 4,096 characters of each student’s work. Split it into two.".to_owned());
    }
    Ok((deck.name().to_owned(), OpenDeck::at_cover(deck.clone()).encode()))
}

impl Session {
    /// Whether a course site keeps the student's work, in place of the browser.
    pub(crate) fn is_kept_by_site(&self) -> bool {
        self.course_site.as_ref().is_some_and(|site| site.connection != Connection::Missing)
    }

    pub(super) fn join_course_site(&mut self, Launch { link, student }: Launch) {
        let homework =
            if let Ok(Destination::Deck(open)) = Destination::of(&link) { Some(open.deck) } else { None };
        let connection = if student.is_some() { Connection::Working } else { Connection::Missing };
        self.course_site = Some(CourseSite { homework: homework.clone(), connection });
        let Some(SiteStudent { name, id, kept }) = student else { return };
        let has_resumed = match homework {
            None => Learner::decode(&kept).map(|progress| self.library.set_progress(progress)).is_some(),
            Some(deck) => {
                let earlier = Answer::decode(&kept)
                    .ok()
                    .filter(|answer| answer.is_for(&deck) && Work::all(answer).is_some());
                let (has_resumed, document) = (earlier.is_some(), self.library.new_id());
                // The id gives two students with one name different tasks.
                let answer = earlier.unwrap_or_else(|| Answer::blank(&deck, &format!("{name} ({id})")));
                self.library.save(document, Body::Answer(Rc::new(answer)));
                self.student = Some(document);
                has_resumed
            }
        };
        if !has_resumed && !kept.is_empty() {
            let notice = "Your earlier work does not fit this version of the package. Your first move will replace it, so ask your lecturer first.";
            self.message = Some(Message::Notice(notice.to_owned()));
        }
    }
}

impl App {
    /// `None` unless a site keeps the work.
    pub(super) fn site_report(&self) -> Option<SiteReport> {
        let site = self.session.course_site.as_ref().filter(|site| site.connection != Connection::Missing)?;
        let Some(deck) = &site.homework else {
            let progress = &self.session.library.progress;
            let screens = || ScreenIndex::all().filter(|index| !index.is_in_appendix());
            let points = screens().filter(|index| index.screen().is_done(progress)).count() as u32;
            let out_of = screens().count() as u32;
            return Some(SiteReport {
                work: progress.encode(),
                points,
                out_of,
                is_complete: points == out_of,
            });
        };
        let (_, answer) = self.session.answer_to(deck)?;
        let works = Work::all(answer)?;
        Some(SiteReport {
            work: answer.encode(),
            points: works.iter().map(|work| work.points).sum(),
            out_of: POINTS_A_TASK * works.len() as u32,
            is_complete: works.iter().all(|work| work.is_finished),
        })
    }
}
