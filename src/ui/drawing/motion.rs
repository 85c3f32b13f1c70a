//! How blocks move from one scene to the next.

use wasm_bindgen::prelude::*;
use web_sys::Element;

use super::sheet::Sheet;
use crate::figure::{Group, Id, Point};
use crate::ui::dom::{box_of, object, select_all, window};

/// More than this is a new picture rather than a change, and too much to animate smoothly.
const MOST_MOVING: usize = 60;
/// An edit has a lower limit, because a drag draws a new picture in every frame.
const MOST_GLIDING: usize = 24;
/// Steps that come faster than this, as when a key is held or the scrubber dragged, are not animated.
const HURRIED_MS: f64 = 200.0;
const PLACING_MS: f64 = 260.0;
const MERGING_MS: f64 = 600.0;
const GLIDING_MS: f64 = 320.0;
const COPYING_MS: f64 = 900.0;
const DROP_HEIGHT: f32 = 48.0;
/// It slows as the cube of the time left, so a flight that is taken over midway can be worked out.
const EASING: &str = "cubic-bezier(.33, 1, .68, 1)";

#[wasm_bindgen]
extern "C" {
    type Animatable;

    #[wasm_bindgen(method)]
    fn animate(this: &Animatable, keyframes: &js_sys::Array, options: &js_sys::Object);
}

/// A group on its way to its place.
#[derive(Clone, Copy)]
pub(super) struct Flight {
    /// From its place to where it started.
    offset: Point,
    fades_in: bool,
    start: f64,
    duration: f64,
}

impl Flight {
    pub(super) fn begins_at(self, now: f64) -> bool {
        self.start == now
    }

    fn offset_at(self, now: f64) -> Option<Point> {
        let left = Some(1.0 - (now - self.start) / self.duration).filter(|&left| left > 0.0)?;
        let share = (left * left * left) as f32;
        Some((self.offset.0 * share, self.offset.1 * share))
    }

    /// Animates an element to `place`, from the point of the flight that has been reached.
    pub(super) fn play(self, element: &Element, place: Point, now: f64) {
        let frame = |(x, y): Point, opacity: f64| {
            let transform = format!("translate({}px, {}px)", x.round() as i32, y.round() as i32);
            object(&[("transform", transform.into()), ("opacity", opacity.into())])
        };
        let from =
            frame((place.0 + self.offset.0, place.1 + self.offset.1), if self.fades_in { 0.0 } else { 1.0 });
        let timing = object(&[
            ("duration", self.duration.into()),
            ("delay", (self.start - now).into()),
            ("easing", EASING.into()),
        ]);
        element
            .unchecked_ref::<Animatable>()
            .animate(&js_sys::Array::of2(&from, &frame(place, 1.0)), &timing);
    }
}

fn prefers_stillness() -> bool {
    let query = window().match_media("(prefers-reduced-motion: reduce)").ok().flatten();
    query.is_some_and(|query| query.matches())
}

/// Each block of a bar arrives from the block in the stage's figure that it is a copy of.
pub(in crate::ui) fn fly_from_figure(bar: &Element, stage: &Element) {
    let copies = if prefers_stillness() { Vec::new() } else { select_all(bar, "[data-copy-of] > *") };
    for shape in copies {
        let Some(copy) = shape.parent_element() else { continue };
        let key = copy.get_attribute("data-copy-of").unwrap_or_default();
        let Some(original) = select_all(stage, &format!("[data-key={key}]")).pop() else { continue };
        let (from, to) = (box_of(&original), box_of(&copy));
        let percent = |side: f32, other: f32| (100.0 * side / other.max(1.0)) as i32;
        let start = format!(
            "translate({}px, {}px) scale({}%, {}%)",
            (from.at.0 - to.at.0) as i32,
            (from.at.1 - to.at.1) as i32,
            percent(from.size.0, to.size.0),
            percent(from.size.1, to.size.1)
        );
        let frames = [start.as_str(), "none"].map(|transform| object(&[("transform", transform.into())]));
        let timing = object(&[("duration", COPYING_MS.into()), ("easing", "ease-in-out".into())]);
        shape.unchecked_ref::<Animatable>().animate(&frames.iter().collect(), &timing);
    }
}

fn can_move(group: &Group) -> bool {
    group.bin.is_some() && !matches!(group.id, Id::Thin(_))
}

pub(super) fn is_step(before: &Sheet, after: &Sheet) -> bool {
    let (before, after) = (&before.figure, &after.figure);
    let has_new_focus = before.panels.iter().zip(&after.panels).any(|(old, new)| old.focus != new.focus);
    before.instance == after.instance && before != after && (after.panels.len() == 1 || has_new_focus)
}

/// For each group of `after`, its flight. `earlier` are those of `before`, and the last step was `pause` ago.
pub(super) fn flights(
    before: &Sheet,
    earlier: &[Option<Flight>],
    after: &Sheet,
    now: f64,
    pause: f64,
) -> Vec<Option<Flight>> {
    let [old, new] = [before, after].map(|sheet| &sheet.figure.instance);
    let is_step = is_step(before, after);
    let is_renumbered = new.items().len() < old.items().len() || new.items().len() > old.items().len() + 1;
    if (is_step && pause < HURRIED_MS) || is_renumbered || prefers_stillness() {
        return Vec::new();
    }
    let placed_in = |panel: usize| if is_step { after.figure.panels[panel].focus.item } else { None };
    let duration = match (0..after.figure.panels.len()).find_map(placed_in) {
        Some(_) => PLACING_MS,
        None if is_step => MERGING_MS,
        None => GLIDING_MS,
    };
    // Where not every bin is drawn, each new one would set all the others sliding, which is slow and says nothing.
    let is_partial =
        after.scene.window.is_some() || after.scene.groups.iter().any(|group| group.id == Id::Gap);
    let known: Vec<(usize, &Group)> =
        before.scene.groups.iter().enumerate().filter(|(_, group)| can_move(group)).collect();

    let flight = |group: &Group| {
        let start_from = |offset, fades_in| Some(Flight { offset, fades_in, start: now, duration });
        let Some(&(index, old)) =
            known.iter().find(|(_, old)| (old.id, old.panel) == (group.id, group.panel))
        else {
            let is_placed = placed_in(group.panel).map(Id::Item) == Some(group.id);
            return if is_placed { start_from((0.0, -DROP_HEIGHT), true) } else { None };
        };
        let under_way =
            earlier.get(index).copied().flatten().filter(|flight| flight.offset_at(now).is_some());
        let changes_bin = old.bin != group.bin;
        let slides = old.at.0 != group.at.0 && !is_partial;
        // Within its bin a block follows a drag at once.
        let rises = old.at.1 != group.at.1 && is_step && old.at.0 == group.at.0;
        if !(changes_bin || slides || rises) {
            return under_way;
        }
        let left = under_way.and_then(|flight| flight.offset_at(now)).unwrap_or_default();
        start_from((old.at.0 + left.0 - group.at.0, old.at.1 + left.1 - group.at.1), false)
    };
    let flights: Vec<_> =
        after.scene.groups.iter().map(|group| can_move(group).then(|| flight(group)).flatten()).collect();
    let most = if is_step { MOST_MOVING } else { MOST_GLIDING };
    if flights.iter().flatten().count() <= most { flights } else { Vec::new() }
}
