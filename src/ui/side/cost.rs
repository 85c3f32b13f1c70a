use std::rc::Rc;

use yew::prelude::*;

use crate::app::Stage;
use crate::figure::markup::counted;
use crate::teach::{optimum_range, ratio};
use crate::ui::dispatch::Dispatch;
use crate::ui::stage::search_controls;
use crate::ui::why::proof_line;

/// The cost at this step, and at the end if that is another.
pub(in crate::ui) fn costs(stage: &Stage) -> (String, Option<String>) {
    let money = |cost: u64| stage.shared.instance.money(cost).grouped();
    let replay_step = &stage.replay_step;
    (money(replay_step.cost.total), (!replay_step.is_last()).then(|| money(replay_step.replay.cost.total)))
}

pub(super) fn card(stage: &Rc<Stage>, dispatch: &Dispatch) -> Html {
    let (replay_step, optimum, instance) = (&stage.replay_step, &stage.known.optimum, &stage.shared.instance);
    let money = |cost: u64| instance.money(cost).grouped();
    let (now, at_end) = costs(stage);
    let final_cost = replay_step.replay.cost.total;
    let fact = |name: &'static str, value: String| html! { <div><dt>{ name }</dt><dd>{ value }</dd></div> };
    let best = optimum_range(&stage.known) + if optimum.is_proved() { ", proved" } else { "" };
    let result = match final_cost == optimum.lower_bound {
        true => "optimal".to_owned(),
        false => format!("{} optimum", ratio(final_cost, optimum)),
    };
    html! {
        <section class="card cost">
            <h2>{ if at_end.is_some() { "Cost now, and at the end" } else { "Cost" } }</h2>
            <p class="total">
                <strong>{ now }</strong>
                if let Some(cost) = at_end {
                    <span>{ " → " }</span><b>{ cost }</b>
                }
            </p>
            <p class="hint">
                { format!("{} × {} + setups {}", counted(replay_step.cost.bins, "bin"), money(instance.bin_cost().into()), money(replay_step.cost.setups)) }
            </p>
            <dl class="facts">
                { fact(if replay_step.is_last() { "This run" } else { "At the end" }, result) }
                { fact("Guarantee", replay_step.replay.trace.guarantee_tenths().map_or("none".into(), guarantee_text)) }
                { fact("Optimum", best) }
            </dl>
            { proof_line(stage, dispatch) }
            { search_controls(stage, dispatch) }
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
