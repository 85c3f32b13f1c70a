use yew::prelude::*;

use super::colour_class;
use crate::figure::Target;
use crate::model::{Instance, Item};

/// An item as a button that shows its weight in its class's colour, and points at its block. `note` ends its spoken name.
pub(in crate::ui) fn item_chip(
    instance: &Instance,
    item: u32,
    note: &str,
    pressed: Option<bool>,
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
            data-points={Target::Item(item).to_string()}
            tabindex={if tabbable { "0" } else { "-1" }}
            title={label.clone()}
            aria-label={label}
            aria-pressed={pressed.map(|pressed| pressed.to_string())}
            {onclick}
        >{ weight.to_string() }</button>
    }
}
