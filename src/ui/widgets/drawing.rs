//! A figure, laid out for the room that it has.

use std::rc::Rc;

use wasm_bindgen::prelude::*;
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;

use super::canvas::Canvas;
use crate::figure::{Figure, Scene};

/// The figure's height apart from its bins: arrow, bin numbers and note.
const MARGINS: f32 = 80.0;

#[derive(Properties, PartialEq)]
pub(in crate::ui) struct Props {
    pub figure: Rc<Figure>,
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
    let last = use_mut_ref(|| (Canvas::default(), None));
    let node = canvas.clone();
    use_effect_with((props.figure.clone(), size), move |(figure, size)| {
        let (Some(size), Some(container)) = (*size, node.cast::<Element>()) else { return };
        let (canvas, setting) = &mut *last.borrow_mut();
        let is_step =
            setting.replace((figure.instance.clone(), size)) == *setting && figure.panels.len() == 1;
        canvas.show(&container, layout(figure, size), is_step, figure.panels[0].focus.item);
    });
    // The gauge has the size that the style sheet wants, whatever the figure then takes.
    html! { <div class="drawing"><div ref={gauge} class="gauge-box" /><div ref={canvas} class="canvas" /></div> }
}
