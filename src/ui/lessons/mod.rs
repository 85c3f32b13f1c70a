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
use crate::teach::course::ScreenIndex;
use crate::ui::dom::{focus_within, window};

#[component]
pub(super) fn Lessons(StoreProps { store }: &StoreProps) -> Html {
    let screen_index = ScreenIndex::of(&store.shared);
    let node = use_node_ref();
    let view = node.clone();
    // A new screen starts at its heading, for the eye and for a screen reader.
    use_effect_with(screen_index, move |_| {
        window().scroll_to_with_x_and_y(0.0, 0.0);
        focus_within(&view, "h2");
    });
    html! {
        <div ref={node} class="lessons">
            if let Some(screen_index) = screen_index {
                <div class={classes!("screen", store.is_concluded().then_some("concluded"))}>
                    { navigation::trail(store, screen_index) }
                    { prose::of_screen(store, screen_index.screen()) }
                    <section class="stage" aria-label="Stage">{ exhibit(store, screen_index.screen()) }</section>
                    { navigation::turn(store, screen_index) }
                </div>
            } else {
                { contents::contents(store) }
            }
        </div>
    }
}
