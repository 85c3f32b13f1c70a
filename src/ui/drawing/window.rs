//! Slides the window along the strip of all bins.

use yew::prelude::*;

use super::sheet::{Sheet, rect};
use crate::figure::{Point, Window};
use crate::ui::input::{Drag, Phase, key_press, use_drag, use_window_event};

/// The strip answers this far outside itself, as it may be low and its window narrow.
const REACH: Point = (8.0, 8.0);

#[derive(Properties, PartialEq)]
pub(super) struct Props {
    pub sheet: Sheet,
    /// Hears the number of the first bin to show.
    pub on_slide: Callback<u32>,
}

/// The first bin of a window whose left edge is at `x`.
fn bin_at(window: &Window, x: f32) -> u32 {
    ((x - window.strip.at.0) / window.strip.size.0 * window.slots as f32).round() as u32
}

fn key_target(sheet: &Sheet, window: &Window, event: &KeyboardEvent) -> Option<u32> {
    let (first, length) = (window.bins.start, window.bins.len() as u32);
    // The number before the first may be of a bin that was merged away.
    let earlier =
        sheet.figure.panels[0].snapshot.open_bins().map(|(bin, _)| bin).take_while(|&bin| bin < first);
    match key_press(event).plain()? {
        "ArrowLeft" | "ArrowDown" => Some(earlier.last().unwrap_or(0)),
        "ArrowRight" | "ArrowUp" => Some(first + 1),
        "PageDown" => Some(first.saturating_sub(length)),
        "PageUp" => Some(first + length),
        "Home" => Some(0),
        "End" => Some(window.slots),
        _ => None,
    }
}

#[component]
pub(super) fn WindowSlider(Props { sheet, on_slide }: &Props) -> Html {
    // What is held is the distance from the window's left edge to the pointer.
    let (current, slide) = (sheet.clone(), on_slide.clone());
    let grab = use_drag(&sheet.frame, move |offset: &f32, drag: Drag| {
        if drag.phase == Phase::Moved
            && let Some(window) = &current.scene.window
        {
            slide.emit(bin_at(window, current.in_scene(drag.pointer).0 - offset));
        }
    });
    let (current, slide) = (sheet.clone(), on_slide.clone());
    use_window_event("pointerdown", move |event: &PointerEvent| {
        let (Some(window), Some(point)) = (&current.scene.window, current.point_of(event)) else { return };
        if window.frame.grown(REACH).contains(point) {
            grab.press(event, point.0 - window.frame.at.0);
        } else if window.strip.grown(REACH).contains(point) {
            let offset = window.frame.size.0 / 2.0;
            slide.emit(bin_at(window, point.0 - offset));
            grab.press(event, offset);
        }
    });

    let Some(window) = sheet.scene.window.clone() else { return Html::default() };
    let (current, slide, shown) = (sheet.clone(), on_slide.clone(), window.clone());
    let onkeydown = Callback::from(move |event: KeyboardEvent| {
        if let Some(bin) = key_target(&current, &shown, &event) {
            event.prevent_default();
            slide.emit(bin);
        }
    });
    html! {
        <g
            class="window-slider"
            role="slider"
            tabindex="0"
            aria-label="Bins on show"
            aria-valuemin="1"
            aria-valuemax={window.slots.to_string()}
            aria-valuenow={(window.bins.start + 1).to_string()}
            aria-valuetext={format!("bins {} to {}", window.bins.start + 1, window.bins.end)}
            {onkeydown}
        >
            { rect("reach", window.frame.grown((REACH.0, 2.0))) }
        </g>
    }
}
