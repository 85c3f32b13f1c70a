//! Corollary 1.

use super::ordinary::reaches_optimum;
use super::screen::paragraphs;
use super::{Lesson, Screen};
use crate::examples::{Example, Kind};
use crate::heuristics::Rule;
use crate::model::Edit;
use crate::solver::Algorithm;
use crate::state::SharedState;
use crate::teach::{Choice, EditableParts, Facts, Goal, Task};

pub(super) static LESSON: Lesson = Lesson {
    title: "Does sorting help?",
    summary: "Look for an order of the items that saves First Fit.",
    screens: &[
        Screen {
            id: "sorting",
            title: "Heaviest first?",
            intro: "Without setups, sorting the items rescued First Fit. FFD takes them heaviest first, and leaves items of equal weight in their order.",
            conclusion: |_| {
                paragraphs(&[
                    "Next Fit’s bad items all weigh 1 too. So even after sorting by weight, the ratio of Next, First or Best Fit can be as large as you like. This follow-up result is *Corollary 1*.",
                ])
            },
            ..Screen::setting(guess)
        },
        Screen {
            id: "reorder",
            title: "Rescue First Fit",
            intro: "These are the same items, and you decide how they arrive.",
            figure: |facts| facts.single(),
            conclusion: |_| {
                paragraphs(&[
                    "What matters is not weight but class. Items of one class should meet in a bin, and share its setup.",
                    "The simplest way is to take the items *class by class*. The next lesson builds on that.",
                ])
            },
            ..Screen::setting(reorder)
        },
    ],
};

fn start() -> SharedState {
    Example::from(Kind::FirstFitWorst).into()
}

fn guess() -> Task {
    Task::new(
        start(),
        Goal::Choose(bin_counts),
        "How many bins does FFD take on these items?",
        "Look at the weights of the items. Does sorting move any of them?",
    )
    .allowing(EditableParts::SIZE)
}

fn bin_counts(facts: &Facts) -> Vec<Choice> {
    let (optimum, unsorted) = (facts.known.optimum.cost, facts.replay_step.cost.bins);
    let sorted = facts.cost(Algorithm::together(Rule::FFD));
    let choice = |bins: u64, reply| Choice::new(bins, bins == sorted, reply);
    vec![
        choice(optimum, "That needs the items of each class to meet, and FFD never looks at classes."),
        choice(unsorted, "Every item weighs 1, so sorting leaves the bad order as it is."),
        choice(unsorted + 1, "To differ from First Fit at all, FFD must change the order."),
    ]
}

fn reorder() -> Task {
    let start = start();
    let by_class = start.instance.items_by_class().iter().flatten().copied().collect();
    let grouped = start.instance.edited(&Edit::Arrange(by_class)).expect("an instance is valid in any order");
    Task::new(
        start,
        Goal::Build(reaches_optimum),
        "Drag the chips into an order in which First Fit needs only 3 bins.",
        "A plug does harm only if it comes before a bin has filled up.",
    )
    .allowing(EditableParts::ORDER)
    .solved_by(grouped.into())
}
