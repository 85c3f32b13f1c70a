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
            title: "How few bins will do?",
            intro: "Each chip is an item, and its number is its weight. A bin takes a total weight of ⟦d0|12⟧ at most: its *capacity*, $d$.",
            conclusion: |_| {
                paragraphs(&[
                    "Some items and a capacity make an *instance* of bin packing. The best result that it allows is its *optimum*.",
                    "No known method finds the optimum quickly for every instance. So people use simple rules.",
                ])
            },
            ..Screen::setting(pack)
        },
        Screen {
            id: "newest-bin",
            title: "Try only the newest bin",
            intro: "Now the same items arrive one by one. The rule *Next Fit* tries only the newest bin. If the item does not fit there, it opens a new one.",
            conclusion: |facts| ending(facts, "It never goes back, so its gaps stay empty."),
            ..Screen::setting(next_fit)
        },
        Screen {
            id: "first-bin",
            title: "Try every bin in turn",
            intro: "*First Fit* may go back. It takes the first bin from the left that has room, and opens a new one only if none has.",
            conclusion: |facts| ending(facts, "Going back has saved a bin."),
            ..Screen::setting(first_fit)
        },
        Screen {
            id: "tightest-bin",
            title: "Take the tightest fit",
            intro: "*Best Fit* takes the bin that the item leaves with the least free room. In a tie it takes the earlier bin.",
            conclusion: |facts| ending(facts, "That is one fewer again, but not yet the optimum."),
            ..Screen::setting(best_fit)
        },
        Screen {
            id: "heaviest-first",
            title: "Does the order matter?",
            intro: "This is First Fit again. It takes the items in the order of the chips, from the left.",
            figure: |facts| facts.single(),
            conclusion: |_| {
                paragraphs(&[
                    "The order matters. A good one is heaviest first, so that light items are left to fill the gaps.",
                    "Sorting like that, and then using First Fit, is called *First Fit Decreasing*, or FFD. On these items it reaches the optimum.",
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
        "Look for items that fill a bin exactly, such as 7 and 5.",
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
    play(Rule::NF, 1..6, "Look only at the last bin that holds something. Does the item fit there?")
}

fn first_fit() -> Task {
    play(Rule::FF, 3..7, "Start at bin 1, and stop at the first bin that has room.")
}

fn best_fit() -> Task {
    play(Rule::BF, 4..9, "Of the bins that have room, take the fullest.")
}

fn ending(facts: &Facts, remark: &str) -> Vec<Block> {
    vec![say!(
        "With all the items, {} takes {} bins, where {} will do. {remark}",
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
        "The light items use up room that heavy ones need. Try the heaviest first.",
    )
    .allowing(EditableParts::ORDER)
    .solved_by(packed_by(Rule::FF, [8, 7, 7, 6, 6, 5, 5, 2, 1]))
}

pub(super) fn reaches_optimum(facts: &Facts) -> Finding {
    let words = format!("In this order First Fit takes {} bins.", facts.replay_step.cost.bins);
    if facts.replay_step.cost.total == facts.known.optimum.lower_bound { Ok(words) } else { Err(words) }
}
