//! The page. It has one [state](state::State), one [action](state::Action) enum and one reducer.

mod app;
mod browser;
mod compare;
mod dom;
mod drawing;
mod editor;
mod embed;
mod export_menu;
mod header;
mod import;
mod lessons;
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

use crate::state::SharedState;
use crate::teach::course::Stop;

/// The most items, and classes, that the page opens.
const MAX_ITEMS: usize = 100_000;

/// A link, if this page can show it.
fn open_link(address: &str) -> Result<SharedState, String> {
    let shared = SharedState::decode(address, MAX_ITEMS).map_err(|error| error.to_string())?;
    match shared.screen.as_deref().filter(|_| Stop::of(&shared).is_none()) {
        Some(screen) => Err(format!("The link names the screen “{screen}”, which no lesson has.")),
        None => Ok(shared),
    }
}

/// Shows the whole page in `root`.
#[wasm_bindgen]
pub fn start(root: web_sys::HtmlElement, host: browser::Host) {
    browser::adopt(host);
    widgets::define_colours(&root);
    yew::Renderer::<app::App>::with_root(root.into()).render();
}
