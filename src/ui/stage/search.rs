use yew::prelude::*;

use crate::app::{Search, Stage, StageAction};
use crate::ui::dispatch::{Dispatch, on_click};
use crate::ui::widgets::button;

/// Says that the search runs, or that it stopped short of a proof, with the button that changes that.
pub(in crate::ui) fn search_controls(stage: &Stage, dispatch: &Dispatch) -> Html {
    let (text, label, next) = match stage.search {
        _ if stage.known.is_complete() => return Html::default(),
        Search::Exhausted => {
            return html! { <div class="search" role="status">{ "Not proved. The search has tried all its methods." }</div> };
        }
        Search::Running { .. } => ("Searching…", "Stop", Search::Idle),
        Search::Idle if stage.known.optimum.is_proved() => {
            ("TP(exact) is not proved.", "Keep trying", Search::Running { is_patient: true })
        }
        Search::Idle => ("Not proved.", "Keep trying", Search::Running { is_patient: true }),
    };
    html! {
        <div class={classes!("search", (stage.search == Search::Running { is_patient: false }).then_some("automatic"))}>
            <span>{ text }</span>
            { button("button", label.into(), None, true, on_click(dispatch, StageAction::SetSearch(next))) }
        </div>
    }
}
