use yew::prelude::*;

use super::editing::{EditingProps, edited};
use crate::formats::typed_weights;
use crate::model::{Edit, Instance};
use crate::ui::MAX_ITEMS;
use crate::ui::dom::input_value;
use crate::ui::state::Action;
use crate::ui::widgets::{select, submit_button};

/// A list of thousands of classes is cut to this many on either side of the chosen one.
const CLASSES_AROUND: u32 = 50;

pub(super) fn class_select(
    label: &'static str,
    instance: &Instance,
    class: u32,
    on_choose: Callback<u32>,
) -> Html {
    let last = instance.classes().len() as u32 - 1;
    let mut classes = vec![0];
    classes.extend(class.saturating_sub(CLASSES_AROUND)..=last.min(class + CLASSES_AROUND));
    classes.push(last);
    classes.dedup();
    select(label, classes.into_iter().map(|class| (class, instance.class_label(class))), class, on_choose)
}

fn with_items(instance: &Instance, class: u32, text: &str) -> Result<Instance, String> {
    let weights = typed_weights(text, MAX_ITEMS)?;
    if weights.is_empty() {
        return Err("Type one or more weights, such as 4 7 3×2.".into());
    }
    edited(instance, &Edit::AddItems { class, weights })
}

#[component]
pub(super) fn AddItems(props: &EditingProps) -> Html {
    let editing = props.editing.clone();
    let instance = &props.editing.instance;
    let text = use_state_eq(String::new);
    let error = use_state_eq(|| None::<String>);
    let chosen = use_state_eq(|| 0_u32);
    let class = (*chosen).min(instance.classes().len().saturating_sub(1) as u32);
    let add = {
        let (text, error) = (text.clone(), error.setter());
        Callback::from(move |()| {
            let added = with_items(&editing.instance, class, &text).map(|instance| {
                editing.dispatch.dispatch(Action::Edit(instance, None));
                text.set(String::new());
            });
            error.set(added.err());
        })
    };
    let oninput = {
        let (text, error) = (text.setter(), error.setter());
        Callback::from(move |event: InputEvent| {
            text.set(input_value(&event));
            error.set(None);
        })
    };
    html! {
        <form class="add-items">
            <input
                class="own-undo"
                aria-label="Weights to add"
                aria-invalid={error.is_some().then_some("true")}
                autocomplete="off"
                placeholder="Add weights: 4 7 3×2"
                value={(*text).clone()}
                {oninput}
            />
            if instance.classes().len() > 1 {
                { class_select("Class to add to", instance, class, Callback::from(move |class| chosen.set(class))) }
            }
            { submit_button("button", "Add items", add) }
            if let Some(error) = (*error).clone() {
                <p class="error" role="alert">{ error }</p>
            }
        </form>
    }
}
