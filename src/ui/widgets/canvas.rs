//! Keeps an SVG in step with a scene. Laying out text is most of what a figure costs the browser,
//! so groups that have not changed keep their elements.

use wasm_bindgen::prelude::*;
use web_sys::{Element, HtmlElement};

use crate::figure::palette::Palette;
use crate::figure::{Group, Id, Scene};
use crate::ui::dom::{document, object, window};

/// More than this is a new picture rather than a step, and too much to animate smoothly.
const MOST_MOVING: usize = 40;
/// A match further on would cost all the elements before it.
const LOOK_AHEAD: usize = 120;
/// Steps that come faster than this, as when a key is held or the scrubber dragged, are not animated.
const HURRIED_MS: f64 = 200.0;
const DROP_HEIGHT: f32 = 48.0;

#[wasm_bindgen]
extern "C" {
    type Animatable;

    #[wasm_bindgen(method)]
    fn animate(this: &Animatable, keyframes: &js_sys::Array, options: &js_sys::Object);
}

#[derive(Default)]
pub(super) struct Canvas {
    /// The scene without its groups.
    frame: Scene,
    groups: Vec<(Group, Element)>,
    /// When the last step was shown, in milliseconds.
    stepped_at: f64,
}

fn set(element: &Element, attribute: &str, value: &str) {
    element.set_attribute(attribute, value).expect("the attribute's name is valid");
}

fn prefers_stillness() -> bool {
    window()
        .match_media("(prefers-reduced-motion: reduce)")
        .ok()
        .flatten()
        .is_some_and(|query| query.matches())
}

impl Canvas {
    /// If `is_step`, blocks move from where they were, and the item `placed` drops in.
    pub(super) fn show(&mut self, container: &Element, mut scene: Scene, is_step: bool, placed: Option<u32>) {
        let groups = std::mem::take(&mut scene.groups);
        let now = js_sys::Date::now();
        let unhurried = is_step && now - std::mem::replace(&mut self.stepped_at, now) > HURRIED_MS;
        let origins = (unhurried && !prefers_stillness()).then(|| self.origins(&groups, placed));

        if (scene.width, scene.height) != (self.frame.width, self.frame.height) {
            container.set_inner_html(&scene.svg(Palette::Colour));
            self.groups.clear();
            // For style sheets that enlarge the figure.
            let style = container.unchecked_ref::<HtmlElement>().style();
            style
                .set_property("--scene-width", &format!("{}px", scene.width as u32))
                .expect("a style can be set");
        }
        let svg = container.first_element_child().expect("the frame is drawn");
        set(&svg, "aria-label", &scene.description);
        self.frame = scene;
        self.patch(&svg, groups);

        if let Some(origins) = origins.filter(|origins| origins.iter().flatten().count() <= MOST_MOVING) {
            self.animate(&origins, if placed.is_some() { 260 } else { 600 });
        }
    }

    /// For each new group that moves: where from, and with what opacity.
    fn origins(&self, groups: &[Group], placed: Option<u32>) -> Vec<Option<((f32, f32), f64)>> {
        // In a folded row every new bin would set all the others sliding, which is slow and says nothing.
        let folded = groups.iter().any(|group| group.id == Id::Gap);
        let slides = |old: &Group, new: &Group| folded && old.bin == new.bin && old.at.0 != new.at.0;
        let origin =
            |group: &Group| match self.groups.iter().find(|(old, _)| old.id == group.id && old.bin.is_some())
            {
                Some((old, _)) => (old.at != group.at && !slides(old, group)).then_some((old.at, 1.0)),
                None => (placed.map(Id::Item) == Some(group.id))
                    .then_some(((group.at.0, group.at.1 - DROP_HEIGHT), 0.0)),
            };
        groups.iter().map(origin).collect()
    }

    /// For each new group, the old element that shows it. They are reused in their order, so that
    /// none has to move within the document. The others are removed.
    fn reuse(&mut self, groups: &[Group]) -> Vec<Option<Element>> {
        let mut old = std::mem::take(&mut self.groups).into_iter();
        let find = |group: &Group| {
            let same = |(other, _): &(Group, Element)| {
                (other.id, other.bin, &other.shapes, &other.tooltip)
                    == (group.id, group.bin, &group.shapes, &group.tooltip)
            };
            let position = old.as_slice().iter().take(LOOK_AHEAD).position(same)?;
            old.by_ref().take(position).for_each(|(_, element)| element.remove());
            let (other, element) = old.next()?;
            if other.at != group.at {
                set(&element, "transform", &group.transform());
            }
            Some(element)
        };
        let reused = groups.iter().map(find).collect();
        old.for_each(|(_, element)| element.remove());
        reused
    }

    fn patch(&mut self, svg: &Element, groups: Vec<Group>) {
        let reused = self.reuse(&groups);
        // Starting the parser costs more than a group does, so all new ones are parsed at once.
        let fresh = groups.iter().zip(&reused).filter(|(_, element)| element.is_none());
        let parsed =
            document().create_element_ns(svg.namespace_uri().as_deref(), "g").expect("g is an SVG tag");
        parsed.set_inner_html(&fresh.map(|(group, _)| group.svg(Palette::Colour)).collect::<String>());
        let mut next: Option<Element> = None;
        for (group, element) in groups.into_iter().zip(reused).rev() {
            next = element.or_else(|| {
                let element = parsed.last_element_child()?;
                svg.insert_before(&element, next.as_deref()).ok().and(Some(element))
            });
            self.groups.push((group, next.clone().expect("each group was reused or parsed")));
        }
        self.groups.reverse();
    }

    fn animate(&self, origins: &[Option<((f32, f32), f64)>], milliseconds: u32) {
        let frame = |(x, y): (f32, f32), opacity: f64| {
            object(&[
                ("transform", format!("translate({}px, {}px)", x.round() as i32, y.round() as i32).into()),
                ("opacity", opacity.into()),
            ])
        };
        let timing =
            object(&[("duration", milliseconds.into()), ("easing", "cubic-bezier(.4, 0, .2, 1)".into())]);
        for ((group, element), origin) in self.groups.iter().zip(origins) {
            if let Some((from, opacity)) = *origin {
                element
                    .unchecked_ref::<Animatable>()
                    .animate(&js_sys::Array::of2(&frame(from, opacity), &frame(group.at, 1.0)), &timing);
            }
        }
    }
}
