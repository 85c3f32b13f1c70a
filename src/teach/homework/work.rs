//! One task of one student: their moves, the state that those lead to, and its points.

use std::rc::Rc;

use crate::figure::markup::counted;
use crate::figure::{Figure, Labels};
use crate::heuristics::Step;
use crate::model::{Edit, Instance, Placement};
use crate::state::{Answer, Mode, Moves, SharedState, View};
use crate::teach::{Attempt, Facts, KnownOptima, MoveInProgress, Task, learners_bins};

pub(crate) const POINTS_A_TASK: u32 = 10;

/// FNV-1a. Only ASCII letters lose their case, since Unicode's rules change between versions.
fn seed(answer: &Answer, task_number: usize) -> u32 {
    let text = format!("{}\n{}\n{task_number}", answer.title, answer.name.to_ascii_lowercase());
    text.bytes().fold(0x811c_9dc5, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193))
}

/// For each item in its new order, its position at the start.
fn order(start: &Instance, instance: &Instance) -> Vec<u32> {
    let mut order = Vec::new();
    for &item in instance.items() {
        let is_its_place = |position: &u32| start.item(*position) == item && !order.contains(position);
        order.extend((0..start.items().len() as u32).find(is_its_place));
    }
    order
}

/// A student's moves once they have reached `shared`. `first_guess` is the one that they have just made, if any.
pub(crate) fn moves_after(
    recorded: &Moves,
    first_guess: Vec<u32>,
    task: &Task,
    shared: &SharedState,
) -> Moves {
    match recorded {
        Moves::Guesses(earlier) => Moves::Guesses([earlier.clone(), first_guess].concat()),
        Moves::Bins(_) => Moves::Bins(shared.placement.entries().collect()),
        Moves::Order(_) if shared.instance == task.start.instance => Moves::Order(Vec::new()),
        Moves::Order(_) => Moves::Order(order(&task.start.instance, &shared.instance)),
    }
}

/// `None` if no student could have packed like this.
fn packed(start: &SharedState, bins: &[Option<u32>]) -> Option<SharedState> {
    if start.mode == Mode::Merge && bins.contains(&None) {
        return None;
    }
    Some(SharedState { placement: Placement::new(&start.instance, bins.to_vec())?, ..start.clone() })
}

/// `None` unless the order has each item once.
fn reordered(start: &SharedState, order: &[u32]) -> Option<SharedState> {
    let count = start.instance.items().len();
    if order.len() != count || !(0..count as u32).all(|position| order.contains(&position)) {
        return None;
    }
    let instance = start.instance.edited(&Edit::Arrange(order.to_vec())).ok()?;
    Some(SharedState { instance: Rc::new(instance), ..start.clone() })
}

/// "bin 2", or "bins 2 and 5".
fn bins_named(bins: &[u32]) -> String {
    let numbers: Vec<String> = bins.iter().map(|&bin| (u64::from(bin) + 1).to_string()).collect();
    format!("{} {}", if bins.len() == 1 { "bin" } else { "bins" }, numbers.join(" and "))
}

pub(crate) struct Work {
    pub task: Task,
    /// Where the student stands.
    pub shared: SharedState,
    pub points: u32,
    /// Whether there is nothing left to earn.
    pub is_finished: bool,
    /// How the points came about, as markup.
    pub remark: String,
}

impl Work {
    /// `None` if the moves are not possible on this student's instance.
    pub(crate) fn of(answer: &Answer, task_number: usize) -> Option<Self> {
        let (task, moves) = &answer.tasks[task_number];
        let mut task = task.task(seed(answer, task_number)).ok()?;
        // A task has the plain words and figures of the lessons.
        task.start = SharedState { view: View::Lessons, labels: Labels::Weights, ..task.start };
        let mut work = Self {
            shared: task.start.clone(),
            task,
            points: 0,
            is_finished: false,
            remark: "Not begun.".to_owned(),
        };
        match moves {
            _ if !moves.is_begun() => {}
            Moves::Guesses(guesses) => work.mark_guesses(guesses)?,
            Moves::Bins(bins) => work.mark_state(packed(&work.task.start, bins)?),
            Moves::Order(order) => work.mark_state(reordered(&work.task.start, order)?),
        }
        Some(work)
    }

    /// `None` as for one.
    pub(crate) fn all(answer: &Answer) -> Option<Vec<Self>> {
        (0..answer.tasks.len()).map(|task_number| Self::of(answer, task_number)).collect()
    }

    fn with_facts<T>(&self, read: impl FnOnce(&Facts) -> T) -> T {
        let shared = &self.shared;
        let known = KnownOptima::without_search(shared.instance.clone(), None);
        let replay_step = known.replay(shared.algorithm, shared.merge).at(shared.step);
        read(&Facts { shared, replay_step: &replay_step, known: &known })
    }

    /// Each first guess that is right earns its share. It names one bin, or two for a merge.
    fn mark_guesses(&mut self, mut guesses: &[u32]) -> Option<()> {
        let steps = self.with_facts(|facts| facts.replay_step.replay.trace.steps.clone());
        let (mut made, mut mistakes) = (0, Vec::new());
        while !guesses.is_empty() {
            let right = match *steps.get(made)? {
                Step::Place { bin, .. } => vec![bin],
                Step::Merge { from, into } => vec![from, into],
            };
            let guess = guesses.split_off(..right.len())?;
            made += 1;
            if !right.iter().all(|bin| guess.contains(bin)) {
                mistakes.push(format!(
                    " Move {made}: picked {} instead of {}.",
                    bins_named(guess),
                    bins_named(&right)
                ));
            }
        }
        let (right, all) = ((made - mistakes.len()) as u32, steps.len() as u32);
        self.shared.step = Some(made);
        self.points = POINTS_A_TASK * right / all;
        self.is_finished = made == steps.len();
        let rest = if self.is_finished {
            String::new()
        } else {
            format!(" {} to go.", counted(steps.len() - made, "move"))
        };
        self.remark = format!("{right} of {all} moves right at the first try.{}{rest}", mistakes.concat());
        Some(())
    }

    fn mark_state(&mut self, shared: SharedState) {
        self.shared = shared;
        let verdict = self
            .with_facts(|facts| self.task.goal.check(facts, &MoveInProgress::default(), &Attempt::default()));
        self.is_finished = verdict.right == Some(true);
        self.points = if self.is_finished { POINTS_A_TASK } else { 0 };
        let unplaced = self.shared.placement.unplaced(&self.shared.instance).count();
        self.remark = if unplaced > 0 && self.shared.mode == Mode::Pack {
            format!("{} still to pack.", counted(unplaced, "item"))
        } else {
            verdict.text
        };
    }

    /// The bins as the student left them, if there are any.
    pub(crate) fn figure(&self) -> Option<Figure> {
        let bins = self.with_facts(|facts| learners_bins(facts.shared, facts.replay_step));
        let has_bins = bins.open_bins().next().is_some();
        has_bins.then(|| self.shared.figure(vec![bins.into()]))
    }
}
