//! A figure, laid out for the room that it has, with its blocks moving from where they were.

use std::rc::Rc;

use wasm_bindgen::prelude::*;
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;

use crate::figure::palette::Palette;
use crate::figure::{Figure, Id, Scene};
use crate::ui::browser::{object, window};

/// The figure's height apart from its bins: arrow, bin numbers and note.
const MARGINS: f32 = 80.0;
/// More than this is a new picture rather than a step, and too much to animate smoothly.
const MOST_MOVING: usize = 150;

#[wasm_bindgen]
extern "C" {
    type Animatable;

    #[wasm_bindgen(method)]
    fn animate(this: &Animatable, keyframes: &js_sys::Array, options: &js_sys::Object);
}

#[derive(Properties, PartialEq)]
pub(in crate::ui) struct Props {
    pub figure: Rc<Figure>,
}

type Positions = Vec<(Id, (f32, f32))>;

fn animate(container: &Element, before: &Positions, now: &Positions, placed: Option<u32>) {
    let reduced = window()
        .match_media("(prefers-reduced-motion: reduce)")
        .ok()
        .flatten()
        .is_some_and(|query| query.matches());
    let moves = now.iter().filter_map(|&(id, to)| match before.iter().find(|(earlier, _)| *earlier == id) {
        Some(&(_, from)) => (from != to).then_some((id, from, to, 1.0)),
        None => (placed.map(Id::Item) == Some(id)).then_some((id, (to.0, to.1 - 48.0), to, 0.0)),
    });
    let moves: Vec<_> = moves.take(MOST_MOVING + 1).collect();
    if reduced || before.is_empty() || moves.len() > MOST_MOVING {
        return;
    }
    let frame = |(x, y): (f32, f32), opacity: f64| {
        let transform = format!("translate({}px, {}px)", x.round() as i32, y.round() as i32);
        object(&[("transform", transform.into()), ("opacity", opacity.into())])
    };
    let timing = object(&[
        ("duration", if placed.is_some() { 260 } else { 600 }.into()),
        ("easing", "cubic-bezier(.4, 0, .2, 1)".into()),
    ]);
    for (id, from, to, opacity) in moves {
        if let Ok(Some(group)) =
            container.query_selector(&format!("[data-key={}]", id.key().unwrap_or_default()))
        {
            group
                .unchecked_into::<Animatable>()
                .animate(&js_sys::Array::of2(&frame(from, opacity), &frame(to, 1.0)), &timing);
        }
    }
}

/// The size of an element, from its first layout on.
#[hook]
fn use_size(node: &NodeRef) -> Option<(i32, i32)> {
    let size = use_state_eq(|| None);
    let (node, setter) = (node.clone(), size.setter());
    use_effect_with((), move |()| {
        let element = node.cast::<Element>().expect("the element is rendered");
        let measured = element.clone();
        let on_resize = Closure::<dyn Fn()>::new(move || {
            setter.set(Some((measured.client_width(), measured.client_height())))
        });
        let observer =
            ResizeObserver::new(on_resize.as_ref().unchecked_ref()).expect("browsers have ResizeObserver");
        observer.observe(&element);
        move || {
            observer.disconnect();
            drop(on_resize);
        }
    });
    size.filter(|&(width, _)| width > 0)
}

fn layout(figure: &Figure, (width, height): (i32, i32)) -> Scene {
    let height = height as f32 - MARGINS - if figure.panels.len() > 1 { 30.0 } else { 0.0 };
    figure.layout(width as f32, height, if height < 250.0 { 1 } else { 2 })
}

#[component]
pub(in crate::ui) fn Drawing(props: &Props) -> Html {
    let (gauge, canvas) = (use_node_ref(), use_node_ref());
    let size = use_size(&gauge);
    let last = use_mut_ref(|| (Positions::new(), None));
    let node = canvas.clone();
    use_effect_with((props.figure.clone(), size), move |(figure, size)| {
        let (Some(size), Some(canvas)) = (*size, node.cast::<Element>()) else { return };
        let scene = layout(figure, size);
        canvas.set_inner_html(&scene.svg(Palette::Colour));
        let positions = scene
            .groups
            .iter()
            .filter(|group| group.id != Id::Scenery)
            .map(|group| (group.id, group.at))
            .collect();
        let setting = Some((figure.instance.clone(), size));
        let (before, earlier_setting) = last.replace((positions, setting.clone()));
        if let ([panel], true) = (&figure.panels[..], earlier_setting == setting) {
            animate(&canvas, &before, &last.borrow().0, panel.focus.item);
        }
    });
    // The gauge has the size that the style sheet wants, whatever the figure then takes.
    html! { <div class="drawing"><div ref={gauge} class="gauge-box" /><div ref={canvas} class="canvas" /></div> }
}
