use yew::prelude::*;

use crate::heuristics::Step;
use crate::teach::Moment;
use crate::ui::widgets::{class_mark, colour_class, rich};

const SHOWN: usize = 14;
const SHOWN_BEFORE: usize = 4;

/// What the algorithm is doing, and the items around this step in the order that it takes them.
/// The item of step `current` stands out.
pub(super) fn queue(moment: &Moment, current: usize) -> Html {
    let (instance, trace) = (&moment.replay.instance, &moment.replay.trace);
    let count = trace.placements();
    let start = current.saturating_sub(SHOWN_BEFORE).min(count.saturating_sub(SHOWN));
    let chip = |position: usize| {
        let Step::Place { item, .. } = trace.steps[position] else { return Html::default() };
        let item = instance.item(item);
        let status = ["done", "now", "waiting"][((position + 1).cmp(&current) as i8 + 1) as usize];
        html! { <span><span class={classes!("chip", status, colour_class(item.class))} data-of={class_mark(instance, item.class)}>{ instance.size(item.weight).to_string() }</span></span> }
    };
    html! {
        <div class="queue">
            <span class="activity">{ rich(&moment.activity(current)) }</span>
            if current <= count {
                <span class="line" aria-hidden="true">{ for (start..count.min(start + SHOWN)).map(chip) }{ if start + SHOWN < count { "…" } else { "" } }</span>
            }
        </div>
    }
}
