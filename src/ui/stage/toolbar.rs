//! The one row of controls over the figure.

use std::rc::Rc;

use yew::prelude::*;

use super::options::Options;
use crate::app::{Action, Stage, StageAction};
use crate::heuristics::Rule;
use crate::solver::Algorithm;
use crate::state::Mode;
use crate::ui::dispatch::{Dispatch, on, on_click};
use crate::ui::widgets::{Choice, Select, button, select};

const MODES: [(Mode, &str); 5] = [
    (Mode::Watch, "Watch"),
    (Mode::Predict, "Predict"),
    (Mode::Pack, "Pack"),
    (Mode::Merge, "Merge"),
    (Mode::Challenge, "Challenge"),
];

#[derive(Properties, PartialEq)]
struct PickerProps {
    mode: Mode,
    algorithm: Algorithm,
    dispatch: Dispatch,
}

#[component]
fn Pickers(props: &PickerProps) -> Html {
    html! {
        <>
            <span class="mode">{ select("Mode", MODES, props.mode, on(&props.dispatch, StageAction::Enter)) }</span>
            if props.mode != Mode::Pack {
                { algorithm_picker(props) }
            }
        </>
    }
}

#[derive(Properties, PartialEq)]
struct PanelProps {
    choices: Vec<(Algorithm, String)>,
    left: Algorithm,
    right: Algorithm,
    /// `None` if the example has no plot.
    shows_plot: Option<bool>,
    dispatch: Dispatch,
}

#[component]
fn PanelPickers(PanelProps { choices, left, right, shows_plot, dispatch }: &PanelProps) -> Html {
    let switch = |(label, is_plot): (&'static str, bool)| {
        let pressed = (*shows_plot == Some(is_plot)).to_string();
        html! { <button class="button" aria-pressed={pressed} onclick={on_click(dispatch, StageAction::ShowPlot(is_plot))}>{ label }</button> }
    };
    html! {
        <>
            <span class="captioned">{ "(a)" }{ select("Left panel", choices.clone(), *left, on(dispatch, StageAction::CompareAgainst)) }</span>
            <span class="captioned">{ "(b)" }{ select("Right panel", choices.clone(), *right, on(dispatch, StageAction::Choose)) }</span>
            if shows_plot.is_some() {
                <div class="switch" role="group" aria-label="Show">{ for [("Bins", false), ("Plot", true)].map(switch) }</div>
            }
        </>
    }
}

pub(super) fn toolbar(stage: &Rc<Stage>, speed: f32, dispatch: &Dispatch) -> Html {
    let shared = &stage.shared;
    let pickers = match stage.mode() {
        Some(mode) => html! { <Pickers {mode} algorithm={shared.algorithm} dispatch={dispatch.clone()} /> },
        None => {
            let choices: Vec<_> =
                Algorithm::listed().map(|algorithm| (algorithm, stage.known.title(algorithm))).collect();
            let shows_plot = shared.has_plot().then_some(shared.shows_plot);
            html! { <PanelPickers {choices} left={shared.against} right={shared.algorithm} {shows_plot} dispatch={dispatch.clone()} /> }
        }
    };
    html! {
        <div class="toolbar">
            { pickers }
            <div class="last"><Options stage={stage.clone()} {speed} dispatch={dispatch.clone()} />{ present_button(dispatch) }</div>
        </div>
    }
}

pub(in crate::ui) fn present_button(dispatch: &Dispatch) -> Html {
    button("text-button present", "Present".into(), None, true, on_click(dispatch, Action::Present(true)))
}

fn rules() -> impl Iterator<Item = (Option<Rule>, String)> {
    let rules = Rule::ALL.map(Some).into_iter().chain([None]);
    rules.map(|rule| (rule, Algorithm { two_phase: false, rule }.name()))
}

fn algorithm_picker(PickerProps { mode, algorithm, dispatch }: &PickerProps) -> Html {
    let mut entries = Vec::new();
    for (rule, name) in rules() {
        let choice = Choice { group: "Class by class, then merge", text: format!("Two-phase, {name}") };
        entries.push((Algorithm { two_phase: true, rule }, choice));
    }
    // Merging by hand starts from a Phase 1.
    if *mode != Mode::Merge {
        for (rule, text) in rules() {
            entries
                .push((Algorithm { two_phase: false, rule }, Choice { group: "All classes at once", text }));
        }
    }
    let (algorithms, choices): (Vec<_>, Vec<_>) = entries.into_iter().unzip();
    let chosen = algorithms.iter().position(|other| other == algorithm).unwrap_or(0);
    let on_choose = on(dispatch, move |index: usize| StageAction::Choose(algorithms[index]));
    html! { <Select label="Algorithm" {choices} {chosen} {on_choose} /> }
}
