use std::rc::Rc;

use proptest::prelude::*;

use super::tasks::{model_answer, verdict, with_facts};
use super::*;
use crate::examples::{Example, Kind};
use crate::figure::markup::plain;
use crate::heuristics::Step;
use crate::model::{Edit, Placement};
use crate::state::{Mode, SharedState};
use crate::teach::course::{Block, Screen, ScreenIndex, task_of};
use crate::teach::{Attempt, Facts, Goal, KnownOptima, Move, MoveInProgress, illustration, normalised};

const RELEASED_STORAGE: &str = include_str!("../../../tests/samples/v1/storage.json");

fn screens() -> impl Iterator<Item = &'static Screen> {
    ScreenIndex::all().map(ScreenIndex::screen)
}

fn screen(id: &str) -> &'static Screen {
    screens().find(|screen| screen.id == id).unwrap()
}

fn open(link: &str) -> SharedState {
    normalised(SharedState::open(link).unwrap())
}

fn conclusion(screen: &Screen, facts: &Facts) -> String {
    let text = |block| match block {
        Block::Text(text) | Block::Aside(text) => plain(&text),
        Block::Formula { rule, here } => plain(&format!("{rule}: {here}")),
        Block::Plot(plot) => plot.description,
        Block::Challenge => String::new(),
    };
    (screen.conclusion)(facts).into_iter().map(text).collect::<Vec<_>>().join("\n")
}

#[test]
fn every_model_answer_passes_and_no_start_does() {
    for screen in screens() {
        let task = screen.task(1);
        let (model, attempt) = model_answer(&task);
        assert_eq!(verdict(&task, &task.start, &Attempt::default()), None, "{}", screen.id);
        assert_eq!(verdict(&task, &model, &attempt), Some(true), "{}", screen.id);
        for shared in [&task.start, &model] {
            let reopened = open(&shared.encode());
            assert!(reopened == *shared && task_of(&reopened).is_some(), "{}", screen.id);
            let figure = with_facts(shared, |facts| illustration(shared, facts.known));
            crate::figure::tests::assert_legible(
                &figure.on_screen((359.0, 250.0), Default::default()),
                359.0,
            );
        }
    }
}

#[test]
fn a_wrong_answer_to_every_task_fails() {
    for screen in screens() {
        let (id, task, mut attempt) = (screen.id, screen.task(1), Attempt::default());
        let (mut shared, count) = (task.start.clone(), task.start.instance.items().len() as u32);
        match task.goal {
            Goal::Choose(choices) => {
                let choices = with_facts(&shared, choices);
                let labels: std::collections::BTreeSet<_> =
                    choices.iter().map(|choice| &choice.label).collect();
                assert_eq!(
                    (labels.len(), choices.iter().filter(|choice| choice.is_right).count()),
                    (3, 1),
                    "{id}"
                );
                attempt.choice = choices.iter().position(|choice| !choice.is_right);
            }
            Goal::Refute(..) => {
                with_facts(&shared, |facts| attempt.watch(task.goal, facts, &MoveInProgress::default()));
                attempt.claim();
            }
            Goal::Pack { .. } => {
                shared.placement = Placement::new(&shared.instance, (0..count).map(Some).collect()).unwrap();
            }
            Goal::Merge { .. } => {
                let in_order =
                    with_facts(&shared, |facts| facts.known.packing(shared.algorithm, MergeOrder::InOrder));
                shared.placement = Placement::of(&shared.instance, in_order.groups());
            }
            Goal::Predict { .. } => {
                let mut in_progress = MoveInProgress::default();
                with_facts(&task.start, |facts| {
                    in_progress.play(&mut shared, facts.replay_step, Move::PickBin(count))
                });
                assert_eq!((in_progress.mistakes, shared.step), (1, task.start.step), "{id}");
                continue;
            }
            // A changed instance is never final, so it is not marked wrong: see the next test.
            Goal::Ratio(_) | Goal::Build(_) | Goal::Spoil { .. } => continue,
        }
        assert_eq!(verdict(&task, &shared, &attempt), Some(false), "{id}");
    }
}

#[test]
fn an_instance_that_nearly_does_it_is_told_what_is_missing() {
    use crate::model::Part::{SetupWeight, Weight};
    for (id, part, value, expected) in [
        ("next-fit", SetupWeight(0), 1, "light enough to fit together"),
        ("next-fit", SetupWeight(0), 3, "the optimum itself now needs 3 bins"),
        ("first-fit", SetupWeight(2), 1, "does not fill the rest of a bin"),
        ("first-fit", SetupWeight(2), 3, "no longer fits beside another class"),
        ("push", Weight(0), 6, "Ratio: 1.25"),
    ] {
        let task = screen(id).task(0);
        let (model, attempt) = model_answer(&task);
        let instance = Rc::new(model.instance.edited(&model.instance.setting(part, value)).unwrap());
        let shared = SharedState { instance, ..model };
        let feedback =
            with_facts(&shared, |facts| task.goal.check(facts, &MoveInProgress::default(), &attempt));
        assert!(feedback.right.is_none() && feedback.text.contains(expected), "{id}: {}", feedback.text);
    }
}

#[test]
fn each_screen_has_a_name_of_its_own_and_few_words_before_its_task() {
    let ids: std::collections::BTreeSet<_> = screens().map(|screen| screen.id).collect();
    assert_eq!(ids.len(), screens().count());
    for screen in screens() {
        let words = plain(&format!("{} {}", screen.intro, screen.task(0).ask)).split_whitespace().count();
        assert!(words <= 60, "{} has {words} words", screen.id);
    }
}

#[test]
fn no_prediction_has_one_answer_three_times_running() {
    for task in screens().map(|screen| screen.task(1)) {
        let Goal::Predict { until } = task.goal else { continue };
        let trace = with_facts(&task.start, |facts| facts.replay_step.replay.trace.clone());
        let answer = |step: usize| match trace.steps[step] {
            Step::Place { bin, .. } => (!trace.snapshot(step).bin(bin).is_empty()).then_some(bin),
            Step::Merge { .. } => panic!("a lesson asks for no merge to be predicted"),
        };
        let answers: Vec<_> =
            (task.start.step.unwrap()..until.unwrap_or(trace.steps.len())).map(answer).collect();
        assert!(answers.windows(3).all(|run| run[0] != run[1] || run[1] != run[2]), "{answers:?}");
    }
}

#[test]
fn the_first_lessons_rules_each_save_a_bin() {
    let instance = screen("fewest-bins").task(0).start.instance;
    assert_eq!(["nf", "ff", "bf", "ffd", "exact"].map(|rule| run(&instance, rule).cost()), [7, 6, 5, 4, 4]);
}

#[test]
fn conclusions_have_the_right_numbers() {
    for (id, expected) in [
        ("newest-bin", "takes 7 bins, where 4 will do"),
        ("next-fit-proof", "9 + 9 + 2 = 20 > 19"),
        ("next-fit-ratio", "Here it has the ratio 6 at n = 12."),
        ("best-fit", "takes 6 bins as well, where 3 will do"),
        ("first-fit-proof", "(1 + 9) + (1 + 8) = 19"),
        ("half-full", "3 ≤ 30 ÷ (12/2)"),
        ("merged-load", "19 ≤ 21"),
        ("class-optima", "26 ≤ 1.5 × (20 + 4)"),
        ("chain", "4 ≤ 2 × 1.5 × 35 ÷ 12"),
        ("setup-costs", "12 ≤ 1.5 × 9"),
        ("conclusion", "52 ≤ 2 × 1.5 × 39"),
        ("tight", "Here it has the ratio 1.9 at q = 19."),
        ("twice-the-bins", "P = 3 and Q = 1"),
    ] {
        let (model, _) = model_answer(&screen(id).task(0));
        let text = with_facts(&model, |facts| conclusion(screen(id), facts));
        assert!(text.contains(expected), "{id}: {text}");
    }
}

#[test]
fn every_released_screen_opens_with_its_task() {
    let ids = RELEASED_STORAGE.split_once("seen=").unwrap().1.split_once('&').unwrap().0.split(',');
    assert_eq!(ids.clone().count(), 25);
    for id in ids {
        assert_eq!(open(&format!("#screen={id}&v=1")), screen(id).task(0).start);
    }
}

#[test]
fn a_released_link_to_a_screen_keeps_the_learners_work() {
    let example = |kind, size| SharedState::from(Example::with(kind, size, None, None));
    let packed = |mode, shared: SharedState| {
        let own_bins = (0..shared.instance.items().len() as u32).map(Some).collect();
        SharedState { mode, placement: Placement::new(&shared.instance, own_bins).unwrap(), ..shared }
    };
    let plugs = example(Kind::FirstFitWorst, None);
    let reordered = plugs.instance.edited(&Edit::MoveItem { from: 2, to: 9 }).unwrap();
    let own = SharedState { algorithm: "tp-bf".parse().unwrap(), ..sketch().into() };
    for (ids, shared) in [
        ("by-hand", packed(Mode::Pack, example(Kind::SplitPays, None))),
        ("optimum", packed(Mode::Watch, example(Kind::SplitPays, None))),
        ("next-fit-proof next-fit-ratio", example(Kind::NextFitWorst, Some(60))),
        ("first-fit-proof first-fit-ratio sorting", example(Kind::FirstFitWorst, Some(60))),
        ("reorder", SharedState { algorithm: plugs.algorithm, ..reordered.into() }),
        ("phase-2", packed(Mode::Merge, example(Kind::MergeOrder, None))),
        ("tight", example(Kind::Tight, Some(9))),
        ("theorem half-full merged-load class-optima chain bin-count setup-costs conclusion", own.clone()),
        ("twice-the-setups twice-the-bins", own),
    ] {
        for id in ids.split(' ') {
            let mut shared = shared.clone();
            shared.adjust(&format!("screen={id}")).unwrap();
            assert_eq!(open(&shared.encode()), shared, "{id}");
        }
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn the_proofs_are_worked_out_on_any_instance_and_say_what_is_not_proved(instance in prop_oneof![instances(12, 4), awkward(16)]) {
        let shared = SharedState::from(instance);
        let known = KnownOptima::without_search(shared.instance.clone(), None);
        let replay_step = known.replay(shared.algorithm, shared.merge).at(None);
        let facts = Facts { shared: &shared, replay_step: &replay_step, known: &known };
        for screen in screens() {
            let Some(figure) = screen.worked_figure else { continue };
            crate::figure::tests::assert_legible(&figure(&facts).on_screen((700.0, 400.0), Default::default()), 700.0);
            let text = conclusion(screen, &facts);
            prop_assert_eq!(text.contains("The optimum is not proved"), !known.optimum.is_proved());
            prop_assert_eq!(text.contains("One bin is enough"), replay_step.cost.bins <= 1);
        }
    }
}
