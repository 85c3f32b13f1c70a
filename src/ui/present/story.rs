//! All of a run on one slide: the arrival order, the bins so far, the plot, the ratio and the narration.

use std::rc::Rc;

use yew::prelude::*;

use super::arrival::Arrival;
use crate::app::Stage;
use crate::teach::{ReplayStep, optimum_range, ratio};
use crate::ui::dispatch::Dispatch;
use crate::ui::drawing::Drawing;
use crate::ui::stage::{RatioPlot, plot_hint, step_figure, step_narration};
use crate::ui::why::why_button;

/// One row, or one for each panel if their algorithms take the items in different orders.
fn arrivals(stage: &Stage) -> Html {
    let is_over = stage.shared.position().is_none();
    let row =
        |label: &'static str, run: &Rc<ReplayStep>| html! { <Arrival {label} run={run.clone()} {is_over} /> };
    match stage.comparison.as_ref().map(|comparison| (comparison, comparison.runs_by_order())) {
        Some((comparison, runs)) if runs.len() > 1 => runs
            .into_iter()
            .map(|(panel, run)| row(comparison.letter(panel).unwrap_or_default(), run))
            .collect(),
        Some(_) | None => row("Arrival", stage.lead()),
    }
}

/// Each run's final ratio, in large type.
fn ratios(stage: &Stage, dispatch: &Dispatch) -> Html {
    let (known, instance) = (&stage.known, &stage.shared.instance);
    let line = |name: String, run: &ReplayStep| {
        let cost = run.replay.cost.total;
        let class = if cost == known.optimum.lower_bound { "right" } else { "wrong" };
        html! { <p><span>{ name }</span><strong {class}>{ ratio(cost, &known.optimum).replace('×', " × optimum") }</strong></p> }
    };
    let when = if stage.lead().is_last() { "" } else { ", at the end" };
    let optimum = html! {
        <p class="optimum">{ format!("The optimum is {}. ", optimum_range(known)) }{ why_button(stage, dispatch) }</p>
    };
    match &stage.comparison {
        Some(comparison) => {
            let name = |panel| {
                comparison.letter(panel).map_or_else(|| comparison.name(panel, known) + when, str::to_owned)
            };
            html! {
                <>
                    if comparison.runs().count() > 1 {
                        <p>{ "At the end" }</p>
                    }
                    { for comparison.runs().map(|(panel, run)| line(name(panel), run)) }
                    { optimum }
                </>
            }
        }
        None => {
            let run = &stage.replay_step;
            let [now, at_end] = [run.cost, run.replay.cost].map(|cost| instance.money(cost.total).grouped());
            let cost = if run.is_last() {
                format!("Cost {now}")
            } else {
                format!("Cost {now} now, {at_end} at the end")
            };
            html! {
                <>
                    { line(cost, run) }
                    { optimum }
                </>
            }
        }
    }
}

pub(super) fn story(stage: &Rc<Stage>, dispatch: &Dispatch) -> Html {
    let plot = || html! { <RatioPlot stage={stage.clone()} dispatch={dispatch.clone()} /> };
    if stage.shared.shows_plot {
        return html! { <section class="stage plotted" aria-label="Plot">{ plot() }{ plot_hint(stage) }</section> };
    }
    let has_plot = stage.shared.worst_case().is_some();
    let is_double = stage.comparison.as_ref().is_some_and(|comparison| comparison.runs().count() > 1);
    html! {
        <section class={classes!("stage", "story", has_plot.then_some("with-plot"), is_double.then_some("double"))} aria-label="Stage">
            <div class="arrivals">{ arrivals(stage) }</div>
            <Drawing stage={stage.clone()} dispatch={dispatch.clone()} figure={Rc::new(step_figure(stage))} />
            if has_plot {
                { plot() }
            }
            <div class="ratios">{ ratios(stage, dispatch) }</div>
            { step_narration(stage) }
        </section>
    }
}
