//! Starting and ending a presentation, and what a clicker does in one.

use std::rc::Rc;

use super::{App, DeckAction, DeckSession, Lesson, Place, StageAction};
use crate::state::Page;

impl App {
    pub(super) fn present(&mut self, is_presenting: bool) {
        match &self.place {
            Place::Deck(DeckSession { shown, page: Page::Slide(_), .. }) if !is_presenting => {
                self.act_on_deck(DeckAction::Turn(shown.home.clone()));
            }
            Place::Workspace(_) | Place::Lesson(_) => {
                self.place.act_on_stage(StageAction::Present(is_presenting), &mut self.session);
            }
            Place::Deck(_) | Place::Homework(_) | Place::Embedded(_) => {}
        }
    }

    /// A full-screen browser keeps Esc from the page. So this does what that key would have done.
    pub(super) fn leave_fullscreen(&mut self) {
        if self.session.dialog.take().is_some() {
            self.session.has_lost_fullscreen = true;
        } else {
            self.present(false);
        }
    }

    /// A clicker's button: the next step, or else the next slide or screen.
    pub(super) fn advance(&mut self, forward: bool) {
        self.session.has_lost_fullscreen = false;
        let slide = match &self.place {
            Place::Deck(deck) => deck.start.as_ref(),
            Place::Workspace(_) | Place::Lesson(_) | Place::Embedded(_) => None,
            // A clicker would show the answer.
            Place::Homework(_) => return,
        };
        if let Some(action) = self.place.stage().and_then(|stage| stage.advance(forward, slide)) {
            return self.place.act_on_stage(action, &mut self.session);
        }
        let visit = self.session.visit;
        self.turn(forward);
        if !forward && self.session.visit != visit {
            self.meet_at_its_end();
        }
    }

    fn turn(&mut self, forward: bool) {
        match &self.place {
            Place::Deck(_) => self.act_on_deck(DeckAction::TurnSlide { forward }),
            Place::Lesson(lesson) => {
                let beside = lesson
                    .screen()
                    .and_then(|screen| if forward { screen.next() } else { screen.previous() });
                if let Some(screen) = beside {
                    self.visit(screen);
                }
            }
            Place::Workspace(_) | Place::Homework(_) | Place::Embedded(_) => {}
        }
    }

    /// A slide that was shown before stays as it was left.
    fn meet_at_its_end(&mut self) {
        match &mut self.place {
            Place::Deck(DeckSession {
                shown, page: Page::Slide(slide), stage: Some(stage), start, ..
            }) if self.session.slide_as_left(&shown.deck, *slide).is_none() && !shown.deck.is_homework() => {
                Rc::make_mut(stage).wind_to_end(start.as_ref());
            }
            Place::Lesson(Lesson { stage }) => Rc::make_mut(stage).wind_to_end(None),
            Place::Deck(_) | Place::Workspace(_) | Place::Homework(_) | Place::Embedded(_) => {}
        }
    }
}
