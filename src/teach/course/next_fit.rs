//! Proposition 1.

use super::families::beyond_the_slider;
use super::screen::{paragraphs, say};
use super::{Lesson, Screen};
use crate::examples::{Example, Kind, instance};
use crate::state::SharedState;
use crate::teach::paper::SHORT as PAPER;
use crate::teach::tasks::Finding;
use crate::teach::{EditableParts, Expected, Facts, Goal, Question, Task};

pub(super) static LESSON: Lesson = Lesson {
    title: "Next Fit fails",
    summary: "Build an instance on which it opens a bin for every item.",
    screens: &[
        Screen {
            id: "next-fit",
            title: "Can you break Next Fit?",
            intro: "There are six items of weight 1, in two classes. In the next lessons, a bin costs 1 and setups cost nothing. The ratio is shown under picture (b).",
            conclusion: |_| {
                paragraphs(&[
                    "The classes take turns, and ⟦s0 s1|their setups⟧ are too heavy to share a bin. So no item fits in the newest bin, although a whole class fits in one bin.",
                    "The ratio is 3. Without setups, it never exceeds 2.",
                ])
            },
            ..Screen::setting(build)
        },
        Screen {
            id: "next-fit-ratio",
            former_ids: &["next-fit-proof"],
            title: "The same trick, larger",
            intro: "Now there are $n$ items. The capacity is $n − 1$, and ⟦s0 s1|each setup⟧ weighs $n/2 − 1$. So one class fills a bin, and two classes never share a bin. Slide $n$, and look for the pattern.",
            conclusion: |facts| {
                vec![
                    say!("The ratio is unbounded: it has no limit. That is *Proposition 1* of {PAPER}."),
                    facts.plot(),
                ]
            },
            ..Screen::setting(|| beyond_the_slider(Kind::NextFitWorst, at_a_thousand))
        },
    ],
};

fn build() -> Task {
    let model = SharedState::from(Example::with(Kind::NextFitWorst, Some(6), None, None));
    let grouped = instance(5, 1, &[(1, 0); 2], &[1, 1, 1, 2, 2, 2].map(|class| (class, 1)));
    Task::new(
        SharedState { algorithm: model.algorithm, ..grouped.into() },
        Goal::Build(opens_a_bin_for_each),
        "Make Next Fit use 6 bins, while the optimum stays at 2. Drag the chips into a new order, and drag the top edges of ⟦s0 s1|the setups⟧.",
        "Next Fit opens a bin when an item does not fit beside the item before it. When can that happen to such light items?",
    )
    .allowing(EditableParts { setups: &[0, 1], ..EditableParts::ORDER })
    .solved_by(SharedState { example: None, ..model })
}

fn opens_a_bin_for_each(facts: &Facts) -> Finding {
    let (instance, bins) = (facts.instance(), facts.replay_step.cost.bins);
    if facts.known.optimum.cost > 2 {
        return Err(format!(
            "A setup is too heavy. The optimum itself now needs {} bins.",
            facts.known.optimum.cost
        ));
    }
    let Some((bin, items)) = facts.replay_step.snapshot.open_bins().find(|(_, items)| items.len() > 1) else {
        return Ok(format!("Next Fit uses {bins} bins, but 2 are enough."));
    };
    let reason = match instance.classes_of(items).len() {
        1 => "items of one class arrive together, and share a setup",
        _ => "the two setups are light enough to fit together",
    };
    Err(format!("Next Fit uses {bins} bins. In its bin {}, {reason}.", bin + 1))
}

fn at_a_thousand(_: &Facts) -> Vec<Question> {
    let size = 1000;
    vec![Question::new(
        "What is Next Fit’s ratio at $n = 1000$?",
        "How many bins does Next Fit open for $n$ items? How many bins does the optimum use?",
        Expected::number(size / 2).but_not(size, "That is the number of its bins. Divide by the optimum."),
        format!("It uses $n$ bins, but 2 are enough. So the ratio is $n/2 = {}$.", size / 2),
    )]
}
