use std::rc::Rc;

use proptest::prelude::*;

use super::tasks::{model_answer, verdict, with_facts};
use super::*;
use crate::examples::{Example, Kind};
use crate::figure::markup::plain;
use crate::formats::Learner;
use crate::heuristics::Step;
use crate::model::{Edit, Placement};
use crate::state::{Mode, SharedState};
use crate::teach::course::{Block, Reason, Screen, ScreenIndex, task_of};
use crate::teach::{
    Attempt, Expected, Facts, Goal, KnownOptima, Move, MoveInProgress, Question, Response, illustration,
    normalised,
};

const RELEASED_STORAGE: &str = include_str!("../../../tests/samples/v1/storage.json");

fn screens() -> impl Iterator<Item = &'static Screen> {
    ScreenIndex::all().map(ScreenIndex::screen)
}

fn screen(id: &str) -> &'static Screen {
    screens().find(|screen| screen.id == id || screen.former_ids.contains(&id)).unwrap()
}

fn open(link: &str) -> SharedState {
    normalised(SharedState::open(link).unwrap())
}

fn conclusion(screen: &Screen, facts: &Facts) -> String {
    let text = |block| match block {
        Block::Text(text) | Block::Aside(text) => plain(&text),
        Block::Formula { rule, here } => plain(&format!("{rule}: {here}")),
        Block::Legend(text) => plain(text),
        Block::Plot(plot) => plot.description,
        Block::Challenge => String::new(),
    };
    (screen.conclusion)(facts).into_iter().map(text).collect::<Vec<_>>().join("\n")
}

/// What a learner does to answer a question rightly, or else nearly so.
fn responses(question: &Question, is_right: bool) -> Vec<Response> {
    let mut picks = match &question.expected {
        Expected::Number { value, reason, .. } => {
            let number =
                if is_right || reason.is_some() { value.as_float() } else { value.as_float() + 0.02 };
            let reason = if is_right { *reason } else { Some(Reason::BinsAreFull) };
            return vec![Response::Number(format!(" {number:.2} ").replace('.', ","), reason)];
        }
        Expected::Bins(right, _) | Expected::Order(_, right) => right.clone(),
    };
    if !is_right {
        picks[0] = 99;
    }
    picks.into_iter().map(Response::Pick).collect()
}

#[test]
fn every_quiz_can_be_answered_and_no_hint_or_question_gives_its_number_away() {
    for (screen, draw) in screens()
        .flat_map(|screen| (0..if screen.is_test() { 50 } else { 1 }).map(move |draw| (screen, draw)))
    {
        let (task, mut attempt) = (screen.task(draw), Attempt::default());
        let Goal::Quiz(questions) = task.goal else { continue };
        let questions = with_facts(&task.start, questions);
        for question in &questions {
            responses(question, true).iter().for_each(|response| attempt.quiz.respond(&questions, response));
            if let (Expected::Number { value, .. }, false) = (&question.expected, screen.is_test()) {
                let text = plain(&format!("{} {}", question.ask, question.hint));
                assert!(
                    !text.split([' ', ',', '?']).any(|word| word.trim_end_matches('.') == value.to_string()),
                    "{text}"
                );
            }
        }
        assert_eq!(verdict(&task, &task.start, &attempt), Some(true), "{}", screen.id);
    }
}

#[test]
fn no_size_of_a_slider_wins_its_task() {
    for task in screens().map(|screen| screen.task(0)).filter(|task| task.editable.size) {
        let kind = task.start.example.unwrap().kind;
        let largest = SharedState::from(Example::with(kind, Some(kind.sizes().unwrap().most), None, None));
        assert_eq!(verdict(&task, &largest, &Attempt::default()), None);
    }
}

#[test]
fn no_good_drag_lowers_the_ratio_that_the_learner_must_raise() {
    let mut shared = screen("push").task(0).start;
    let mut ratios = Vec::new();
    for item in (0..10).step_by(2) {
        let edit = shared.instance.setting(crate::model::Part::Weight(item), 5);
        shared.instance = Rc::new(shared.instance.edited(&edit).unwrap());
        ratios.push(with_facts(&shared, |facts| facts.ratio().hundredths()));
    }
    assert_eq!(ratios, [100, 100, 125, 125, 167]);
}

#[test]
fn the_proofs_instance_makes_every_link_strict_that_can_be() {
    let ladder = |id| with_facts(&screen(id).task(0).start, screen(id).ladder.unwrap());
    let values = |id| Vec::from_iter(ladder(id).rungs.iter().map(|rung| rung.value.to_string()));
    assert_eq!(values("bin-count"), ["30", "47", "47", "67.5", "69", "72"]);
    assert_eq!(values("setup-costs"), ["14", "14", "16.5", "18"]);
}

#[test]
fn a_course_that_was_finished_stays_finished() {
    let first_edition = "fewest-bins,newest-bin,first-bin,tightest-bin,heaviest-first,setups,by-hand,optimum,next-fit,\
        next-fit-proof,next-fit-ratio,first-fit,best-fit,first-fit-proof,first-fit-ratio,sorting,reorder,phase-1,phase-2,\
        merge-order,theorem,half-full,merged-load,class-optima,chain,bin-count,setup-costs,conclusion,push,tight,\
        test-predict,test-pack,test-merge,test-ratio,recap,twice-the-setups,twice-the-bins,whole-numbers";
    let stored = |text: String| Learner::decode(&Learner::decode(&text).unwrap().encode()).unwrap();
    let progress = stored(format!("done={first_edition}&v=1"));
    assert!(screens().all(|screen| screen.is_done(&progress)));
    assert!(screens().count() <= first_edition.split(',').count());
    for id in first_edition.split(',') {
        assert_eq!(open(&format!("#screen={id}&v=1")), screen(id).task(0).start);
    }
    assert!(!stored("done=setups,by-hand,optimum&edition=2&v=1".into()).has_done("why-optimal"));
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
            Goal::Quiz(questions) => {
                let questions = with_facts(&shared, questions);
                for question in questions.chunks(1) {
                    attempt = Attempt::default();
                    responses(&question[0], false)
                        .iter()
                        .for_each(|response| attempt.quiz.respond(question, response));
                    assert_eq!(attempt.quiz.answered, 0, "{id}");
                }
            }
            Goal::Refute(..) => {
                with_facts(&shared, |facts| attempt.watch(task.goal, facts));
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
            Goal::Build(_) | Goal::Spoil { .. } => continue,
        }
        assert_eq!(verdict(&task, &shared, &attempt), Some(false), "{id}");
    }
}

#[test]
fn an_instance_that_nearly_does_it_is_told_what_is_missing() {
    use crate::model::Part::{SetupWeight, Weight};
    for (id, part, value, expected) in [
        ("next-fit", SetupWeight(0), 1, "light enough to fit together"),
        ("next-fit", SetupWeight(0), 3, "The optimum itself now needs 3 bins"),
        ("first-fit", SetupWeight(2), 1, "does not fill the rest of a bin"),
        ("first-fit", SetupWeight(2), 3, "no longer fits beside another class"),
        ("push", Weight(0), 6, "The ratio is 1.25. Good."),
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
fn each_screen_has_a_name_of_its_own() {
    let ids = Vec::from_iter(
        screens().flat_map(|screen| [screen.id].into_iter().chain(screen.former_ids.iter().copied())),
    );
    assert_eq!(std::collections::BTreeSet::from_iter(&ids).len(), ids.len());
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
        ("newest-bin", "uses 7 bins, but 4 are enough"),
        ("why-optimal", "its cost, 53, is optimal"),
        ("next-fit-ratio", "Here it has the ratio 6 at n = 12."),
        ("best-fit", "also uses 6 bins, but 3 are enough"),
        ("half-full", "30 ≤ 47"),
        ("class-optima", "30 ≤ 67.5"),
        ("bin-count", "5 ≤ 12"),
        ("setup-costs", "14 ≤ 18"),
        ("conclusion", "64 ≤ 156"),
        ("twice-the-bins", "P = 4 and Q = 2"),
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
            if !screen.is_general {
                continue;
            }
            crate::figure::tests::assert_legible(&(screen.figure)(&facts).on_screen((700.0, 400.0), Default::default()), 700.0);
            let text = conclusion(screen, &facts);
            // These two need no optimum, and hold for one bin too.
            if !screen.id.starts_with("twice") {
                prop_assert_eq!(text.contains("The optimum is not proved"), !known.optimum.is_proved());
                prop_assert_eq!(text.contains("One bin is enough"), replay_step.cost.bins <= 1);
            }
        }
    }
}
