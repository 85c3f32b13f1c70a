//! A compact stepper for other people's pages. It touches no address, no storage, and no key pressed outside it.

use wasm_bindgen::prelude::*;
use yew::prelude::*;

use super::links::open_link;
use super::stage::{Board, stage};
use super::state::{State, Store};
use super::toast::toast;
use super::widgets::define_colours;
use super::{browser, shortcuts};
use crate::formats::Learner;
use crate::state::{Mode, SharedState, View};
use crate::teach::course::ScreenIndex;
use crate::teach::{normalised, still_figure};

#[derive(Properties, PartialEq)]
struct Props {
    shared: SharedState,
}

#[component]
fn Embed(Props { shared }: &Props) -> Html {
    let store: Store = use_reducer(|| State::new(shared.clone(), Learner::default()).embedded());
    browser::use_search(&store);
    let keys = store.clone();
    let onkeydown = Callback::from(move |event: KeyboardEvent| {
        shortcuts::step(&event, &keys);
        // A slide deck around it uses the same keys.
        if event.default_prevented() {
            event.stop_propagation();
        }
    });
    let view = match still_figure(&store.facts()).map(std::rc::Rc::new) {
        Some(figure) => html! {
            <section class="card stage" aria-label="Figure">{ Board { line: Html::default(), figure, merges: false, under: Html::default() }.show(&store) }</section>
        },
        None => stage(&store),
    };
    html! { <div class="embed" tabindex="-1" {onkeydown}>{ view }{ toast(&store) }</div> }
}

#[wasm_bindgen]
pub struct Embedded(yew::AppHandle<Embed>);

#[wasm_bindgen]
impl Embedded {
    pub fn destroy(self) {
        self.0.destroy();
    }
}

/// Shows a link's steps, or its one figure, in `root`.
#[wasm_bindgen]
pub fn embed(root: web_sys::HtmlElement, host: browser::Host, address: &str) -> Result<Embedded, JsError> {
    let shared = normalised(if address.is_empty() {
        SharedState::opening()
    } else {
        open_link(address).map_err(|error| JsError::new(&error))?
    });
    let is_still = shared.view == View::Compare
        || shared.mode == Mode::Challenge
        || (ScreenIndex::of(&shared).is_some() && shared.mode == Mode::Watch);
    let shared = if is_still {
        shared
    } else {
        SharedState { view: View::Explore, mode: Mode::Watch, screen: None, ..shared }
    };
    browser::adopt(host);
    define_colours(&root);
    Ok(Embedded(yew::Renderer::<Embed>::with_root_and_props(root.into(), Props { shared }).render()))
}
