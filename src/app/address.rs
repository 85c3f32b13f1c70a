//! Links, and the entries of the browser's history.

use super::workspace::Opened;
use super::{App, Lesson, MAX_ITEMS, Message, Place, ShownDeck, Workspace};
use crate::formats::Ownership;
use crate::state::{Body, Content, DocumentId, OpenDeck, Page, SharedState, View};
use crate::teach::course::ScreenIndex;
use crate::teach::homework::check_tasks;

/// What a link leads to.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Destination {
    View(SharedState),
    Deck(OpenDeck),
}

/// All that Back and a reload need to show a place again.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct HistoryEntry {
    pub destination: Destination,
    pub ownership: Ownership,
}

/// A link to one view, if this page can show it.
pub(crate) fn open_link(address: &str) -> Result<SharedState, String> {
    let shared = SharedState::decode(address, MAX_ITEMS).map_err(|error| error.to_string())?;
    match &shared.screen {
        Some(screen) if ScreenIndex::of(&shared).is_none() => {
            Err(format!("The link names the screen “{screen}”, but no lesson has that screen."))
        }
        _ => Ok(shared),
    }
}

impl Destination {
    /// A deck with a slide that cannot be shown is refused now, and not in the middle of a lecture.
    pub(crate) fn of(address: &str) -> Result<Self, String> {
        if !OpenDeck::is_address(address) {
            return open_link(address).map(Self::View);
        }
        let open = OpenDeck::decode(address).map_err(|error| error.to_string())?;
        for (slide, number) in open.deck.slides.iter().zip(1..) {
            if let Content::View(link) = &slide.content {
                open_link(link).map_err(|error| format!("Slide {number}: {error}"))?;
            }
        }
        check_tasks(&open.deck)?;
        Ok(Self::Deck(open))
    }

    pub(crate) fn encode(&self) -> String {
        match self {
            Self::View(shared) => shared.encode(),
            Self::Deck(open) => open.encode(),
        }
    }

    pub(super) fn body(&self) -> Body {
        match self {
            Self::View(shared) => Body::Instance(shared.clone()),
            Self::Deck(open) => Body::Deck(open.deck.clone()),
        }
    }
}

impl App {
    pub(crate) fn history_entry(&self) -> HistoryEntry {
        let at = |shown: &ShownDeck, page| {
            (Destination::Deck(OpenDeck { deck: shown.deck.clone(), page }), shown.document)
        };
        let (destination, document) = match &self.place {
            Place::Workspace(workspace) => {
                (Destination::View(workspace.stage.shared.clone()), workspace.document)
            }
            Place::Lesson(Lesson { stage }) | Place::Embedded(stage) => {
                (Destination::View(stage.shared.clone()), None)
            }
            Place::Deck(deck) => at(&deck.shown, deck.page.clone()),
            Place::Homework(homework) => at(&homework.shown, Page::Slide(homework.slide)),
        };
        let changed =
            document.and_then(|id| self.session.library.get(id)).map_or(0, |document| document.changed);
        HistoryEntry {
            destination,
            ownership: Ownership { document, changed, student: self.session.student },
        }
    }

    /// What a link for other people leads to. They want to work with a view, and not to present it.
    pub(crate) fn public_destination(&self) -> Destination {
        match (&self.place, self.history_entry().destination) {
            (Place::Deck(_), Destination::Deck(open)) if self.place.stage().is_none() => {
                Destination::Deck(OpenDeck::at_cover(open.deck))
            }
            (_, destination) => {
                self.place.stage().map_or(destination, |stage| Destination::View(stage.shared.unpresented()))
            }
        }
    }

    /// An entry that cannot be opened leaves the user where they are.
    pub(super) fn arrive(&mut self, entry: &str) {
        let (ownership, link) = Ownership::decode(entry);
        if link.is_empty() {
            return;
        }
        match Destination::of(link) {
            Ok(destination) => self.open(destination, ownership.document),
            Err(error) => self.session.message = Some(Message::Error(error)),
        }
    }

    /// `document` is the one that the destination is a copy of. Its present content is shown, and not the copy.
    pub(super) fn open(&mut self, destination: Destination, document: Option<DocumentId>) {
        let library = &self.session.library;
        let document =
            document.filter(|&id| library.get(id).is_some()).or_else(|| library.find(&destination.body()));
        match destination {
            Destination::View(shared) if shared.view == View::Lessons => {
                self.enter(Place::Lesson(Lesson::new(shared)))
            }
            Destination::View(shared) => self.open_in_workspace(Opened { document, shared }),
            Destination::Deck(OpenDeck { deck, page }) => {
                let earlier = self.place.deck().filter(|(shown, _)| {
                    shown.deck == deck || (document.is_some() && shown.document == document)
                });
                let home = earlier.map_or(Page::Cover, |(shown, _)| shown.home.clone());
                let place = ShownDeck { deck, document, home }.at(page, &mut self.session);
                self.enter(place);
            }
        }
    }

    pub(super) fn open_in_workspace(&mut self, opened: Opened) {
        if let Place::Workspace(workspace) = &mut self.place {
            return workspace.open(opened, &mut self.session);
        }
        let workspace = Workspace::new(opened, &self.session.library);
        let left = self.session.last_opened.clone();
        if left.is_lost_in(&workspace.opened()) {
            self.session.instance_undo.remember_view(left);
        }
        self.enter(Place::Workspace(workspace));
    }
}
