//! What can happen to the page. An action says what the user did, and never carries a new state.

use super::{
    DeckAction, Destination, Dialog, Direction, LessonAction, Message, SlidesAction, StageAction,
    WorkspaceAction,
};
use crate::export::{Format, Look};
use crate::model::Instance;
use crate::state::{DocumentId, View};
use crate::teach::course::ScreenIndex;

/// An action of one place does nothing in another. It may still arrive there, from a control that was on its way out.
#[derive(Clone, Debug)]
pub(crate) enum Action {
    Stage(StageAction),
    Workspace(WorkspaceAction),
    Lesson(LessonAction),
    Deck(DeckAction),
    Slides(SlidesAction),

    /// The browser went to this entry of its history.
    Arrive(String),
    /// The user pasted a link, or pressed something that leads to one.
    Follow(Destination),
    /// The user opened a file.
    Import(Instance),
    Show(View),
    Visit(ScreenIndex),
    Present(bool),
    /// The browser has left full screen, because the user pressed Esc.
    LeftFullscreen,
    /// One of a clicker's two buttons.
    Advance {
        forward: bool,
    },
    /// Undo or Redo.
    Travel(Direction),
    /// Whether the course site took the last report.
    Reported(bool),
    Output(Output),

    Say(Option<Message>),
    SetSpeed(f32),
    ShowDialog(Option<Dialog>),
    /// Another tab has written this key of the browser's storage, or has removed it.
    StorageChanged {
        key: String,
        text: Option<String>,
    },
    /// The browser has tried to store a document.
    Stored {
        id: DocumentId,
        has_succeeded: bool,
    },
}

/// A way to take what is on show out of the page.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Output {
    Link,
    EmbedCode,
    /// The paper, as BibTeX.
    Citation,
    /// The instance's JSON, or the deck's. It needs no worker, so it works whatever else fails.
    Json,
    /// `ending` is that of the file's name. A PNG is drawn from the SVG.
    Export {
        format: Format,
        ending: &'static str,
        look: Look,
    },
    Proof,
    DeckHandout,
    /// The open homework, or else the course, for a course site.
    Package,
    /// Sends the course site its report again.
    SiteReport,
}

impl From<StageAction> for Action {
    fn from(action: StageAction) -> Self {
        Self::Stage(action)
    }
}

impl From<WorkspaceAction> for Action {
    fn from(action: WorkspaceAction) -> Self {
        Self::Workspace(action)
    }
}

impl From<LessonAction> for Action {
    fn from(action: LessonAction) -> Self {
        Self::Lesson(action)
    }
}

impl From<DeckAction> for Action {
    fn from(action: DeckAction) -> Self {
        Self::Deck(action)
    }
}

impl From<SlidesAction> for Action {
    fn from(action: SlidesAction) -> Self {
        Self::Slides(action)
    }
}

impl From<Output> for Action {
    fn from(output: Output) -> Self {
        Self::Output(output)
    }
}

impl From<Message> for Action {
    fn from(message: Message) -> Self {
        Self::Say(Some(message))
    }
}
