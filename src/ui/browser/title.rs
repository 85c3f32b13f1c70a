//! The page's title, which tabs, bookmarks and the history show.

use yew::prelude::*;

use crate::figure::markup::counted;
use crate::state::{SharedState, View};
use crate::teach::course::{LESSONS, Stop};
use crate::ui::dom::document;

/// What tells this state from others comes first, since a tab cuts off the end.
fn subject(shared: &SharedState) -> String {
    let instance = &shared.instance;
    match (Stop::of(shared), shared.view) {
        (Some(stop), _) => {
            format!("{}, {}: {}", stop.lesson_name(), LESSONS[stop.lesson].title, stop.screen().title)
        }
        (None, View::Lessons) => "Lessons".to_owned(),
        _ if !instance.name().is_empty() => instance.name().to_owned(),
        _ => format!(
            "{} in {}",
            counted(instance.items().len(), "item"),
            counted(instance.classes().len(), "class")
        ),
    }
}

/// Use it after the address, so that a new title goes to the new entry of the history.
#[hook]
pub(in crate::ui) fn use_title(shared: &SharedState) {
    use_effect_with(subject(shared), |subject| {
        document().set_title(&format!("{subject} · Bin Packing with Setups"));
    });
}
