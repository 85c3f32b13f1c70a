//! Proposition 1.

use super::families::{growing, sliding};
use super::screen::{paragraphs, say};
use super::{Block, Lesson, Screen};
use crate::examples::{Example, Kind, instance};
use crate::state::SharedState;
use crate::teach::paper::SHORT as PAPER;
use crate::teach::tasks::Finding;
use crate::teach::{Choice, EditableParts, Facts, Goal, Task};

pub(super) static LESSON: Lesson = Lesson {
    title: "Next Fit fails",
    summary: "Build an instance on which it opens a bin for every item.",
    screens: &[
        Screen {
            id: "next-fit",
            title: "Can you break Next Fit?",
            intro: "Six items of weight 1, in two classes. Their setups take room but cost nothing, so the ratio just compares bins. It stands under (b), as 1×.",
            conclusion: |_| {
                paragraphs(&[
                    "The classes take turns, and ⟦s0 s1|their setups⟧ are too heavy to share a bin. So each item finds the newest bin useless, although a whole class fits in one.",
                    "The ratio is 3. Without setups it could never pass 2.",
                ])
            },
            ..Screen::setting(build)
        },
        Screen {
            id: "next-fit-proof",
            title: "The same trick, larger",
            intro: "Now there are $n$ items, with the capacity and the setups grown to match. Dots stand for more of the same.",
            conclusion: why,
            ..Screen::setting(|| growing(Kind::NextFitWorst, 10.into(), 20))
        },
        Screen {
            id: "next-fit-ratio",
            title: "Find the formula",
            intro: "Panel (b) gives the ratio. Slide $n$, and watch how it grows.",
            conclusion: |facts| {
                vec![
                    say!(
                        "With setups, Next Fit’s ratio is unbounded: it grows as $n$ grows. That is *Proposition 1* of {PAPER}."
                    ),
                    facts.plot(),
                ]
            },
            ..Screen::setting(guess_formula)
        },
    ],
};

fn build() -> Task {
    let model = SharedState::from(Example::with(Kind::NextFitWorst, Some(6), None, None));
    let grouped = instance(5, 1, &[(1, 0); 2], &[1, 1, 1, 2, 2, 2].map(|class| (class, 1)));
    Task::new(
        SharedState { algorithm: model.algorithm, ..grouped.into() },
        Goal::Build(opens_a_bin_for_each),
        "Make Next Fit open 6 bins while the optimum stays at 2. Drag the chips into a new order, and drag the top edges of ⟦s0 s1|the setups⟧.",
        "Let the two colours take turns. Then make each setup as heavy as its class’s one bin in (a) allows.",
    )
    .allowing(EditableParts { setups: &[0, 1], ..EditableParts::ORDER })
    .solved_by(SharedState { example: None, ..model })
}

fn opens_a_bin_for_each(facts: &Facts) -> Finding {
    let (instance, bins) = (facts.instance(), facts.replay_step.cost.bins);
    if facts.known.optimum.cost > 2 {
        return Err(format!(
            "A setup is too heavy: the optimum itself now needs {} bins.",
            facts.known.optimum.cost
        ));
    }
    let Some((bin, items)) = facts.replay_step.snapshot.open_bins().find(|(_, items)| items.len() > 1) else {
        return Ok(format!("Next Fit opens {bins} bins, where 2 will do."));
    };
    let reason = match instance.classes_of(items).len() {
        1 => "items of one class arrive together, and share a setup",
        _ => "the two setups are light enough to fit together",
    };
    Err(format!("Next Fit opens {bins} bins. In its bin {}, {reason}.", bin + 1))
}

fn why(facts: &Facts) -> Vec<Block> {
    let instance = facts.instance();
    let (capacity, setup) = (instance.capacity(), instance.class(0).setup_weight);
    vec![
        say!(
            "The capacity is $⟦d0|d⟧ = n − 1$, and ⟦s0 s1|each setup⟧ weighs $n/2 − 1$. So a class of $n/2$ items fills one bin exactly. But one item of each class is already too much:"
        ),
        Block::Formula {
            rule: "two setups + two items = $n$",
            here: format!("${setup} + {setup} + 2 = {} > {capacity}$", instance.load(&[0, 1])),
        },
    ]
}

fn guess_formula() -> Task {
    sliding(
        Kind::NextFitWorst,
        Goal::Choose(formulas),
        "Which formula gives Next Fit’s ratio for every $n$?",
        "How many bins does Next Fit open for $n$ items? And how many does the optimum?",
    )
}

fn formulas(facts: &Facts) -> Vec<Choice> {
    let (size, ratio) = (i64::from(facts.size()), facts.replay_step.cost.bins / facts.known.optimum.cost);
    vec![
        facts.wrong_formula("$n$", size, ratio),
        Choice::new("$n/2$", true, "It opens $n$ bins, and the optimum has 2."),
        facts.wrong_formula("$n − 6$", size - 6, ratio),
    ]
}
