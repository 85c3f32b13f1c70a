//! How components say what the user did.

use std::rc::Rc;

use yew::prelude::*;

use crate::app::{Action, Stage};

/// It never changes, so it gives no component a reason to redraw.
#[derive(Clone, PartialEq)]
pub(super) struct Dispatch(pub Callback<Action>);

impl Dispatch {
    pub(super) fn send(&self, action: impl Into<Action>) {
        self.0.emit(action.into());
    }

    /// Sends a key's action, if it has one, in place of what the browser would do.
    pub(super) fn send_for_key(&self, event: &KeyboardEvent, action: Option<impl Into<Action>>) {
        if let Some(action) = action {
            event.prevent_default();
            self.send(action);
        }
    }
}

#[derive(Properties, PartialEq)]
pub(super) struct StageProps {
    pub stage: Rc<Stage>,
    pub dispatch: Dispatch,
}

/// A callback that sends what `action` makes of its argument.
pub(super) fn on<Input, A: Into<Action>>(
    dispatch: &Dispatch,
    action: impl Fn(Input) -> A + 'static,
) -> Callback<Input> {
    let dispatch = dispatch.clone();
    Callback::from(move |input| dispatch.send(action(input)))
}

/// A callback that sends one action.
pub(super) fn on_click(dispatch: &Dispatch, action: impl Into<Action>) -> Callback<MouseEvent> {
    let action = action.into();
    on(dispatch, move |_| action.clone())
}
