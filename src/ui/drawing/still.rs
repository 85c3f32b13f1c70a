//! Pictures that are only looked at: bars, and a figure with some blocks lit.

use std::rc::Rc;

use yew::prelude::*;

use crate::figure::palette::Palette;
use crate::figure::svg::Outline;
use crate::figure::{Area, Bars, Figure, Scene, Target, Viewpoint};
use crate::ui::widgets::use_size;

fn picture(class: &str, scene: &Scene) -> Html {
    Html::from_html_unchecked(format!("<div class=\"{class}\">{}</div>", scene.svg(Palette::Colour)).into())
}

#[derive(Properties, PartialEq)]
pub(in crate::ui) struct BarsProps {
    pub bars: Bars,
}

#[component]
pub(in crate::ui) fn BarsView(BarsProps { bars }: &BarsProps) -> Html {
    let gauge = use_node_ref();
    let content =
        use_size(&gauge).map(|(width, height)| picture("blocks", &bars.scene((width as f32, height as f32))));
    html! { <div class="bars"><div ref={gauge} class="gauge-box" />{ content.unwrap_or_default() }</div> }
}

#[derive(Properties, PartialEq)]
pub(in crate::ui) struct LitProps {
    pub figure: Rc<Figure>,
    pub lit: Vec<Target>,
}

#[component]
pub(in crate::ui) fn LitFigure(LitProps { figure, lit }: &LitProps) -> Html {
    let gauge = use_node_ref();
    let content = use_size(&gauge).map(|(width, height)| {
        let scene = figure.on_screen((width as f32, height as f32), Viewpoint::default());
        let lit = figure.areas(&scene, lit, None);
        let bins: Vec<Area> = scene.places.iter().map(|place| place.area).collect();
        html! {
            <>
                { picture("canvas", &scene) }
                <svg class="overlay" viewBox={format!("0 0 {width} {height}")} aria-hidden="true">
                    <path class="veil" d={format!("{}{}", Outline(&bins), Outline(&lit))} />
                    <path class="lit strongly" d={Outline(&lit).to_string()} />
                </svg>
            </>
        }
    });
    html! { <div class="drawing"><div ref={gauge} class="gauge-box" />{ content.unwrap_or_default() }</div> }
}
