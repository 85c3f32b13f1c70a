//! Proposition 2.

use super::families::beyond_the_slider;
use super::screen::{paragraphs, say};
use super::{Key, Lesson, Screen};
use crate::examples::{Example, Kind, instance};
use crate::heuristics::Rule;
use crate::solver::Algorithm;
use crate::state::SharedState;
use crate::teach::paper::SHORT as PAPER;
use crate::teach::tasks::Finding;
use crate::teach::{EditableParts, Expected, Facts, Fraction, Goal, Question, Task};

/// The class whose items are the plugs.
const PLUG: u32 = 2;

pub(super) static LESSON: Lesson = Lesson {
    title: "First Fit and Best Fit fail",
    summary: "They can go back to an earlier bin, unless you block that bin.",
    screens: &[
        Screen {
            id: "first-fit",
            title: "Can you break First Fit?",
            intro: "First Fit can go back and fill an earlier bin. Use ⟦c2|a third class⟧ to block those bins.",
            conclusion: |_| {
                paragraphs(&[
                    "One item of ⟦c2|class 3⟧, with its setup, fills all the free room in a new bin. We call it a *plug*. It closes a bin that holds only one other item.",
                ])
            },
            ..Screen::setting(build)
        },
        Screen {
            id: "best-fit",
            title: "Is Best Fit better?",
            intro: "Best Fit has packed half of those items. It takes the bin where the item and its setup leave the least free room. In a tie, it takes the earlier bin.",
            key: Key::Setups,
            conclusion: |facts| {
                vec![say!(
                    "Best Fit also uses {} bins, but {} are enough. A plug leaves no free room, so Best Fit thinks that it fits perfectly.",
                    facts.replay_step.replay.cost.bins,
                    facts.known.optimum.cost
                )]
            },
            ..Screen::setting(play_best_fit)
        },
        Screen {
            id: "first-fit-ratio",
            former_ids: &["first-fit-proof"],
            title: "More plugs",
            intro: "Now there are $n$ items, and each class has a third of them. The classes arrive as 1, 2, 3, 3, until no plug is left. Slide $n$, and look for the pattern.",
            conclusion: |facts| {
                vec![
                    say!("The ratio is unbounded, for Best Fit too. That is *Proposition 2* of {PAPER}."),
                    facts.plot(),
                ]
            },
            ..Screen::setting(|| beyond_the_slider(Kind::FirstFitWorst, at_three_thousand))
        },
    ],
};

fn family() -> SharedState {
    Example::from(Kind::FirstFitWorst).into()
}

fn build() -> Task {
    let items = [1, 2, 3, 3, 1, 2, 1, 1, 2, 2, 3, 3].map(|class| (class, 1));
    let unplugged = instance(7, 1, &[(3, 0), (3, 0), (1, 0)], &items);
    Task::new(
        SharedState { algorithm: family().algorithm, ..unplugged.into() },
        Goal::Build(plugs_every_bin),
        "Make First Fit use 6 bins, while the optimum stays at 3. Drag ⟦s2|the setup of class 3⟧, and reorder the chips.",
        "How much room is free in a bin with one item of class 1? Let one item of class 3 take it all, at the right moment.",
    )
    .allowing(EditableParts { setups: &[PLUG as usize], ..EditableParts::ORDER })
    .solved_by(SharedState { example: None, ..family() })
}

fn plugs_every_bin(facts: &Facts) -> Finding {
    let (instance, bins) = (facts.instance(), facts.replay_step.cost.bins);
    if facts.known.optimum.cost > 3 {
        return Err(format!(
            "That setup is too heavy. The optimum itself now needs {} bins.",
            facts.known.optimum.cost
        ));
    }
    if bins >= 6 {
        return Ok(format!("First Fit uses {bins} bins, but 3 are enough."));
    }
    let room_beside_an_item = instance.capacity() - instance.class(0).setup_weight - 1;
    let reason = match (instance.class(PLUG).setup_weight + 1).cmp(&room_beside_an_item) {
        std::cmp::Ordering::Less => "One item of class 3 does not fill the rest of a bin.",
        std::cmp::Ordering::Greater => "Class 3 no longer fits beside another class.",
        std::cmp::Ordering::Equal => {
            "One item of class 3 now closes a bin, if it arrives soon after that bin opens."
        }
    };
    Err(format!("First Fit uses {bins} bins. {reason}"))
}

fn play_best_fit() -> Task {
    Task::new(
        SharedState { algorithm: Algorithm::together(Rule::BF), step: Some(6), ..family() },
        Goal::Predict { until: None },
        "Play Best Fit: tap the bin for each of the other items.",
        "If the item’s class is not in the bin yet, its setup needs room too.",
    )
}

fn at_three_thousand(_: &Facts) -> Vec<Question> {
    let plugs = 1000;
    let ratio = Fraction::ratio(plugs + 2, 3);
    vec![
        Question::new(
            "How many bins does First Fit use at $n = 3000$?",
            "Each plug closes one bin. How many plugs are there, and how many bins come after those?",
            Expected::number(plugs + 2).but_not(plugs, "Some items are left when the plugs run out."),
            format!("It uses a bin for each plug, and 2 more bins for the rest: $n/3 + 2 = {}$.", plugs + 2),
        ),
        Question::new(
            "What is its ratio at $n = 3000$?",
            "Slide $n$, and watch picture (a).",
            Expected::number(ratio),
            format!(
                "Each class fits in one bin, so the optimum is 3. The ratio is ${} ÷ 3 = {ratio}$.",
                plugs + 2
            ),
        ),
    ]
}
