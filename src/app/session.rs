//! What outlasts a change of place.

use std::rc::Rc;

use super::undo::UndoStack;
use super::workspace::Opened;
use super::{CourseSite, DeckSession, Library, Marks, Place, Stage};
use crate::model::Random;
use crate::state::{Answer, Deck, DocumentId, Page, SharedState};

/// What the page tells the user about something they did.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Message {
    /// It goes away by itself.
    Done(String),
    Notice(String),
    Error(String),
    /// The clipboard refused this text.
    CopyByHand(String),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Dialog {
    QrCode,
    /// Why the optimum is optimal.
    Why,
    /// A file that waits for the user's word. The number tells one file from the next.
    PreviewImport(u32),
}

/// The deck that is being presented.
#[derive(Clone)]
struct Presented {
    deck: Rc<Deck>,
    /// Those that have been shown, as the lecturer left them.
    slides: Vec<Option<Rc<Stage>>>,
}

#[derive(Clone)]
pub(crate) struct Session {
    pub library: Library,
    pub instance_undo: UndoStack<Opened>,
    /// Each step knows which deck the editor showed.
    pub deck_undo: UndoStack<Option<DocumentId>>,
    /// What the workspace shows, or showed when the user left it.
    pub last_opened: Opened,
    /// The answer of the student who works in this tab. Another tab may have another student.
    pub(super) student: Option<DocumentId>,
    /// The deck, and the position of the slide, whose view was opened to be changed.
    pub slide_in_hand: Option<(DocumentId, usize)>,
    presented: Option<Presented>,
    /// The browser took Esc for itself when that was meant for a dialog. The next click returns to full screen.
    pub(super) has_lost_fullscreen: bool,
    /// They name students, so they are never stored.
    pub marks: Option<Rc<Marks>>,
    /// Set if the page runs in a package.
    pub course_site: Option<CourseSite>,
    pub message: Option<Message>,
    pub dialog: Option<Dialog>,
    /// Whether the tab began at the opening example. Someone who follows a link has come for that view.
    pub began_at_opening: bool,
    /// Steps per second, roughly.
    pub speed: f32,
    /// Counts the entries that the browser's history has been given.
    pub visit: u32,
    /// The seeds of the final test's instances.
    pub(super) draws: Random,
}

impl Session {
    pub(super) fn new(library: Library, seed: u64) -> Self {
        Self {
            library,
            instance_undo: UndoStack::default(),
            deck_undo: UndoStack::default(),
            last_opened: SharedState::opening().into(),
            student: None,
            slide_in_hand: None,
            presented: None,
            has_lost_fullscreen: false,
            marks: None,
            course_site: None,
            message: None,
            dialog: None,
            began_at_opening: false,
            speed: 1.0,
            visit: 0,
            draws: Random::new(seed),
        }
    }

    /// This tab's student's answer, if it is to this homework.
    pub(crate) fn answer_to(&self, homework: &Deck) -> Option<(DocumentId, &Rc<Answer>)> {
        let id = self.student?;
        let answer = self.library.get(id)?.answer()?;
        answer.is_for(homework).then_some((id, answer))
    }

    /// A slide as it was left, if it has been shown in this presentation.
    pub(super) fn slide_as_left(&self, deck: &Rc<Deck>, slide: usize) -> Option<&Rc<Stage>> {
        self.presented.as_ref().filter(|presented| presented.deck == *deck)?.slides[slide].as_ref()
    }

    fn note_slide(&mut self, place: &Place) {
        match place {
            Place::Deck(DeckSession { shown, page: Page::Slide(slide), stage: Some(stage), .. }) => {
                self.presented.take_if(|presented| presented.deck != shown.deck);
                let blank =
                    || Presented { deck: shown.deck.clone(), slides: vec![None; shown.deck.slides.len()] };
                self.presented.get_or_insert_with(blank).slides[*slide] = Some(stage.clone());
            }
            Place::Homework(_) => {}
            Place::Workspace(_) | Place::Lesson(_) | Place::Deck(_) | Place::Embedded(_) => {
                self.presented = None
            }
        }
    }

    /// Takes note of where the user is, and of what they have achieved there.
    pub(super) fn note(&mut self, place: &Place) {
        self.note_slide(place);
        self.has_lost_fullscreen &= place.is_presenting();
        match place {
            Place::Workspace(workspace) => {
                self.last_opened = workspace.opened();
                self.last_opened.shared.presenting = false;
            }
            Place::Lesson(_) | Place::Deck(_) | Place::Homework(_) => {}
            Place::Embedded(_) => return,
        }
        let Some(stage) = place.stage() else { return };
        let mut progress = (*self.library.progress).clone();
        stage.add_progress(&mut progress);
        self.library.set_progress(progress);
    }
}
