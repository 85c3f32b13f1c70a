use std::ops::Range;

use yew::prelude::*;

use super::{Icon, icon_button};
use crate::model::grouped;

/// The part of a long list that is shown, so that the page does not grow with the instance.
pub(in crate::ui) struct Page {
    pub range: Range<usize>,
    size: usize,
    total: usize,
}

impl Page {
    /// The page of `size` entries that holds `position`, or the last one.
    pub(in crate::ui) fn around(position: usize, size: usize, total: usize) -> Self {
        let start = position.min(total.saturating_sub(1)) / size * size;
        Self { range: start..total.min(start + size), size, total }
    }

    /// Buttons that ask for a position on another page; nothing if there is no other.
    pub(in crate::ui) fn controls(&self, what: &str, on_turn: &Callback<usize>) -> Html {
        let Range { start, end } = self.range;
        let turn = |icon, word: &str, enabled, position| {
            icon_button(icon, format!("{word} {what}"), enabled, on_turn.reform(move |_| position))
        };
        let [from, to, total] = [start + 1, end, self.total].map(|number| grouped(number as u64));
        html! {
            if self.total > self.size {
                <div class="pager">
                    { turn(Icon::First, "First", start > 0, 0) }
                    { turn(Icon::Previous, "Earlier", start > 0, start.saturating_sub(self.size)) }
                    <span>{ format!("{from}–{to} of {total}") }</span>
                    { turn(Icon::Next, "Later", end < self.total, end) }
                    { turn(Icon::Last, "Last", end < self.total, self.total - 1) }
                </div>
            }
        }
    }
}
