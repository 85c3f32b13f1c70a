//! What the learner can change about a screen's instance.

use yew::prelude::*;

use crate::examples::{Example, Kind};
use crate::heuristics::{Rule, packing_order};
use crate::model::{Edit, Random};
use crate::state::Subject;
use crate::teach::course::Screen;
use crate::ui::editor::{Editing, size_slider};
use crate::ui::stage::{Queue, rule_picker};
use crate::ui::state::{Action, Store, on, on_click};
use crate::ui::widgets::{button, rich, select};

pub(super) fn controls(store: &Store, screen: &Screen) -> Html {
    match (screen.subject, store.shared.example.and_then(|example| Some((example, example.kind.sizes()?)))) {
        (Subject::Any, _) => any_instance(store, screen),
        (Subject::Reordered, _) => reordering(store, screen),
        (Subject::Example, Some((example, sizes))) => html! {
            <div class="sizing">
                <span aria-hidden="true">{ rich(&format!("${} = {}$", sizes.letter, example.size)) }</span>
                { size_slider(&store.dispatcher(), example, sizes) }
            </div>
        },
        (Subject::Example, None) => Html::default(),
    }
}

fn any_instance(store: &Store, screen: &Screen) -> Html {
    let mut sources = vec![("The lesson's instance", screen.setting().opening())];
    sources.extend(store.left_behind.clone().map(|own| ("Your instance from Explore", own)));
    sources.extend(
        [
            ("A random instance", Kind::Random),
            ("One with a shared setup", Kind::SharedSetup),
            ("A hard one for TP (lesson 7)", Kind::Tight),
        ]
        .map(|(name, kind)| (name, Example::from(kind).into())),
    );
    let chosen = sources
        .iter()
        .position(|(_, shared)| shared.instance == store.shared.instance)
        .unwrap_or_else(|| {
            sources.push(("The link's instance", store.shared.clone()));
            sources.len() - 1
        });
    let names: Vec<_> = sources.iter().map(|&(name, _)| name).enumerate().collect();
    let study = on(&store.dispatcher(), move |index: usize| Action::Study(sources[index].1.clone()));
    html! { <div class="toolbar">{ select("Instance", names, chosen, study) }{ rule_picker(store) }</div> }
}

fn reordering(store: &Store, screen: &Screen) -> Html {
    let editing = Editing::of(store);
    let items = store.shared.instance.items();
    let mut shuffled: Vec<u32> = (0..items.len() as u32).collect();
    let by_weight = packing_order(&store.shared.instance, Rule::FFD);
    // Seeded by the present order, so that each press gives another.
    Random::new(items.iter().fold(0, |seed: u64, item| seed.wrapping_mul(7).wrapping_add(item.class.into())))
        .shuffle(&mut shuffled);
    let by_class = store.shared.instance.items_by_class().iter().flatten().copied().collect();
    let arrange = |(label, order): (&'static str, Vec<u32>)| {
        button("button", label.into(), None, true, editing.on_click(Edit::Arrange(order)))
    };
    html! {
        <div class="reordering">
            <Queue store={store.clone()} />
            <p class="hint">{ "Drag an item to move it. "}<span class="with-keyboard">{ "Shift and an arrow do the same." }</span></p>
            <div class="row">
                { for [("Sort by weight", by_weight), ("Shuffle", shuffled), ("Group by class", by_class)].map(arrange) }
                { button("text-button", "Start again".into(), None, true, on_click(&store.dispatcher(), Action::Study(screen.setting().opening()))) }
            </div>
        </div>
    }
}
