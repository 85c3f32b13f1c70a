use yew::prelude::*;

use super::state::{Action, Search, Store, on_click};
use super::widgets::button;

/// Says that the search runs, or that it stopped short of a proof, with the button that changes that.
pub(super) fn search_controls(store: &Store) -> Html {
    let (text, label, next) = match store.search {
        _ if store.known.is_complete() => return Html::default(),
        Search::Exhausted => {
            return html! { <div class="search" role="status">{ "Not proved. The search can do no more." }</div> };
        }
        Search::Running { .. } => ("Searching…", "Stop", Search::Idle),
        Search::Idle if store.known.optimum.is_proved() => {
            ("TP(exact) is not proved.", "Keep trying", Search::Running { patient: true })
        }
        Search::Idle => ("Not proved.", "Keep trying", Search::Running { patient: true }),
    };
    html! {
        <div class={classes!("search", (store.search == Search::Running { patient: false }).then_some("automatic"))}>
            <span>{ text }</span>
            { button("button", label.into(), None, true, on_click(&store.dispatcher(), Action::Search(next))) }
        </div>
    }
}
