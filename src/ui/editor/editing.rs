use std::rc::Rc;

use yew::prelude::*;

use super::field::Field;
use crate::formats::typed_number;
use crate::model::{Edit, Instance, Part, Scale};
use crate::ui::MAX_ITEMS;
use crate::ui::state::{Action, Dispatch, Gesture, Message, Store};
use crate::ui::widgets::rich;

/// What every part of the editor needs to change the instance.
#[derive(Clone, PartialEq)]
pub(in crate::ui) struct Editing {
    pub instance: Rc<Instance>,
    pub numbering: u32,
    pub dispatch: Dispatch,
}

#[derive(Properties, PartialEq)]
pub(super) struct EditingProps {
    pub editing: Editing,
}

pub(super) fn edited(instance: &Instance, edit: &Edit) -> Result<Instance, String> {
    let next = instance.edited(edit).and_then(|next| next.check_size(MAX_ITEMS).map(|()| next));
    next.map_err(|error| error.to_string())
}

/// A field's caption with the unit, if there is one: "Capacity d (mm)".
pub(super) fn caption(markup: &str, scale: Scale) -> Html {
    html! { <span>{ rich(markup) }{ for scale.unit.map(|unit| format!(" ({})", unit.sign())) }</span> }
}

impl Editing {
    pub(in crate::ui) fn of(store: &Store) -> Self {
        Self {
            instance: store.shared.instance.clone(),
            numbering: store.numbering,
            dispatch: store.dispatcher(),
        }
    }

    pub(in crate::ui) fn apply(&self, edit: &Edit, gesture: Gesture) {
        if matches!(edit, Edit::RemoveClass(_) | Edit::MoveClass { .. } | Edit::MoveItem { .. }) {
            self.dispatch.dispatch(Action::Renumber);
        }
        match edited(&self.instance, edit) {
            Ok(instance) => self.dispatch.dispatch(Action::Edit(instance, gesture)),
            Err(error) => Message::Error(error).send(&self.dispatch),
        }
    }

    pub(in crate::ui) fn on_click(&self, edit: Edit) -> Callback<MouseEvent> {
        let this = self.clone();
        Callback::from(move |_| this.apply(&edit, None))
    }

    /// A field whose text `read` turns into an action, or into what is wrong with it.
    pub(super) fn field(
        &self,
        label: impl Into<AttrValue>,
        value: String,
        placeholder: Option<String>,
        read: impl Fn(String, Gesture) -> Result<Action, String> + 'static,
    ) -> Html {
        let label = label.into();
        let gesture = label.clone();
        let read = Callback::from(move |text| read(text, Some(gesture.clone())));
        html! { <Field {label} {value} {placeholder} {read} numbering={self.numbering} dispatch={self.dispatch.clone()} /> }
    }

    pub(super) fn number(&self, label: impl Into<AttrValue>, part: Part) -> Html {
        let instance = self.instance.clone();
        let shown = instance.scale_of(part).amount(instance.value_of(part).into()).to_string();
        self.field(label, shown, None, move |text, gesture| {
            Ok(Action::Edit(edited(&instance, &Edit::Set(part, typed_number(&text)?))?, gesture))
        })
    }

    pub(super) fn name(
        &self,
        label: String,
        value: &str,
        placeholder: String,
        edit: impl Fn(String) -> Edit + 'static,
    ) -> Html {
        let instance = self.instance.clone();
        self.field(label, value.to_owned(), Some(placeholder), move |text, gesture| {
            Ok(Action::Edit(edited(&instance, &edit(text))?, gesture))
        })
    }
}
