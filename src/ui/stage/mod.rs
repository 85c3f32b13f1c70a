//! The stage: one figure, and the mode's way of working with it.

mod challenge;
mod key;
mod moves;
mod options;
mod queue;
mod scrubber;
mod search;
mod size_slider;
mod stepper;
mod toolbar;
mod tray;

use std::rc::Rc;

use gloo_timers::callback::Interval;
use yew::prelude::*;

pub(super) use self::key::key;
pub(super) use self::moves::MovesStage;
pub(super) use self::queue::Queue;
pub(super) use self::search::search_controls;
pub(super) use self::size_slider::size_slider;
pub(super) use self::toolbar::{menus, present_button};
use crate::app::{Stage, StageAction};
use crate::figure::Figure;
use crate::figure::markup::counted;
use crate::state::Mode;
use crate::ui::dispatch::Dispatch;
use crate::ui::drawing::Drawing;
use crate::ui::widgets::{FoldedBinTable, rich};

/// The time of one step when a run is played at the usual speed.
const BEAT_MS: f32 = 1400.0;

/// What a stage shows that comes from outside it.
#[derive(Clone, PartialEq)]
pub(super) struct Surroundings {
    pub speed: f32,
    /// The user's record in Challenge with this algorithm, in hundredths.
    pub best_score: Option<u64>,
    /// Only the workspace has these two.
    pub picked_bar: Html,
    pub tabs: Html,
}

impl Default for Surroundings {
    fn default() -> Self {
        Self { speed: 1.0, best_score: None, picked_bar: Html::default(), tabs: Html::default() }
    }
}

#[derive(Properties, PartialEq)]
pub(super) struct SurroundedStage {
    pub stage: Rc<Stage>,
    pub surroundings: Surroundings,
    pub dispatch: Dispatch,
}

pub(super) fn stage_card(stage: &Rc<Stage>, surroundings: Surroundings, dispatch: &Dispatch) -> Html {
    let speed = surroundings.speed;
    let body = match stage.shared.mode {
        Mode::Watch => html! { <Watch stage={stage.clone()} {surroundings} dispatch={dispatch.clone()} /> },
        Mode::Challenge => challenge::challenge(stage, &surroundings, dispatch),
        Mode::Predict | Mode::Pack | Mode::Merge => {
            html! { <MovesStage stage={stage.clone()} {surroundings} dispatch={dispatch.clone()} /> }
        }
    };
    html! {
        <section class="card stage" aria-label="Stage">
            if stage.has_editor() {
                { toolbar::toolbar(stage, speed, dispatch) }
            }
            { body }
        </section>
    }
}

/// What stands on a stage.
pub(super) struct Board {
    /// Over the figure. The fields of what is picked cover it.
    pub line: Html,
    pub figure: Rc<Figure>,
    /// Whether one bin can be dragged onto another.
    pub merges: bool,
    pub under: Html,
}

impl Board {
    pub(super) fn show(self, stage: &Rc<Stage>, surroundings: &Surroundings, dispatch: &Dispatch) -> Html {
        let Self { line, figure, merges, under } = self;
        html! {
            <>
                // On a phone this stays in sight while the rest scrolls.
                <div class="pinned">
                    <div class="over-figure">
                        <div class="line">{ line }</div>
                        { surroundings.picked_bar.clone() }
                    </div>
                    <Drawing stage={stage.clone()} dispatch={dispatch.clone()} figure={figure.clone()} {merges} />
                    { surroundings.tabs.clone() }
                </div>
                <div class="under-figure">
                    { under }
                    // Where there are Options, it is among them.
                    if !stage.has_editor() {
                        <FoldedBinTable {figure} />
                    }
                </div>
            </>
        }
    }
}

/// Tells a newcomer what the handle on the figure is for.
pub(super) fn drag_hint(stage: &Stage) -> Html {
    html! {
        if stage.has_editor() && !stage.shared.instance.items().is_empty() {
            <span class="drag-hint">{ "Drag a block’s top edge to resize it" }</span>
        }
    }
}

/// What was done, and under it where that leaves things. Screen readers announce both.
fn narration(first: Html, second: Option<String>) -> Html {
    html! {
        <div class="narration" role="status">
            { first }
            { for second.map(|text| html! { <p class="outlook">{ rich(&text) }</p> }) }
        </div>
    }
}

#[component]
fn Watch(SurroundedStage { stage, surroundings, dispatch }: &SurroundedStage) -> Html {
    let ticks = dispatch.clone();
    use_effect_with((stage.is_playing, surroundings.speed), move |&(is_playing, speed)| {
        let beat = is_playing
            .then(|| Interval::new((BEAT_MS / speed) as u32, move || ticks.send(StageAction::Tick)));
        move || drop(beat)
    });
    let (replay_step, instance) = (&stage.replay_step, &stage.shared.instance);
    // The cost card, which only the workspace has, says this too.
    let cost = (!stage.has_editor()).then(|| {
        let cost = instance.money(replay_step.cost.total).grouped();
        html! { <span class="running-cost">{ counted(replay_step.cost.bins, "bin") }{ ", cost " }<b>{ cost }</b></span> }
    });
    let board = Board {
        line: html! { <>{ queue::line(stage, dispatch, replay_step.step) }{ for cost }</> },
        figure: Rc::new(replay_step.figure(&stage.shared)),
        merges: false,
        under: html! {
            <>
                { narration(html! { <p>{ rich(&replay_step.narration()) }</p> }, replay_step.outlook()) }
                { stepper::stepper(stage, dispatch) }
            </>
        },
    };
    board.show(stage, surroundings, dispatch)
}
