//! A screen's figure, under the controls that its task needs.

use std::rc::Rc;

use yew::prelude::*;

use super::ladder::LadderView;
use crate::app::{Stage, StageAction};
use crate::figure::Figure;
use crate::state::Mode;
use crate::teach::course::{Ladder, Screen};
use crate::teach::{Expected, Question, Response};
use crate::ui::dispatch::Dispatch;
use crate::ui::dom::{closest, data_number, origin};
use crate::ui::stage::search_controls;
use crate::ui::stage::{Board, MovesStage, Queue, Surroundings, key, labelled_size_slider};
use crate::ui::widgets::rich;

/// A question that is answered by pressing bins takes those of the figure's last panel.
fn on_bin(dispatch: &Dispatch, figure: &Figure) -> Callback<MouseEvent> {
    let (dispatch, panels) = (dispatch.clone(), figure.panels.len());
    Callback::from(move |event: MouseEvent| {
        let Some(group) = origin(&event).and_then(|target| closest(&target, "[data-bin]")) else { return };
        let is_in_last_panel = data_number(&group, "data-in-panel").unwrap_or(0) as usize + 1 == panels;
        if is_in_last_panel && let Some(bin) = data_number(&group, "data-bin") {
            dispatch.send(StageAction::Answer(Response::Pick(bin as usize)));
        }
    })
}

pub(in crate::ui) fn exhibit(stage: &Rc<Stage>, dispatch: &Dispatch, screen: &Screen) -> Html {
    let (facts, editable, is_concluded) = (stage.facts(), stage.editable_parts(), stage.is_concluded());
    let key = key(&stage.shared.instance, screen.key);
    let (wants_bins, asked_figure, asked_ladder) = match stage.question() {
        Some(Question { expected, figure, ladder, .. }) => {
            (matches!(expected, Expected::Bins(..)), figure, ladder)
        }
        None => (false, None, None),
    };
    let run = &stage.replay_step;
    let mut figure = match stage.shared.mode {
        Mode::Watch => asked_figure.unwrap_or_else(|| (screen.figure)(&facts)),
        Mode::Predict if is_concluded && run.is_last() => {
            stage.shared.figure(vec![run.snapshot.clone().into()])
        }
        // The rule goes on alone with the items that were not asked about.
        Mode::Predict if is_concluded => run.replay.all_placed(&stage.shared),
        _ => {
            return html! { <MovesStage key={screen.id} stage={stage.clone()} dispatch={dispatch.clone()} lesson_key={key} /> };
        }
    };
    if wants_bins && let Some(panel) = figure.panels.last_mut() {
        panel.focus.bins = stage.attempt.quiz.picks.iter().map(|&bin| bin as u32).collect();
    }
    let ladder = asked_ladder.or_else(|| Some(screen.ladder?(&facts)));
    let stands_alone = ladder.as_ref().is_some_and(Ladder::stands_alone);
    let ladder = html! {
        if let Some(ladder) = ladder {
            <LadderView key={screen.id} rows={ladder.rows()} {stands_alone} />
        }
    };
    if stands_alone {
        return ladder;
    }
    // Beside a chain the bins need all their height, so the packing's name joins the key.
    let name = if screen.ladder.is_some() { figure.panels[0].caption.take() } else { None };
    let line = html! {
        <>
            <div class="named-key">
                { for name.map(|name| html! { <b>{ rich(&name.title) }</b> }) }
                { key }
            </div>
            if editable.order {
                <Queue key={screen.id} stage={stage.clone()} dispatch={dispatch.clone()} />
            }
            if editable.size {
                { for stage.shared.example.and_then(|example| labelled_size_slider(dispatch, example)) }
            }
        </>
    };
    let onclick = wants_bins.then(|| on_bin(dispatch, &figure));
    let under = html! { <>{ ladder }{ search_controls(stage, dispatch) }</> };
    let board = Board { line, figure: Rc::new(figure), merges: false, under };
    html! {
        <div class={classes!("exhibit", wants_bins.then_some("exercise"))} {onclick}>
            { board.show(stage, &Surroundings::default(), dispatch) }
        </div>
    }
}
