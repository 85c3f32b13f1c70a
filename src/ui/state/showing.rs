//! A deck on show. While it is, `shared` is the slide's, and the user's own state waits.

use std::rc::Rc;

use super::{ShelfEdit, State};
use crate::state::{Content, Deck, OpenDeck, Page, SharedState};
use crate::ui::links::{Destination, open_link};

#[derive(Clone)]
pub(in crate::ui) struct Show {
    pub open: OpenDeck,
    /// The page that ending a presentation goes back to.
    pub home: Page,
    /// The step that the slide began at.
    pub(super) first_step: Option<usize>,
    users_own: SharedState,
}

impl State {
    pub(in crate::ui) fn open(&self) -> Option<&OpenDeck> {
        self.show.as_ref().map(|show| &show.open)
    }

    pub(in crate::ui) fn is_at(&self, page: &Page) -> bool {
        self.open().is_some_and(|open| open.page == *page)
    }

    pub(in crate::ui) fn slide(&self) -> Option<usize> {
        if let Page::Slide(slide) = self.open()?.page { Some(slide) } else { None }
    }

    /// What the address stands for.
    pub(in crate::ui) fn destination(&self) -> Destination {
        match self.open() {
            Some(open) => Destination::Deck(open.clone()),
            None => Destination::State(self.shared.clone()),
        }
    }

    pub(super) fn end_show(&mut self) {
        if let Some(show) = self.show.take() {
            self.restore(show.users_own);
        }
    }

    /// `None` for a task before the student has given their name.
    fn start_of(&mut self, deck: &Deck, slide: usize) -> Option<SharedState> {
        match &deck.slides[slide].content {
            Content::View(link) => Some(SharedState { presenting: true, ..open_link(link).ok()? }),
            Content::Task(_) => self.resume_task(deck, slide),
        }
    }

    /// A page that cannot be shown gives way to the cover. So does someone else's link to their editor.
    pub(super) fn open_deck(&mut self, OpenDeck { deck, page }: OpenDeck) {
        let earlier_home =
            self.show.as_ref().filter(|show| show.open.deck == deck).map(|show| show.home.clone());
        self.end_show();
        let users_own = SharedState { presenting: false, ..self.shared.clone() };
        let (page, slide) = match page {
            Page::Slide(slide) => {
                self.start_of(&deck, slide).map_or((Page::Cover, None), |start| (page, Some(start)))
            }
            Page::Edit if deck == self.shelf.current() => (page, None),
            Page::Edit if self.shelf.decks.contains(&deck) => {
                Rc::make_mut(&mut self.shelf).apply(ShelfEdit::Take(deck.clone()));
                (page, None)
            }
            Page::Marks if deck.is_homework() => (page, None),
            Page::Work(_) => (page, None),
            Page::Cover | Page::Edit | Page::Marks => (Page::Cover, None),
        };
        let home = match page {
            Page::Edit | Page::Cover => page.clone(),
            _ => earlier_home.unwrap_or(Page::Cover),
        };
        self.restore(slide.unwrap_or_else(|| users_own.clone()));
        self.show =
            Some(Show { open: OpenDeck { deck, page }, home, first_step: self.shared.step, users_own });
    }

    /// Goes to a page of the deck on show, as a new entry in the history.
    pub(super) fn turn_to(&mut self, page: Page) {
        if let Some(deck) = self.open().map(|open| open.deck.clone()) {
            self.open_deck(OpenDeck { deck, page });
            self.visit += 1;
        }
    }

    pub(super) fn go_home(&mut self) {
        if let Some(home) =
            self.show.as_ref().filter(|_| self.slide().is_some()).map(|show| show.home.clone())
        {
            self.turn_to(home);
        }
    }

    /// A presentation stays at its ends, so that a click too many does not end it. Homework goes on to its cover.
    pub(super) fn turn_slide(&mut self, forward: bool) {
        let Some(OpenDeck { deck, .. }) = self.open() else { return };
        let slide = match (self.slide(), forward) {
            (Some(slide), true) => Some(slide + 1),
            (Some(slide), false) => slide.checked_sub(1),
            (None, _) => forward.then_some(0),
        };
        match slide.filter(|&slide| slide < deck.slides.len()) {
            Some(slide) => self.turn_to(Page::Slide(slide)),
            None if deck.is_homework() => self.go_home(),
            None => {}
        }
    }

    /// The editor shows the deck that is being worked on.
    pub(super) fn follow_shelf(&mut self) {
        if let Some(show) = self.show.as_mut().filter(|show| show.open.page == Page::Edit) {
            show.open.deck = self.shelf.current();
        }
    }
}
