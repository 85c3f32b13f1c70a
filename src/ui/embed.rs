//! A compact stepper for other people's pages. It touches no address, no storage, and no key pressed outside it.

use std::rc::Rc;

use wasm_bindgen::prelude::*;
use yew::prelude::*;

use crate::app::open_link;
use crate::state::SharedState;
use crate::teach::still_figure;
use crate::ui::browser;
use crate::ui::input::key_press;
use crate::ui::stage::{Board, Surroundings, stage_card};
use crate::ui::toast::Toast;
use crate::ui::widgets::define_colours;

#[derive(Properties, PartialEq)]
struct Props {
    shared: SharedState,
}

#[component]
fn Embed(Props { shared }: &Props) -> Html {
    let runtime = browser::use_embedded_app(shared);
    let (app, dispatch) = (runtime.app(), &runtime.dispatch);
    let keys = runtime.clone();
    let onkeydown = Callback::from(move |event: KeyboardEvent| {
        keys.dispatch.send_for_key(&event, keys.app().action_for(&key_press(&event)));
        // A slide deck around it uses the same keys.
        if event.default_prevented() {
            event.stop_propagation();
        }
    });
    let Some(stage) = app.place.stage() else { return Html::default() };
    let surroundings = Surroundings::default();
    let still = if stage.comparison.is_some() { None } else { still_figure(&stage.facts()) };
    let view = match still.map(Rc::new) {
        Some(figure) => {
            let board = Board { line: Html::default(), figure, merges: false, under: Html::default() };
            html! { <section class="card stage" aria-label="Figure">{ board.show(stage, &surroundings, dispatch) }</section> }
        }
        None => stage_card(stage, surroundings, dispatch),
    };
    html! {
        <div class="embed" tabindex="-1" {onkeydown}>
            { view }
            <Toast message={app.session.message.clone()} dispatch={dispatch.clone()} />
        </div>
    }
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
    let shared = if address.is_empty() {
        SharedState::opening()
    } else {
        open_link(address).map_err(|error| JsError::new(&error))?
    };
    browser::adopt(host);
    define_colours(&root);
    Ok(Embedded(yew::Renderer::<Embed>::with_root_and_props(root.into(), Props { shared }).render()))
}
