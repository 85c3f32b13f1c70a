//! Small controls that know nothing of the state: values in, callbacks out.

mod bin_table;
mod buttons;
mod canvas;
mod chip;
mod colours;
mod drawing;
mod pager;
mod select;
mod text;

pub(super) use bin_table::BinTable;
pub(super) use buttons::{Icon, button, icon, icon_button};
pub(super) use chip::item_chip;
pub(super) use colours::{colour_class, define_colours};
pub(super) use drawing::Drawing;
pub(super) use pager::Page;
pub(super) use select::{Choice, Select, select};
pub(super) use text::rich;

use wasm_bindgen::JsCast;
use web_sys::{Element, Event, HtmlElement, HtmlInputElement};
use yew::{NodeRef, TargetCast};

pub(super) fn input_value(event: &Event) -> String {
    event.target_unchecked_into::<HtmlInputElement>().value()
}

/// The number in the attribute `name` of an element or of its nearest ancestor that has it.
pub(super) fn data_number(element: &Element, name: &str) -> Option<u32> {
    element.closest(&format!("[{name}]")).ok()??.get_attribute(name)?.parse().ok()
}

pub(super) fn focus_within(container: &NodeRef, selector: &str) {
    let element =
        container.cast::<Element>().and_then(|container| container.query_selector(selector).ok()?);
    if let Some(element) = element {
        // An element that cannot take the focus leaves it where it is.
        let _ = element.unchecked_into::<HtmlElement>().focus();
    }
}
