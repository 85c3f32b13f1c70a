//! A plot, laid out for the room that it has. A press on a point opens its instance.

use std::rc::Rc;

use yew::prelude::*;

use super::sheet::number;
use crate::app::StageAction;
use crate::figure::palette::Palette;
use crate::figure::{Curve, Plot, PlotPoint, Point};
use crate::ui::dispatch::{Dispatch, on_click};
use crate::ui::input::key_press;
use crate::ui::widgets::use_size;

/// The radius in which a point can be pressed.
const REACH: f32 = 12.0;

#[derive(Properties, PartialEq)]
pub(in crate::ui) struct Props {
    pub plot: Rc<Plot>,
    pub dispatch: Dispatch,
    /// Whether Tab stops at the points. It need not where a slider does what they do.
    #[prop_or_default]
    pub is_focusable: bool,
}

fn handle(props: &Props, curve: &Curve, point: &PlotPoint, (x, y): Point) -> Html {
    let action = StageAction::OpenPoint(curve.contender, point.example);
    let (keys, key_action) = (props.dispatch.clone(), action.clone());
    let onkeydown = move |event: KeyboardEvent| {
        let is_pressed = matches!(key_press(&event).plain(), Some("Enter" | " "));
        keys.send_for_key(&event, is_pressed.then(|| key_action.clone()));
    };
    let label = format!("{}: {}", curve.name, point.label);
    html! {
        <circle
            class="point"
            cx={number(x)}
            cy={number(y)}
            r={number(REACH)}
            role="button"
            tabindex={if props.is_focusable { "0" } else { "-1" }}
            aria-label={label.clone()}
            onclick={on_click(&props.dispatch, action)}
            {onkeydown}
        ><title>{ label }</title></circle>
    }
}

#[component]
pub(in crate::ui) fn PlotView(props: &Props) -> Html {
    let gauge = use_node_ref();
    let size = use_size(&gauge);
    let content = size.map(|(width, height)| {
        let laid_out = props.plot.layout((width as f32, height as f32));
        let picture = format!("<div class=\"curves\">{}</div>", laid_out.scene.svg(Palette::Colour));
        let curves = props.plot.curves.iter().zip(laid_out.points);
        let handles = curves.flat_map(|(curve, places)| {
            curve.points.iter().zip(places).map(move |(point, at)| handle(props, curve, point, at))
        });
        html! {
            <>
                { Html::from_html_unchecked(picture.into()) }
                <svg class="points" viewBox={format!("0 0 {width} {height}")} role="group" aria-label="Points of the plot">{ for handles }</svg>
            </>
        }
    });
    html! { <div class="plot"><div ref={gauge} class="gauge-box" />{ content.unwrap_or_default() }</div> }
}
