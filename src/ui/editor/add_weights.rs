//! The field that adds items to a class.

use yew::prelude::*;

use crate::app::{Draft, Field, WorkspaceAction};
use crate::ui::dispatch::{Dispatch, on};
use crate::ui::dom::input_value;

#[derive(Properties, PartialEq)]
pub(super) struct Props {
    pub class: u32,
    pub draft: Option<Draft>,
    pub dispatch: Dispatch,
}

/// Enter adds what is typed, and so does leaving the field.
#[component]
pub(super) fn AddWeights(Props { class, draft, dispatch }: &Props) -> Html {
    let (class, field) = (*class, Field::NewWeights(*class));
    let text = draft.as_ref().map(|draft| draft.text.clone()).unwrap_or_default();
    let error = draft.as_ref().and_then(|draft| draft.error.clone());
    let keys = dispatch.clone();
    let onkeydown =
        Callback::from(move |event: KeyboardEvent| match (event.key().as_str(), input_value(&event)) {
            ("Enter", text) if !text.trim().is_empty() => {
                keys.send_for_key(&event, Some(WorkspaceAction::AddWeights(class, text)))
            }
            ("Escape", _) => keys.send(WorkspaceAction::RevertField(field)),
            _ => {}
        });
    html! {
        <>
            <input
                class={classes!("add-weights", (!text.trim().is_empty()).then_some("own-undo"))}
                aria-label={format!("Weights to add to class {}", class + 1)}
                aria-invalid={error.is_some().then_some("true")}
                title="For example, 4 7 3×2. Here 3×2 means three items of weight 2."
                autocomplete="off"
                placeholder="+ weights"
                value={text.clone()}
                onfocus={on(dispatch, |_| WorkspaceAction::EnterField)}
                onblur={on(dispatch, move |_| WorkspaceAction::LeaveField(field))}
                oninput={on(dispatch, move |event: InputEvent| WorkspaceAction::Type(field, input_value(&event)))}
                {onkeydown}
            />
            if let Some(error) = error {
                <p class="error" role="alert">{ error }</p>
            }
        </>
    }
}
