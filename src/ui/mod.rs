//! The page. Its components take values and callbacks, and all its state is in [`crate::app`].

mod browser;
mod decks;
mod dispatch;
mod dom;
mod drawing;
mod dropping;
mod editor;
mod embed;
mod header;
mod import;
mod input;
mod lessons;
mod page;
mod present;
mod qr_code;
mod side;
mod stage;
mod toast;
mod why;
mod widgets;
mod workspace;

use wasm_bindgen::prelude::*;

/// Shows the whole page in `root`.
#[wasm_bindgen]
pub fn start(root: web_sys::HtmlElement, host: browser::Host) {
    browser::adopt(host);
    widgets::define_colours(&root);
    yew::Renderer::<page::WholePage>::with_root(root.into()).render();
}
