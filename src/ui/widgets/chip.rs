use yew::prelude::*;

use super::colour_class;
use crate::figure::Target;
use crate::model::{Instance, Item, grouped};

/// What a chip says after its item.
pub(in crate::ui) enum ChipNote<'a> {
    /// The end of its spoken name.
    Words(&'a str),
    /// It stands for so many equal items, of which this one is the first.
    Copies(usize),
}

/// An item as a button that shows its weight in its class's colour, and points at its block.
pub(in crate::ui) fn item_chip(
    instance: &Instance,
    item: u32,
    note: ChipNote,
    pressed: Option<bool>,
    tabbable: bool,
    onclick: Callback<MouseEvent>,
) -> Html {
    let Item { class, weight } = instance.item(item);
    let weight = instance.size(weight);
    let (number, size, class_label) = (item + 1, weight.with_unit(), instance.class_label(class));
    let (label, copies) = match note {
        ChipNote::Words(words) => (format!("Item {number}, weight {size}, {class_label}{words}"), None),
        ChipNote::Copies(count) => {
            let count = grouped(count as u64);
            let label = format!(
                "{weight} × {count}: {count} items of weight {size}, from item {number}, {class_label}"
            );
            (label, Some(html! { <small>{ format!(" × {count}") }</small> }))
        }
    };
    html! {
        <button
            class={classes!("chip", colour_class(class), copies.is_some().then_some("folded"))}
            data-points={Target::Item(item).to_string()}
            tabindex={if tabbable { "0" } else { "-1" }}
            title={label.clone()}
            aria-label={label}
            aria-pressed={pressed.map(|pressed| pressed.to_string())}
            {onclick}
        >{ weight.to_string() }{ for copies }</button>
    }
}
