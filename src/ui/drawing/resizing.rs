//! Picks a size on the figure, and drags it. The packing follows, and the handle stays with the pointer.

use std::cell::Cell;
use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

use super::handle::{Handle, handles, slider};
use super::sheet::{Sheet, number};
use crate::app::{Gesture, StageAction};
use crate::figure::Point;
use crate::model::{Instance, Part};
use crate::teach::EditableParts;
use crate::ui::dispatch::Dispatch;
use crate::ui::dom::{began_in, document};
use crate::ui::input::{Drag, Phase, use_drag, use_window_event};

/// A line joins the handle to its block once they are this far apart.
const LEADER_FROM: f32 = 30.0;
const VALUE_FONT: f32 = 17.0;
/// The value stands this far over the handle, clear of a finger.
const VALUE_LIFT: f32 = 34.0;

#[derive(Properties, PartialEq)]
pub(super) struct Props {
    pub sheet: Sheet,
    /// The sizes that have a handle, unless all do.
    pub limits: Option<EditableParts>,
    pub picked: Option<Part>,
    pub dispatch: Dispatch,
    /// Hears the capacity that a drag of it began at, and `None` when that ends.
    pub on_hold: Callback<Option<u32>>,
}

/// Every value of a drag is worked out on the instance that it began with, whose scale cannot change under it.
struct Held {
    handle: Handle,
    instance: Rc<Instance>,
    value: Cell<u32>,
}

impl Held {
    /// The value for a pointer that has come so far in the scene, and where that puts the handle.
    fn moved_by(&self, (right, down): Point) -> (u32, Point) {
        let (instance, Handle { part, at, scale, .. }) = (&self.instance, self.handle);
        let steps = (-down / scale / instance.size_step() as f32).round() as i64;
        let range = instance.valid_range(part);
        let height_of =
            |value: u32| at.1 - (i64::from(value) - i64::from(instance.value_of(part))) as f32 * scale;
        let y = (at.1 + down).min(height_of(*range.start())).max(height_of(*range.end()));
        (instance.stepped(part, steps), (at.0 + right, y))
    }
}

/// The line from a handle that is dragged to its block, and its value.
fn readout(sheet: &Sheet, part: Part, pointer: Point, block: Option<Point>) -> Html {
    let instance = &sheet.figure.instance;
    let name = match part {
        Part::Capacity => "capacity",
        Part::SetupWeight(_) => "setup",
        _ => "weight",
    };
    let text = format!("{name} {}", instance.size(instance.value_of(part)).with_unit());
    let is_far = |block: &Point| (block.0 - pointer.0).abs().max((block.1 - pointer.1).abs()) > LEADER_FROM;
    html! {
        <g aria-hidden="true">
            if let Some(block) = block.filter(is_far) {
                <line class="leader" x1={number(pointer.0)} y1={number(pointer.1)} x2={number(block.0)} y2={number(block.1)} />
            }
            { sheet.badge(None, text, VALUE_FONT, (pointer.0, pointer.1 - VALUE_LIFT)) }
        </g>
    }
}

/// The item of the step, or else the first that is drawn: its handle shows that things can be dragged.
fn suggested(sheet: &Sheet) -> Option<Part> {
    let last_panel = sheet.figure.panels.len() - 1;
    let first_drawn = || {
        sheet
            .full_places()
            .filter(|place| place.panel == last_panel)
            .find_map(|place| sheet.figure.items_at(place).next())
    };
    sheet.figure.panels[last_panel].focus.item.or_else(first_drawn).map(|item| Part::Weight(item as usize))
}

#[component]
pub(super) fn Resizing(props: &Props) -> Html {
    let Props { sheet, picked, dispatch, .. } = props;
    let limits = props.limits;
    let is_free = move |part: Part| limits.is_none_or(|limits| limits.allows(part));
    // The handle that is dragged, where the pointer has it.
    let dragged = use_state_eq(|| None::<Handle>);
    // The panel and the bin that were pressed last.
    let pressed = use_state_eq(|| None::<(usize, u32)>);

    let (current, setter, sender, on_hold) =
        (sheet.clone(), dragged.setter(), dispatch.clone(), props.on_hold.clone());
    let grab = use_drag(&sheet.frame, move |held: &Held, drag: Drag| {
        let (instance, part) = (&held.instance, held.handle.part);
        let is_moving = drag.phase == Phase::Moved;
        let [start, pointer] = [drag.start, drag.pointer].map(|point| current.in_scene(point));
        let (value, at) = held.moved_by((pointer.0 - start.0, pointer.1 - start.1));
        setter.set(is_moving.then_some(Handle { at, ..held.handle }));
        on_hold.emit((is_moving && part == Part::Capacity).then_some(instance.capacity()));
        if !is_moving {
            let is_changed = drag.phase == Phase::Dropped && held.value.get() != instance.value_of(part);
            sender.send(if is_changed { StageAction::EndGesture } else { StageAction::CancelGesture });
        } else if held.value.replace(value) != value {
            sender.send(StageAction::Edit(instance.setting(part, value), Some(Gesture::Drag)));
        }
    });

    let (current, setter, sender) = (sheet.clone(), pressed.setter(), dispatch.clone());
    let on_press = Callback::from(move |(event, handle): (PointerEvent, Handle)| {
        let just_under = (handle.at.0, handle.at.1 + 0.5);
        let place = current.scene.places.iter().find(|place| place.area.contains(just_under));
        setter.set(place.map(|place| (place.panel, place.bins.start)));
        sender.send(StageAction::EndGesture);
        sender.send(StageAction::Pick(Some(handle.part)));
        let instance = current.figure.instance.clone();
        grab.press(&event, Held { handle, value: Cell::new(instance.value_of(handle.part)), instance });
    });
    let (current, press, sender) = (sheet.clone(), on_press.clone(), dispatch.clone());
    use_window_event("pointerdown", move |event: &PointerEvent| {
        if event.button() != 0 {
            return;
        }
        let Some(point) = current.point_of(event) else { return };
        // A field that kept the focus would keep the keys, and go on showing what was typed in it.
        let _ = document().active_element().map(|field| field.unchecked_into::<HtmlElement>().blur());
        match current.block_at(point).filter(|(_, spot)| is_free(spot.part)) {
            _ if began_in(event, "[role=slider]") => {}
            Some((place, spot)) => {
                press.emit((event.clone(), Handle::on(spot.part, spot.area, current.figure.scale_at(place))))
            }
            None => sender.send(StageAction::Pick(None)),
        }
    });

    let picked = picked.filter(|&part| sheet.figure.instance.has(part));
    let mut in_sight: Vec<Part> =
        [Part::Capacity].into_iter().chain(picked.or_else(|| suggested(sheet))).collect();
    in_sight.extend(limits.iter().flat_map(|limits| limits.setups).map(|&class| Part::SetupWeight(class)));
    let mut handles = handles(sheet, &in_sight, *pressed, dragged.is_some());
    handles.retain(|handle| is_free(handle.part));
    let dragged = dragged.filter(|dragged| sheet.figure.instance.has(dragged.part));
    let mut block = None;
    if let Some(dragged) = dragged {
        match handles.binary_search_by_key(&dragged.part, |handle| handle.part) {
            Ok(position) => block = Some(std::mem::replace(&mut handles[position], dragged).at),
            Err(position) => handles.insert(position, dragged),
        }
    }
    let slider = |handle: Handle| slider(sheet, handle, in_sight.contains(&handle.part), dispatch, &on_press);
    html! {
        <>
            { for dragged.map(|dragged| readout(sheet, dragged.part, dragged.at, block)) }
            // A handle that took the focus from the pointer would take the stepper's arrow keys.
            <g onmousedown={|event: MouseEvent| event.prevent_default()}>
                { for handles.into_iter().map(slider) }
            </g>
        </>
    }
}
