use std::rc::Rc;

use yew::prelude::*;

use super::scrubber::Scrubber;
use crate::app::{Seek, Stage, StageAction};
use crate::ui::dispatch::{Dispatch, on_click};
use crate::ui::widgets::{Icon, button, icon, icon_button};

pub(super) fn stepper(stage: &Rc<Stage>, dispatch: &Dispatch) -> Html {
    let replay_step = stage.lead();
    let seek = |seek| on_click(dispatch, StageAction::Seek(seek));
    let (back, forward) = (replay_step.step > 0, !replay_step.is_last());
    let (play, play_label) = if stage.is_playing { (Icon::Pause, "Pause") } else { (Icon::Play, "Play") };
    let trace = &replay_step.replay.trace;
    let stride_back = if trace.algorithm.two_phase { "Previous class" } else { "First step" };
    let stride_on = if trace.algorithm.two_phase && replay_step.step < trace.placements() {
        "Next class"
    } else {
        "Last step"
    };
    html! {
        <div class="stepper">
            <div class="buttons">
                { icon_button(Icon::First, stride_back, back, seek(Seek::Stride { forward: false })) }
                { icon_button(Icon::Previous, "Previous step", back, seek(Seek::Previous)) }
                { button("button primary next", html! { <>{ "Next step" }{ icon(Icon::Next) }</> }, None, forward, seek(Seek::Next)) }
                { icon_button(Icon::Last, stride_on, forward, seek(Seek::Stride { forward: true })) }
                { icon_button(play, play_label, back || forward, on_click(dispatch, StageAction::TogglePlay)) }
            </div>
            <Scrubber replay_step={replay_step.clone()} dispatch={dispatch.clone()} />
        </div>
    }
}
