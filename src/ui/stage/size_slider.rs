use yew::prelude::*;

use crate::app::{Gesture, StageAction};
use crate::examples::{Example, Kind, Sizes};
use crate::ui::dispatch::{Dispatch, on};
use crate::ui::dom::input_value;
use crate::ui::widgets::rich;

/// Small sizes get most of the slider's length, since that is where the picture changes.
pub(in crate::ui) fn size_slider(dispatch: &Dispatch, example: Example, sizes: Sizes) -> Html {
    let stops: Vec<u32> = (sizes.least..=sizes.most)
        .step_by(sizes.step as usize)
        // At n = 2 Proposition 1 has no setups, and shows nothing.
        .filter(|&size| (example.kind, size) != (Kind::NextFitWorst, 2))
        .filter(|&size| size <= 30 || size.is_multiple_of(if size <= 120 { 6 } else { 30 }))
        .collect();
    let position = stops.partition_point(|&size| size < example.size);
    let last = stops.len() - 1;
    let oninput = on(dispatch, move |event: InputEvent| {
        let size = stops[input_value(&event).parse().unwrap_or(0).min(last)];
        StageAction::SetExample(Example { size, ..example }, Some(Gesture::SizeSlider))
    });
    html! {
        <input
            type="range"
            aria-label="Size"
            aria-valuetext={format!("{} = {}", sizes.letter, example.size)}
            max={last.to_string()}
            value={position.to_string()}
            {oninput}
            onchange={on(dispatch, |_| StageAction::EndGesture)}
        />
    }
}

/// The slider after "n = 24", if the example has a size.
pub(in crate::ui) fn labelled_size_slider(dispatch: &Dispatch, example: Example) -> Option<Html> {
    let sizes = example.kind.sizes()?;
    Some(html! {
        <div class="sizing">
            <span aria-hidden="true">{ rich(&example.size_equation()) }</span>
            { size_slider(dispatch, example, sizes) }
        </div>
    })
}
