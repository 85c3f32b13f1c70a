use std::rc::Rc;

use yew::prelude::*;

use super::{Board, narration, queue};
use crate::solver::Algorithm;
use crate::teach::{challenge_figure, ratio, two_decimals};
use crate::ui::state::Store;

pub(super) fn challenge(store: &Store) -> Html {
    let (shared, optimum) = (&store.shared, &store.known.optimum);
    let figure = Rc::new(challenge_figure(shared, &store.known));
    let (name, ratio) = (shared.algorithm.name(), ratio(store.moment.replay.cost.total, optimum));
    let record = store.learner.record(&shared.algorithm.to_string());
    let score = match store.challenge_score() {
        Some(_) => format!("Your score: {ratio} the optimum, proved."),
        None if shared.example.is_some() => {
            format!("This example reaches {ratio} the optimum. Change it to start scoring.")
        }
        None if shared.instance.items().is_empty() => "Add some items to score.".to_owned(),
        None => format!("The ratio is {ratio}. It scores once the search has its proof."),
    };
    let hint = match shared.algorithm {
        Algorithm::EXACT => "It is always optimal, so choose another algorithm.",
        Algorithm { two_phase: true, .. } => {
            "Try bins that end just over half full. The last lesson shows how far that can go."
        }
        _ => "Try large setups, and an order that mixes the classes. There is no ceiling.",
    };
    let record = record
        .filter(|&record| record > 100)
        .map(|record| format!(" Your best so far: {}×.", two_decimals(record)))
        .unwrap_or_default();
    let task = format!("Make {name} as bad as you can. {hint}");
    let under = narration(html! { <p><b>{ score }</b>{ record }</p> }, Some(task));
    Board { line: queue::line(store, store.moment.step), figure, merges: false, under }.show(store)
}
