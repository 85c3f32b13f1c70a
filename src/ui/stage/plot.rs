//! The plot of an example's ratios.

use std::rc::Rc;

use yew::prelude::*;

use super::Surroundings;
use crate::app::Stage;
use crate::teach::{Study, plot_title, ratio_plot};
use crate::ui::dispatch::{Dispatch, StageProps};
use crate::ui::drawing::PlotView;
use crate::ui::widgets::rich;

#[component]
pub(in crate::ui) fn RatioPlot(StageProps { stage, dispatch }: &StageProps) -> Html {
    let (shared, known) = (&stage.shared, &stage.known);
    // A step changes none of these, and a worst case's plot packs it at a dozen sizes.
    let inputs = (shared.example, shared.contenders(), shared.merge, known.averages.clone());
    let plot = use_memo(inputs, |_| ratio_plot(shared, known).map(Rc::new));
    match &*plot {
        Ok(plot) => {
            html! { <PlotView plot={plot.clone()} dispatch={dispatch.clone()} is_focusable={shared.shows_plot} /> }
        }
        Err(reason) => html! { <p class="plot" role="alert">{ reason.clone() }</p> },
    }
}

/// How far the plot has come, or else what a press on it does.
pub(in crate::ui) fn plot_hint(stage: &Stage) -> Html {
    let text = match (stage.shared.worst_case(), stage.shared.example.and_then(Study::of)) {
        (Some(_), _) => "Press a point to open its instance.".to_owned(),
        (None, Some(study)) if stage.known.has_finished(study) => {
            "Press a point to open its worst instance.".to_owned()
        }
        (None, Some(study)) => {
            let done = stage.known.averages_of(study).count();
            format!("Finding the optima: {done} of {} points are done…", Study::SETUPS.len())
        }
        (None, None) => String::new(),
    };
    html! { <p class="plot-hint" role="status">{ text }</p> }
}

/// The plot in place of the bins.
pub(super) fn board(stage: &Rc<Stage>, surroundings: &Surroundings, dispatch: &Dispatch) -> Html {
    html! {
        <>
            <div class="pinned">
                <h2 class="plot-title">{ for stage.shared.example.map(|example| rich(&plot_title(example))) }</h2>
                <RatioPlot stage={stage.clone()} dispatch={dispatch.clone()} />
                { surroundings.tabs.clone() }
            </div>
            <div class="under-figure">{ plot_hint(stage) }</div>
        </>
    }
}
