//! The page. It has one [state](state::State), one [action](state::Action) enum and one reducer.

mod app;
mod browser;
mod compare;
mod decks;
mod dom;
mod drawing;
mod editor;
mod embed;
mod export_menu;
mod header;
mod import;
mod lessons;
mod links;
mod qr_code;
mod search;
mod shortcuts;
mod side;
mod stage;
mod state;
mod tabs;
mod toast;
mod widgets;

use wasm_bindgen::prelude::*;

/// The most items, and classes, that the page opens.
const MAX_ITEMS: usize = 100_000;

/// Shows the whole page in `root`.
#[wasm_bindgen]
pub fn start(root: web_sys::HtmlElement, host: browser::Host) {
    browser::adopt(host);
    widgets::define_colours(&root);
    yew::Renderer::<app::App>::with_root(root.into()).render();
}
