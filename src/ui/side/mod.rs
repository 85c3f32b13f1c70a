//! The cards beside the stage.

mod cost;
mod league;
mod pairs;

use std::rc::Rc;

use yew::prelude::*;

pub(super) use self::cost::costs;
use crate::app::Stage;
use crate::state::Mode;
use crate::teach::{ReplayStep, learners_bins, plot_title, pseudo_code};
use crate::ui::dispatch::Dispatch;
use crate::ui::stage::RatioPlot;
use crate::ui::widgets::rich;

/// Nothing when packing by hand, where the cost is on the stage and no algorithm runs.
pub(super) fn cards(stage: &Rc<Stage>, dispatch: &Dispatch) -> Html {
    let (replay_step, instance) = (&stage.replay_step, &stage.shared.instance);
    let trace = &replay_step.replay.trace;
    let cards = match stage.mode() {
        None => {
            html! { <>{ for growth(stage, dispatch) }<league::League stage={stage.clone()} dispatch={dispatch.clone()} /></> }
        }
        Some(Mode::Pack) => return Html::default(),
        Some(Mode::Merge) => pairs::card(instance, Some(&learners_bins(&stage.shared, replay_step)), None),
        Some(mode) => {
            let merging = (replay_step.step >= trace.placements()).then_some(&replay_step.snapshot);
            html! {
                <>
                    { cost::card(stage, dispatch) }
                    if trace.algorithm.two_phase && mode != Mode::Challenge {
                        // A learner who predicts the merge is not shown it.
                        { pairs::card(instance, merging, if mode == Mode::Watch { replay_step.next_move() } else { None }) }
                    }
                    { code(replay_step) }
                </>
            }
        }
    };
    // It may scroll, and then the keyboard must reach it.
    html! { <section class="side" aria-label="Results" tabindex="0">{ cards }</section> }
}

/// Beside a worst case's bins, so that its ratio is seen to climb as it grows.
fn growth(stage: &Rc<Stage>, dispatch: &Dispatch) -> Option<Html> {
    let family = stage.shared.worst_case()?;
    (!stage.shared.shows_plot).then(|| {
        html! {
            <section class="card growth">
                <h2>{ rich(&plot_title(family)) }</h2>
                <RatioPlot stage={stage.clone()} dispatch={dispatch.clone()} />
            </section>
        }
    })
}

fn code(replay_step: &ReplayStep) -> Html {
    let lines = pseudo_code(replay_step).into_iter().map(|line| {
        html! {
            <li class={format!("depth-{}", line.depth)} aria-current={line.lit.then_some("step")}>
                <b>{ line.keyword }</b>{ " " }{ rich(&line.text) }
            </li>
        }
    });
    html! {
        <section class="card">
            <h2>{ format!("Algorithm: {}", replay_step.replay.trace.algorithm.symbol()) }</h2>
            <ol class="code">{ for lines }</ol>
        </section>
    }
}
