//! Stepping through one run, or through two side by side.

use std::rc::Rc;

use gloo_timers::callback::Interval;
use yew::prelude::*;

use super::{Board, SurroundedStage, drag_hint, narration, paragraph, queue, stepper};
use crate::app::{Stage, StageAction};
use crate::figure::markup::counted;
use crate::figure::{Figure, Panel};
use crate::teach::{Comparison, ReplayStep, Wording};
use crate::ui::dispatch::Dispatch;

/// The time of one step when a run is played at the usual speed.
const BEAT_MS: f32 = 1400.0;

/// A room has no cards beside the figure, so there a lone run has a caption too.
pub(in crate::ui) fn step_figure(Stage { shared, comparison, replay_step, known, .. }: &Stage) -> Figure {
    match comparison {
        Some(comparison) => comparison.figure(shared, known),
        None if shared.presenting => {
            let caption = replay_step.caption(known.title(shared.algorithm), shared, known);
            shared.figure(vec![Panel { caption: Some(caption), ..replay_step.panel() }])
        }
        None => replay_step.figure(shared),
    }
}

pub(in crate::ui) fn step_narration(stage: &Stage) -> Html {
    let wording = Wording::of(&stage.shared);
    let (remarks, outlook) = match &stage.comparison {
        Some(comparison) => (comparison.narration(), comparison.outlook(&stage.known)),
        None => (
            vec![stage.replay_step.narration(wording).into()],
            stage.replay_step.outlook(wording).map(Into::into),
        ),
    };
    narration(remarks.into_iter().map(|remark| paragraph(remark, None)).collect(), outlook)
}

/// One queue, or one for each panel if their algorithms take the items in different orders.
fn queues(stage: &Rc<Stage>, comparison: &Comparison, dispatch: &Dispatch) -> Html {
    let runs = comparison.runs_by_order();
    let row = |&(panel, run): &(usize, &Rc<ReplayStep>)| {
        let letter = if runs.len() > 1 { comparison.letter(panel) } else { None };
        html! {
            <div class="line">
                { for letter.map(|letter| html! { <span>{ letter }</span> }) }
                { queue::line(stage, run, dispatch, run.step) }
            </div>
        }
    };
    if runs.is_empty() {
        drag_hint(stage)
    } else {
        html! { <div class="lines">{ for runs.iter().map(row) }</div> }
    }
}

fn lone_queue(stage: &Rc<Stage>, dispatch: &Dispatch) -> Html {
    let run = &stage.replay_step;
    // The cost card, which only the workspace has, says this too.
    let cost = (!stage.has_editor()).then(|| {
        let cost = stage.shared.instance.money(run.cost.total).grouped();
        html! { <span class="running-cost">{ counted(run.cost.bins, "bin") }{ ", cost " }<b>{ cost }</b></span> }
    });
    html! { <>{ queue::line(stage, run, dispatch, run.step) }{ for cost }</> }
}

#[component]
pub(super) fn Watch(SurroundedStage { stage, surroundings, dispatch }: &SurroundedStage) -> Html {
    let ticks = dispatch.clone();
    use_effect_with((stage.is_playing, surroundings.speed), move |&(is_playing, speed)| {
        let beat = is_playing
            .then(|| Interval::new((BEAT_MS / speed) as u32, move || ticks.send(StageAction::Tick)));
        move || drop(beat)
    });
    let line = match &stage.comparison {
        Some(comparison) => queues(stage, comparison, dispatch),
        None => lone_queue(stage, dispatch),
    };
    let under = html! {
        <>
            { step_narration(stage) }
            if stage.is_watched() {
                { stepper::stepper(stage, dispatch) }
            }
        </>
    };
    Board { line, figure: Rc::new(step_figure(stage)), merges: false, under }.show(
        stage,
        surroundings,
        dispatch,
    )
}
