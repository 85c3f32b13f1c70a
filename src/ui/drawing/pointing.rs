//! Words and figure point at each other. Whatever has `data-points` lights its targets on hover, focus or
//! tap; and a block under the pointer lights what points at it, and itself in the other panel.

use web_sys::Element;
use yew::prelude::*;

use super::sheet::Sheet;
use crate::figure::svg::Outline;
use crate::figure::{Area, Target};
use crate::model::Part;
use crate::ui::dom::{closest, data_number, origin, select_all};
use crate::ui::input::use_window_event;

#[derive(Properties, PartialEq)]
pub(super) struct Props {
    pub sheet: Sheet,
    pub picked: Option<Part>,
}

#[derive(Clone, PartialEq)]
struct Pointed {
    targets: Vec<Target>,
    /// Set for words about one panel, since each has a bin 2 of its own.
    panel: Option<usize>,
    is_on_figure: bool,
    /// It holds for this drawing only, since the words change with the figure.
    sheet: Sheet,
}

fn target_of(part: Part) -> Option<Target> {
    match part {
        Part::Weight(item) => Some(Target::Item(item as u32)),
        Part::SetupWeight(class) => Some(Target::Setups(class as u32)),
        _ => None,
    }
}

/// The page, or the one stepper among several in someone else's.
fn root(sheet: &Sheet) -> Option<Element> {
    closest(&sheet.frame.cast()?, ".bpps")
}

fn pointed_by_words(sheet: &Sheet, event: &Event) -> Option<Pointed> {
    let words = closest(&origin(event)?, "[data-points]")?;
    let targets = Target::parse_list(&words.get_attribute("data-points")?);
    let panel = closest(&words, "[data-panel]").and_then(|remark| data_number(&remark, "data-panel"));
    root(sheet)?.contains(Some(&words)).then(|| Pointed {
        targets,
        panel: panel.map(|panel| panel as usize),
        is_on_figure: false,
        sheet: sheet.clone(),
    })
}

fn pointed_on_figure(sheet: &Sheet, event: &PointerEvent) -> Option<Pointed> {
    let (_, spot) = sheet.block_at(sheet.point_of(event)?)?;
    Some(Pointed {
        targets: vec![target_of(spot.part)?],
        panel: None,
        is_on_figure: true,
        sheet: sheet.clone(),
    })
}

/// Marks what points at the block under the pointer. Returns how to take the marks away.
fn light_words(pointed: &Option<Pointed>) -> impl FnOnce() + use<> {
    let words = pointed.as_ref().filter(|pointed| pointed.is_on_figure).and_then(|pointed| {
        let selector = format!("[data-points='{}']", Target::list(&pointed.targets));
        Some(select_all(&root(&pointed.sheet)?, &selector))
    });
    let light = move |is_lit: bool| {
        for element in words.iter().flatten() {
            element.toggle_attribute_with_force("data-lit", is_lit).expect("the attribute's name is valid");
        }
    };
    light(true);
    move || light(false)
}

#[component]
pub(super) fn Pointing(Props { sheet, picked }: &Props) -> Html {
    let stored = use_state_eq(|| None::<Pointed>);
    let pointed = Option::clone(&stored).filter(|pointed| pointed.sheet == *sheet);

    let (current, setter) = (sheet.clone(), stored.setter());
    let follow = move |event: &PointerEvent| {
        let is_dragging = event.buttons() != 0 && event.type_() == "pointermove";
        if !is_dragging {
            setter.set(pointed_by_words(&current, event).or_else(|| pointed_on_figure(&current, event)));
        }
    };
    use_window_event("pointermove", follow.clone());
    use_window_event("pointerdown", follow);
    let (current, setter) = (sheet.clone(), stored.setter());
    use_window_event("focusin", move |event: &Event| setter.set(pointed_by_words(&current, event)));
    use_effect_with(pointed.clone(), light_words);

    let areas = |targets: &[Target], panel| sheet.figure.areas(&sheet.scene, targets, panel);
    let lit = pointed.as_ref().map(|pointed| areas(&pointed.targets, pointed.panel)).unwrap_or_default();
    let is_veiled = !lit.is_empty() && pointed.is_some_and(|pointed| !pointed.is_on_figure);
    let bins: Vec<Area> =
        if is_veiled { sheet.scene.places.iter().map(|place| place.area).collect() } else { Vec::new() };
    let picked = picked.and_then(target_of).map(|target| areas(&[target], None)).unwrap_or_default();
    html! {
        <g aria-hidden="true">
            if is_veiled {
                <path class="veil" d={format!("{}{}", Outline(&bins), Outline(&lit))} />
            }
            <path class={if is_veiled { "lit strongly" } else { "lit" }} d={Outline(&lit).to_string()} />
            <path class="picked" d={Outline(&picked).to_string()} />
        </g>
    }
}
