use yew::prelude::*;

use super::colour_class;
use crate::model::{Instance, Item};

/// The small number on a chip, so that colour is not the only cue.
pub(in crate::ui) fn class_mark(instance: &Instance, class: u32) -> Option<String> {
    (instance.classes().len() > 1).then(|| (class + 1).to_string())
}

/// An item as a button that shows its weight and class. `note` ends its spoken name.
pub(in crate::ui) fn item_chip(
    instance: &Instance,
    item: u32,
    note: &str,
    pressed: bool,
    tabbable: bool,
    onclick: Callback<MouseEvent>,
) -> Html {
    let Item { class, weight } = instance.item(item);
    let weight = instance.size(weight);
    let label =
        format!("Item {}, weight {}, {}{note}", item + 1, weight.with_unit(), instance.class_label(class));
    html! {
        <button
            class={classes!("chip", colour_class(class))}
            data-of={class_mark(instance, class)}
            tabindex={if tabbable { "0" } else { "-1" }}
            title={label.clone()}
            aria-label={label}
            aria-pressed={pressed.to_string()}
            {onclick}
        >{ weight.to_string() }</button>
    }
}
