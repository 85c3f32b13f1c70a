//! A compact stepper for other people's pages. It touches no address, no storage, and no key pressed outside it.

use wasm_bindgen::prelude::*;
use yew::prelude::*;

use super::stage::stage;
use super::state::{State, Store};
use super::toast::toast;
use super::widgets::{BinTable, Drawing, define_colours};
use super::{MAX_ITEMS, browser, shortcuts};
use crate::formats::{Learner, Link, Mode, View};
use crate::solver::Algorithm;
use crate::teach::{coherent, comparison};

#[derive(Properties, PartialEq)]
struct Props {
    link: Link,
}

#[component]
fn Embed(Props { link }: &Props) -> Html {
    let store: Store = use_reducer(|| State::new(link.clone(), Learner::default()));
    browser::use_search(&store);
    let keys = store.clone();
    let onkeydown = Callback::from(move |event: KeyboardEvent| {
        shortcuts::step(&event, &keys);
        // A slide deck around it uses the same keys.
        if event.default_prevented() {
            event.stop_propagation();
        }
    });
    let view = if store.link.view == View::Compare {
        let figure = std::rc::Rc::new(comparison(&store.link, &store.knowledge));
        html! { <section class="card stage" aria-label="Side by side"><Drawing figure={figure.clone()} /><BinTable {figure} /></section> }
    } else {
        stage(&store, false)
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

/// Shows a link's steps, or its comparison, in `root`.
#[wasm_bindgen]
pub fn embed(root: web_sys::HtmlElement, host: browser::Host, address: &str) -> Result<Embedded, JsError> {
    let link = coherent(if address.is_empty() { Link::opening() } else { Link::decode(address, MAX_ITEMS)? });
    let view = if link.view == View::Compare || link.mode == Mode::Challenge {
        View::Compare
    } else {
        View::Explore
    };
    let against = if link.view == View::Compare { link.against } else { Algorithm::EXACT };
    let link = Link { view, against, mode: Mode::Watch, screen: None, ..link };
    browser::adopt(host);
    define_colours(&root);
    Ok(Embedded(yew::Renderer::<Embed>::with_root_and_props(root.into(), Props { link }).render()))
}
