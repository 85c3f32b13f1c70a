use super::*;
use crate::examples::{Example, Kind};
use crate::figure::markup::plain;
use crate::solver::Named;
use crate::state::{Mode, SharedState, TaskKind};
use crate::teach::{Attempt, Facts, Goal, KnownOptima, Move, MoveInProgress, Outcome, Task};
use crate::tests::fully_known;

/// Whether a state meets a task's goal, misses it, or neither.
pub fn verdict(task: &Task, shared: &SharedState, attempt: &Attempt) -> Option<bool> {
    with_facts(shared, |facts| task.goal.check(facts, &MoveInProgress::default(), attempt).right)
}

pub fn with_facts<T>(shared: &SharedState, read: impl FnOnce(&Facts) -> T) -> T {
    let known = match shared.example.is_some_and(|example| example.kind.sizes().is_some()) {
        true => KnownOptima::without_search(shared.instance.clone(), shared.example),
        false => fully_known(&shared.instance),
    };
    let replay_step = known.replay(shared.algorithm, shared.merge).at(shared.step);
    read(&Facts { shared, replay_step: &replay_step, known: &known })
}

pub fn model_answer(task: &Task) -> (SharedState, Attempt) {
    with_facts(&task.start, |facts| {
        let mut attempt = Attempt::default();
        let answers = if let Goal::Quiz(questions) = task.goal { questions(facts).len() } else { 1 };
        (0..answers).for_each(|_| attempt.see_answer(task.goal, facts));
        (task.model_answer(facts), attempt)
    })
}

#[test]
fn each_mode_of_explore_is_a_task_that_its_model_answer_meets() {
    for mode in [Mode::Predict, Mode::Pack, Mode::Merge] {
        let task = Task::of_mode(&SharedState { mode, ..Example::default().into() }).unwrap();
        let (model, attempt) = model_answer(&task);
        assert_eq!([&task.start, &model].map(|shared| verdict(&task, shared, &attempt)), [None, Some(true)]);
    }
}

#[test]
fn every_drawn_task_is_open_at_first_and_can_be_done() {
    for task_kind in TaskKind::choices().into_iter().map(|(task_kind, _)| task_kind) {
        let mut instances = std::collections::BTreeSet::new();
        for seed in 0..100 {
            let task = task_kind.task(seed);
            let (model, attempt) = model_answer(&task);
            assert!(task.admits(&model), "{task_kind:?} {seed}");
            let verdicts = [&task.start, &model].map(|shared| verdict(&task, shared, &attempt));
            assert_eq!(verdicts, [None, Some(true)], "{task_kind:?} {seed}");
            if let Goal::Pack { cost } = task.goal {
                assert_eq!(cost, Some(fully_known(&task.start.instance).optimum.cost), "{seed}");
            }
            assert_eq!(task_kind.task(seed).start, task.start);
            instances.insert(task.start.encode());
        }
        assert!(instances.len() > 80, "{task_kind:?} has {} instances", instances.len());
    }
}

#[test]
fn help_comes_as_a_reason_then_a_hint_then_the_answer() {
    let mut attempt = Attempt::default();
    let mut help_after = |outcome| {
        attempt.note(outcome);
        (attempt.shows_hint(), attempt.may_see_answer(), attempt.is_stuck())
    };
    assert_eq!(help_after(Outcome::Miss), (false, false, false));
    assert_eq!(help_after(Outcome::Miss), (true, true, false));
    assert_eq!(help_after(Outcome::Miss), (true, true, true));
    assert_eq!(help_after(Outcome::Advance), (false, false, false));
    assert!(attempt.earns_credit(false) && !attempt.earns_credit(true));
}

#[test]
fn the_answer_is_held_back_until_a_try_and_earns_nothing() {
    let task = TaskKind::Pack.task(1);
    let mut attempt = Attempt::default();
    attempt.ask_for_hint();
    assert!(!attempt.may_see_answer() && !attempt.earns_credit(false));
    attempt.note(Outcome::Other);
    assert!(attempt.may_see_answer());
    with_facts(&task.start, |facts| attempt.see_answer(task.goal, facts));
    assert!(!attempt.earns_credit(false) && attempt.restarted().earns_credit(false));
}

/// The feedback on the last move, and the state that the moves lead to.
fn play(mut shared: SharedState, moves: &[Move]) -> (String, MoveInProgress, SharedState) {
    let replay =
        KnownOptima::without_search(shared.instance.clone(), None).replay(shared.algorithm, shared.merge);
    let mut in_progress = MoveInProgress::default();
    for &the_move in moves {
        let replay_step = replay.at(shared.step);
        in_progress.play(&mut shared, &replay_step, the_move);
    }
    (plain(&in_progress.feedback.as_ref().unwrap().text), in_progress, shared)
}

#[test]
fn a_wrong_prediction_is_explained_with_its_numbers() {
    let guess = |instance: Instance, algorithm: &str, step, bins: &[u32]| {
        let shared = SharedState {
            mode: Mode::Predict,
            algorithm: algorithm.parse().unwrap(),
            step: Some(step),
            ..instance.into()
        };
        let (text, _, after) = play(shared, &bins.iter().copied().map(Move::PickBin).collect::<Vec<_>>());
        assert_eq!(after.step, Some(step));
        text
    };
    let example = |kind: Kind| Example::from(kind).instance();
    assert_eq!(
        guess(sketch(), "ff", 1, &[0]),
        "The item does not fit. With its setup it needs 6 + 1 = 7, but bin 1 has only 4 free."
    );
    assert!(guess(sketch(), "ff", 2, &[2]).starts_with("The item needs no new bin."));
    assert!(guess(sketch(), "nf", 2, &[0]).ends_with("Next Fit looks only at the newest bin."));
    assert!(guess(sketch(), "tp-ffd", 7, &[1]).ends_with("Phase 1 keeps the classes apart."));
    assert!(
        guess(example(Kind::BestFitSetup), "bf", 2, &[1])
            .ends_with("leaves 2 free. But in another bin it leaves only 0.")
    );
    assert!(guess(classical(10, &[6, 6, 2]), "ff", 2, &[1]).contains("an earlier bin has room too"));
    assert!(guess(example(Kind::TwoMerges), "tp-ffd", 9, &[1, 4]).ends_with("6 + 8 = 14 > 12."));
    assert!(guess(example(Kind::TwoMerges), "tp-ffd", 9, &[1, 3]).contains("by the list, bin 6 moves next"));
}

#[test]
fn a_merge_to_predict_comes_with_the_sorted_bins_and_the_tie_rule() {
    let shared = SharedState { mode: Mode::Predict, step: Some(9), ..Example::default().into() };
    let ask = with_facts(&shared, |facts| {
        Goal::Predict { until: None }.check(facts, &MoveInProgress::default(), &Attempt::default())
    });
    assert!(
        ask.text.contains("from the fullest, and equal loads by number: 1, 3, 5, 2, 6, 4."),
        "{}",
        ask.text
    );
}

#[test]
fn only_first_tries_score() {
    let shared = SharedState { mode: Mode::Predict, step: Some(0), ..sketch().into() };
    let (_, in_progress, shared) =
        play(shared, &[Move::PickBin(0), Move::PickBin(1), Move::PickBin(0), Move::Reveal]);
    assert_eq!((in_progress.score().as_deref(), shared.step), (Some("1 of 3"), Some(3)));
}

#[test]
fn packing_by_hand_pays_and_drops_setups_and_refuses_an_overfull_bin() {
    let shared = || SharedState { mode: Mode::Pack, ..sketch().into() };
    let (text, _, after) = play(shared(), &[Move::PickBin(0), Move::PickBin(0)]);
    assert!(text.ends_with("does not fit. With its setup it needs 6 + 1 = 7, but bin 1 has only 4 free."));
    assert_eq!(after.placement.bin_of(1), None);
    assert_eq!(play(shared(), &[Move::PickBin(0), Move::Put(99, Some(0))]).2.placement, after.placement);
    assert!(
        play(shared(), &[Move::PickBin(0), Move::Put(0, Some(1))])
            .0
            .ends_with("Bin 1 no longer needs the setup s1.")
    );
}
