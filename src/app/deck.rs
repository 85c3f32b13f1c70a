//! A deck that is open, and turning its pages.

use std::rc::Rc;

use super::session::Session;
use super::slides::DeckEdit;
use super::{App, Homework, Library, Place, Setting, Stage, open_link};
use crate::state::{Content, Deck, DocumentId, Page, SharedState, View};
use crate::teach::normalised;

/// What all pages of an open deck have in common.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct ShownDeck {
    pub deck: Rc<Deck>,
    /// Set if the deck is the user's own.
    pub document: Option<DocumentId>,
    /// The page that the end of a presentation goes back to.
    pub home: Page,
}

#[derive(Clone)]
pub(crate) struct DeckSession {
    pub shown: ShownDeck,
    pub page: Page,
    /// A slide's view. Nothing that is done to it changes the deck.
    pub stage: Option<Rc<Stage>>,
    /// What that view begins with.
    pub(super) start: Option<SharedState>,
    /// The edit that further typing in the same field belongs to.
    pub(super) last_edit: Option<DeckEdit>,
}

/// A class's marks, as the file worker has worked them out.
#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Marks {
    pub homework: Rc<Deck>,
    /// The header and the rows of the CSV.
    pub table: Vec<Vec<String>>,
    pub csv: String,
    pub summary: String,
    /// In all, and then for each task.
    pub means: Vec<String>,
    pub notices: Vec<String>,
    /// The lecturer's own table, with the points.
    pub filled: Option<String>,
    /// Set if the lecturer must say which column has the senders.
    pub question: Option<String>,
    pub sample: Sample,
}

/// A table's first rows, and what its columns are taken for.
#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Sample {
    pub headings: Vec<String>,
    pub rows: Vec<Vec<String>>,
    /// For each column, the id of its meaning. It is empty for a column that is left out.
    pub meanings: Vec<String>,
    /// Each is an id and a text.
    pub choices: Vec<Vec<String>>,
}

#[derive(Clone, Debug)]
pub(crate) enum DeckAction {
    Turn(Page),
    /// Goes to the next slide, or the one before, and skips the steps that are left.
    TurnSlide {
        forward: bool,
    },
    /// A student says who they are.
    TakeName(String),
    ShowMarks(Rc<Marks>),
}

impl ShownDeck {
    /// The user's deck as it is now. Without one it is blank, and becomes a document when it is changed.
    pub(super) fn own(id: Option<DocumentId>, library: &Library) -> Self {
        let deck = id.and_then(|id| library.get(id)?.deck().cloned());
        Self { document: deck.as_ref().and(id), deck: deck.unwrap_or_default(), home: Page::Edit }
    }

    fn up_to_date(self, library: &Library) -> Self {
        match Self::own(self.document, library) {
            own if own.document.is_some() => Self { home: self.home, ..own },
            _ => Self { document: None, ..self },
        }
    }

    /// A page that cannot be shown gives way to the cover. So does someone else's link to their editor.
    pub(super) fn at(self, page: Page, session: &mut Session) -> Place {
        let shown = self.up_to_date(&session.library);
        session.recognise_student(&shown.deck);
        let is_own = shown.document.is_some() || *shown.deck == Deck::default();
        let page = match page {
            Page::Slide(slide) => match shown.slide(slide, session) {
                Some(place) => return place,
                None => Page::Cover,
            },
            Page::Edit if !is_own => Page::Cover,
            Page::Marks if !shown.deck.is_homework() => Page::Cover,
            page @ (Page::Cover | Page::Edit | Page::Marks | Page::Work(_)) => page,
        };
        let home = if matches!(page, Page::Cover | Page::Edit) { page.clone() } else { shown.home.clone() };
        Place::Deck(DeckSession {
            shown: Self { home, ..shown },
            page,
            stage: None,
            start: None,
            last_edit: None,
        })
    }

    /// `None` for a task before the student has given their name.
    fn slide(&self, slide: usize, session: &Session) -> Option<Place> {
        let link = match &self.deck.slides.get(slide)?.content {
            Content::View(link) => link,
            Content::Task(_) => return Homework::new(self.clone(), slide, session).map(Place::Homework),
        };
        let start = normalised(SharedState { presenting: true, ..open_link(link).ok()? });
        let setting = match start.view {
            View::Lessons => Setting::Lesson,
            View::Explore | View::Compare if self.deck.is_homework() => Setting::HomeworkSlide,
            View::Explore | View::Compare => Setting::Slide,
        };
        let as_left = session.slide_as_left(&self.deck, slide).cloned();
        let mut stage = as_left.unwrap_or_else(|| Rc::new(Stage::new(start.clone(), setting)));
        Rc::make_mut(&mut stage).is_playing = false;
        Some(Place::Deck(DeckSession {
            shown: self.clone(),
            page: Page::Slide(slide),
            stage: Some(stage),
            start: Some(start),
            last_edit: None,
        }))
    }

    /// A presentation stays at its ends, so that a click too many does not end it. Homework goes on to its cover.
    fn page_beside(&self, page: &Page, forward: bool) -> Option<Page> {
        let slide = match (page, forward) {
            (Page::Slide(slide), true) => Some(slide + 1),
            (Page::Slide(slide), false) => slide.checked_sub(1),
            (_, true) => Some(0),
            (_, false) => return None,
        };
        match slide {
            Some(slide) if slide < self.deck.slides.len() => Some(Page::Slide(slide)),
            _ if self.deck.is_homework() => Some(self.home.clone()),
            _ => None,
        }
    }
}

impl DeckSession {
    /// A slide stays as it is until it is turned. An editor whose deck is gone shows the next.
    pub(super) fn follow_library(&mut self, library: &Library) {
        if self.stage.is_none() {
            self.shown = self.shown.clone().up_to_date(library);
        }
        if self.page == Page::Edit && self.shown.document.is_none() {
            self.shown = ShownDeck::own(library.current_deck(), library);
        }
        self.last_edit = None;
    }
}

impl App {
    pub(super) fn act_on_deck(&mut self, action: DeckAction) {
        let Some((shown, page)) = self.place.deck() else { return };
        let wanted = match action {
            DeckAction::Turn(page) => Some(page),
            DeckAction::TurnSlide { forward } => shown.page_beside(&page, forward),
            DeckAction::TakeName(name) => {
                if page == Page::Cover && shown.deck.is_homework() {
                    self.session.take_name(&shown.deck, &name);
                }
                None
            }
            DeckAction::ShowMarks(marks) => {
                self.session.marks = Some(marks);
                self.session.message = None;
                None
            }
        };
        if let Some(page) = wanted {
            let place = shown.clone().at(page, &mut self.session);
            self.go(place);
        }
    }
}
