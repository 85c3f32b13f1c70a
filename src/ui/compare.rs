//! Two packings, each of them whole.

use yew::prelude::*;

use super::stage::{Board, drag_hint, menus};
use super::state::{Action, StoreProps, on};
use super::widgets::select;
use crate::solver::Algorithm;
use crate::teach::comparison;

#[component]
pub(super) fn Compare(StoreProps { store }: &StoreProps) -> Html {
    let (shared, known, dispatch) = (&store.shared, &store.known, &store.dispatcher());
    let figure = use_memo((shared.clone(), known.clone()), |(shared, known)| comparison(shared, known));
    let algorithms = || {
        let all = [Algorithm::EXACT].into_iter().chain(Algorithm::heuristics()).chain([Algorithm::TP_EXACT]);
        all.map(|algorithm| (algorithm, known.title(algorithm)))
    };
    html! {
        <section class="card stage" aria-label="Side by side">
            if store.is_workspace() {
                <div class="toolbar">
                    <span class="captioned">{ "(a)" }{ select("Left panel", algorithms(), shared.against, on(dispatch, Action::Against)) }</span>
                    <span class="captioned">{ "(b)" }{ select("Right panel", algorithms(), shared.algorithm, on(dispatch, Action::Choose)) }</span>
                    { menus(store) }
                </div>
            }
            { Board { line: drag_hint(store), figure, merges: false, under: Html::default() }.show(store) }
        </section>
    }
}
