//! The state that a tab starts in.

use super::library::LastView;
use super::undo::Step;
use super::workspace::Opened;
use super::{
    AddressChange, App, Destination, Effect, Launch, Lesson, Library, Message, Place, Session, Workspace,
};
use crate::formats::Ownership;
use crate::state::{Document, SharedState};

/// What the browser knows when the page loads.
pub(crate) struct Startup {
    /// The current entry of its history. It is empty if the address has no link.
    pub entry: String,
    /// Each key of its storage, with its text.
    pub stored: Vec<(String, String)>,
    /// In milliseconds since 1970.
    pub now: u64,
    /// It must differ between tabs, since ids are drawn from it.
    pub seed: u64,
    /// Set in a course site's package.
    pub launch: Option<Launch>,
}

impl Session {
    /// Undo leads back to the instance and the deck that were changed last, also if that change deleted them.
    fn offer_latest_work(&mut self) {
        let restore =
            |document: &Document| document.is_deleted.then(|| (document.id, Some(document.body.clone())));
        let documents = self.library.documents();
        if let Some((document, shared)) =
            documents.iter().find_map(|document| Some((document, document.instance()?)))
            && Some(document.id) != self.last_opened.document
        {
            let view = Opened { document: Some(document.id), shared: shared.clone() };
            self.instance_undo.remember(Step { view, restore: restore(document) });
        }
        if let Some(document) = documents.iter().find(|document| document.deck().is_some())
            && document.is_deleted
        {
            self.deck_undo.remember(Step { view: Some(document.id), restore: restore(document) });
        }
    }
}

impl App {
    /// The address wins over what was last on show, which Undo then brings back.
    pub(crate) fn start(Startup { entry, stored, now, seed, launch }: Startup) -> (Self, Vec<Effect>) {
        let entry = launch.as_ref().map_or(entry, |launch| launch.link.clone());
        let mut library = Library::new(seed);
        library.set_time(now);
        let last_view = library.load(&stored);
        let (ownership, link) = Ownership::decode(&entry);
        let destination = (!link.is_empty()).then(|| Destination::of(link));
        // The entry is newer than the storage if that was blocked or full.
        if let (Some(id), Some(Ok(destination))) = (ownership.document, &destination)
            && ownership.changed > library.changed(id)
        {
            library.save(id, destination.body());
        }

        let mut session = Session::new(library, seed);
        session.student = ownership.student;
        let LastView { workspace, screen } = last_view.unwrap_or_else(|error| {
            session.message = Some(Message::Error(format!("Your stored work could not be opened. {error}")));
            LastView { workspace: SharedState::opening().into(), screen: None }
        });
        session.last_opened = workspace.up_to_date(&session.library);
        session.offer_latest_work();
        if let Some(launch) = launch {
            session.join_course_site(launch);
        }
        let message = session.message.clone();

        // The course's contents stand in, since they cost nothing to make.
        let mut app = Self { place: Place::Lesson(Lesson::contents()), session };
        match (&destination, screen) {
            (Some(Ok(destination)), _) => app.open(destination.clone(), ownership.document),
            (_, Some(screen)) => app.place = Place::Lesson(Lesson::new(screen)),
            (_, None) => {
                app.place =
                    Place::Workspace(Workspace::new(app.session.last_opened.clone(), &app.session.library))
            }
        }
        app.session.note(&app.place);
        if app.session.course_site.is_some() {
            app.session.message = message;
        }
        let is_opening =
            |shared: &SharedState| *shared == SharedState { step: shared.step, ..SharedState::opening() };
        app.session.began_at_opening = app.place.stage().is_some_and(|stage| is_opening(&stage.shared));

        // A document may have changed since its address was written.
        let is_document = matches!(destination, Some(Ok(_))) && ownership.document.is_some();
        let change = if is_document { AddressChange::Replace } else { AddressChange::RememberOnly };
        if let Some(Err(error)) = destination {
            app.session.message = Some(Message::Error(error));
        }
        // Only a move replaces what a course site has kept.
        let mut effects = app.storing_effects();
        effects.retain(|effect| !matches!(effect, Effect::Report(_)));
        if app.has_address() {
            effects.push(Effect::WriteAddress(app.history_entry(), change));
        }
        effects.extend(app.standing_effects());
        (app, effects)
    }
}
