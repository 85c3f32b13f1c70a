//! On a phone the cards scroll under the pinned figure. These tabs lead to each, and tell which is on show.

use web_sys::Element;
use yew::prelude::*;

use crate::app::{Action, Direction, Stage};
use crate::state::Mode;
use crate::ui::dispatch::{Dispatch, on_click};
use crate::ui::dom::{box_of, closest, document, window};
use crate::ui::input::use_window_event;
use crate::ui::side::costs;
use crate::ui::widgets::{Icon, icon_button};

/// A part is on show once its top is this near to the figure.
const NEAR: f32 = 90.0;

/// Each part's selector and name, from the top down.
pub(super) fn parts(stage: &Stage) -> Vec<(&'static str, String)> {
    let editor = (".editor", "Edit".to_owned());
    let moves = |name: &str| (".under-figure", name.to_owned());
    match (stage.mode(), costs(stage)) {
        (None, _) => {
            vec![
                moves(if stage.shared.shows_plot { "Plot" } else { "Steps" }),
                (".side", "Every algorithm".to_owned()),
                editor,
            ]
        }
        (Some(Mode::Pack), _) => vec![moves("Moves"), editor],
        (Some(Mode::Merge), _) => vec![moves("Moves"), (".side", "Pairs".to_owned()), editor],
        (Some(mode), (now, at_end)) => {
            let cost = format!("Cost {now}{}", at_end.map(|cost| format!(" → {cost}")).unwrap_or_default());
            vec![moves(if mode == Mode::Challenge { "Score" } else { "Steps" }), (".side", cost), editor]
        }
    }
}

fn top_of(selector: &str) -> Option<f32> {
    Some(box_of(&document().query_selector(selector).ok()??).at.1)
}

#[derive(Properties, PartialEq)]
pub(super) struct Props {
    pub parts: Vec<(&'static str, String)>,
    pub can_undo: bool,
    pub dispatch: Dispatch,
}

#[component]
pub(super) fn Tabs(Props { parts, can_undo, dispatch }: &Props) -> Html {
    let (node, current) = (use_node_ref(), use_state_eq(|| 0));
    let selectors: Vec<&str> = parts.iter().map(|&(selector, _)| selector).collect();
    let (tabs, setter) = (node.clone(), current.setter());
    use_window_event("scroll", move |_: &Event| {
        let Some(tabs) = tabs.cast::<Element>().map(|tabs| box_of(&tabs)) else { return };
        let has_arrived =
            |selector: &&str| top_of(selector).is_some_and(|top| top < tabs.at.1 + tabs.size.1 + NEAR);
        setter.set(selectors.iter().rposition(has_arrived).unwrap_or(0));
    });
    let tab = |(index, (selector, name)): (usize, (&'static str, String))| {
        let tabs = node.clone();
        let scroll = move |_| {
            let pinned = tabs.cast::<Element>().and_then(|tabs| closest(&tabs, ".pinned"));
            match pinned.zip(top_of(selector)) {
                Some((pinned, top)) if index > 0 => {
                    let notice = document().query_selector(".storage-notice").ok().flatten();
                    let covered =
                        box_of(&pinned).size.1 + notice.map_or(0.0, |notice| box_of(&notice).size.1);
                    window().scroll_by_with_x_and_y(0.0, (top - covered).into())
                }
                _ => window().scroll_to_with_x_and_y(0.0, 0.0),
            }
        };
        html! { <button aria-current={(index == *current).then_some("true")} onclick={scroll}>{ name }</button> }
    };
    html! {
        <div ref={node.clone()} class="tabs">
            <nav aria-label="Parts of the page">{ for parts.iter().cloned().enumerate().map(tab) }</nav>
            // The editor's own is out of sight while the figure is handled.
            { icon_button(Icon::Undo, "Undo", *can_undo, on_click(dispatch, Action::Travel(Direction::Undo))) }
        </div>
    }
}
