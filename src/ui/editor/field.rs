//! A field that takes effect as it is typed in.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::app::{Field, Workspace, WorkspaceAction};
use crate::ui::dispatch::{Dispatch, on};
use crate::ui::dom::input_value;

/// A number field is as wide as its text, between these counts of digits.
const WIDTHS: (usize, usize) = (2, 10);

#[derive(Properties, PartialEq)]
struct Props {
    field: Field,
    label: AttrValue,
    text: String,
    error: Option<String>,
    /// Names have one; numbers do not.
    placeholder: Option<AttrValue>,
    dispatch: Dispatch,
}

fn entry(
    workspace: &Workspace,
    field: Field,
    label: AttrValue,
    placeholder: Option<AttrValue>,
    dispatch: &Dispatch,
) -> Html {
    let (text, error) = match workspace.draft(field) {
        Some(draft) => (draft.text.clone(), draft.error.clone()),
        None => (field.value(&workspace.stage.shared), None),
    };
    html! { <Entry {field} {label} {text} {error} {placeholder} dispatch={dispatch.clone()} /> }
}

pub(super) fn number_field(
    workspace: &Workspace,
    field: Field,
    label: AttrValue,
    dispatch: &Dispatch,
) -> Html {
    entry(workspace, field, label, None, dispatch)
}

pub(super) fn name_field(
    workspace: &Workspace,
    field: Field,
    label: AttrValue,
    placeholder: AttrValue,
    dispatch: &Dispatch,
) -> Html {
    entry(workspace, field, label, Some(placeholder), dispatch)
}

/// Handlers for focus, press and release that select a field's text, so that typing replaces it. A click on
/// text that is all selected places the caret.
#[hook]
fn use_selecting(
    dispatch: &Dispatch,
) -> (Callback<FocusEvent>, Callback<PointerEvent>, Callback<MouseEvent>) {
    let was_selected = use_mut_ref(|| false);
    let noted = was_selected.clone();
    let onpointerdown = Callback::from(move |event: PointerEvent| {
        let field = event.target_unchecked_into::<HtmlInputElement>();
        let has_selection = field.selection_start().ok() != field.selection_end().ok();
        *noted.borrow_mut() = has_selection && field.matches(":focus").unwrap_or(false);
    });
    let onmouseup = Callback::from(move |event: MouseEvent| {
        if !*was_selected.borrow() {
            // WebKit would place the caret once the button is up.
            event.prevent_default();
            event.target_unchecked_into::<HtmlInputElement>().select();
        }
    });
    let onfocus = on(dispatch, |event: FocusEvent| {
        event.target_unchecked_into::<HtmlInputElement>().select();
        WorkspaceAction::EnterField
    });
    (onfocus, onpointerdown, onmouseup)
}

#[component]
fn Entry(props: &Props) -> Html {
    let Props { field, text, error, dispatch, .. } = props;
    let (field, text) = (*field, text.clone());
    let is_number = props.placeholder.is_none();
    let keys = dispatch.clone();
    let onkeydown = Callback::from(move |event: KeyboardEvent| match event.key().as_str() {
        "Escape" => keys.send(WorkspaceAction::RevertField(field)),
        "ArrowUp" if is_number => keys.send_for_key(&event, Some(WorkspaceAction::Step(field, 1))),
        "ArrowDown" if is_number => keys.send_for_key(&event, Some(WorkspaceAction::Step(field, -1))),
        _ => {}
    });
    // A name has one line.
    let oninput = on(dispatch, move |event: InputEvent| {
        WorkspaceAction::Type(field, input_value(&event).replace('\n', ""))
    });
    let onblur = on(dispatch, move |_| WorkspaceAction::LeaveField(field));
    let (onfocus, onpointerdown, onmouseup) = use_selecting(dispatch);
    let error_id = error.is_some().then(|| props.label.replace(' ', "-"));
    html! {
        <>
            if is_number {
                <input
                    class="number-field"
                    size={text.len().clamp(WIDTHS.0, WIDTHS.1).to_string()}
                    inputmode="decimal"
                    enterkeyhint="next"
                    autocomplete="off"
                    aria-label={props.label.clone()}
                    aria-invalid={error.is_some().then_some("true")}
                    aria-describedby={error_id.clone()}
                    value={text.clone()}
                    {oninput}
                    {onblur}
                    {onkeydown}
                    {onfocus}
                    {onpointerdown}
                    {onmouseup}
                />
            } else {
                // The style sheet sizes it by a copy of its text, so that a long name wraps.
                <span class="name-field" data-text={text.clone()}>
                    <textarea rows="1" cols="1" enterkeyhint="next" aria-label={props.label.clone()} placeholder={props.placeholder.clone()} value={text} {oninput} {onblur} {onkeydown} {onfocus} />
                </span>
            }
            if let Some(error) = error {
                <p class="error" role="alert" id={error_id}>{ error.clone() }</p>
            }
        </>
    }
}
