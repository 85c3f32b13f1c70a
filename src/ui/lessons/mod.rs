//! The Lessons view: the contents, or one screen.

mod blocks;
mod contents;
mod exhibit;
mod navigation;
mod prose;

use yew::prelude::*;

pub(super) use self::exhibit::exhibit;
pub(super) use self::prose::Prose;
use super::state::StoreProps;
use crate::teach::course::Stop;
use crate::ui::dom::{focus_within, window};

#[component]
pub(super) fn Lessons(StoreProps { store }: &StoreProps) -> Html {
    let stop = Stop::of(&store.shared);
    let node = use_node_ref();
    let view = node.clone();
    // A new screen starts at its heading, for the eye and for a screen reader.
    use_effect_with(stop, move |_| {
        window().scroll_to_with_x_and_y(0.0, 0.0);
        focus_within(&view, "h2");
    });
    html! {
        <div ref={node} class="lessons">
            if let Some(stop) = stop {
                <div class={classes!("screen", store.is_concluded().then_some("concluded"))}>
                    { navigation::trail(store, stop) }
                    { prose::of_screen(store, stop.screen()) }
                    <section class="stage" aria-label="Stage">{ exhibit(store, stop.screen()) }</section>
                    { navigation::turn(store, stop) }
                </div>
            } else {
                { contents::contents(store) }
            }
        </div>
    }
}
