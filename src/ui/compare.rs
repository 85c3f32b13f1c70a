//! Two packings side by side, over a table of every algorithm.

use std::rc::Rc;

use yew::prelude::*;

use super::search::search_controls;
use super::stage::{label_picker, merge_picker, present_button};
use super::state::{Action, StoreProps, on, on_click};
use super::widgets::{BinTable, Drawing, button, select};
use crate::model::{Cost, grouped};
use crate::solver::Algorithm;
use crate::teach::{comparison, ratio};

#[component]
pub(super) fn Compare(StoreProps { store }: &StoreProps) -> Html {
    let (shared, known, dispatch) = (&store.shared, &store.known, &store.dispatcher());
    let optimum = &known.optimum;
    let money = |cost: u64| shared.instance.money(cost).grouped();
    let cost_of = |algorithm| (algorithm, known.packing(algorithm, shared.merge).cost(&shared.instance));
    let heuristics = use_memo((shared.instance.clone(), shared.merge), |_| {
        Algorithm::heuristics().map(cost_of).collect::<Vec<_>>()
    });
    let searched =
        use_memo((known.clone(), shared.merge), |_| [Algorithm::EXACT, Algorithm::TP_EXACT].map(cost_of));
    let costs = [&searched[..1], &heuristics, &searched[1..]].concat();
    let figure: Rc<_> =
        use_memo((shared.clone(), known.clone()), |(shared, known)| comparison(shared, known));

    let algorithms = || costs.iter().map(|&(algorithm, _)| (algorithm, known.title(algorithm)));
    let worst = costs.iter().map(|(_, cost)| cost.total).max().unwrap_or(0).max(1);
    let cells = |cost: Cost| {
        html! {
            <>
                <td class="number">{ grouped(cost.bins) }</td>
                <td class="number">{ money(cost.total) }</td>
                <td class="number">{ ratio(cost.total, optimum) }</td>
                <td class="bar"><svg aria-hidden="true"><rect width={format!("{}%", (100 * cost.total / worst).max(1))} height="100%" rx="2" /></svg></td>
            </>
        }
    };
    let row = |&(algorithm, cost): &(Algorithm, Cost)| {
        let choose = on_click(dispatch, Action::Choose(algorithm));
        html! {
            <tr class={(algorithm == Algorithm::EXACT).then_some("best")} aria-current={(algorithm == shared.algorithm).then_some("true")}>
                <th scope="row">{ button("text-button", known.title(algorithm).into(), None, true, choose) }</th>
                { cells(cost) }
            </tr>
        }
    };
    html! {
        <div class="comparison">
            <section class="card stage" aria-label="Side by side">
                <div class="toolbar">
                    <span class="captioned">{ "(a)" }{ select("Left panel", algorithms(), shared.against, on(dispatch, Action::Against)) }</span>
                    <span class="captioned">{ "(b)" }{ select("Right panel", algorithms(), shared.algorithm, on(dispatch, Action::Choose)) }</span>
                    { merge_picker(store) }
                    { label_picker(store) }
                    { present_button(store) }
                </div>
                <Drawing figure={figure.clone()} />
                { search_controls(store) }
                <BinTable {figure} />
            </section>
            <section class="card">
                <h2>{ "Every algorithm" }</h2>
                <table class="league">
                    <thead>
                        <tr>
                            <th scope="col">{ "Algorithm" }</th>
                            { for ["Bins", "Cost", "Ratio"].map(|name| html! { <th scope="col" class="number">{ name }</th> }) }
                            <td class="bar" />
                        </tr>
                    </thead>
                    <tbody>
                        { for costs.iter().map(row) }
                    </tbody>
                </table>
                <p class="hint">
                    { "TP is the two-phase heuristic, with the rule that it uses on each class. The ratio is the cost over the optimum's. " }
                    if !optimum.is_proved() {
                        { format!("That is only known to lie between {} and {}, so ratios are ranges.", money(optimum.lower_bound), money(optimum.cost)) }
                    }
                </p>
            </section>
        </div>
    }
}
