//! The chain of a proof: its bars, and between them the links.

use web_sys::Element;
use yew::prelude::*;

use crate::teach::course::Row;
use crate::ui::dom::{closest, select_all};
use crate::ui::drawing::{BarsView, fly_from_figure};
use crate::ui::widgets::rich;

#[derive(Properties, PartialEq)]
pub(super) struct Props {
    pub rows: Vec<Row>,
    pub stands_alone: bool,
}

fn row(Row { number, words, name, value, bars }: &Row) -> Html {
    html! {
        <li class={value.is_none().then_some("asked")}>
            <span class="number">{ if number.is_empty() { String::new() } else { format!("≤ {number}") } }</span>
            <span class="link">{ rich(words) }</span>
            <span class="name">{ rich(name) }</span>
            <div class="rail" aria-hidden="true"><BarsView bars={bars.clone()} /></div>
            <b class="value">{ value.clone().unwrap_or("?".to_owned()) }</b>
        </li>
    }
}

#[component]
pub(super) fn LadderView(Props { rows, stands_alone }: &Props) -> Html {
    let list = use_node_ref();
    let (node, known) = (list.clone(), rows.iter().filter(|row| row.value.is_some()).count());
    // At first no bar is drawn yet, so only a bar that the learner adds is seen to arrive.
    use_effect_with(known, move |&known| {
        let Some(list) = node.cast::<Element>() else { return };
        if let (Some(newest), Some(stage)) =
            (select_all(&list, "li").get(known.wrapping_sub(1)), closest(&list, ".stage"))
        {
            fly_from_figure(newest, &stage);
        }
    });
    html! {
        <ol ref={list} class={classes!("ladder", stands_alone.then_some("alone"))} aria-label="The chain of bars">
            { for rows.iter().map(row) }
        </ol>
    }
}
