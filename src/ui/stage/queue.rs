//! The items in the order that the algorithm takes them. Where that is their arrival order, it is changed here.

use std::rc::Rc;

use yew::prelude::*;

use super::drag_hint;
use crate::app::{ChipKey, Stage, StageAction};
use crate::figure::Target;
use crate::heuristics::Step;
use crate::model::Edit;
use crate::solver::Algorithm;
use crate::state::Mode;
use crate::teach::{Replay, ReplayStep};
use crate::ui::dispatch::{Dispatch, StageProps};
use crate::ui::input::{key_press, use_reorder};
use crate::ui::widgets::{ChipNote, Page, colour_class, item_chip, rich, use_refocus};

/// Over the figure, and in a lesson about the order.
const SHOWN: usize = 12;
const SHOWN_IN_LESSON: usize = 60;
const SHOWN_BEFORE: usize = 4;

fn item_at(replay: &Replay, position: usize) -> Option<u32> {
    if let Step::Place { item, .. } = *replay.trace.steps.get(position)? { Some(item) } else { None }
}

/// Whether the item at a position is placed, or is that of step `current`, as a CSS class.
fn status(position: usize, current: usize, count: usize) -> Option<&'static str> {
    match position + 1 {
        _ if current > count => None,
        step if step == current => Some("now"),
        step => (step < current).then_some("done"),
    }
}

/// The items around step `current`.
pub(super) fn coming(replay: &Replay, current: usize) -> Html {
    let count = replay.trace.placements();
    let start = current.saturating_sub(SHOWN_BEFORE).min(count.saturating_sub(SHOWN));
    let chip = |position: usize| {
        let item = item_at(replay, position)?;
        let (class, weight) = (replay.instance.item(item).class, replay.instance.item(item).weight);
        Some(html! {
            <span class={classes!("chip", status(position, current, count), colour_class(class))} data-points={Target::Item(item).to_string()} data-tray={item.to_string()}>
                { replay.instance.size(weight).to_string() }
            </span>
        })
    };
    html! { <span class="queue coming" aria-hidden="true">{ for (start..count.min(start + SHOWN)).filter_map(chip) }</span> }
}

/// What a run is doing, and its items around step `current`.
pub(super) fn line(stage: &Rc<Stage>, run: &ReplayStep, dispatch: &Dispatch, current: usize) -> Html {
    let count = run.replay.trace.placements();
    let order_matters = run.replay.trace.algorithm.rule.is_some_and(|rule| !rule.decreasing);
    let is_own_run = Rc::ptr_eq(&run.replay, &stage.replay_step.replay);
    let activity = html! { <span class="activity">{ rich(&run.activity(current)) }</span> };
    html! {
        if order_matters && is_own_run && count > 1 && stage.has_editor() && stage.mode() != Some(Mode::Predict) {
            <span class="activity">{ "Arrival order" }<span class="at-length">{ " (drag to change)" }</span></span>
            <Queue stage={stage.clone()} dispatch={dispatch.clone()} />
        } else if run.step < count {
            { activity }
            { coming(&run.replay, current) }
        } else {
            if stage.mode() != Some(Mode::Challenge) {
                { activity }
            }
            if stage.is_resizable() && (is_own_run || stage.shared.algorithm == Algorithm::EXACT) {
                { drag_hint(stage) }
            }
        }
    }
}

/// The queue as chips that are dragged, or moved with Shift and an arrow, into another order.
#[component]
pub(in crate::ui) fn Queue(StageProps { stage, dispatch }: &StageProps) -> Html {
    let run = stage.comparison.as_ref().map_or(&stage.replay_step, |comparison| &comparison.sides[1]);
    let replay = run.replay.clone();
    let count = replay.trace.placements();
    let current = if run.is_last() { usize::MAX } else { run.step };
    let list = use_node_ref();
    // The position that the user went to, which holds until another step is shown.
    let visited = use_state_eq(|| None);
    let followed = if current <= count { current.saturating_sub(1) } else { 0 };
    let cursor = visited
        .filter(|&(then, _)| then == stage.shared.position())
        .map_or(followed, |(_, position)| position);
    let cursor = cursor.min(count.saturating_sub(1));
    let (setter, shown_step) = (visited.setter(), stage.shared.position());
    let go_to = Callback::from(move |position: usize| setter.set(Some((shown_step, position))));

    let refocus = use_refocus(&list);
    // Phase 1 takes one class at a time, so only the order within a class can change.
    let (run, follow) = (replay.clone(), go_to.clone());
    let shift = Callback::from(move |(from, to): (u32, u32)| {
        let [Some(moved), Some(target)] = [from, to].map(|position| item_at(&run, position as usize)) else {
            return None;
        };
        if run.trace.algorithm.two_phase && run.instance.item(moved).class != run.instance.item(target).class
        {
            return None;
        }
        follow.emit(to as usize);
        Some(Edit::MoveItem { from: moved, to: target })
    });
    let onpointerdown = use_reorder(dispatch, &list, "data-position", shift.clone());
    let (go, keys) = (go_to.clone(), dispatch.clone());
    let onkeydown = Callback::from(move |event: KeyboardEvent| {
        let to = match key_press(&event).on_chips() {
            Some(ChipKey::Previous) => cursor.saturating_sub(1),
            Some(ChipKey::Next) => (count - 1).min(cursor + 1),
            Some(ChipKey::First) => 0,
            Some(ChipKey::Last) => count - 1,
            Some(ChipKey::Nudge(_) | ChipKey::Remove | ChipKey::TurnTo(_)) | None => return,
        };
        event.prevent_default();
        refocus.emit("[tabindex='0']".into());
        if !event.shift_key() {
            go.emit(to);
        } else if let Some(edit) = shift.emit((cursor as u32, to as u32)) {
            keys.send(StageAction::Edit(edit, None));
        }
    });

    let chip = |position: usize| {
        let item = item_at(&replay, position)?;
        // A lesson is about the classes' order, so colour must not be the only sign of a class.
        let has_tag = !stage.is_editable() && replay.instance.classes().len() > 1;
        let tag = has_tag.then(|| format!("$c_{{{}}}$", replay.instance.item(item).class + 1));
        let tag = tag.map(|tag| html! { <span class="tag" aria-hidden="true">{ rich(&tag) }</span> });
        let chip = item_chip(
            &replay.instance,
            item,
            ChipNote::Words(""),
            None,
            position == cursor,
            go_to.reform(move |_| position),
        );
        Some(
            html! { <span class={status(position, current, count)} data-position={position.to_string()}>{ chip }{ for tag }</span> },
        )
    };
    let page = Page::around(cursor, if stage.is_editable() { SHOWN } else { SHOWN_IN_LESSON }, count);
    html! {
        <div class="queue order">
            <div ref={list} class="chips" role="toolbar" aria-label="Arrival order, changed with Shift and an arrow" {onpointerdown} {onkeydown}>
                { for page.range.clone().filter_map(chip) }
            </div>
            { page.controls("arrivals", &go_to) }
        </div>
    }
}
