//! Short ways to reach the document.

use js_sys::{Object, Reflect};
use wasm_bindgen::prelude::*;
use web_sys::{Element, Event, HtmlElement, HtmlInputElement};
use yew::{NodeRef, TargetCast};

use crate::figure::{Area, Point};

pub(super) fn window() -> web_sys::Window {
    web_sys::window().expect("the page runs in a window")
}

pub(super) fn document() -> web_sys::Document {
    window().document().expect("a window has a document")
}

pub(super) fn element_under((x, y): Point) -> Option<Element> {
    document().element_from_point(x, y)
}

/// The element that an event began at. Its `target` would hide one in a shadow root from the window.
pub(super) fn origin(event: &Event) -> Option<Element> {
    event.composed_path().get(0).dyn_into().ok()
}

/// The element itself, or its nearest ancestor, that matches.
pub(super) fn closest(element: &Element, selector: &str) -> Option<Element> {
    element.closest(selector).ok()?
}

/// Whether an event began in an element that matches.
pub(super) fn began_in(event: &Event, selector: &str) -> bool {
    origin(event).and_then(|element| closest(&element, selector)).is_some()
}

pub(super) fn select_all(container: &Element, selector: &str) -> Vec<Element> {
    let found = container.query_selector_all(selector).expect("the selector is valid");
    (0..found.length()).filter_map(|index| found.get(index)).map(JsCast::unchecked_into).collect()
}

/// An element's box in the window.
pub(super) fn box_of(element: &Element) -> Area {
    let rect = element.get_bounding_client_rect();
    Area { at: (rect.x() as f32, rect.y() as f32), size: (rect.width() as f32, rect.height() as f32) }
}

/// Scrolls just enough to show an element, with the `scroll-margin` that it has.
pub(super) fn reveal(element: &Element) {
    element.unchecked_ref::<Scrollable>().scroll_into_view(&object(&[("block", "nearest".into())]));
}

#[wasm_bindgen]
extern "C" {
    type Scrollable;

    #[wasm_bindgen(method, js_name = scrollIntoView)]
    fn scroll_into_view(this: &Scrollable, options: &Object);
}

pub(super) fn focus(element: &Element) {
    // An element that cannot take the focus leaves it where it is.
    let _ = element.unchecked_ref::<HtmlElement>().focus();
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
    closest(element, &format!("[{name}]"))?.get_attribute(name)?.parse().ok()
}

pub(super) fn focus_within(container: &NodeRef, selector: &str) {
    let element =
        container.cast::<Element>().and_then(|container| container.query_selector(selector).ok()?);
    if let Some(element) = element {
        focus(&element);
    }
}
