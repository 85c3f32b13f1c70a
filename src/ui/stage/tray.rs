//! The items to pack by hand, and dragging them to bins.

use std::rc::Rc;

use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use crate::app::{Stage, StageAction};
use crate::heuristics::Step;
use crate::state::Mode;
use crate::teach::Move;
use crate::ui::dispatch::{Dispatch, on_click};
use crate::ui::dom::{closest, data_number, element_under};
use crate::ui::input::{Drag, Phase, use_drag};
use crate::ui::widgets::{ChipNote, Page, item_chip};

const CHIPS_PER_PAGE: usize = 24;

/// The item of a chip in the tray, or of a block in the figure.
pub(super) fn item_at(element: &Element) -> Option<u32> {
    let block = || closest(element, "[data-key^=i]")?.get_attribute("data-key")?[1..].parse().ok();
    data_number(element, "data-tray").or_else(block)
}

/// `turned` is the page that the learner turned to, and the item that was then in hand.
pub(super) fn tray(
    stage: &Rc<Stage>,
    dispatch: &Dispatch,
    turned: &UseStateHandle<Option<(usize, Option<u32>)>>,
) -> Html {
    let (shared, in_hand) = (&stage.shared, stage.in_progress.item_in_hand(&stage.shared));
    let position = turned
        .filter(|&(_, then)| then == in_hand)
        .map_or(in_hand.unwrap_or(0) as usize, |(position, _)| position);
    let page = Page::around(position, CHIPS_PER_PAGE, shared.instance.items().len());
    let chip = |item: u32| {
        let bin = shared.placement.bin_of(item);
        let pick = on_click(dispatch, StageAction::Play(Move::PickItem(item)));
        let note = bin.map(|bin| format!(", in bin {}", bin + 1)).unwrap_or_default();
        html! {
            <span class={bin.map(|_| "placed")} data-tray={item.to_string()}>{ item_chip(&shared.instance, item, ChipNote::Words(&note), Some(in_hand == Some(item)), true, pick) }</span>
        }
    };
    let turned = turned.setter();
    html! {
        <div class="tray chips" role="group" aria-label="Items to pack">
            { for page.range.clone().map(|item| chip(item as u32)) }
            { page.controls("items to pack", &Callback::from(move |position| turned.set(Some((position, in_hand))))) }
        </div>
    }
}

/// Returns the handler that starts a drag, and the chip that follows the pointer.
#[hook]
pub(super) fn use_item_drag(
    stage: &Rc<Stage>,
    dispatch: &Dispatch,
    holder: &NodeRef,
) -> (Callback<PointerEvent>, Html) {
    let carried = use_state_eq(|| None::<u32>);
    let ghost = use_node_ref();
    let (carry, node, dispatch) = (carried.setter(), ghost.clone(), dispatch.clone());
    let grab = use_drag(holder, move |&item: &u32, Drag { phase, pointer, .. }| {
        carry.set((phase == Phase::Moved).then_some(item));
        if let Some(ghost) = node.cast::<HtmlElement>() {
            let place = format!("{}px {}px", pointer.0 as i32, pointer.1 as i32);
            ghost.style().set_property("translate", &place).expect("an element's style can be set");
        }
        if phase == Phase::Dropped
            && let Some(target) = element_under(pointer)
        {
            let bin = data_number(&target, "data-bin");
            if bin.is_some() || closest(&target, ".tray").is_some() {
                dispatch.send(StageAction::Play(Move::Put(item, bin)));
            }
        }
    });

    let (instance, mode, next_move) =
        (&stage.shared.instance, stage.shared.mode, stage.replay_step.next_move());
    let can_drag = move |item: &u32| match (mode, next_move) {
        (Mode::Predict, Some(Step::Place { item: next, .. })) => *item == next,
        _ => mode == Mode::Pack,
    };
    let start = Callback::from(move |event: PointerEvent| {
        if let Some(item) = item_at(&event.target_unchecked_into()).filter(can_drag) {
            grab.press(&event, item);
        }
    });
    let chip = carried
        .filter(|&item| (item as usize) < instance.items().len())
        .map(|item| item_chip(instance, item, ChipNote::Words(""), None, false, Callback::noop()));
    (start, html! { <div ref={ghost} class="carried chips" inert=true>{ for chip }</div> })
}
