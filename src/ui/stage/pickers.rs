use yew::prelude::*;

use crate::figure::Labels;
use crate::heuristics::{MergeOrder, Rule};
use crate::solver::Algorithm;
use crate::ui::state::{Action, Store, on};
use crate::ui::widgets::select;

fn captioned(caption: &'static str, control: Html) -> Html {
    html! { <span class="captioned"><span aria-hidden="true">{ caption }</span>{ control }</span> }
}

pub(super) fn algorithm_picker(store: &Store) -> Html {
    let (algorithm, dispatch) = (store.link.algorithm, &store.dispatcher());
    let methods = [(true, "Two-phase"), (false, "All at once")];
    let method = select(
        "Method",
        methods,
        algorithm.two_phase,
        on(dispatch, move |two_phase| Action::Choose(Algorithm { two_phase, ..algorithm })),
    );
    let rules = Rule::ALL
        .map(Some)
        .into_iter()
        .chain([None])
        .map(|rule| (rule, Algorithm { two_phase: false, rule }.name()));
    let rule = select(
        "Packing rule",
        rules,
        algorithm.rule,
        on(dispatch, move |rule| Action::Choose(Algorithm { rule, ..algorithm })),
    );
    html! {
        <>
            { method }
            { captioned(if algorithm.two_phase { "per class" } else { "with" }, rule) }
            if algorithm.two_phase {
                { merge_picker(store) }
            }
        </>
    }
}

pub(in crate::ui) fn merge_picker(store: &Store) -> Html {
    let orders = [(MergeOrder::LargestFirst, "Largest first"), (MergeOrder::InOrder, "In order")];
    captioned(
        "merge",
        select("Merge order", orders, store.link.merge, on(&store.dispatcher(), Action::Order)),
    )
}

pub(in crate::ui) fn label_picker(store: &Store) -> Html {
    let labels = [(Labels::Symbols, "Symbols"), (Labels::Weights, "Weights"), (Labels::Names, "Names")];
    html! { <span class="last">{ select("Labels", labels, store.link.labels, on(&store.dispatcher(), Action::Label)) }</span> }
}
