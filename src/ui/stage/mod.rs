//! The stage: one figure, and the mode's way of working with it.

mod challenge;
mod key;
mod moves;
mod options;
mod plot;
mod queue;
mod scrubber;
mod search;
mod size_slider;
mod stepper;
mod toolbar;
mod tray;
mod watch;

use std::rc::Rc;

use yew::prelude::*;

pub(super) use self::key::key;
pub(super) use self::moves::MovesStage;
pub(super) use self::plot::{RatioPlot, plot_hint};
pub(super) use self::queue::Queue;
pub(super) use self::search::search_controls;
pub(super) use self::size_slider::{labelled_size_slider, size_slider};
pub(super) use self::toolbar::present_button;
pub(super) use self::watch::{step_figure, step_narration};
use crate::app::Stage;
use crate::figure::Figure;
use crate::state::Mode;
use crate::teach::Remark;
use crate::ui::dispatch::Dispatch;
use crate::ui::drawing::Drawing;
use crate::ui::widgets::{FoldedBinTable, rich};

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
    let body = match stage.mode().unwrap_or(Mode::Watch) {
        _ if stage.shared.shows_plot => plot::board(stage, &surroundings, dispatch),
        Mode::Watch => {
            html! { <watch::Watch stage={stage.clone()} {surroundings} dispatch={dispatch.clone()} /> }
        }
        Mode::Challenge => challenge::challenge(stage, &surroundings, dispatch),
        Mode::Predict | Mode::Pack | Mode::Merge => {
            html! { <MovesStage stage={stage.clone()} {surroundings} dispatch={dispatch.clone()} /> }
        }
    };
    html! {
        <section class="card stage" aria-label={if stage.comparison.is_some() { "Side by side" } else { "Stage" }}>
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
fn narration(first: Html, second: Option<Remark>) -> Html {
    html! {
        <div class="narration" role="status">
            { first }
            { for second.map(|outlook| paragraph(outlook, Some("outlook"))) }
        </div>
    }
}

fn paragraph(Remark { panel, text }: Remark, class: Option<&'static str>) -> Html {
    html! { <p {class} data-panel={panel.map(|panel| panel.to_string())}>{ rich(&text) }</p> }
}
