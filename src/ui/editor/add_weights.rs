//! The field that adds items to a class.

use yew::prelude::*;

use super::editing::{Editing, edited};
use crate::formats::typed_weights;
use crate::model::Edit;
use crate::ui::MAX_ITEMS;
use crate::ui::dom::input_value;
use crate::ui::state::Action;

#[derive(Properties, PartialEq)]
pub(super) struct Props {
    pub editing: Editing,
    pub class: u32,
}

/// What was typed, and the numbering of the classes that it was typed under.
#[derive(Clone, Default, PartialEq)]
struct Draft {
    text: String,
    error: Option<String>,
    numbering: u32,
}

/// Enter adds what is typed, and so does leaving the field.
#[component]
pub(super) fn AddWeights(Props { editing, class }: &Props) -> Html {
    let stored = use_state_eq(Draft::default);
    let (class, numbering) = (*class, editing.numbering);
    let draft = if stored.numbering == numbering { (*stored).clone() } else { Draft::default() };
    let is_blank = draft.text.trim().is_empty();

    let (editing, text, setter) = (editing.clone(), draft.text.clone(), stored.setter());
    let add = Callback::from(move |()| {
        let weights = typed_weights(&text, MAX_ITEMS);
        match weights.and_then(|weights| edited(&editing.instance, &Edit::AddItems { class, weights })) {
            Ok(instance) => {
                editing.dispatch.dispatch(Action::Edit(instance, None));
                setter.set(Draft::default());
            }
            Err(error) => setter.set(Draft { text: text.clone(), error: Some(error), numbering }),
        }
    });
    let (enter, setter) = (add.clone(), stored.setter());
    let onkeydown = Callback::from(move |event: KeyboardEvent| match event.key().as_str() {
        "Enter" if !is_blank => {
            event.prevent_default();
            enter.emit(());
        }
        "Escape" => setter.set(Draft::default()),
        _ => {}
    });
    let setter = stored.setter();
    let oninput = Callback::from(move |event: InputEvent| {
        setter.set(Draft { text: input_value(&event), error: None, numbering })
    });
    html! {
        <>
            <input
                class={classes!("add-weights", (!is_blank).then_some("own-undo"))}
                aria-label={format!("Weights to add to class {}", class + 1)}
                aria-invalid={draft.error.is_some().then_some("true")}
                title="Such as 4 7 3×2, where 3×2 is three of weight 2"
                autocomplete="off"
                placeholder="+ weights"
                value={draft.text}
                onblur={(!is_blank).then(|| add.reform(drop))}
                {oninput}
                {onkeydown}
            />
            if let Some(error) = draft.error {
                <p class="error" role="alert">{ error }</p>
            }
        </>
    }
}
