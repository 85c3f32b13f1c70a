//! The one row of controls over the figure.

use yew::prelude::*;

use super::options::Options;
use crate::heuristics::Rule;
use crate::solver::Algorithm;
use crate::state::Mode;
use crate::ui::state::{Action, Store, on, on_click};
use crate::ui::widgets::{Choice, Select, button, select};

pub(super) fn toolbar(store: &Store) -> Html {
    let modes = [
        (Mode::Watch, "Watch"),
        (Mode::Predict, "Predict"),
        (Mode::Pack, "Pack"),
        (Mode::Merge, "Merge"),
        (Mode::Challenge, "Challenge"),
    ];
    html! {
        <div class="toolbar">
            <span class="mode">{ select("Mode", modes, store.shared.mode, on(&store.dispatcher(), Action::Enter)) }</span>
            if store.shared.mode != Mode::Pack {
                { algorithm_picker(store) }
            }
            { menus(store) }
        </div>
    }
}

/// The end of the row.
pub(in crate::ui) fn menus(store: &Store) -> Html {
    html! { <div class="last"><Options store={store.clone()} />{ present_button(store) }</div> }
}

pub(in crate::ui) fn present_button(store: &Store) -> Html {
    button(
        "text-button present",
        "Present".into(),
        None,
        true,
        on_click(&store.dispatcher(), Action::Present(true)),
    )
}

fn rules() -> impl Iterator<Item = (Option<Rule>, String)> {
    let rules = Rule::ALL.map(Some).into_iter().chain([None]);
    rules.map(|rule| (rule, Algorithm { two_phase: false, rule }.name()))
}

fn algorithm_picker(store: &Store) -> Html {
    let mut entries = Vec::new();
    for (rule, name) in rules() {
        let choice = Choice { group: "Class by class, then merge", text: format!("Two-phase, {name}") };
        entries.push((Algorithm { two_phase: true, rule }, choice));
    }
    // Merging by hand starts from a Phase 1.
    for (rule, text) in rules().filter(|_| store.shared.mode != Mode::Merge) {
        entries.push((Algorithm { two_phase: false, rule }, Choice { group: "All classes at once", text }));
    }
    let (algorithms, choices): (Vec<_>, Vec<_>) = entries.into_iter().unzip();
    let chosen = algorithms.iter().position(|&algorithm| algorithm == store.shared.algorithm).unwrap_or(0);
    let on_choose = on(&store.dispatcher(), move |index: usize| Action::Choose(algorithms[index]));
    html! { <Select label="Algorithm" {choices} {chosen} {on_choose} /> }
}
