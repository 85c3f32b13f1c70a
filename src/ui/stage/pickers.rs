use yew::prelude::*;

use crate::figure::Labels;
use crate::heuristics::{MergeOrder, Rule};
use crate::solver::Algorithm;
use crate::state::Mode;
use crate::ui::state::{Action, Store, on, on_click};
use crate::ui::widgets::{button, select};

pub(super) fn mode_picker(store: &Store) -> Html {
    let modes = [
        (Mode::Watch, "Watch", "Step through the algorithm"),
        (Mode::Predict, "Predict", "Guess each step before it is shown"),
        (Mode::Pack, "Pack", "Pack the items by hand"),
        (Mode::Merge, "Merge", "Do Phase 2 by hand"),
        (Mode::Challenge, "Challenge", "Make the algorithm as bad as you can"),
    ];
    let tab = |(mode, name, title): (Mode, &'static str, &'static str)| {
        html! { <button {title} aria-pressed={(store.shared.mode == mode).to_string()} onclick={on_click(&store.dispatcher(), Action::Enter(mode))}>{ name }</button> }
    };
    html! { <div class="modes" role="group" aria-label="Mode">{ for modes.map(tab) }{ present_button(store) }</div> }
}

pub(in crate::ui) fn present_button(store: &Store) -> Html {
    button("text-button", "Present".into(), None, true, on_click(&store.dispatcher(), Action::Present(true)))
}

pub(super) fn algorithm_picker(store: &Store) -> Html {
    let algorithm = store.shared.algorithm;
    let methods = [(true, "Two-phase (TP)"), (false, "All at once")];
    let choose =
        on(&store.dispatcher(), move |two_phase| Action::Choose(Algorithm { two_phase, ..algorithm }));
    let merging_by_hand = store.shared.mode == Mode::Merge;
    html! {
        <>
            if !merging_by_hand {
                { select("Method", methods, algorithm.two_phase, choose) }
            }
            { rule_picker(store) }
            if algorithm.two_phase && !merging_by_hand {
                { merge_picker(store) }
            }
        </>
    }
}

pub(in crate::ui) fn rule_picker(store: &Store) -> Html {
    let algorithm = store.shared.algorithm;
    let rules = Rule::ALL
        .map(Some)
        .into_iter()
        .chain([None])
        .map(|rule| (rule, Algorithm { two_phase: false, rule }.name()));
    let choose = on(&store.dispatcher(), move |rule| Action::Choose(Algorithm { rule, ..algorithm }));
    select("Packing rule", rules, algorithm.rule, choose)
}

pub(in crate::ui) fn merge_picker(store: &Store) -> Html {
    let orders = [(MergeOrder::LargestFirst, "Merge largest first"), (MergeOrder::InOrder, "Merge in order")];
    select("Merge order", orders, store.shared.merge, on(&store.dispatcher(), Action::Order))
}

pub(in crate::ui) fn label_picker(store: &Store) -> Html {
    let labels = [(Labels::Symbols, "Symbols"), (Labels::Weights, "Weights"), (Labels::Names, "Names")];
    html! { <span class="last">{ select("Labels", labels, store.shared.labels, on(&store.dispatcher(), Action::Label)) }</span> }
}
