//! The page's model, in plain Rust. An [`Action`] goes in, and the new state and its [`Effect`]s come out.

mod action;
mod address;
mod course_site;
mod deck;
mod effect;
mod homework;
mod keys;
mod lesson;
mod library;
mod place;
mod presenting;
mod session;
mod slides;
mod stage;
mod start;
#[cfg(test)]
mod tests;
mod undo;
mod workspace;

use std::rc::Rc;

pub(crate) use self::action::{Action, Output};
pub(crate) use self::address::{Destination, HistoryEntry, open_link};
pub(crate) use self::course_site::{Connection, CourseSite, Launch, SiteReport, SiteStudent};
pub(crate) use self::deck::{DeckAction, DeckSession, Marks, Sample, ShownDeck};
pub(crate) use self::effect::{AddressChange, Effect, ProofRequest, SearchRequest};
pub(crate) use self::homework::Homework;
pub(crate) use self::keys::{Focus, KeyPress};
pub(crate) use self::lesson::{Lesson, LessonAction};
pub(crate) use self::library::{Library, Listed, RELEASED_KEYS, Record};
pub(crate) use self::place::Place;
pub(crate) use self::session::{Dialog, Message, Session};
pub(crate) use self::slides::{DeckEdit, SlidesAction};
pub(crate) use self::stage::{
    Author, ChipKey, Gesture, Search, Seek, Setting, Stage, StageAction, chip_runs,
};
pub(crate) use self::start::Startup;
pub(crate) use self::undo::Direction;
pub(crate) use self::workspace::{Draft, Field, Source, Workspace, WorkspaceAction};
use crate::state::{Mode, Page, SharedState, View};

/// The most items, and classes, that the page opens.
pub(crate) const MAX_ITEMS: usize = 100_000;

#[derive(Clone)]
pub(crate) struct App {
    pub place: Place,
    pub session: Session,
}

impl App {
    /// `now` is in milliseconds since 1970.
    pub(crate) fn update(&mut self, action: Action, now: u64) -> Vec<Effect> {
        let before = self.clone();
        self.session.library.set_time(now);
        let output = if let Action::Output(output) = action { self.output(output) } else { None };
        let has_arrived = matches!(action, Action::Arrive(_));
        self.apply(action);
        self.session.note(&self.place);
        output.into_iter().chain(self.effects_since(&before, has_arrived)).collect()
    }

    fn apply(&mut self, action: Action) {
        let session = &mut self.session;
        match action {
            Action::Stage(action) => self.place.act_on_stage(action, session),
            Action::Workspace(action) => {
                if let Place::Workspace(workspace) = &mut self.place {
                    workspace.update(action, session);
                }
            }
            Action::Lesson(action) => self.act_on_lesson(action),
            Action::Deck(action) => self.act_on_deck(action),
            Action::Slides(action) => self.act_on_slides(action),

            Action::Arrive(entry) => self.arrive(&entry),
            Action::Follow(destination) => {
                self.open(destination, None);
                self.session.visit += 1;
            }
            Action::Import(instance) => {
                let id = session.library.import(instance);
                if !matches!(self.place, Place::Workspace(_)) {
                    self.place =
                        Place::Workspace(Workspace::new(session.last_opened.clone(), &session.library));
                }
                self.apply(WorkspaceAction::Open(Source::Own(id)).into());
            }
            Action::Show(view) => self.show(view),
            Action::Visit(screen) => self.visit(screen),
            Action::Present(is_presenting) => self.present(is_presenting),
            Action::LeftFullscreen => self.leave_fullscreen(),
            Action::Advance { forward } => self.advance(forward),
            Action::Travel(direction) => match &mut self.place {
                Place::Workspace(workspace) => workspace.travel(direction, session),
                Place::Deck(deck) if deck.page == Page::Edit => self.travel_in_decks(direction),
                Place::Deck(_) | Place::Lesson(_) | Place::Homework(_) | Place::Embedded(_) => {}
            },

            Action::Say(message) => session.message = message,
            Action::SetSpeed(speed) => session.speed = speed,
            Action::ShowDialog(Some(Dialog::Why))
                if !self.place.stage().is_some_and(|stage| stage.offers_why()) => {}
            Action::ShowDialog(dialog) => {
                session.dialog = dialog;
                // Each step would draw another QR code under the phones that are reading it.
                self.place.act_on_stage(StageAction::Pause, session);
            }
            Action::StorageChanged { key, text } => {
                if let Some(id) = session.library.adopt(&key, text.as_deref()) {
                    session.instance_undo.forget(id);
                    session.deck_undo.forget(id);
                    self.place.follow_library(session);
                }
            }
            Action::Stored { id, has_succeeded } => session.library.note_stored(id, has_succeeded),
            Action::Reported(has_succeeded) => {
                if let Some(site) = &mut session.course_site {
                    site.connection = if has_succeeded { Connection::Working } else { Connection::Failed };
                }
            }
            Action::Output(_) => {}
        }
    }

    /// Goes to a place, as a new entry in the browser's history.
    fn go(&mut self, place: Place) {
        self.enter(place);
        self.session.visit += 1;
    }

    fn enter(&mut self, place: Place) {
        self.place = place;
        self.session.message = None;
        self.session.dialog = None;
    }

    fn show(&mut self, view: View) {
        match (&mut self.place, view) {
            (Place::Lesson(lesson), View::Lessons) if lesson.screen().is_none() => {}
            (_, View::Lessons) => self.go(Place::Lesson(Lesson::contents())),
            (Place::Workspace(workspace), _) => workspace.show(view, &mut self.session),
            _ => {
                let mut opened = self.session.last_opened.clone();
                opened.shared.view = view;
                let workspace = Workspace::new(opened, &self.session.library);
                self.go(Place::Workspace(workspace));
            }
        }
    }

    /// A stepper for someone else's page. A link that has no steps shows its one figure.
    pub(crate) fn embedded(shared: SharedState) -> (Self, Vec<Effect>) {
        let shared = crate::teach::normalised(shared);
        let shared = shared.unpresented();
        let keeps_view = shared.view == View::Compare
            || shared.mode == Mode::Challenge
            || (shared.screen.is_some() && shared.mode == Mode::Watch);
        let shared = if keeps_view {
            shared
        } else {
            SharedState { view: View::Explore, mode: Mode::Watch, screen: None, ..shared }
        };
        let place = Place::Embedded(Rc::new(Stage::new(shared, Setting::Embedded)));
        let app = Self { place, session: Session::new(Library::new(0), 0) };
        let effects = app.standing_effects();
        (app, effects)
    }
}
