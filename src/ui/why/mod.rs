//! “Why?”: the argument behind the lower bound, with its picture.

mod game;

use std::rc::Rc;

use yew::prelude::*;

use self::game::Game;
use crate::app::{Action, Dialog as Shown, Output, Stage, StageAction};
use crate::figure::{Figure, Labels, Panel, Target};
use crate::heuristics::MergeOrder;
use crate::solver::Algorithm;
use crate::teach::why::{Argument, Explanation, Picture, ProofCheck, weight_bars};
use crate::ui::dispatch::{Dispatch, StageProps, on, on_click};
use crate::ui::drawing::{BarsView, LitFigure};
use crate::ui::widgets::{Dialog, button, rich};

pub(super) fn why_button(stage: &Stage, dispatch: &Dispatch) -> Html {
    let open = on_click(dispatch, Action::ShowDialog(Some(Shown::Why)));
    html! {
        if stage.offers_why() {
            { button("text-button why-button", "Why?".into(), None, true, open) }
        }
    }
}

/// What the optimum rests on, and the button that shows it.
pub(super) fn proof_line(stage: &Stage, dispatch: &Dispatch) -> Html {
    let standing = stage.known.proof_standing();
    let class = standing.right.map(|is_checked| if is_checked { "right checked" } else { "wrong" });
    html! {
        if stage.offers_why() {
            <p class="proof-line"><span {class}>{ standing.text }</span>{ why_button(stage, dispatch) }</p>
        }
    }
}

fn picture(stage: &Stage, picture: &Picture, case: usize) -> Html {
    let instance = &stage.shared.instance;
    match picture {
        Picture::None => Html::default(),
        Picture::Weight { setups, bins } => {
            html! { <BarsView bars={weight_bars(instance, setups, *bins)} /> }
        }
        Picture::Conflicts(items) => {
            let best = stage.known.replay(Algorithm::EXACT, MergeOrder::default()).at(None).snapshot;
            let figure = Figure { labels: Labels::Symbols, ..stage.shared.figure(vec![Panel::from(best)]) };
            html! { <LitFigure figure={Rc::new(figure)} lit={Vec::from_iter(items.iter().copied().map(Target::Item))} /> }
        }
        Picture::Prices(game) => {
            html! { <Game key={case} instance={instance.clone()} game={game.clone()} /> }
        }
    }
}

fn argument(stage: &Stage, argument: &Argument, case: usize) -> Html {
    let steps = |texts: &[String]| html! { <ol>{ for texts.iter().map(|text| html! { <li>{ rich(text) }</li> }) }</ol> };
    html! {
        <div class="argument">
            if !argument.assumptions.is_empty() {
                <p class="supposed">{ rich(&argument.assumptions) }</p>
            }
            { steps(&argument.premises) }
            <div class="shown">{ picture(stage, &argument.picture, case) }</div>
            { steps(&argument.conclusions) }
        </div>
    }
}

fn explained(
    stage: &Stage,
    Explanation { summary, cases, .. }: &Explanation,
    chosen: &UseStateHandle<usize>,
) -> Html {
    let case = (**chosen).min(cases.len() - 1);
    let case_button = |position: usize| {
        let choose = chosen.setter();
        html! {
            <button class="button" aria-pressed={(position == case).to_string()} onclick={move |_| choose.set(position)}>
                { format!("Case {}", position + 1) }
            </button>
        }
    };
    html! {
        <>
            if let Some(summary) = summary {
                <p>{ rich(summary) }</p>
            }
            if cases.len() > 1 {
                <div class="row cases" role="group" aria-label="Cases">
                    <span>{ "Every packing is in one of these cases." }</span>
                    { for (0..cases.len()).map(case_button) }
                </div>
            }
            { argument(stage, &cases[case], case) }
            <p class="outcome">{ stage.known.why_outcome() }</p>
        </>
    }
}

#[component]
pub(super) fn WhyDialog(StageProps { stage, dispatch }: &StageProps) -> Html {
    let case = use_state(|| 0);
    let content = match &stage.known.proof {
        ProofCheck::Awaited | ProofCheck::Accepted { why: None, .. } => {
            html! { <p class="hint" role="status">{ "Finding a proof, and checking it…" }</p> }
        }
        ProofCheck::Refused(error) => html! {
            <p role="alert">
                { "The checker refused the solver’s proof, so the optimum is not proved. This is a fault in bpps. " }{ error.clone() }
            </p>
        },
        ProofCheck::Failed(error) => {
            let again = StageAction::ProofChecked(stage.shared.instance.clone(), ProofCheck::Awaited);
            html! {
                <>
                    <p role="alert">{ error.clone() }</p>
                    <div class="row">{ button("button", "Try again".into(), None, true, on_click(dispatch, again)) }</div>
                </>
            }
        }
        ProofCheck::Accepted { why: Some(why), .. } => html! {
            <>
                { explained(stage, &why.explanation, &case) }
                <p class="proof-line">
                    <b class="right checked">{ "Checked by a separate program" }</b>
                    { button("text-button", "Save the proof".into(), None, true, on_click(dispatch, Output::Proof)) }
                </p>
            </>
        },
    };
    html! {
        <Dialog title={stage.known.why_question()} on_close={on(dispatch, |()| Action::ShowDialog(None))}>
            <div class="why">{ content }</div>
        </Dialog>
    }
}
