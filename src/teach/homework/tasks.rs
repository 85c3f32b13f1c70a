//! A homework's tasks: those that are drawn for each student, and those on the lecturer's own instance.

use std::rc::Rc;

use crate::figure::markup::{counted, measured};
use crate::heuristics::MergeOrder;
use crate::model::Placement;
use crate::solver::Algorithm;
use crate::state::{Deck, HomeworkTask, Mode, OwnTask, SharedState};
use crate::teach::{Goal, KnownOptima, Task};

/// Nobody does more by hand, and the key over the figure has no room for more classes.
const MOST_ITEMS: usize = 60;
const MOST_CLASSES: usize = 12;

/// Why a view cannot be marked, if it cannot.
fn check_view(shared: &SharedState, mode: Mode) -> Result<(), String> {
    let (items, classes) = (shared.instance.items().len(), shared.instance.classes().len());
    if !(1..=MOST_ITEMS).contains(&items) || classes > MOST_CLASSES {
        return Err(format!("A task needs from 1 to {MOST_ITEMS} items, in at most {MOST_CLASSES} classes."));
    }
    if mode != Mode::Pack && shared.algorithm.rule.is_none() {
        return Err("A task cannot follow the exact search. Choose a rule such as First Fit.".to_owned());
    }
    Ok(())
}

impl OwnTask {
    fn task(&self) -> Result<Task, String> {
        let view = SharedState::decode(&self.link, MOST_ITEMS).map_err(|error| error.to_string())?;
        check_view(&view, self.mode)?;
        let algorithm = match self.mode {
            Mode::Predict => view.algorithm,
            Mode::Merge => Algorithm { two_phase: true, ..view.algorithm },
            Mode::Pack | Mode::Watch | Mode::Challenge => Algorithm::default(),
        };
        let start = SharedState { algorithm, merge: view.merge, ..Rc::unwrap_or_clone(view.instance).into() };
        let (goal, ask, hint) = match self.mode {
            Mode::Predict => (
                Goal::Predict { until: None },
                format!(
                    "Play {}. Tap the bin for each item{}.",
                    algorithm.name(),
                    if algorithm.two_phase { ", and then the two bins of each merge" } else { "" }
                ),
                "If the item’s class is not in the bin yet, its setup needs room too.",
            ),
            Mode::Merge => (
                Goal::Merge { bins: Some(self.target as usize) },
                format!(
                    "Merge the bins, and end with at most {}. Drag one bin onto another, or tap two bins.",
                    counted(self.target, "bin")
                ),
                "Look for two bins that fill a bin as exactly as possible.",
            ),
            Mode::Pack | Mode::Watch | Mode::Challenge => (
                Goal::Pack { cost: Some(self.target) },
                format!(
                    "Pack every item for a cost of {} or less.",
                    measured(start.instance.money(self.target))
                ),
                "Compare the cost of one more bin with the cost of one more setup.",
            ),
        };
        Ok(Task::new(start, goal, &ask, hint))
    }
}

impl HomeworkTask {
    /// `None` for a view that has no moves to mark. The target is the best that is known now, so marking needs no solver.
    pub(crate) fn of_view(shared: &SharedState, known: &KnownOptima) -> Option<Result<Self, String>> {
        if !shared.is_exercise() {
            return None;
        }
        if let Err(refusal) = check_view(shared, shared.mode) {
            return Some(Err(refusal));
        }
        let target = match shared.mode {
            Mode::Pack => known.optimum.cost,
            Mode::Merge => {
                let runs = [MergeOrder::LargestFirst, MergeOrder::InOrder]
                    .map(|order| known.replay(shared.algorithm, order));
                if runs[0].trace.placements() == runs[0].last_step() {
                    return Some(Err(
                        "No two of these bins fit together, so the task would have no move.".to_owned()
                    ));
                }
                runs[0].cost.bins.min(runs[1].cost.bins)
            }
            Mode::Predict | Mode::Watch | Mode::Challenge => 0,
        };
        let start = SharedState {
            step: shared.mode.first_step(),
            placement: Placement::default(),
            ..shared.unpresented()
        };
        Some(Ok(Self::Own(Rc::new(OwnTask { link: start.encode(), mode: shared.mode, target }))))
    }

    pub(crate) fn title(&self) -> &'static str {
        match (self, self.mode()) {
            (Self::Drawn(task_kind), _) => task_kind.title(),
            (Self::Own(_), Mode::Predict) => "Predict the moves",
            (Self::Own(_), Mode::Merge) => "Merge the bins",
            (Self::Own(_), _) => "Pack at a given cost",
        }
    }

    /// The lecturer's own instance is the same for every seed. Its link may be damaged.
    pub(crate) fn task(&self, seed: u32) -> Result<Task, String> {
        match self {
            Self::Drawn(task_kind) => Ok(task_kind.task(seed)),
            Self::Own(own) => own.task(),
        }
    }
}

/// So that a damaged task is found when the deck is opened, and not by a student.
pub(crate) fn check_tasks(deck: &Deck) -> Result<(), String> {
    for (slide, number) in deck.slides.iter().zip(1..) {
        if let Some(HomeworkTask::Own(own)) = slide.task() {
            own.task().map_err(|error| format!("Slide {number}: {error}"))?;
        }
    }
    Ok(())
}
