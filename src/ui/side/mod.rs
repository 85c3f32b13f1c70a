//! The cards beside the stage.

mod cost;

use yew::prelude::*;

use super::state::Store;
use super::widgets::rich;
use crate::state::Mode;
use crate::teach::{Moment, pseudo_code};

pub(super) fn cards(store: &Store) -> Html {
    let mode = store.shared.mode;
    html! {
        <div class="side">
            // Packing and merging by hand show their own cost on the stage.
            if !matches!(mode, Mode::Pack | Mode::Merge) {
                { cost::card(store) }
                { code(&store.moment) }
            }
            { legend(mode == Mode::Watch) }
        </div>
    }
}

fn code(moment: &Moment) -> Html {
    let lines = pseudo_code(moment).into_iter().map(|line| {
        html! {
            <li class={format!("depth-{}", line.depth)} aria-current={line.lit.then_some("step")}>
                <b>{ line.keyword }</b>{ " " }{ rich(&line.text) }
            </li>
        }
    });
    html! {
        <section class="card">
            <h2>{ format!("Algorithm: {}", moment.replay.trace.algorithm.symbol()) }</h2>
            <ol class="code">{ for lines }</ol>
        </section>
    }
}

fn legend(watching: bool) -> Html {
    let blocks = [
        ("item", "$w_i$, the weight of item $i$"),
        ("setup", "$s_c$, the setup of class $c$"),
        ("unused", "unused room"),
        ("ghost", "where a merge will go"),
    ];
    let keys = [("← →", "step"), ("Home End", "first, last"), ("Space", "play"), ("M", "Phase 2")];
    html! {
        <section class="card">
            <h2>{ "Legend" }</h2>
            <ul class="legend">
                { for blocks.into_iter().filter(|&(kind, _)| watching || kind != "ghost").map(|(kind, text)| html! { <li><span class={classes!("swatch", "hue-0", kind)} /><span>{ rich(text) }</span></li> }) }
            </ul>
            <p class="hint">{ rich("A bin's load $ℓ$ is its items plus their setups. It costs $r$, plus $f_c$ for each setup.") }</p>
            <ul class="keys" hidden={!watching} aria-label="Keyboard shortcuts">
                { for keys.map(|(key, effect)| html! { <li><kbd>{ key }</kbd>{ effect }</li> }) }
            </ul>
        </section>
    }
}
