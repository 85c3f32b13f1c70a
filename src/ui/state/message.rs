use super::{Action, Dispatch};

/// What the page tells the user about something they did.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(in crate::ui) enum Message {
    /// Goes away by itself.
    Done(String),
    Notice(String),
    Error(String),
    /// The clipboard refused this text.
    CopyByHand(String),
}

impl Message {
    pub(in crate::ui) fn send(self, dispatch: &Dispatch) {
        dispatch.dispatch(Action::Say(Some(self)));
    }
}
