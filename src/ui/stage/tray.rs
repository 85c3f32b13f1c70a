//! The items to pack by hand, and dragging them to bins.

use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use crate::state::Mode;
use crate::teach::Move;
use crate::ui::browser::use_window_event;
use crate::ui::dom::{data_number, element_under};
use crate::ui::state::{Action, Store, on_click};
use crate::ui::widgets::{Page, item_chip};

const CHIPS_PER_PAGE: usize = 24;
/// A press that moves less than this many pixels is a tap.
const DRAG_FROM: i32 = 8;

/// The item of a chip in the tray, or of a block in the figure.
pub(super) fn item_at(element: &Element) -> Option<u32> {
    let block = || element.closest("[data-key^=i]").ok()??.get_attribute("data-key")?[1..].parse().ok();
    data_number(element, "data-tray").or_else(block)
}

/// `turned` is the page that the learner turned to, and the item that was then in hand.
pub(super) fn tray(store: &Store, turned: &UseStateHandle<Option<(usize, Option<u32>)>>) -> Html {
    let (shared, in_hand) = (&store.shared, store.exercise.item_in_hand(&store.shared));
    let position = turned
        .filter(|&(_, then)| then == in_hand)
        .map_or(in_hand.unwrap_or(0) as usize, |(position, _)| position);
    let page = Page::around(position, CHIPS_PER_PAGE, shared.instance.items().len());
    let chip = |item: u32| {
        let bin = shared.placement.bin_of(item);
        let pick = on_click(&store.dispatcher(), Action::Play(Move::PickItem(item)));
        let note = bin.map(|bin| format!(", in bin {}", bin + 1)).unwrap_or_default();
        html! {
            <span class={bin.map(|_| "placed")} data-tray={item.to_string()}>{ item_chip(&shared.instance, item, &note, in_hand == Some(item), true, pick) }</span>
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
pub(super) fn use_item_drag(store: &Store) -> (Callback<PointerEvent>, Html) {
    // The item, and where it was pressed.
    let pressed = use_mut_ref(|| None::<(u32, i32, i32)>);
    let carried = use_state_eq(|| None::<u32>);
    let ghost = use_node_ref();
    let is_drag = |event: &PointerEvent, (_, x, y): (u32, i32, i32)| {
        (event.client_x() - x).abs().max((event.client_y() - y).abs()) >= DRAG_FROM
    };

    let (press, carry, node) = (pressed.clone(), carried.setter(), ghost.clone());
    use_window_event("pointermove", move |event: &PointerEvent| {
        if let (Some(press), Some(ghost)) =
            (press.borrow().filter(|&press| is_drag(event, press)), node.cast::<HtmlElement>())
        {
            carry.set(Some(press.0));
            let place = format!("{}px {}px", event.client_x(), event.client_y());
            ghost.style().set_property("translate", &place).expect("an element's style can be set");
        }
    });
    let (press, carry, dispatch) = (pressed.clone(), carried.setter(), store.dispatcher());
    let release = move |event: &PointerEvent| {
        carry.set(None);
        let dropped = press.take().filter(|&press| event.type_() == "pointerup" && is_drag(event, press));
        if let (Some((item, ..)), Some(target)) = (dropped, element_under(event)) {
            let bin = data_number(&target, "data-bin");
            if bin.is_some() || target.closest(".tray").is_ok_and(|tray| tray.is_some()) {
                dispatch.dispatch(Action::Play(Move::Put(item, bin)));
            }
        }
    };
    use_window_event("pointerup", release.clone());
    use_window_event("pointercancel", release);

    let (instance, packing) = (&store.shared.instance, store.shared.mode == Mode::Pack);
    let start = Callback::from(move |event: PointerEvent| {
        let item = item_at(&event.target_unchecked_into()).filter(|_| packing && event.button() == 0);
        *pressed.borrow_mut() = item.map(|item| (item, event.client_x(), event.client_y()));
    });
    let chip = carried
        .filter(|&item| (item as usize) < instance.items().len())
        .map(|item| item_chip(instance, item, "", false, false, Callback::noop()));
    (start, html! { <div ref={ghost} class="carried chips" inert=true>{ for chip }</div> })
}
