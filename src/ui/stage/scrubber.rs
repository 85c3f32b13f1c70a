//! The run as a line to drag along. Phase 2 has few steps and is the point, so it gets more than its share.

use std::rc::Rc;

use web_sys::Element;
use yew::prelude::*;

use crate::app::{Seek, StageAction};
use crate::figure::markup::counted;
use crate::model::grouped;
use crate::solver::Trace;
use crate::teach::ReplayStep;
use crate::ui::dispatch::{Dispatch, on_click};
use crate::ui::dom::box_of;
use crate::ui::input::{Drag, Phase, key_press, position, use_drag};
use crate::ui::widgets::{button, percent};

/// The least and the most of the line that Phase 2 has.
const PHASE_TWO_SHARES: (f32, f32) = (0.36, 0.5);
/// More marks for the ends of classes would be a comb.
const MOST_MARKS: usize = 30;

#[derive(Properties)]
pub(super) struct Props {
    pub replay_step: Rc<ReplayStep>,
    pub dispatch: Dispatch,
}

impl PartialEq for Props {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.replay_step, &other.replay_step)
    }
}

/// Between steps and shares of the line's length.
#[derive(Clone, Copy)]
struct Line {
    placements: usize,
    merges: usize,
    /// Where Phase 2 begins.
    boundary: f32,
}

impl Line {
    fn new(trace: &Trace) -> Self {
        let (placements, steps) = (trace.placements(), trace.steps.len());
        let merges = steps - placements;
        let share = (merges as f32 / steps.max(1) as f32).max(PHASE_TWO_SHARES.0).min(PHASE_TWO_SHARES.1);
        Self { placements, merges, boundary: if trace.algorithm.two_phase { 1.0 - share } else { 1.0 } }
    }

    fn share_of(self, step: usize) -> f32 {
        match step.checked_sub(self.placements) {
            Some(merged @ 1..) => self.boundary + (1.0 - self.boundary) * merged as f32 / self.merges as f32,
            _ => self.boundary * step as f32 / self.placements.max(1) as f32,
        }
    }

    fn step_at(self, share: f32) -> usize {
        if share <= self.boundary {
            return (share / self.boundary * self.placements as f32).round() as usize;
        }
        let merged = ((share - self.boundary) / (1.0 - self.boundary) * self.merges as f32).round() as usize;
        self.placements + merged.min(self.merges)
    }
}

#[component]
pub(super) fn Scrubber(Props { replay_step, dispatch }: &Props) -> Html {
    let replay = &replay_step.replay;
    let line = Line::new(&replay.trace);
    let track = use_node_ref();
    let (node, sender) = (track.clone(), dispatch.clone());
    let seek_to = Callback::from(move |x: f32| {
        if let Some(track) = node.cast::<Element>().map(|track| box_of(&track)) {
            sender.send(StageAction::Seek(Seek::To(line.step_at((x - track.at.0) / track.size.0))));
        }
    });
    let seek = seek_to.clone();
    let grab = use_drag(&track, move |(), drag: Drag| {
        if drag.phase == Phase::Moved {
            seek.emit(drag.pointer.0);
        }
    });
    let onpointerdown = Callback::from(move |event: PointerEvent| {
        seek_to.emit(position(&event).0);
        grab.press(&event, ());
    });
    // The stepper's own keys do the rest.
    let keys = dispatch.clone();
    let onkeydown = Callback::from(move |event: KeyboardEvent| {
        let seek = match event.key().as_str() {
            "ArrowUp" => Seek::Next,
            "ArrowDown" => Seek::Previous,
            "PageUp" => Seek::Stride { forward: true },
            "PageDown" => Seek::Stride { forward: false },
            _ => return,
        };
        keys.send_for_key(&event, key_press(&event).plain().map(|_| StageAction::Seek(seek)));
    });

    let stretch = |class: &'static str, from: f32, to: f32| {
        html! { <line {class} x1={percent(from)} x2={percent(to)} y1="50%" y2="50%" /> }
    };
    let mark =
        |&stop: &usize| html! { <circle class="stop" cx={percent(line.share_of(stop))} cy="50%" r="1.5" /> };
    let two_phase = replay.trace.algorithm.two_phase;
    let marks = replay
        .stops
        .iter()
        .filter(|&&stop| stop > 0 && stop < line.placements && replay.stops.len() <= MOST_MARKS);
    let count =
        format!("step {} of {}", grouped(replay_step.step as u64), grouped(replay.last_step() as u64));
    let reached = line.share_of(replay_step.step);
    let jump = |phase: &'static str, length: String, seek| {
        let label = format!("Jump to {phase}").into();
        html! { <span>{ button("text-button", phase.into(), Some(label), true, on_click(dispatch, StageAction::Seek(seek))) }{ " · " }{ length }</span> }
    };
    html! {
        <div class="scrubber">
            <div class="phases">
                if two_phase {
                    { jump("Phase 1", counted(line.placements, "item"), Seek::To(0)) }
                    { jump("Phase 2", counted(line.merges, "merge"), Seek::PhaseTwo) }
                } else {
                    <span>{ count.clone() }</span>
                }
            </div>
            <div
                ref={track}
                class="track"
                role="slider"
                tabindex="0"
                aria-label="Position"
                aria-valuemin="0"
                aria-valuemax={replay.last_step().to_string()}
                aria-valuenow={replay_step.step.to_string()}
                aria-valuetext={count}
                {onpointerdown}
                {onkeydown}
            >
                <svg aria-hidden="true">
                    { stretch(if line.merges > 0 { "merging" } else { "placing" }, line.boundary, 1.0) }
                    { stretch("placing", 0.0, line.boundary) }
                    { stretch("passed", 0.0, reached) }
                    { for marks.map(mark) }
                    if two_phase {
                        <line class="boundary" x1={percent(line.boundary)} x2={percent(line.boundary)} y1="15%" y2="85%" />
                    }
                    <circle class="thumb" cx={percent(reached)} cy="50%" r="8.5" />
                </svg>
            </div>
        </div>
    }
}
