//! Short ways to reach the document.

use js_sys::{Object, Reflect};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Element, Event, HtmlElement, HtmlInputElement};
use yew::{NodeRef, TargetCast};

pub(super) fn window() -> web_sys::Window {
    web_sys::window().expect("the page runs in a window")
}

pub(super) fn document() -> web_sys::Document {
    window().document().expect("a window has a document")
}

pub(super) fn element_under(pointer: &web_sys::MouseEvent) -> Option<web_sys::Element> {
    document().element_from_point(pointer.client_x() as f32, pointer.client_y() as f32)
}

pub(super) fn object(fields: &[(&str, JsValue)]) -> Object {
    let object = Object::new();
    for (key, value) in fields {
        Reflect::set(&object, &(*key).into(), value).expect("a new object takes any field");
    }
    object
}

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
