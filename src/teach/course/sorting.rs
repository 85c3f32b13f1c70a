//! Corollary 1.

use super::families::beyond_the_slider;
use super::ordinary::reaches_optimum;
use super::screen::paragraphs;
use super::{Lesson, Screen};
use crate::examples::{Example, Kind};
use crate::model::Edit;
use crate::state::SharedState;
use crate::teach::{EditableParts, Expected, Facts, Goal, Question, Task};

pub(super) static LESSON: Lesson = Lesson {
    title: "Does sorting help?",
    summary: "Look for an order of the items that helps First Fit.",
    screens: &[
        Screen {
            id: "sorting",
            title: "Heaviest first?",
            intro: "Without setups, sorting helped First Fit. FFD takes the heaviest items first. Items of equal weight stay in their order.",
            conclusion: |_| {
                paragraphs(&[
                    "The bad items for Next Fit all weigh 1 too. So after sorting by weight, the ratios of Next, First and Best Fit are still unbounded. That is *Corollary 1*.",
                ])
            },
            ..Screen::setting(|| beyond_the_slider(Kind::FirstFitWorst, bins_of_ffd))
        },
        Screen {
            id: "reorder",
            title: "Help First Fit",
            intro: "These are the same items. Now you choose their order.",
            figure: |facts| facts.single(),
            conclusion: |_| {
                paragraphs(&[
                    "Here the classes matter more than the weights. Items of one class should go into the same bin, and share a setup.",
                    "The simplest way is to take the items *class by class*. The next lesson uses this idea.",
                ])
            },
            ..Screen::setting(reorder)
        },
    ],
};

fn start() -> SharedState {
    Example::from(Kind::FirstFitWorst).into()
}

fn bins_of_ffd(_: &Facts) -> Vec<Question> {
    let plugs = 300;
    vec![Question::new(
        "The picture shows First Fit. How many bins does FFD use at $n = 900$?",
        "Look at the weights of the items. Does sorting move any of them?",
        Expected::number(plugs + 2)
            .but_not(3, "That needs the items of each class to arrive together. FFD never looks at classes."),
        format!(
            "Every item weighs 1, so sorting changes nothing. FFD uses $n/3 + 2 = {}$ bins too.",
            plugs + 2
        ),
    )]
}

fn reorder() -> Task {
    let start = start();
    let by_class = start.instance.items_by_class().iter().flatten().copied().collect();
    let grouped = start.instance.edited(&Edit::Arrange(by_class)).expect("an instance is valid in any order");
    Task::new(
        start,
        Goal::Build(reaches_optimum),
        "Drag the chips into an order in which First Fit needs only 3 bins.",
        "A plug does harm only if it arrives while a bin still has free room.",
    )
    .allowing(EditableParts::ORDER)
    .solved_by(grouped.into())
}
