//! A figure as it is drawn now, which every layer works from.

use std::rc::Rc;

use web_sys::Element;
use yew::prelude::*;

use crate::figure::svg::Short;
use crate::figure::{Area, Detail, Figure, Place, Point, Scene, Spot, markup};
use crate::ui::dom::{box_of, origin};
use crate::ui::input::position;

const BADGE_HEIGHT: f32 = 25.6;
const BADGE_PADDING: f32 = 8.0;

#[derive(Clone)]
pub(super) struct Sheet {
    pub figure: Rc<Figure>,
    pub scene: Rc<Scene>,
    /// The element that the scene fills.
    pub frame: NodeRef,
}

impl PartialEq for Sheet {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.scene, &other.scene)
    }
}

impl Sheet {
    /// A point of the window in the scene, which is enlarged while presenting.
    pub(super) fn in_scene(&self, (x, y): Point) -> Point {
        let Some(frame) = self.frame.cast::<Element>().map(|frame| box_of(&frame)) else { return (x, y) };
        let zoom = frame.size.0 / self.scene.width;
        ((x - frame.at.0) / zoom, (y - frame.at.1) / zoom)
    }

    /// Where in the scene an event is, if it began on this figure.
    pub(super) fn point_of(&self, event: &PointerEvent) -> Option<Point> {
        let is_here = self.frame.get()?.contains(origin(event).as_deref());
        is_here.then(|| self.in_scene(position(event)))
    }

    pub(super) fn full_places(&self) -> impl DoubleEndedIterator<Item = &Place> {
        self.scene.places.iter().filter(|place| place.detail == Detail::Full)
    }

    /// Some words on a plate, centred on `at` unless they would then leave the scene's width.
    pub(super) fn badge(&self, kind: Option<&'static str>, text: String, font: f32, at: Point) -> Html {
        let half = markup::width(&markup::literal(&text), font) / 2.0 + BADGE_PADDING;
        let at = (at.0.min(self.scene.width - half).max(half), at.1);
        html! {
            <g class={classes!("verdict", kind)} transform={translation(at)}>
                { rect("", Area::default().grown((half, BADGE_HEIGHT / 2.0))) }
                <text font-size={number(font)}>{ text }</text>
            </g>
        }
    }

    /// The block at a point. In a strip there is none: that is for sliding.
    pub(super) fn block_at(&self, point: Point) -> Option<(&Place, Spot)> {
        let is_in_strip = self.scene.window.as_ref().is_some_and(|window| window.strip.contains(point));
        let place = self.scene.places.iter().find(|place| !is_in_strip && place.area.contains(point))?;
        let spot = self.figure.spots(place).into_iter().find(|spot| spot.area.contains(point))?;
        Some((place, spot))
    }
}

/// A coordinate as an attribute.
pub(super) fn number(value: f32) -> String {
    Short(value).to_string()
}

pub(super) fn translation((x, y): Point) -> String {
    format!("translate({} {})", Short(x), Short(y))
}

pub(super) fn rect(class: impl Into<Classes>, Area { at, size }: Area) -> Html {
    html! { <rect class={class.into()} x={number(at.0)} y={number(at.1)} width={number(size.0)} height={number(size.1)} /> }
}
