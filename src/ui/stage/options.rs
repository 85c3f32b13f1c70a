//! What is set or read too seldom for a place beside the figure.

use std::rc::Rc;

use yew::prelude::*;

use crate::figure::Labels;
use crate::heuristics::MergeOrder;
use crate::state::Mode;
use crate::teach::illustration;
use crate::ui::state::{Action, StoreProps, on};
use crate::ui::widgets::{BinTable, Dialog, Menu, button, rich, select};

const MERGE_ORDERS: [(MergeOrder, &str); 2] =
    [(MergeOrder::LargestFirst, "Largest first"), (MergeOrder::InOrder, "In order")];
const LABELS: [(Labels, &str); 3] =
    [(Labels::Symbols, "Symbols"), (Labels::Weights, "Weights"), (Labels::Names, "Names")];
const SPEEDS: [(f32, &str); 5] = [(0.5, "½×"), (1.0, "1×"), (2.0, "2×"), (4.0, "4×"), (16.0, "16×")];

#[component]
pub(super) fn Options(StoreProps { store }: &StoreProps) -> Html {
    let shows_table = use_state_eq(|| false);
    let (shared, dispatch) = (&store.shared, &store.dispatcher());
    let setter = shows_table.setter();
    let show_table = Callback::from(move |is_shown| setter.set(is_shown));
    html! {
        <>
            <Menu label="Options" class="text-button">
                <div class="settings">
                    <span>{ "Merge order" }</span>
                    { select("Merge order", MERGE_ORDERS, shared.merge, on(dispatch, Action::Order)) }
                    <span>{ "Labels" }</span>
                    { select("Labels", LABELS, shared.labels, on(dispatch, Action::Label)) }
                    if store.stage() == Some(Mode::Watch) {
                        <span>{ "Speed" }</span>
                        { select("Speed", SPEEDS, store.speed, on(dispatch, Action::Speed)) }
                    }
                    { button("button wide", "Table of bins".into(), None, true, show_table.reform(|_| true)) }
                </div>
                <Legend />
            </Menu>
            if *shows_table {
                <Dialog title="Table of bins" on_close={show_table.reform(|()| false)}>
                    <BinTable figure={Rc::new(illustration(shared, &store.known))} />
                </Dialog>
            }
        </>
    }
}

#[component]
fn Legend() -> Html {
    let blocks = [
        ("item", "$w_i$, the weight of item $i$"),
        ("setup", "$s_c$, the setup of class $c$"),
        ("unused", "unused room"),
        ("ghost", "where a merge will go"),
    ];
    let keys = [
        ("← →", "step"),
        ("Shift ← →", "class"),
        ("Home End", "first, last"),
        ("Space", "play"),
        ("M", "Phase 2"),
        ("↑ ↓", "resize what is picked"),
    ];
    html! {
        <>
            <h2>{ "Legend" }</h2>
            <ul class="legend">
                { for blocks.map(|(kind, text)| html! { <li><span class={classes!("swatch", "hue-0", kind)} /><span>{ rich(text) }</span></li> }) }
            </ul>
            <p class="hint">{ rich("A bin's load $ℓ$ is its items plus their setups. It costs $r$, plus $f_c$ for each setup.") }</p>
            <ul class="keys" aria-label="Keyboard shortcuts">
                { for keys.map(|(key, effect)| html! { <li><kbd>{ key }</kbd>{ effect }</li> }) }
            </ul>
        </>
    }
}
