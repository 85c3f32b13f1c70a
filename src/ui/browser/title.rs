//! The page's title, which tabs, bookmarks and the history show.

use yew::prelude::*;

use crate::state::View;
use crate::teach::course::{LESSONS, ScreenIndex};
use crate::teach::describe_instance;
use crate::ui::dom::document;
use crate::ui::state::{State, Store};

/// What tells this state from others comes first, since a tab cuts off the end.
fn subject(state: &State) -> String {
    match (state.open(), ScreenIndex::of(&state.shared), state.shared.view) {
        (Some(open), ..) => open.deck.name().to_owned(),
        (_, Some(screen_index), _) => {
            format!(
                "{}, {}: {}",
                screen_index.lesson_name(),
                LESSONS[screen_index.lesson].title,
                screen_index.screen().title
            )
        }
        (.., View::Lessons) => "Lessons".to_owned(),
        _ => describe_instance(&state.shared),
    }
}

/// Use it after the address, so that a new title goes to the new entry of the history.
#[hook]
pub(in crate::ui) fn use_title(store: &Store) {
    use_effect_with(subject(store), |subject| {
        document().set_title(&format!("{subject} · Bin Packing with Setups"));
    });
}
