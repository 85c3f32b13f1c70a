use std::rc::Rc;

use yew::prelude::*;

use super::{Board, Surroundings, narration, queue};
use crate::app::{Author, Stage, StageAction};
use crate::solver::Algorithm;
use crate::teach::{CHALLENGE_ITEMS, comparison, par, ratio, two_decimals};
use crate::ui::dispatch::{Dispatch, on_click};
use crate::ui::widgets::button;

fn standing(stage: &Stage) -> String {
    let (shared, items) = (&stage.shared, stage.shared.instance.items().len());
    let ratio = ratio(stage.replay_step.replay.cost.total, &stage.known.optimum);
    let par = par(shared.algorithm).map(|par| par.hundredths());
    match stage.challenge_score() {
        Some(score) => {
            let remark = match par {
                Some(par) if score > par => " That is higher than our own record.",
                Some(par) if score == par => " That equals our own record.",
                _ => "",
            };
            format!("Your score: {ratio} the optimum, proved.{remark}")
        }
        None if stage.worst_cases.is_running && stage.author == Author::Search => {
            format!("The search has reached {ratio} the optimum…")
        }
        None if stage.author == Author::Search => {
            format!("The search reached {ratio} the optimum. You can now change its instance yourself.")
        }
        None if items > CHALLENGE_ITEMS as usize => {
            format!("This instance reaches {ratio} the optimum. It has too many items to get a score.")
        }
        None if shared.example.is_some() => {
            format!("This example reaches {ratio} the optimum. Change it to get a score.")
        }
        None if items > 0 && stage.author == Author::Given => {
            format!("This instance reaches {ratio} the optimum. Change it to get a score.")
        }
        None if items == 0 => "Add some items to get a score.".to_owned(),
        None => format!("The ratio is {ratio}. You get a score when the optimum is proved."),
    }
}

fn task(algorithm: Algorithm) -> String {
    let Some(par) = par(algorithm) else {
        return "The exact search is always optimal, so choose another algorithm.".to_owned();
    };
    let hint = match algorithm.two_phase {
        true => "Try bins that end just over half full.",
        false => "Try large setups, and an order that mixes the classes.",
    };
    format!(
        "Make {} do as badly as you can, with up to {CHALLENGE_ITEMS} items. Our own record is {par}×. {hint}",
        algorithm.name()
    )
}

pub(super) fn challenge(stage: &Rc<Stage>, surroundings: &Surroundings, dispatch: &Dispatch) -> Html {
    let (shared, search) = (&stage.shared, stage.worst_cases);
    let figure = Rc::new(comparison(shared, &stage.known));
    let record = surroundings.best_score.filter(|&record| record > 100);
    let record = record.map(|record| format!(" Your best so far: {}×.", two_decimals(record)));
    let label = if search.is_running { "Stop the search" } else { "Let the computer try" };
    let switch = on_click(dispatch, StageAction::SearchWorstCases(!search.is_running));
    let under = html! {
        <>
            { narration(html! { <p><b>{ standing(stage) }</b>{ for record }</p> }, Some(task(shared.algorithm).into())) }
            <div class="row machine">
                { button("button", label.into(), None, shared.algorithm != Algorithm::EXACT, switch) }
                if search.is_running || stage.author == Author::Search {
                    <span class="hint">{ format!("Seed {}. Undo goes back to the instance that you had.", search.seed) }</span>
                }
            </div>
        </>
    };
    Board {
        line: queue::line(stage, &stage.replay_step, dispatch, stage.replay_step.step),
        figure,
        merges: false,
        under,
    }
    .show(stage, surroundings, dispatch)
}
