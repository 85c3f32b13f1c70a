use std::collections::BTreeSet;

use super::tasks::{model_answer, with_facts};
use crate::heuristics::Step;
use crate::solver::Named;
use crate::state::{Answer, Content, Deck, Moves, TaskKind};
use crate::teach::homework::{Work, moves_after};
use crate::teach::{Goal, Move, MoveInProgress, Task};
use crate::tests::fully_known;

pub fn every_task() -> Deck {
    let slides = TaskKind::choices()
        .into_iter()
        .map(|(task_kind, _)| Content::Task(task_kind.into()).into())
        .collect();
    Deck { title: "Every task".into(), slides }
}

/// For each move, the bins to pick.
pub fn right_guesses(task: &Task) -> Vec<Vec<u32>> {
    let bins = |step: &Step| match *step {
        Step::Place { bin, .. } => vec![bin],
        Step::Merge { from, into } => vec![into, from],
    };
    with_facts(&task.start, |facts| facts.replay_step.replay.trace.steps.iter().map(bins).collect())
}

pub fn full_marks(homework: &Deck, name: &str) -> Answer {
    let mut answer = Answer::blank(homework, name);
    for (number, Work { task, .. }) in Work::all(&answer).unwrap().into_iter().enumerate() {
        answer.tasks[number].1 = moves_after(
            &answer.tasks[number].1,
            right_guesses(&task).concat(),
            &task,
            &model_answer(&task).0,
        );
    }
    answer
}

fn one_task(task_kind: TaskKind) -> Deck {
    Deck { title: "One task".into(), slides: vec![Content::Task(task_kind.into()).into()] }
}

#[test]
fn students_get_tasks_that_differ_but_are_alike_in_size_and_can_be_done() {
    for (task_kind, id) in TaskKind::choices() {
        let (mut instances, mut sizes) = (BTreeSet::new(), BTreeSet::new());
        for student in 0..60 {
            let (homework, name) = (one_task(task_kind), format!("s{student}"));
            let [blank, done] = [Answer::blank(&homework, &name), full_marks(&homework, &name)]
                .map(|answer| Work::of(&answer, 0).unwrap());
            assert_eq!(
                [(blank.points, blank.is_finished), (done.points, done.is_finished)],
                [(0, false), (10, true)],
                "{id} {name}"
            );

            let instance = &blank.task.start.instance;
            let optimum = fully_known(instance).optimum;
            let (target, moves) = match blank.task.goal {
                Goal::Pack { cost } => (cost.unwrap(), 0),
                Goal::Merge { bins } => (bins.unwrap() as u64 * u64::from(instance.bin_cost()), 0),
                Goal::Spoil { fewest, .. } => (fewest, 0),
                _ => (optimum.cost, right_guesses(&blank.task).len()),
            };
            assert_eq!([optimum.cost, optimum.lower_bound], [target; 2], "{id} {name}");
            sizes.insert((instance.items().len(), instance.classes().len(), moves));
            instances.insert(blank.task.start.encode());
        }
        assert_eq!(sizes.len(), 1, "{id}: {sizes:?}");
        assert!(instances.len() >= 45, "{id} has {} instances", instances.len());
    }
}

#[test]
fn a_name_draws_the_same_tasks_however_it_is_spaced_or_capitalised() {
    let start = |homework: &Deck, name| Work::of(&Answer::blank(homework, name), 0).unwrap().task.start;
    let (homework, retitled) = (every_task(), Deck { title: "Next year".into(), ..every_task() });
    assert_eq!(start(&homework, "Student One"), start(&homework, " student\u{a0} ONE\n"));
    assert_ne!(start(&homework, "Student One"), start(&homework, "Student Two"));
    assert_ne!(start(&homework, "Student One"), start(&retitled, "Student One"));
}

#[test]
fn only_the_first_guess_at_each_move_is_recorded_and_marked() {
    let mut answer = Answer::blank(&one_task(TaskKind::PredictTwoPhase), "a");
    let task = Work::of(&answer, 0).unwrap().task;
    let (mut shared, mut in_progress) = (task.start.clone(), MoveInProgress::default());
    for (step, right) in right_guesses(&task).into_iter().enumerate() {
        // The last item has a class of its own, so it never goes into the first bin.
        let wrong = if step == 7 { vec![0, 0] } else { Vec::new() };
        for bin in wrong.into_iter().chain(right) {
            with_facts(&shared.clone(), |facts| {
                in_progress.play(&mut shared, facts.replay_step, Move::PickBin(bin))
            });
            answer.tasks[0].1 =
                moves_after(&answer.tasks[0].1, in_progress.first_guess.clone(), &task, &shared);
        }
        assert_eq!(Work::of(&answer, 0).unwrap().shared.step, shared.step);
    }
    let work = Work::of(&answer, 0).unwrap();
    assert_eq!((work.points, work.is_finished), (9, true));
    assert!(
        work.remark.starts_with("9 of 10 moves right at the first try. Move 8: picked bin"),
        "{}",
        work.remark
    );
}

#[test]
fn moves_that_no_student_could_make_earn_nothing() {
    for (task_kind, moves) in [
        (TaskKind::PredictFirstFit, vec![0; 7]),
        (TaskKind::PredictTwoPhase, vec![0; 9]),
        (TaskKind::Pack, vec![1; 6]),
        (TaskKind::Pack, vec![1, 2]),
        (TaskKind::Merge, vec![1, 2, 3, 0, 0, 0]),
        (TaskKind::SpoilNextFit, vec![0, 2, 0, 2, 0, 2]),
        (TaskKind::SpoilNextFit, vec![0, 1, 2, 3, 4, 6]),
    ] {
        let moves = Moves::from_numbers(&task_kind.into(), moves);
        let answer =
            Answer { tasks: vec![(task_kind.into(), moves)], ..Answer::blank(&one_task(task_kind), "a") };
        assert!(Work::of(&answer, 0).is_none(), "{answer:?}");
    }
}
