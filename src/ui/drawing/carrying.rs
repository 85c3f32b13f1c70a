//! Drags one bin onto another, with their joint load shown before the drop.

use std::cell::Cell;

use yew::prelude::*;

use super::sheet::{Sheet, rect, translation};
use crate::app::StageAction;
use crate::figure::markup::plain;
use crate::figure::{Area, Fill, Place, Point};
use crate::teach::{Move, Union};
use crate::ui::dispatch::Dispatch;
use crate::ui::input::{Drag, Phase, use_drag, use_window_event};
use crate::ui::widgets::colour_class;

/// A bin takes a drop this far outside its outline.
const REACH: Point = (5.0, 20.0);
/// The carried bin is smaller than the real one, so that it hides little of the bin under it.
const CARRIED_SCALE: f32 = 0.55;
/// Of more blocks than this only the outline is carried.
const MOST_BLOCKS: usize = 60;
const VERDICT_FONT: f32 = 16.0;

#[derive(Properties, PartialEq)]
pub(super) struct Props {
    pub sheet: Sheet,
    pub dispatch: Dispatch,
}

struct Held {
    place: Place,
    /// The bin that the page was last told it is over; `None` before it was told anything.
    told: Cell<Option<Option<u32>>>,
}

/// The open bin at a point, unless it is pooled with others.
fn bin_at(sheet: &Sheet, point: Point) -> Option<&Place> {
    let is_open = |place: &&Place| place.bins.len() == 1 && sheet.figure.items_at(place).next().is_some();
    let exactly = sheet.scene.places.iter().filter(is_open).find(|place| place.area.contains(point));
    exactly
        .or_else(|| sheet.full_places().filter(is_open).find(|place| place.area.grown(REACH).contains(point)))
}

/// The bin's blocks, small, with the middle of their base at the origin.
fn stack(sheet: &Sheet, place: &Place) -> Html {
    let base = (place.area.centre().0, place.area.at.1 + place.area.size.1);
    let small = |Area { at, size }: Area| Area {
        at: ((at.0 - base.0) * CARRIED_SCALE, (at.1 - base.1) * CARRIED_SCALE),
        size: (size.0 * CARRIED_SCALE, size.1 * CARRIED_SCALE),
    };
    let spots = sheet.figure.spots(place);
    let top = spots.last().map_or(base.1, |spot| spot.area.at.1);
    let load = Area { at: (place.area.at.0, top), size: (place.area.size.0, base.1 - top) };
    let drawn = if spots.len() <= MOST_BLOCKS { &spots[..] } else { &[] };
    let blocks = drawn.iter().map(|spot| {
        let kind = if matches!(spot.fill, Fill::Setup(_)) { "setup" } else { "item" };
        rect(classes!(kind, colour_class(spot.class)), small(spot.area))
    });
    html! { <>{ rect("load", small(load)) }{ for blocks }</> }
}

/// The joint load, over the bin that would take the other.
fn verdict(sheet: &Sheet) -> Option<Html> {
    let (instance, panel) = (&sheet.figure.instance, &sheet.figure.panels[0]);
    let (from, into) = panel.focus.merge?;
    let union = Union::new(instance, &panel.snapshot, from, into);
    let text = plain(&union.sum(instance));
    let bin = sheet.scene.places.iter().rfind(|place| place.bins.start == into)?.area;
    let kind = if union.fits(instance) { "fits" } else { "overfull" };
    Some(sheet.badge(Some(kind), text, VERDICT_FONT, (bin.centre().0, bin.at.1 - VERDICT_FONT)))
}

#[component]
pub(super) fn Carrying(Props { sheet, dispatch }: &Props) -> Html {
    let carried = use_state_eq(|| None::<(Place, Point)>);
    let (current, setter, dispatch) = (sheet.clone(), carried.setter(), dispatch.clone());
    let grab = use_drag(&sheet.frame, move |held: &Held, drag: Drag| {
        let (from, point) = (held.place.bins.start, current.in_scene(drag.pointer));
        let over = bin_at(&current, point).map(|place| place.bins.start).filter(|&bin| bin != from);
        setter.set((drag.phase == Phase::Moved).then(|| (held.place.clone(), point)));
        let the_move = match (drag.phase, over) {
            (Phase::Moved, _) if held.told.replace(Some(over)) == Some(over) => return,
            (Phase::Moved, _) => Move::Carry(Some((from, over))),
            (Phase::Dropped, Some(into)) => Move::Merge(from, into),
            _ => Move::Carry(None),
        };
        dispatch.send(StageAction::Play(the_move));
    });
    let current = sheet.clone();
    use_window_event("pointerdown", move |event: &PointerEvent| {
        let pressed = current.point_of(event).and_then(|point| bin_at(&current, point));
        if let Some(place) = pressed.filter(|&place| current.full_places().any(|full| full == place)) {
            grab.press(event, Held { place: place.clone(), told: Cell::new(None) });
        }
    });
    html! {
        if let Some((place, point)) = &*carried {
            <g aria-hidden="true">
                <g class="carried-bin" transform={translation(*point)}>{ stack(sheet, place) }</g>
                { for verdict(sheet) }
            </g>
        }
    }
}
