use std::rc::Rc;

use super::session::Session;
use super::{DeckSession, Homework, Lesson, ShownDeck, Stage, StageAction, Workspace};
use crate::state::Page;
use crate::teach::course::LESSONS;
use crate::teach::describe_instance;

/// Where the user is. Each variant owns its state, so leaving it needs no resets.
#[derive(Clone)]
pub(crate) enum Place {
    /// Explore or Compare.
    Workspace(Workspace),
    /// One screen of the course, or its contents.
    Lesson(Lesson),
    /// Any page of a deck, apart from a task.
    Deck(DeckSession),
    /// A student at one task of a deck.
    Homework(Homework),
    /// A stepper in someone else's page. It has no address and no storage.
    Embedded(Rc<Stage>),
}

impl Place {
    /// A deck's cover, its editor and its marks have none.
    pub(crate) fn stage(&self) -> Option<&Rc<Stage>> {
        match self {
            Self::Workspace(Workspace { stage, .. })
            | Self::Lesson(Lesson { stage })
            | Self::Homework(Homework { stage, .. })
            | Self::Embedded(stage) => Some(stage),
            Self::Deck(deck) => deck.stage.as_ref(),
        }
    }

    /// The deck that is open, and its page.
    pub(crate) fn deck(&self) -> Option<(&ShownDeck, Page)> {
        match self {
            Self::Deck(deck) => Some((&deck.shown, deck.page.clone())),
            Self::Homework(homework) => Some((&homework.shown, Page::Slide(homework.slide))),
            Self::Workspace(_) | Self::Lesson(_) | Self::Embedded(_) => None,
        }
    }

    pub(crate) fn is_presenting(&self) -> bool {
        self.stage().is_some_and(|stage| stage.shared.presenting)
    }

    pub(super) fn act_on_stage(&mut self, action: StageAction, session: &mut Session) {
        match self {
            Self::Workspace(workspace) => workspace.act(action, session),
            Self::Homework(homework) => homework.act(action, session),
            Self::Lesson(Lesson { stage })
            | Self::Deck(DeckSession { stage: Some(stage), .. })
            | Self::Embedded(stage) => {
                Rc::make_mut(stage).act(action, &mut session.message);
            }
            Self::Deck(_) => {}
        }
    }

    /// Shows what another tab has made of the document that is open here.
    pub(super) fn follow_library(&mut self, session: &mut Session) {
        match self {
            Self::Workspace(workspace) => workspace.follow_library(&session.library),
            Self::Deck(deck) => deck.follow_library(&session.library),
            Self::Homework(homework) => homework.follow_library(&session.library),
            Self::Lesson(_) | Self::Embedded(_) => {}
        }
    }

    /// For the tab's title.
    pub(super) fn subject(&self) -> String {
        match self {
            Self::Workspace(Workspace { stage, .. }) | Self::Embedded(stage) => {
                describe_instance(&stage.shared)
            }
            Self::Lesson(lesson) => match lesson.screen() {
                Some(index) => {
                    format!(
                        "{}, {}: {}",
                        index.lesson_name(),
                        LESSONS[index.lesson].title,
                        index.screen().title
                    )
                }
                None => "Lessons".to_owned(),
            },
            Self::Deck(DeckSession { shown, .. }) | Self::Homework(Homework { shown, .. }) => {
                shown.deck.name().to_owned()
            }
        }
    }
}
