//! Bin packing without setups, and its four best-known rules.

use super::screen::{paragraphs, say};
use super::{Block, Lesson, Screen};
use crate::examples::instance;
use crate::heuristics::Rule;
use crate::solver::Algorithm;
use crate::state::SharedState;
use crate::teach::tasks::Finding;
use crate::teach::{EditableParts, Facts, Goal, Task};

/// NF, FF, BF and FFD each take one bin fewer than the rule before.
const WEIGHTS: [u32; 9] = [2, 5, 6, 7, 1, 5, 8, 7, 6];

pub(super) static LESSON: Lesson = Lesson {
    title: "Packing bins",
    summary: "Pack by hand, then play three quick rules.",
    screens: &[
        Screen {
            id: "fewest-bins",
            title: "Use few bins",
            intro: "Each chip is an item, and its number is its weight. A bin holds a total weight of at most ⟦d0|12⟧. This is its *capacity*, $d$.",
            conclusion: |_| {
                paragraphs(&[
                    "The items and the capacity are an *instance* of bin packing. Its best possible packing is the *optimum*.",
                    "No known method finds the optimum quickly for every instance. So people use simple rules.",
                ])
            },
            ..Screen::setting(pack)
        },
        Screen {
            id: "newest-bin",
            title: "Try only the newest bin",
            intro: "Now the same items arrive one by one. The rule *Next Fit* tries only the newest bin. If the item does not fit there, Next Fit opens a new bin.",
            conclusion: |facts| {
                ending(facts, "It never goes back to an earlier bin, so the free room there is lost.")
            },
            ..Screen::setting(next_fit)
        },
        Screen {
            id: "first-bin",
            title: "Try every bin in turn",
            intro: "*First Fit* tries the bins from the left, and takes the first bin that has room. If no bin has room, it opens a new bin.",
            conclusion: |facts| ending(facts, "That is one bin fewer than Next Fit."),
            ..Screen::setting(first_fit)
        },
        Screen {
            id: "tightest-bin",
            title: "Take the tightest fit",
            intro: "*Best Fit* takes the bin where the item leaves the least free room. If two bins are equally good, it takes the earlier bin.",
            conclusion: |facts| ending(facts, "That is one bin fewer than First Fit."),
            ..Screen::setting(best_fit)
        },
        Screen {
            id: "heaviest-first",
            title: "Does the order matter?",
            intro: "This is First Fit again. It takes the items in the order of the chips, from the left.",
            figure: |facts| facts.single(),
            conclusion: |_| {
                paragraphs(&[
                    "The order matters. A good order puts the heaviest items first. Then the light items can fill the gaps.",
                    "*First Fit Decreasing*, or FFD, sorts the items in this way and then uses First Fit. Here it finds the optimum.",
                ])
            },
            ..Screen::setting(reorder)
        },
    ],
};

fn packed_by(rule: Rule, weights: [u32; 9]) -> SharedState {
    let instance = instance(12, 1, &[(0, 0)], &weights.map(|weight| (1, weight)));
    SharedState { algorithm: Algorithm::together(rule), ..instance.into() }
}

fn pack() -> Task {
    Task::new(
        packed_by(Rule::BF, WEIGHTS),
        Goal::Pack { cost: None },
        "Pack the items into as few bins as you can. Tap a bin to put the marked item in it, or drag any item there.",
        "Look for items that fill a bin exactly.",
    )
}

/// The steps are those in which the rule shows its character.
fn play(rule: Rule, steps: std::ops::Range<usize>, hint: &'static str) -> Task {
    Task::new(
        SharedState { step: Some(steps.start), ..packed_by(rule, WEIGHTS) },
        Goal::Predict { until: Some(steps.end) },
        &format!("Play {}: tap the bin for each item.", rule.name()),
        hint,
    )
}

fn next_fit() -> Task {
    play(Rule::NF, 1..6, "Look only at the newest bin. Does the item fit there?")
}

fn first_fit() -> Task {
    play(Rule::FF, 3..7, "Start at bin 1, and stop at the first bin that has room.")
}

fn best_fit() -> Task {
    play(Rule::BF, 4..9, "Find all the bins that have room. Which of them is the fullest?")
}

fn ending(facts: &Facts, remark: &str) -> Vec<Block> {
    vec![say!(
        "With all the items, {} uses {} bins, but {} are enough. {remark}",
        facts.shared.algorithm.name(),
        facts.replay_step.replay.cost.bins,
        facts.known.optimum.cost
    )]
}

fn reorder() -> Task {
    Task::new(
        packed_by(Rule::FF, WEIGHTS),
        Goal::Build(reaches_optimum),
        "Drag the chips into an order in which First Fit needs only 4 bins.",
        "Which items are the hardest to place late: the light items or the heavy items?",
    )
    .allowing(EditableParts::ORDER)
    .solved_by(packed_by(Rule::FF, [8, 7, 7, 6, 6, 5, 5, 2, 1]))
}

pub(super) fn reaches_optimum(facts: &Facts) -> Finding {
    let words = format!("In this order, First Fit uses {} bins.", facts.replay_step.cost.bins);
    if facts.replay_step.cost.total == facts.known.optimum.lower_bound { Ok(words) } else { Err(words) }
}
