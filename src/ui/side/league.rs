//! What every algorithm makes of the instance.

use yew::prelude::*;

use crate::app::{Output, StageAction};
use crate::export::{Format, Look};
use crate::model::{Cost, grouped};
use crate::solver::Algorithm;
use crate::teach::{optimum_range, ratio};
use crate::ui::dispatch::{StageProps, on_click};
use crate::ui::stage::search_controls;
use crate::ui::why::proof_line;
use crate::ui::widgets::button;

#[component]
pub(super) fn League(StageProps { stage, dispatch }: &StageProps) -> Html {
    let (shared, known) = (&stage.shared, &stage.known);
    let optimum = &known.optimum;
    let money = |cost: u64| shared.instance.money(cost).grouped();
    let cost_of = |algorithm| (algorithm, known.packing(algorithm, shared.merge).cost(&shared.instance));
    let heuristics = use_memo((shared.instance.clone(), shared.merge), |_| {
        Algorithm::heuristics().map(cost_of).collect::<Vec<_>>()
    });
    let searched =
        use_memo((known.clone(), shared.merge), |_| [Algorithm::EXACT, Algorithm::TP_EXACT].map(cost_of));
    let costs = [&searched[..1], &heuristics, &searched[1..]].concat();
    let row = |&(algorithm, cost): &(Algorithm, Cost)| {
        let choose = on_click(dispatch, StageAction::Choose(algorithm));
        html! {
            <tr class={(algorithm == Algorithm::EXACT).then_some("best")} aria-current={(algorithm == shared.algorithm).then_some("true")}>
                <th scope="row">{ button("text-button", known.title(algorithm).into(), None, true, choose) }</th>
                <td class="number">{ grouped(cost.bins) }</td>
                <td class="number">{ money(cost.total) }</td>
                <td class="number">{ ratio(cost.total, optimum) }</td>
            </tr>
        }
    };
    let format = Format::ResultsCsv;
    let save = Output::Export { format, ending: format.ending(), look: Look::default() };
    html! {
        <section class="card">
            <div class="card-head">
                <h2>{ "Every algorithm" }</h2>
                { button("text-button", "Save as CSV".into(), None, true, on_click(dispatch, save)) }
            </div>
            <div class="optimum"><span>{ format!("Optimum {}", optimum_range(known)) }</span>{ proof_line(stage, dispatch) }</div>
            { search_controls(stage, dispatch) }
            <table class="league">
                <thead>
                    <tr>
                        <th scope="col">{ "Algorithm" }</th>
                        { for ["Bins", "Cost", "Ratio"].map(|name| html! { <th scope="col" class="number">{ name }</th> }) }
                    </tr>
                </thead>
                <tbody>{ for costs.iter().map(row) }</tbody>
            </table>
            <p class="hint">
                { "TP is the two-phase heuristic. The rule in brackets packs each class. The ratio is the cost divided by the optimum. " }
                if !optimum.is_proved() {
                    { format!("The optimum is between {} and {}. It is not proved, so each ratio is a range.", money(optimum.lower_bound), money(optimum.cost)) }
                }
            </p>
        </section>
    }
}
