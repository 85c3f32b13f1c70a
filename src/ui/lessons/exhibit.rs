//! A screen's figure, under the controls that its task needs.

use std::rc::Rc;

use yew::prelude::*;

use crate::app::Stage;
use crate::state::Mode;
use crate::teach::course::Screen;
use crate::ui::dispatch::Dispatch;
use crate::ui::stage::search_controls;
use crate::ui::stage::{Board, MovesStage, Queue, Surroundings, key, labelled_size_slider};

pub(in crate::ui) fn exhibit(stage: &Rc<Stage>, dispatch: &Dispatch, screen: &Screen) -> Html {
    let (facts, editable, is_concluded) = (stage.facts(), stage.editable_parts(), stage.is_concluded());
    let key = key(&stage.shared.instance, screen.key);
    let figure = match (screen.worked_figure, stage.shared.mode) {
        (Some(worked_figure), _) if is_concluded => worked_figure(&facts),
        (_, Mode::Watch) => (screen.figure)(&facts),
        // The rule goes on alone with the items that were not asked about.
        (_, Mode::Predict) if is_concluded => stage.replay_step.replay.all_placed(&stage.shared),
        _ => {
            return html! { <MovesStage key={screen.id} stage={stage.clone()} dispatch={dispatch.clone()} lesson_key={key} /> };
        }
    };
    let line = html! {
        <>
            { key }
            if editable.order {
                <Queue key={screen.id} stage={stage.clone()} dispatch={dispatch.clone()} />
            }
            if editable.size {
                { for stage.shared.example.and_then(|example| labelled_size_slider(dispatch, example)) }
            }
        </>
    };
    Board { line, figure: Rc::new(figure), merges: false, under: search_controls(stage, dispatch) }.show(
        stage,
        &Surroundings::default(),
        dispatch,
    )
}
