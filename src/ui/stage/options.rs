//! What is set or read too seldom for a place beside the figure.

use std::rc::Rc;

use yew::prelude::*;

use crate::app::{Action, Stage, StageAction};
use crate::figure::Labels;
use crate::heuristics::MergeOrder;
use crate::state::View;
use crate::teach::illustration;
use crate::ui::dispatch::{Dispatch, on};
use crate::ui::widgets::{BinTable, Dialog, Menu, button, rich, select};

const MERGE_ORDERS: [(MergeOrder, &str); 2] =
    [(MergeOrder::LargestFirst, "Largest first"), (MergeOrder::InOrder, "By bin number")];
const LABELS: [(Labels, &str); 3] =
    [(Labels::Symbols, "Symbols"), (Labels::Weights, "Weights"), (Labels::Names, "Names")];
const SPEEDS: [(f32, &str); 5] = [(0.5, "½×"), (1.0, "1×"), (2.0, "2×"), (4.0, "4×"), (16.0, "16×")];

#[derive(Properties, PartialEq)]
struct MenuProps {
    merge: MergeOrder,
    /// The merge order of Compare's left panel, if that merges.
    left_merge: Option<MergeOrder>,
    /// Whether a clicker grows the worst case. `None` for any other instance.
    grows: Option<bool>,
    labels: Labels,
    /// `None` where nothing can be played.
    speed: Option<f32>,
    shows_table: UseStateSetter<bool>,
    dispatch: Dispatch,
}

#[component]
fn OptionsMenu(
    MenuProps { merge, left_merge, grows, labels, speed, shows_table, dispatch }: &MenuProps,
) -> Html {
    let shows_table = shows_table.clone();
    let merge_label = if left_merge.is_some() { "Merge order of (b)" } else { "Merge order" };
    html! {
        <Menu label="Options" class="text-button">
            <div class="settings">
                if let Some(left_merge) = *left_merge {
                    <span>{ "Merge order of (a)" }</span>
                    { select("Merge order of (a)", MERGE_ORDERS, left_merge, on(dispatch, StageAction::SetAgainstMergeOrder)) }
                }
                <span>{ merge_label }</span>
                { select(merge_label, MERGE_ORDERS, *merge, on(dispatch, StageAction::SetMergeOrder)) }
                <span>{ "Labels" }</span>
                { select("Labels", LABELS, *labels, on(dispatch, StageAction::SetLabels)) }
                if let Some(speed) = *speed {
                    <span>{ "Speed" }</span>
                    { select("Speed", SPEEDS, speed, on(dispatch, Action::SetSpeed)) }
                }
                if let Some(grows) = *grows {
                    <label class="row wide">
                        <input type="checkbox" checked={grows} onchange={on(dispatch, move |_| StageAction::LetClickerGrow(!grows))} />
                        { "On a slide, a clicker grows the size" }
                    </label>
                }
                { button("button wide", "Table of bins".into(), None, true, Callback::from(move |_| shows_table.set(true))) }
            </div>
            <Legend />
        </Menu>
    }
}

#[derive(Properties, PartialEq)]
pub(super) struct Props {
    pub stage: Rc<Stage>,
    pub speed: f32,
    pub dispatch: Dispatch,
}

#[component]
pub(super) fn Options(Props { stage, speed, dispatch }: &Props) -> Html {
    let shows_table = use_state_eq(|| false);
    let shared = &stage.shared;
    let speed = stage.is_watched().then_some(*speed);
    let left_merge =
        (shared.view == View::Compare && shared.against.two_phase).then(|| shared.contenders()[0].merge);
    let grows = shared.worst_case().map(|_| shared.grows);
    let setter = shows_table.setter();
    html! {
        <>
            <OptionsMenu merge={shared.merge} {left_merge} {grows} labels={shared.labels} {speed} shows_table={shows_table.setter()} dispatch={dispatch.clone()} />
            if *shows_table {
                <Dialog title="Table of bins" on_close={move |()| setter.set(false)}>
                    <BinTable figure={Rc::new(illustration(shared, &stage.known))} />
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
        ("F2", "edit what is picked"),
    ];
    html! {
        <>
            <h2>{ "Legend" }</h2>
            <ul class="legend">
                { for blocks.map(|(kind, text)| html! { <li><span class={classes!("swatch", "hue-0", kind)} /><span>{ rich(text) }</span></li> }) }
            </ul>
            <p class="hint">{ rich("A bin’s load $ℓ$ is the weight of its items and its setups. The bin costs $r$, plus $f_c$ for each setup.") }</p>
            <ul class="keys" aria-label="Keyboard shortcuts">
                { for keys.map(|(key, effect)| html! { <li><kbd>{ key }</kbd>{ effect }</li> }) }
            </ul>
        </>
    }
}
