//! Predict, Pack and Merge: the learner picks bins, in the figure or with the buttons under it.

use std::rc::Rc;

use web_sys::Element;
use yew::prelude::*;

use super::tray::{item_at, tray, use_item_drag};
use super::{Board, Surroundings, narration, queue};
use crate::app::{Setting, Stage, StageAction};
use crate::figure::markup::counted;
use crate::heuristics::Step;
use crate::model::Cost;
use crate::solver::Algorithm;
use crate::state::Mode;
use crate::teach::course::Key;
use crate::teach::{Feedback, Move, optimum_range};
use crate::ui::dispatch::{Dispatch, on, on_click};
use crate::ui::dom::{closest, data_number, reveal};
use crate::ui::stage::search_controls;
use crate::ui::widgets::{Page, button, rich};

const BUTTONS_PER_PAGE: usize = 12;

fn verdict(feedback: &Feedback, mode: Mode) -> Html {
    let (class, word) = match (feedback.right, mode) {
        (Some(true), Mode::Predict) => ("right", "Right. "),
        (Some(false), _) => ("wrong", "No. "),
        _ => ("", ""),
    };
    html! { <p><b {class}>{ word }</b>{ rich(&feedback.text) }</p> }
}

/// The score, or the learner's cost beside TP's and the optimum's.
fn standing(stage: &Stage, cost: Cost, two_phase_cost: u64) -> Html {
    let unfinished = stage.shared.mode == Mode::Pack
        && stage.shared.placement.unplaced(&stage.shared.instance).next().is_some();
    let entries = match stage.shared.mode {
        Mode::Predict => {
            vec![("Score".to_owned(), stage.in_progress.score().unwrap_or("–".into()))]
        }
        _ => vec![
            (
                if unfinished { "Cost so far" } else { "Your cost" }.to_owned(),
                format!(
                    "{}, in {}",
                    stage.shared.instance.money(cost.total).grouped(),
                    counted(cost.bins, "bin")
                ),
            ),
            (rival(stage).symbol(), stage.shared.instance.money(two_phase_cost).grouped()),
            ("Optimum".to_owned(), optimum_range(&stage.known)),
        ],
    };
    html! { <dl class="standing">{ for entries.into_iter().map(|(name, value)| html! { <div><dt>{ name }</dt><dd>{ value }</dd></div> }) }</dl> }
}

fn rival(stage: &Stage) -> Algorithm {
    Algorithm { two_phase: true, ..stage.shared.algorithm }
}

#[derive(Properties, PartialEq)]
pub(in crate::ui) struct Props {
    pub stage: Rc<Stage>,
    #[prop_or_default]
    pub surroundings: Surroundings,
    pub dispatch: Dispatch,
    /// A lesson has this over the figure, and says the rest itself.
    #[prop_or_default]
    pub lesson_key: Option<Html>,
}

#[component]
pub(in crate::ui) fn MovesStage(Props { stage, surroundings, dispatch, lesson_key }: &Props) -> Html {
    let Stage { shared, replay_step, in_progress, .. } = &**stage;
    let two_phase_cost =
        use_memo((stage.known.clone(), rival(stage), shared.merge), |(known, algorithm, merge)| {
            known.packing(*algorithm, *merge).cost(&known.instance).total
        });
    let (first_button, first_chip) = (use_state_eq(|| 0), use_state_eq(|| None));
    let holder = use_node_ref();
    let (onpointerdown, carried) = use_item_drag(stage, dispatch, &holder);
    let node = holder.clone();
    // On a phone the words on a move may lie below the screen.
    use_effect_with(in_progress.feedback.clone(), move |feedback| {
        let words = node.cast::<Element>().and_then(|holder| holder.query_selector(".narration").ok()?);
        if feedback.is_some()
            && let Some(words) = words
        {
            reveal(&words);
        }
    });

    let figure = Rc::new(in_progress.figure(shared, replay_step));
    let panel = &figure.panels[0];
    let finished = shared.mode == Mode::Predict && replay_step.is_last();
    // The new bin's button comes first, so that it stays under the finger as bins are added.
    let open_bins = panel.snapshot.open_bins().map(|(bin, _)| bin);
    let bins: Vec<u32> =
        if finished { Vec::new() } else { panel.spare.into_iter().chain(open_bins).collect() };
    let pickable: Rc<[u32]> = bins.as_slice().into();
    let (pick, in_hand) = (on(dispatch, StageAction::Play), in_progress.item_in_hand(shared));
    let packing = shared.mode == Mode::Pack;
    let onclick = Callback::from(move |event: MouseEvent| {
        // A press on the strip only slides its window.
        let Some(target) = closest(&event.target_unchecked_into::<Element>(), "[data-key]") else { return };
        let the_move = match item_at(&target) {
            Some(item) if packing && in_hand.is_none() => Some(Move::PickItem(item)),
            _ => data_number(&target, "data-bin").filter(|bin| pickable.contains(bin)).map(Move::PickBin),
        };
        the_move.into_iter().for_each(|the_move| pick.emit(the_move));
    });
    let play = |the_move| on_click(dispatch, StageAction::Play(the_move));
    let bin_button = |&bin: &u32| {
        let load = (panel.spare != Some(bin))
            .then(|| shared.instance.size(shared.instance.load(panel.snapshot.bin(bin))).to_string());
        let pressed =
            (panel.spare.is_none()).then(|| (in_progress.bin_in_hand(shared) == Some(bin)).to_string());
        html! {
            <button class="button" data-load={load} aria-pressed={pressed} onclick={play(Move::PickBin(bin))}>
                { if panel.spare == Some(bin) { "New bin".to_owned() } else { format!("Bin {}", bin + 1) } }
            </button>
        }
    };
    let page = Page::around(*first_button, BUTTONS_PER_PAGE, bins.len());
    let placed_in_hand = in_hand.filter(|&item| shared.placement.bin_of(item).is_some());
    let (is_predicting, cost) = (shared.mode == Mode::Predict, panel.snapshot.cost(&shared.instance));
    let is_in_homework = stage.setting == Setting::HomeworkSlide;
    let line = html! {
        <>
            if let Some(key) = lesson_key.clone() {
                { key }
                if is_predicting {
                    <div class="to-come"><span>{ "Next" }</span>{ queue::coming(&replay_step.replay, replay_step.step + 1) }</div>
                }
            } else {
                // A slide has no instance card to look the setups up in.
                if shared.presenting && shared.mode == Mode::Pack {
                    { super::key(&shared.instance, Key::SetupsAndCosts) }
                }
                if is_predicting {
                    { queue::line(stage, replay_step, dispatch, replay_step.step + 1) }
                }
                if !is_in_homework {
                    { standing(stage, cost, *two_phase_cost) }
                }
            }
            if packing {
                { tray(stage, dispatch, &first_chip) }
            }
        </>
    };
    let text_button = |label: &'static str, is_enabled, action: StageAction| {
        button("text-button", label.into(), None, is_enabled, on_click(dispatch, action))
    };
    let under = html! {
        <>
            if lesson_key.is_none() {
                { narration(in_progress.feedback.iter().map(|feedback| verdict(feedback, shared.mode)).collect(), stage.verdict().map(|verdict| verdict.text.into())) }
            }
            if !is_predicting {
                { search_controls(stage, dispatch) }
            }
            <div class="moves">
                <div class="row">{ for bins[page.range.clone()].iter().map(bin_button) }</div>
                { page.controls("bins to pick", &Callback::from(move |position| first_button.set(position))) }
                <div class="row last">
                    { for placed_in_hand.map(|item| text_button("Take it out", true, StageAction::Play(Move::Put(item, None)))) }
                    if lesson_key.is_none() {
                        if !is_in_homework {
                            { text_button("Show me", !finished, StageAction::ShowAnswer) }
                        }
                        { text_button("Start again", true, StageAction::StartAgain) }
                    }
                </div>
            </div>
        </>
    };
    let predicts_merge =
        shared.mode == Mode::Predict && matches!(replay_step.next_move(), Some(Step::Merge { .. }));
    let board =
        Board { line, figure: figure.clone(), merges: shared.mode == Mode::Merge || predicts_merge, under };
    html! {
        <div ref={holder} class={classes!("exercise", packing.then_some("packing"))} {onpointerdown} {onclick}>
            { board.show(stage, surroundings, dispatch) }
            { carried }
        </div>
    }
}
