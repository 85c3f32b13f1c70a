//! The handles on a figure: which sizes have one, and where.

use yew::prelude::*;

use super::sheet::{Sheet, number, rect, translation};
use crate::app::StageAction;
use crate::figure::{Area, Detail, Place, Point};
use crate::model::Part;
use crate::model::sort_short_list;
use crate::ui::dispatch::{Dispatch, on};
use crate::ui::dom::began_in;
use crate::ui::input::key_press;

/// With more items and classes than this, only what is picked and the item of the step have a handle.
const MOST_HANDLES: usize = 60;
/// Half the height that answers to the pointer: of a handle in sight, and at most of one that waits on an edge.
const REACH: f32 = 18.0;
const WAITING_REACH: f32 = 6.0;
/// Half the size of a grip, and the radius of the capacity's knob.
const GRIP: Point = (13.0, 4.0);
const KNOB: f32 = 6.5;

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Handle {
    pub part: Part,
    /// The middle of the edge that it moves.
    pub at: Point,
    /// Of its block.
    pub size: Point,
    /// Pixels per unit of weight.
    pub scale: f32,
}

impl Handle {
    pub(super) fn on(part: Part, block: Area, scale: f32) -> Self {
        Self { part, at: (block.centre().0, block.at.1), size: block.size, scale }
    }
}

/// The handles of a bin's blocks. A setup that weighs nothing has one at the corner of its class's items.
fn handles_at(sheet: &Sheet, place: &Place) -> Vec<Handle> {
    let scale = sheet.figure.scale_at(place);
    let mut handles = Vec::new();
    for of_class in sheet.figure.spots(place).chunk_by(|one, next| one.class == next.class) {
        handles.extend(of_class.iter().map(|spot| Handle::on(spot.part, spot.area, scale)));
        let top = of_class[of_class.len() - 1];
        if matches!(top.part, Part::Weight(_)) {
            let at = (top.area.at.0 + top.area.size.0, top.area.at.1);
            let size = (2.0 * WAITING_REACH, 2.0 * WAITING_REACH);
            handles.push(Handle { part: Part::SetupWeight(top.class as usize), at, size, scale });
        }
    }
    handles
}

/// One for each size, in the order of the parts. Of its blocks it takes that of the `pressed` panel and bin, or
/// the nearest to it. `wanted` have one however large the instance is, and during a drag no others do.
pub(super) fn handles(
    sheet: &Sheet,
    wanted: &[Part],
    pressed: Option<(usize, u32)>,
    is_dragging: bool,
) -> Vec<Handle> {
    let instance = &sheet.figure.instance;
    let has_all = !is_dragging && instance.items().len() + instance.classes().len() <= MOST_HANDLES;
    let (panel, bin) = pressed.unwrap_or((sheet.figure.panels.len() - 1, 0));
    let holds_wanted = |place: &Place| {
        let is_wanted = |item: u32| {
            wanted.contains(&Part::Weight(item as usize))
                || wanted.contains(&Part::SetupWeight(instance.item(item).class as usize))
        };
        sheet.figure.items_at(place).any(is_wanted)
    };
    let has_strip = sheet.scene.window.is_some();
    let can_have_handles =
        |place: &&Place| place.detail == Detail::Full || (place.detail == Detail::Thin && !has_strip);
    let mut places: Vec<&Place> = sheet
        .scene
        .places
        .iter()
        .filter(can_have_handles)
        .filter(|place| has_all || holds_wanted(place))
        .collect();
    sort_short_list(&mut places, |place| {
        (place.panel != panel, place.bins.start.abs_diff(bin), place.bins.start)
    });

    let (at, scale) = sheet.scene.capacity_mark;
    let mut handles = vec![Handle { part: Part::Capacity, at, size: (0.0, 0.0), scale }];
    let blocks = places.into_iter().flat_map(|place| handles_at(sheet, place));
    for handle in blocks.filter(|handle| has_all || wanted.contains(&handle.part)) {
        if let Err(position) = handles.binary_search_by_key(&handle.part, |other| other.part) {
            handles.insert(position, handle);
        }
    }
    handles
}

fn name(part: Part) -> String {
    match part {
        Part::Weight(item) => format!("Weight of item {}", item + 1),
        Part::SetupWeight(class) => format!("Setup of class {}", class + 1),
        _ => "Capacity on the figure".to_owned(),
    }
}

/// A handle that is not `in_sight` shows when the pointer or the focus comes to it.
pub(super) fn slider(
    sheet: &Sheet,
    handle: Handle,
    in_sight: bool,
    dispatch: &Dispatch,
    on_press: &Callback<(PointerEvent, Handle)>,
) -> Html {
    let (instance, Handle { part, size, .. }) = (&sheet.figure.instance, handle);
    let range = instance.valid_range(part);
    let factor = f64::from(instance.scale_of(part).factor);
    // JavaScript writes the number, as formatting floats would add much to the first load.
    let decimal = |value: u32| {
        js_sys::Number::from(f64::from(value) / factor).to_string_with_radix(10).ok().map(String::from)
    };
    let reach = match in_sight {
        true => (
            REACH.max(size.0 / 2.0),
            if part == Part::Capacity { REACH } else { REACH.min(size.1 / 2.0).max(WAITING_REACH) },
        ),
        false => (size.0 / 2.0, WAITING_REACH.min(size.1 / 3.0).max(1.0)),
    };
    let keys = dispatch.clone();
    html! {
        <g
            key={name(part)}
            class={classes!("handle", in_sight.then_some("in-sight"), (instance.value_of(part) == 0).then_some("empty"))}
            transform={translation(handle.at)}
            role="slider"
            tabindex="0"
            aria-label={name(part)}
            aria-orientation="vertical"
            aria-valuemin={decimal(*range.start())}
            aria-valuemax={decimal(*range.end())}
            aria-valuenow={decimal(instance.value_of(part))}
            aria-valuetext={instance.size(instance.value_of(part)).with_unit()}
            onpointerdown={on_press.reform(move |event| (event, handle))}
            onfocus={on(dispatch, move |_| StageAction::Pick(Some(part)))}
            onkeydown={move |event: KeyboardEvent| keys.send_for_key(&event, key_press(&event).on_handle(part, began_in(&event, ".presenting")))}
        >
            { rect("reach", Area::default().grown(reach)) }
            if part == Part::Capacity {
                <circle class="grip" r={number(KNOB)} />
            } else {
                { rect("grip", Area::default().grown((GRIP.0.min(0.4 * size.0).max(GRIP.1), GRIP.1))) }
            }
        </g>
    }
}
