//! A figure, laid out for the room that it has, and over it the layers that make it answer.

mod canvas;
mod carrying;
mod handle;
mod motion;
mod plot;
mod pointing;
mod resizing;
mod sheet;
mod still;
mod window;

use std::rc::Rc;

use web_sys::Element;
use yew::prelude::*;

use self::canvas::Canvas;
use self::carrying::Carrying;
pub(super) use self::motion::fly_from_figure;
pub(super) use self::plot::PlotView;
use self::pointing::Pointing;
use self::resizing::Resizing;
use self::sheet::Sheet;
pub(super) use self::still::{BarsView, LitFigure};
use self::window::WindowSlider;
use crate::app::Stage;
use crate::figure::{Figure, Viewpoint};
use crate::model::Part;
use crate::solver::Algorithm;
use crate::ui::dispatch::Dispatch;
use crate::ui::widgets::use_size;

#[derive(Properties, PartialEq)]
pub(super) struct Props {
    pub stage: Rc<Stage>,
    pub dispatch: Dispatch,
    pub figure: Rc<Figure>,
    /// Whether one bin can be dragged onto another.
    #[prop_or_default]
    pub merges: bool,
}

/// A window that was slid or pressed stays where it is, until another step or instance is shown.
#[derive(Clone, Copy, PartialEq)]
struct FixedWindow {
    /// The numbering, the step and the algorithm.
    occasion: (u32, Option<usize>, Algorithm),
    first_bin: u32,
    was_slid: bool,
}

#[component]
pub(super) fn Drawing(Props { stage, dispatch, figure, merges }: &Props) -> Html {
    let (frame, gauge, container) = (use_node_ref(), use_node_ref(), use_node_ref());
    let size = use_size(&gauge);

    let occasion = (stage.numbering, stage.shared.position(), stage.shared.algorithm);
    let fixed_window = use_state_eq(|| None::<FixedWindow>);
    let held_capacity = use_state_eq(|| None);
    let fixed = fixed_window.filter(|fixed| fixed.occasion == occasion);
    let viewpoint = Viewpoint {
        first_bin: fixed.map(|fixed| fixed.first_bin),
        is_browsing: fixed.is_some_and(|fixed| fixed.was_slid),
        watched_item: if let Some(Part::Weight(item)) = stage.picked { Some(item as u32) } else { None },
        held_capacity: *held_capacity,
    };
    let sheet = use_memo((figure.clone(), size, viewpoint), |(figure, size, viewpoint)| {
        let (width, height) = (*size)?;
        let scene = Rc::new(figure.on_screen((width as f32, height as f32), *viewpoint));
        Some(Sheet { figure: figure.clone(), scene, frame: frame.clone() })
    });
    let sheet = Option::clone(&sheet);

    let canvas = use_mut_ref(Canvas::default);
    let node = container.clone();
    use_effect_with(sheet.clone(), move |sheet| {
        if let (Some(sheet), Some(container)) = (sheet, node.cast::<Element>()) {
            canvas.borrow_mut().show(&container, sheet);
        }
    });

    let setter = fixed_window.setter();
    let on_slide = Callback::from(move |first_bin| {
        setter.set(Some(FixedWindow { occasion, first_bin, was_slid: true }))
    });
    let window = sheet.as_ref().and_then(|sheet| sheet.scene.window.as_ref());
    let free_window = if fixed.is_none() { window } else { None };
    let hold_window = free_window.map(|window| {
        let first_bin = window.bins.start;
        Callback::from(move |_: PointerEvent| {
            fixed_window.set(Some(FixedWindow { occasion, first_bin, was_slid: false }))
        })
    });
    let on_hold = Callback::from(move |capacity| held_capacity.set(capacity));
    let is_resizable = stage.is_resizable();
    let kinds = classes!(
        is_resizable.then_some("resizable"),
        merges.then_some("mergeable"),
        (figure.panels.len() > 1).then_some("pair"),
        window.map(|_| "windowed")
    );
    html! {
        <div ref={frame} class={classes!("drawing", kinds)} onpointerdown={hold_window}>
            <div ref={gauge} class="gauge-box" />
            <div ref={container} class="canvas" />
            if let Some(sheet) = sheet.clone() {
                <svg class="overlay" viewBox={format!("0 0 {} {}", sheet.scene.width as u32, sheet.scene.height as u32)}>
                    <Pointing sheet={sheet.clone()} picked={stage.picked} />
                    <WindowSlider sheet={sheet.clone()} {on_slide} />
                    if is_resizable {
                        <Resizing sheet={sheet.clone()} limits={stage.size_limits()} picked={stage.picked} dispatch={dispatch.clone()} {on_hold} />
                    }
                    if *merges {
                        <Carrying {sheet} dispatch={dispatch.clone()} />
                    }
                </svg>
            }
        </div>
    }
}
