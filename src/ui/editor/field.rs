use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::model::Number;
use crate::ui::dom::input_value;
use crate::ui::state::{Action, Dispatch};

/// A number field is as wide as its text, between these counts of digits.
const WIDTHS: (usize, usize) = (2, 10);

#[derive(Properties, PartialEq)]
pub(super) struct Props {
    pub label: AttrValue,
    pub value: String,
    /// Names have one; numbers do not.
    pub placeholder: Option<String>,
    pub read: Callback<String, Result<Action, String>>,
    pub numbering: u32,
    pub dispatch: Dispatch,
}

/// What was typed, and the field and numbering that it was typed for.
#[derive(Clone, PartialEq)]
struct Draft {
    text: String,
    error: Option<String>,
    owner: (AttrValue, u32),
}

/// Handlers for focus, press and release that select a field's text, so that typing replaces it. A click on
/// text that is all selected places the caret.
#[hook]
fn use_selecting() -> (Callback<FocusEvent>, Callback<PointerEvent>, Callback<MouseEvent>) {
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
    let onfocus =
        Callback::from(|event: FocusEvent| event.target_unchecked_into::<HtmlInputElement>().select());
    (onfocus, onpointerdown, onmouseup)
}

/// An entry that takes effect as it is typed. An invalid one stays as typed, with its reason, and
/// takes effect if a change elsewhere makes it valid.
#[component]
pub(super) fn Field(props: &Props) -> Html {
    let stored = use_state_eq(|| None::<Draft>);
    let owner = (props.label.clone(), props.numbering);
    let draft = (*stored).clone().filter(|draft| draft.owner == owner);
    let error = draft.as_ref().and_then(|draft| draft.error.clone());

    let submit = {
        let (read, dispatch, stored) = (props.read.clone(), props.dispatch.clone(), stored.setter());
        Callback::from(move |(text, keep): (String, bool)| {
            let error = read.emit(text.clone()).map(|action| dispatch.dispatch(action)).err();
            stored.set((keep || error.is_some()).then(|| Draft { text, error, owner: owner.clone() }));
        })
    };
    let (retry, refused) = (submit.clone(), draft.clone().filter(|draft| draft.error.is_some()));
    use_effect_with(props.read.clone(), move |_| {
        refused.into_iter().for_each(|draft| retry.emit((draft.text, false)))
    });

    let onblur = {
        let (dispatch, stored, valid) = (props.dispatch.clone(), stored.setter(), error.is_none());
        Callback::from(move |_| {
            dispatch.dispatch(Action::EndGesture);
            if valid {
                stored.set(None);
            }
        })
    };
    let is_number = props.placeholder.is_none();
    let onkeydown = {
        let (submit, value) = (submit.clone(), props.value.clone());
        Callback::from(move |event: KeyboardEvent| match (event.key().as_str(), value.parse::<Number>()) {
            ("Escape", _) => stored.set(None),
            (key @ ("ArrowUp" | "ArrowDown"), Ok(number)) if is_number => {
                event.prevent_default();
                let step = Number::from(if key == "ArrowUp" { 1 } else { -1 });
                submit.emit((number.plus(step).unwrap_or(number).to_string(), true));
            }
            _ => {}
        })
    };
    let error_id = error.is_some().then(|| props.label.replace(' ', "-"));
    let text = draft.map_or_else(|| props.value.clone(), |draft| draft.text);
    let oninput = submit.reform(|event: InputEvent| (input_value(&event), true));
    let (onfocus, onpointerdown, onmouseup) = use_selecting();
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
                <p class="error" role="alert" id={error_id}>{ error }</p>
            }
        </>
    }
}
