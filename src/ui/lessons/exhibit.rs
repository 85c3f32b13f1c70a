//! A screen's figure, under the controls that its task needs.

use std::rc::Rc;

use yew::prelude::*;

use crate::state::Mode;
use crate::teach::course::Screen;
use crate::ui::editor::size_slider;
use crate::ui::search::search_controls;
use crate::ui::stage::{Board, MovesStage, Queue, key};
use crate::ui::state::Store;
use crate::ui::widgets::rich;

fn slider(store: &Store) -> Option<Html> {
    let example = store.shared.example?;
    let sizes = example.kind.sizes()?;
    Some(html! {
        <div class="sizing">
            <span aria-hidden="true">{ rich(&format!("${} = {}$", sizes.letter, example.size)) }</span>
            { size_slider(&store.dispatcher(), example, sizes) }
        </div>
    })
}

pub(in crate::ui) fn exhibit(store: &Store, screen: &Screen) -> Html {
    let (facts, editable, is_concluded) = (store.facts(), store.editable(), store.is_concluded());
    let key = key(&store.shared.instance, screen.key);
    let figure = match (screen.worked_figure, store.shared.mode) {
        (Some(worked_figure), _) if is_concluded => worked_figure(&facts),
        (_, Mode::Watch) => (screen.figure)(&facts),
        // The rule goes on alone with the items that were not asked about.
        (_, Mode::Predict) if is_concluded => store.replay_step.replay.all_placed(&store.shared),
        _ => return html! { <MovesStage key={screen.id} store={store.clone()} lesson_key={key} /> },
    };
    let line = html! {
        <>
            { key }
            if editable.order {
                <Queue key={screen.id} store={store.clone()} />
            }
            if editable.size {
                { for slider(store) }
            }
        </>
    };
    Board { line, figure: Rc::new(figure), merges: false, under: search_controls(store) }.show(store)
}
