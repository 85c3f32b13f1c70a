use std::rc::Rc;

use yew::prelude::*;

use super::narration;
use crate::formats::Link;
use crate::solver::Algorithm;
use crate::teach::{comparison, ratio};
use crate::ui::state::Store;
use crate::ui::widgets::{BinTable, Drawing};

pub(super) fn challenge(store: &Store) -> Html {
    let (link, optimum, trace) = (&store.link, &store.knowledge.optimum, &store.moment.story.trace);
    let figure = Rc::new(comparison(&Link { against: Algorithm::EXACT, ..link.clone() }, &store.knowledge));
    let (name, ratio) = (link.algorithm.name(), ratio(trace.packing.cost(&link.instance).total, optimum));
    let record = store.learner.record(&link.algorithm.to_string());
    let score = match store.challenge_score() {
        Some(_) => format!("Your score: {ratio} the optimum, proved."),
        None if link.example.is_some() => {
            format!("This example reaches {ratio}, but only your own instances score.")
        }
        None if link.instance.items().is_empty() => "Add some items to score.".to_owned(),
        None => format!("The ratio is {ratio}. It scores once the search has its proof."),
    };
    let hint = match link.algorithm {
        Algorithm::EXACT => "It is always optimal, so choose another algorithm.",
        Algorithm { two_phase: true, .. } => {
            "Try bins that end just over half full. How near to 2 can you get?"
        }
        _ => "Try large setups, and an order that mixes the classes. There is no ceiling.",
    };
    let record = record
        .map(|record| format!(" Your best so far: {}.{:02}×.", record / 100, record % 100))
        .unwrap_or_default();
    html! {
        <>
            <Drawing figure={figure.clone()} />
            { narration(html! { <p><b>{ score }</b>{ record }</p> }, Some(format!("Edit the instance to make {name} as bad as you can. {hint}"))) }
            <BinTable {figure} />
        </>
    }
}
