use web_sys::HtmlSelectElement;
use yew::prelude::*;

#[derive(Clone, PartialEq)]
pub(in crate::ui) struct Choice {
    /// The heading that it stands under, if not empty.
    pub group: &'static str,
    pub text: String,
}

#[derive(Properties, PartialEq)]
pub(in crate::ui) struct Props {
    pub label: AttrValue,
    pub choices: Vec<Choice>,
    pub chosen: usize,
    pub on_choose: Callback<usize>,
}

#[component]
pub(in crate::ui) fn Select(props: &Props) -> Html {
    let node = use_node_ref();
    let (element, chosen) = (node.clone(), props.chosen);
    // Once the user has chosen, the `selected` attribute no longer moves the selection.
    use_effect(move || {
        element
            .cast::<HtmlSelectElement>()
            .filter(|select| select.selected_index() != chosen as i32)
            .into_iter()
            .for_each(|select| select.set_selected_index(chosen as i32))
    });
    let onchange = props
        .on_choose
        .reform(|event: Event| event.target_unchecked_into::<HtmlSelectElement>().selected_index() as usize);
    let group = |choices: &[Choice]| {
        let options: Html =
            choices.iter().map(|choice| html! { <option>{ choice.text.clone() }</option> }).collect();
        match choices[0].group {
            "" => options,
            label => html! { <optgroup {label}>{ options }</optgroup> },
        }
    };
    html! {
        <select ref={node} aria-label={props.label.clone()} {onchange}>
            { for props.choices.chunk_by(|one, next| one.group == next.group).map(group) }
        </select>
    }
}

/// A drop-down list of values with their texts.
pub(in crate::ui) fn select<T: Copy + PartialEq + 'static>(
    label: &'static str,
    choices: impl IntoIterator<Item = (T, impl Into<String>)>,
    current: T,
    on_choose: Callback<T>,
) -> Html {
    let (values, choices): (Vec<T>, Vec<Choice>) =
        choices.into_iter().map(|(value, text)| (value, Choice { group: "", text: text.into() })).unzip();
    let chosen = values.iter().position(|&value| value == current).unwrap_or(0);
    html! { <Select {label} {choices} {chosen} on_choose={on_choose.reform(move |index: usize| values[index])} /> }
}
