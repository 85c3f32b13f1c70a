//! The user's own decks, and the changes to them.

use std::rc::Rc;

use super::{Message, State};
use crate::formats::LONGEST_LINK;
use crate::state::{Content, Deck, MOST_SLIDES, OpenDeck, Page, SharedState};
use crate::ui::links::open_link;

const MOST_UNDOS: usize = 200;

#[derive(Clone)]
pub(in crate::ui) enum ShelfEdit {
    /// Turns to a deck, which is put on the shelf unless it is there.
    Take(Rc<Deck>),
    Discard,
    Title(String),
    Add(Content),
    Replace(usize, Content),
    Caption(usize, String),
    Swap(usize, usize),
    Remove(usize),
}

impl ShelfEdit {
    /// Typing in one field is one step of Undo.
    fn continues(&self, earlier: &Self) -> bool {
        match (self, earlier) {
            (Self::Title(_), Self::Title(_)) => true,
            (Self::Caption(slide, _), Self::Caption(earlier, _)) => slide == earlier,
            _ => false,
        }
    }
}

#[derive(Clone, Default)]
pub(in crate::ui) struct Shelf {
    /// The first is the one being worked on.
    pub decks: Vec<Rc<Deck>>,
    /// The slide whose view was opened to be changed.
    pub slide_in_hand: Option<usize>,
    past: Vec<Vec<Rc<Deck>>>,
    last_edit: Option<ShelfEdit>,
}

impl Shelf {
    pub(super) fn holding(decks: Vec<Rc<Deck>>) -> Self {
        Self { decks, ..Self::default() }
    }

    pub(in crate::ui) fn current(&self) -> Rc<Deck> {
        self.decks.first().cloned().unwrap_or_default()
    }

    pub(in crate::ui) fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub(super) fn undo(&mut self) {
        if let Some(decks) = self.past.pop() {
            (self.decks, self.last_edit) = (decks, None);
        }
    }

    fn current_mut(&mut self) -> &mut Deck {
        if self.decks.is_empty() {
            self.decks.push(Rc::default());
        }
        Rc::make_mut(&mut self.decks[0])
    }

    pub(super) fn apply(&mut self, edit: ShelfEdit) {
        let (before, count) = (self.decks.clone(), self.current().slides.len());
        self.slide_in_hand = None;
        match edit.clone() {
            ShelfEdit::Take(deck) => {
                self.decks.retain(|other| *other != deck && **other != Deck::default());
                self.decks.insert(0, deck);
            }
            ShelfEdit::Discard => self.decks = before.iter().skip(1).cloned().collect(),
            ShelfEdit::Title(title) => self.current_mut().title = title,
            ShelfEdit::Add(content) => self.current_mut().slides.push(content.into()),
            ShelfEdit::Replace(slide, content) if slide < count => {
                self.current_mut().slides[slide].content = content
            }
            ShelfEdit::Caption(slide, caption) if slide < count => {
                self.current_mut().slides[slide].caption = caption
            }
            ShelfEdit::Swap(one, other) if one.max(other) < count => {
                self.current_mut().slides.swap(one, other)
            }
            ShelfEdit::Remove(slide) if slide < count => drop(self.current_mut().slides.remove(slide)),
            // Another tab has removed the slide.
            _ => {}
        }
        let is_typing_on = self.last_edit.take().is_some_and(|last| edit.continues(&last));
        if self.decks != before && !is_typing_on {
            self.past.push(before);
            self.past.drain(..self.past.len().saturating_sub(MOST_UNDOS));
        }
        self.last_edit = Some(edit);
    }
}

impl State {
    fn refusal(&self, edit: &ShelfEdit) -> Option<String> {
        match edit {
            ShelfEdit::Add(_) if self.shelf.current().slides.len() >= MOST_SLIDES => {
                Some(format!("A deck holds at most {MOST_SLIDES} slides."))
            }
            ShelfEdit::Add(Content::View(link)) | ShelfEdit::Replace(_, Content::View(link))
                if link.len() > LONGEST_LINK =>
            {
                Some("This instance is too large for a link, and so for a slide.".to_owned())
            }
            _ => None,
        }
    }

    /// Adding a view leaves the user where they are, to make the next. Any other change is seen in the editor.
    pub(super) fn shelve(&mut self, edit: ShelfEdit) {
        if let Some(refusal) = self.refusal(&edit) {
            return self.message = Some(Message::Error(refusal));
        }
        let adds_view = matches!(edit, ShelfEdit::Add(Content::View(_)));
        Rc::make_mut(&mut self.shelf).apply(edit);
        let deck = self.shelf.current();
        if adds_view {
            self.message =
                Some(Message::Done(format!("Added as slide {} of “{}”.", deck.slides.len(), deck.name())));
        } else if !self.is_at(&Page::Edit) {
            self.open_deck(OpenDeck { deck, page: Page::Edit });
            self.visit += 1;
        }
    }

    /// Opens a slide's view in the workspace, from where it can replace itself.
    pub(super) fn change_view(&mut self, slide: usize, link: &str) {
        match open_link(link) {
            Ok(shared) => {
                self.go(SharedState { presenting: false, ..shared });
                Rc::make_mut(&mut self.shelf).slide_in_hand = Some(slide);
            }
            Err(error) => self.message = Some(Message::Error(error)),
        }
    }
}
