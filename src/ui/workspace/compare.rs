//! Two packings, each of them whole.

use yew::prelude::*;

use crate::app::StageAction;
use crate::solver::Algorithm;
use crate::teach::comparison;
use crate::ui::dispatch::on;
use crate::ui::stage::{Board, SurroundedStage, drag_hint, menus};
use crate::ui::widgets::select;

#[component]
pub(super) fn Compare(SurroundedStage { stage, surroundings, dispatch }: &SurroundedStage) -> Html {
    let (shared, known) = (&stage.shared, &stage.known);
    let figure = use_memo((shared.clone(), known.clone()), |(shared, known)| comparison(shared, known));
    let algorithms = || {
        let all = [Algorithm::EXACT].into_iter().chain(Algorithm::heuristics()).chain([Algorithm::TP_EXACT]);
        all.map(|algorithm| (algorithm, known.title(algorithm)))
    };
    html! {
        <section class="card stage" aria-label="Side by side">
            if stage.has_editor() {
                <div class="toolbar">
                    <span class="captioned">{ "(a)" }{ select("Left panel", algorithms(), shared.against, on(dispatch, StageAction::CompareAgainst)) }</span>
                    <span class="captioned">{ "(b)" }{ select("Right panel", algorithms(), shared.algorithm, on(dispatch, StageAction::Choose)) }</span>
                    { menus(stage, surroundings.speed, dispatch) }
                </div>
            }
            { Board { line: drag_hint(stage), figure, merges: false, under: Html::default() }.show(stage, surroundings, dispatch) }
        </section>
    }
}
