//! The items in their arrival order, each with its class. Those that are packed are only outlined.

use std::rc::Rc;

use yew::prelude::*;

use crate::figure::Target;
use crate::model::grouped;
use crate::teach::ReplayStep;
use crate::ui::widgets::{colour_class, rich, use_size};

/// The width of a chip with its gap, in heights of the row: for its class, and for each digit of its weight.
const CLASS_WIDTH: f32 = 0.9;
const DIGIT_WIDTH: f32 = 0.38;
/// The chips that a count such as "+ 36" takes the place of.
const COUNT_WIDTH: usize = 2;

#[derive(Properties)]
pub(super) struct Props {
    pub label: &'static str,
    pub run: Rc<ReplayStep>,
    /// Whether the final packing is on show, and no step. Every chip is then in full colour again.
    pub is_over: bool,
}

impl PartialEq for Props {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.run, &other.run) && (self.label, self.is_over) == (other.label, other.is_over)
    }
}

#[component]
pub(super) fn Arrival(Props { label, run, is_over }: &Props) -> Html {
    let row = use_node_ref();
    let size = use_size(&row);
    let instance = &run.replay.instance;
    let items = instance.items();
    // Where all items weigh the same, only their classes tell them apart.
    let has_weights = items.iter().any(|item| item.weight != items[0].weight);
    let heaviest = items.iter().map(|item| item.weight).max().unwrap_or(0);
    let digits = if has_weights { instance.size(heaviest).to_string().len() + 1 } else { 0 };
    let pitch = CLASS_WIDTH + DIGIT_WIDTH * digits as f32;
    let room = size.map_or(0, |(width, height)| (width as f32 / height as f32 / pitch) as usize);

    let placed = if *is_over { 0 } else { run.step };
    let current = if *is_over { None } else { run.placed_item() };
    let page = if items.len() <= room { room } else { room.saturating_sub(2 * COUNT_WIDTH) }.max(1);
    let start = current.map_or(0, |item| item as usize / page * page);
    let shown = start..items.len().min(start + page);
    let packed: Vec<u32> =
        run.replay.order().take(placed).filter(|&item| shown.contains(&(item as usize))).collect();
    let chip = |item: usize| {
        let (number, class) = (item as u32, items[item].class);
        let status =
            if current == Some(number) { Some("now") } else { packed.contains(&number).then_some("done") };
        html! {
            <span class={classes!("chip", status, colour_class(class))} data-points={Target::Item(number).to_string()}>
                if has_weights {
                    <b>{ instance.size(items[item].weight).to_string() }</b>
                }
                { rich(&format!("$c_{{{}}}$", class + 1)) }
            </span>
        }
    };
    let more = |count: usize, words: String| html! { if count > 0 { <span class="more">{ words }</span> } };
    let (before, after) = (shown.start, items.len() - shown.end);
    html! {
        <div class="arrival">
            <span>{ *label }</span>
            <div ref={row} class="items">
                { more(before, format!("{} +", grouped(before as u64))) }
                { for shown.clone().map(chip) }
                { more(after, format!("+ {} more", grouped(after as u64))) }
            </div>
        </div>
    }
}
