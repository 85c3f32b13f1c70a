//! Keeps an SVG in step with a scene. Laying out text is most of what a figure costs the browser,
//! so groups that have not changed keep their elements.

use web_sys::Element;

use super::motion::{self, Flight};
use super::sheet::Sheet;
use crate::figure::palette::Palette;
use crate::figure::{Group, Scene};
use crate::ui::dom::document;

/// A match further on would cost all the elements before it.
const LOOK_AHEAD: usize = 120;

#[derive(Default)]
pub(super) struct Canvas {
    shown: Option<Sheet>,
    /// For each group of the scene on show.
    elements: Vec<Element>,
    flights: Vec<Option<Flight>>,
    /// When the last step was shown, in milliseconds. A first drawing or an edit makes no step a hurried one.
    stepped_at: f64,
}

fn set(element: &Element, attribute: &str, value: &str) {
    element.set_attribute(attribute, value).expect("the attribute's name is valid");
}

impl Canvas {
    pub(super) fn show(&mut self, container: &Element, sheet: &Sheet) {
        let scene = &sheet.scene;
        let before = self.shown.replace(sheet.clone());
        let before =
            before.filter(|before| (before.scene.width, before.scene.height) == (scene.width, scene.height));
        if before.is_none() {
            let blank = Scene { width: scene.width, height: scene.height, ..Scene::default() };
            container.set_inner_html(&blank.svg(Palette::Colour));
        }
        let svg = container.first_element_child().expect("the frame is drawn");
        set(&svg, "aria-label", &scene.description);
        let is_untouched =
            self.patch(&svg, before.as_ref().map_or(&[], |before| &before.scene.groups), &scene.groups);

        let now = js_sys::Date::now();
        let pause = now - self.stepped_at;
        if before.as_ref().is_some_and(|before| motion::is_step(before, sheet)) {
            self.stepped_at = now;
        }
        self.flights = before
            .map(|before| motion::flights(&before, &self.flights, sheet, now, pause))
            .unwrap_or_default();
        for (index, flight) in self.flights.iter().enumerate() {
            // An element that was left alone is still playing its earlier flight. A second copy would only cost time.
            if let Some(flight) = flight
                && (flight.begins_at(now) || !is_untouched[index])
            {
                flight.play(&self.elements[index], scene.groups[index].at, now);
            }
        }
    }

    /// For each new group, the old element that shows it, and whether that stays in its place.
    /// They are reused in their order, so that none has to move within the document. The others are removed.
    fn reuse(&mut self, old: &[Group], new: &[Group]) -> Vec<Option<(Element, bool)>> {
        let mut old = old.iter().zip(std::mem::take(&mut self.elements)).collect::<Vec<_>>().into_iter();
        let find = |group: &Group| {
            let same = |(other, _): &(&Group, Element)| {
                (other.id, other.bin, &other.shapes, &other.tooltip)
                    == (group.id, group.bin, &group.shapes, &group.tooltip)
            };
            let position = old.as_slice().iter().take(LOOK_AHEAD).position(same)?;
            old.by_ref().take(position).for_each(|(_, element)| element.remove());
            let (other, element) = old.next()?;
            if other.at != group.at {
                set(&element, "transform", &group.transform());
            }
            Some((element, other.at == group.at))
        };
        let reused = new.iter().map(find).collect();
        old.for_each(|(_, element)| element.remove());
        reused
    }

    /// Returns, for each new group, whether its element was left as it was.
    fn patch(&mut self, svg: &Element, old: &[Group], new: &[Group]) -> Vec<bool> {
        let reused = self.reuse(old, new);
        let is_untouched = reused.iter().map(|reused| matches!(reused, Some((_, true)))).collect();
        // Starting the parser costs more than a group does, so all new ones are parsed at once.
        let fresh = new.iter().zip(&reused).filter(|(_, element)| element.is_none());
        let parsed =
            document().create_element_ns(svg.namespace_uri().as_deref(), "g").expect("g is an SVG tag");
        parsed.set_inner_html(&fresh.map(|(group, _)| group.svg(Palette::Colour)).collect::<String>());
        for element in reused.into_iter().rev() {
            let element = element.map(|(element, _)| element).unwrap_or_else(|| {
                let element = parsed.last_element_child().expect("each new group was parsed");
                let next = self.elements.last().map(|next| &**next);
                svg.insert_before(&element, next).expect("the next group is in the picture");
                element
            });
            self.elements.push(element);
        }
        self.elements.reverse();
        is_untouched
    }
}
