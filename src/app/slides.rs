//! Making and changing the user's own decks.

use std::rc::Rc;

use super::{App, Destination, Direction, Message, Place, ShownDeck, open_link};
use crate::formats::LONGEST_LINK;
use crate::state::{Body, Content, Deck, DocumentId, HomeworkTask, MOST_SLIDES, Page};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum DeckEdit {
    Title(String),
    Add(Content),
    Replace(usize, Content),
    Caption(usize, String),
    Swap(usize, usize),
    Remove(usize),
}

#[derive(Clone, Debug)]
pub(crate) enum SlidesAction {
    /// Opens the editor on a deck, or with `None` on the deck that was changed last.
    OpenEditor(Option<DocumentId>),
    /// Opens the editor on a copy of this deck.
    StartFrom(Rc<Deck>),
    /// Changes the deck in the editor.
    Edit(DeckEdit),
    Delete,
    BringBack(DocumentId),
    /// Adds the view on show, and leaves the user where they are, to make the next.
    AddView,
    /// Opens a slide's view outside the deck.
    ChangeView(usize),
    /// Puts the view on show in the place of the slide that is being changed.
    UseView,
}

impl DeckEdit {
    /// Typing in one field is one step of Undo.
    fn continues(&self, earlier: &Self) -> bool {
        match (self, earlier) {
            (Self::Title(_), Self::Title(_)) => true,
            (Self::Caption(slide, _), Self::Caption(earlier, _)) => slide == earlier,
            _ => false,
        }
    }

    fn applied_to(self, deck: &Deck) -> Result<Deck, String> {
        let mut deck = deck.clone();
        let count = deck.slides.len();
        match self {
            Self::Add(_) if count >= MOST_SLIDES => {
                return Err(format!("A deck holds at most {MOST_SLIDES} slides."));
            }
            Self::Add(Content::View(link)) | Self::Replace(_, Content::View(link))
                if link.len() > LONGEST_LINK =>
            {
                return Err("This instance is too large for a link, so it cannot be a slide.".to_owned());
            }
            Self::Title(title) => deck.title = title,
            Self::Add(content) => deck.slides.push(content.into()),
            Self::Replace(slide, content) if slide < count => deck.slides[slide].content = content,
            Self::Caption(slide, caption) if slide < count => deck.slides[slide].caption = caption,
            Self::Swap(one, other) if one.max(other) < count => deck.slides.swap(one, other),
            Self::Remove(slide) if slide < count => _ = deck.slides.remove(slide),
            // Another tab has removed the slide that this view was meant for.
            Self::Replace(_, content) => return Self::Add(content).applied_to(&deck),
            Self::Caption(..) | Self::Swap(..) | Self::Remove(_) => {}
        }
        Ok(deck)
    }
}

impl App {
    /// The deck in the editor, or else the one that the editor would open.
    fn deck_in_use(&self) -> Option<DocumentId> {
        match &self.place {
            Place::Deck(deck) if deck.page == Page::Edit => deck.shown.document,
            _ => self.session.library.current_deck(),
        }
    }

    fn show_editor(&mut self, id: Option<DocumentId>) {
        let was_there = matches!(&self.place, Place::Deck(deck) if deck.page == Page::Edit);
        let place = ShownDeck::own(id, &self.session.library).at(Page::Edit, &mut self.session);
        if was_there {
            self.enter(place)
        } else {
            self.go(place)
        }
        self.session.slide_in_hand = None;
    }

    /// Saves a deck as one step of Undo. Being the newest, it becomes the deck that views are added to.
    fn save_deck(&mut self, id: DocumentId, deck: Rc<Deck>) {
        let in_use = self.deck_in_use();
        self.session.deck_undo.remember_document(in_use, id, &self.session.library);
        self.session.library.save(id, Body::Deck(deck));
    }

    fn take_up_deck(&mut self, id: DocumentId, deck: Rc<Deck>) {
        if Some(id) != self.session.library.current_deck() {
            self.save_deck(id, deck);
        }
        self.show_editor(Some(id));
    }

    /// Returns the deck's id, unless the edit was refused.
    fn edit_deck(&mut self, id: Option<DocumentId>, edit: DeckEdit, continues: bool) -> Option<DocumentId> {
        let ShownDeck { deck, document, .. } = ShownDeck::own(id, &self.session.library);
        let edited = match edit.applied_to(&deck) {
            Ok(edited) if edited == *deck => return document,
            Ok(edited) => Rc::new(edited),
            Err(refusal) => {
                self.session.message = Some(Message::Error(refusal));
                return None;
            }
        };
        let id = document.unwrap_or_else(|| self.session.library.new_id());
        if continues {
            self.session.library.save(id, Body::Deck(edited));
        } else {
            self.save_deck(id, edited);
        }
        Some(id)
    }

    fn edit_in_editor(&mut self, edit: DeckEdit) {
        let Place::Deck(editor) = &self.place else { return };
        if editor.page != Page::Edit {
            return;
        }
        let continues = editor.last_edit.as_ref().is_some_and(|last| edit.continues(last));
        if let Some(id) = self.edit_deck(editor.shown.document, edit.clone(), continues)
            && let Place::Deck(editor) = &mut self.place
        {
            editor.shown = ShownDeck::own(Some(id), &self.session.library);
            editor.last_edit = Some(edit);
        }
    }

    /// In homework, a view in which the student makes the moves becomes a task. If it cannot, the user is told why.
    fn view_as_slide(&mut self, deck: Option<DocumentId>) -> Option<Content> {
        let stage =
            self.place.stage().filter(|stage| self.place.deck().is_none() && stage.shared.is_one_view())?;
        let is_homework = ShownDeck::own(deck, &self.session.library).deck.is_homework();
        match if is_homework { HomeworkTask::of_view(&stage.shared, &stage.known) } else { None } {
            None => Some(Content::View(stage.shared.unpresented().encode())),
            Some(Ok(task)) => Some(Content::Task(task)),
            Some(Err(refusal)) => {
                self.session.message = Some(Message::Error(refusal));
                None
            }
        }
    }

    /// The title of the deck that views are added to. It is empty if that has none, or if there is no deck yet.
    pub(crate) fn title_of_deck_in_use(&self) -> String {
        ShownDeck::own(self.deck_in_use(), &self.session.library).deck.title.trim().to_owned()
    }

    fn add_view(&mut self, view: Content) {
        let remark = if matches!(view, Content::Task(_)) { " It is a marked task." } else { "" };
        if let Some(id) = self.edit_deck(self.deck_in_use(), DeckEdit::Add(view), false) {
            let deck = ShownDeck::own(Some(id), &self.session.library).deck;
            let message = format!("Added as slide {} of “{}”.{remark}", deck.slides.len(), deck.name());
            self.session.message = Some(Message::Done(message));
        }
    }

    fn change_view(&mut self, slide: usize) {
        let ShownDeck { deck, document, .. } = ShownDeck::own(self.deck_in_use(), &self.session.library);
        let (id, link) = match (document, deck.slides.get(slide).map(|slide| &slide.content)) {
            (Some(id), Some(Content::View(link))) => (id, link),
            (Some(id), Some(Content::Task(HomeworkTask::Own(own)))) => (id, &own.link),
            _ => return,
        };
        match open_link(link) {
            Ok(shared) => {
                self.open(Destination::View(shared.unpresented()), None);
                self.session.visit += 1;
                self.session.slide_in_hand = Some((id, slide));
            }
            Err(error) => self.session.message = Some(Message::Error(error)),
        }
    }

    fn delete_deck(&mut self, id: DocumentId) {
        let name = ShownDeck::own(Some(id), &self.session.library).deck.name().to_owned();
        self.session.deck_undo.remember_document(Some(id), id, &self.session.library);
        self.session.library.delete(id);
        self.show_editor(self.session.library.current_deck());
        self.session.message =
            Some(Message::Notice(format!("“{name}” was deleted. Undo or the Decks menu brings it back.")));
    }

    pub(super) fn act_on_slides(&mut self, action: SlidesAction) {
        let library = &mut self.session.library;
        match action {
            SlidesAction::OpenEditor(id) => match ShownDeck::own(id.or(library.current_deck()), library) {
                ShownDeck { document: Some(id), deck, .. } => self.take_up_deck(id, deck),
                ShownDeck { document: None, .. } => self.show_editor(None),
            },
            SlidesAction::StartFrom(deck) => {
                let id = library.find(&Body::Deck(deck.clone())).unwrap_or_else(|| library.new_id());
                self.take_up_deck(id, deck);
            }
            SlidesAction::BringBack(id) => {
                if let Some(Body::Deck(deck)) = library.deleted(id) {
                    self.take_up_deck(id, deck);
                }
            }
            SlidesAction::Edit(edit) => self.edit_in_editor(edit),
            SlidesAction::Delete => {
                if let Some((ShownDeck { document: Some(id), .. }, Page::Edit)) = self.place.deck() {
                    self.delete_deck(*id);
                }
            }
            SlidesAction::AddView => {
                if let Some(view) = self.view_as_slide(self.deck_in_use()) {
                    self.add_view(view);
                }
            }
            SlidesAction::ChangeView(slide) => self.change_view(slide),
            SlidesAction::UseView => {
                if let Some((id, slide)) = self.session.slide_in_hand
                    && let Some(view) = self.view_as_slide(Some(id))
                    && let Some(id) = self.edit_deck(Some(id), DeckEdit::Replace(slide, view), false)
                {
                    self.show_editor(Some(id));
                }
            }
        }
    }

    pub(super) fn travel_in_decks(&mut self, direction: Direction) {
        let in_use = self.deck_in_use();
        if let Some(id) = self.session.deck_undo.travel(direction, in_use, &mut self.session.library) {
            let library = &self.session.library;
            self.show_editor(id.filter(|&id| library.get(id).is_some()).or(library.current_deck()));
        }
    }
}
