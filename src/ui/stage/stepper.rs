use yew::prelude::*;

use crate::model::grouped;
use crate::ui::dom::input_value;
use crate::ui::state::{Action, Seek, Store, on, on_click};
use crate::ui::widgets::{Icon, button, icon, icon_button, select};

pub(super) fn stepper(store: &Store) -> Html {
    let (moment, dispatch) = (&store.moment, &store.dispatcher());
    let seek = |seek| on_click(dispatch, Action::Seek(seek));
    let (back, forward) = (moment.step > 0, !moment.is_last());
    let (play, play_label) = if store.playing { (Icon::Pause, "Pause") } else { (Icon::Play, "Play") };
    let speeds = [(0.5, "½×"), (1.0, "1×"), (2.0, "2×"), (4.0, "4×"), (16.0, "16×")];
    html! {
        <div class="stepper">
            <div class="buttons">
                { icon_button(Icon::First, "First step", back, seek(Seek::To(0))) }
                { icon_button(Icon::Previous, "Previous step", back, seek(Seek::Previous)) }
                { button("button primary next", html! { <>{ "Next step" }{ icon(Icon::Next) }</> }, None, forward, seek(Seek::Next)) }
                { icon_button(Icon::Last, "Last step", forward, seek(Seek::Last)) }
            </div>
            <div class="transport">
                { scrubber(store) }
                { icon_button(play, play_label, back || forward, on_click(dispatch, Action::TogglePlay)) }
                { select("Speed", speeds, store.speed, on(dispatch, Action::Speed)) }
            </div>
        </div>
    }
}

fn scrubber(store: &Store) -> Html {
    let (moment, dispatch) = (&store.moment, &store.dispatcher());
    let (trace, last) = (&moment.replay.trace, moment.replay.last_step());
    let percent = |step: usize| format!("{}%", 100 * step / last.max(1));
    let count = format!("step {} of {}", grouped(moment.step as u64), grouped(last as u64));
    let boundary = percent(trace.placements());
    let jump = on_click(dispatch, Action::Seek(Seek::PhaseTwo));
    html! {
        <div class="scrubber">
            <div class="phases">
                <span>{ if trace.algorithm.two_phase { "Phase 1" } else { "" } }</span>
                <span class="count">{ count.clone() }</span>
                <span>
                    if trace.algorithm.two_phase {
                        { button("text-button", "Phase 2".into(), Some("Jump to Phase 2".into()), true, jump) }
                    }
                </span>
            </div>
            <div class="track">
                <svg aria-hidden="true">
                    <line class="merging" x1="0" x2="100%" y1="50%" y2="50%" />
                    <line class="placing" x1="0" x2={boundary.clone()} y1="50%" y2="50%" />
                    <line class="passed" x1="0" x2={percent(moment.step)} y1="50%" y2="50%" />
                    if trace.algorithm.two_phase {
                        <line class="boundary" x1={boundary.clone()} x2={boundary} y1="15%" y2="85%" />
                    }
                </svg>
                <input
                    type="range"
                    aria-label="Position"
                    aria-valuetext={count}
                    max={last.to_string()}
                    value={moment.step.to_string()}
                    oninput={on(dispatch, |event: InputEvent| Action::Seek(Seek::To(input_value(&event).parse().unwrap_or(0))))}
                />
            </div>
        </div>
    }
}
