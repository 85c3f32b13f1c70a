use yew::prelude::*;

use crate::figure::markup::counted;
use crate::teach::{optimum_range, ratio};
use crate::ui::search::search_controls;
use crate::ui::state::Store;

pub(super) fn card(store: &Store) -> Html {
    let (moment, optimum, instance) = (&store.moment, &store.known.optimum, &store.shared.instance);
    let cost = moment.cost;
    let money = |cost: u64| instance.money(cost).grouped();
    let complete = moment.step >= instance.items().len();
    let guarantee = moment.replay.trace.guarantee_tenths();
    let fact = |name: &'static str, value: String| html! { <div><dt>{ name }</dt><dd>{ value }</dd></div> };
    let best = optimum_range(&store.known) + if optimum.is_proved() { ", proved" } else { "" };
    html! {
        <section class="card cost">
            <h2>{ if moment.is_last() { "Cost" } else { "Cost so far" } }</h2>
            <p class="total">
                <strong>{ money(cost.total) }</strong>
                if complete && cost.total > 0 {
                    <span>{ if cost.total == optimum.lower_bound { "optimal".into() } else { format!("{} optimum", ratio(cost.total, optimum)) } }</span>
                }
            </p>
            <p class="hint">{ format!("{} × {} + setups {}", counted(cost.bins, "bin"), money(instance.bin_cost().into()), money(cost.setups)) }</p>
            { gauge(cost.total, optimum.lower_bound, optimum.cost, guarantee) }
            <dl class="facts">
                { fact("Lower bound", money(moment.replay.lower_bound)) }
                { fact("Optimum", best) }
                { fact("Guarantee", guarantee.map_or("none".into(), guarantee_text)) }
            </dl>
            { search_controls(store) }
        </section>
    }
}

fn guarantee_text(tenths: u64) -> String {
    match (tenths / 10, tenths % 10) {
        (1, 0) => "optimal".to_owned(),
        (whole, 0) => format!("at most {whole} × optimum"),
        (whole, tenth) => format!("at most {whole}.{tenth} × optimum"),
    }
}

/// The cost on a line from 0, with the optimum's range and the most that the guarantee allows.
fn gauge(cost: u64, least: u64, most: u64, guarantee_tenths: Option<u64>) -> Html {
    let limit = guarantee_tenths.map(|tenths| most * tenths / 10);
    let end = limit.unwrap_or(0).max(2 * most).max(cost).max(1);
    let at = |value: u64| format!("{}%", 3 + 94 * value / end);
    let mark = |value: u64, text: &'static str| {
        let anchor =
            ["start", "middle", "middle", "middle", "middle", "end", "end"][(6 * value / end) as usize];
        html! { <><line class="mark" x1={at(value)} x2={at(value)} y1="3" y2="21" /><text x={at(value)} y="36" text-anchor={anchor}>{ text }</text></> }
    };
    html! {
        <svg class="gauge" aria-hidden="true">
            <line class="rail" x1={at(0)} x2={at(end)} y1="12" y2="12" />
            <line class="range" x1={at(least)} x2={at(most)} y1="12" y2="12" />
            { mark(least, if least == most { "optimum" } else { "bound" }) }
            { for limit.filter(|&limit| limit > most).map(|limit| mark(limit, "guarantee")) }
            <circle cx={at(cost)} cy="12" r="6" />
        </svg>
    }
}
