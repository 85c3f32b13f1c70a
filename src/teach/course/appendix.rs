//! This project's own argument: with First or Best Fit in Phase 1, TP's ratio is at most 2.

use super::proof_tasks::question;
use super::screen::say;
use super::{Block, Key, Lesson, Screen, proof_figures as figures};
use crate::heuristics::Fit;
use crate::teach::{Choice, Facts, Task};

pub(super) static LESSON: Lesson = Lesson {
    title: "The ratio is 2",
    summary: "Optional. This project’s own proof, not the paper’s, and not peer-reviewed.",
    screens: &[
        Screen {
            id: "twice-the-setups",
            title: "At most twice the setups",
            intro: "This proof is our own, and not peer-reviewed. It needs First or Best Fit in Phase 1, sorted or not. They open a bin only when they must, so no two bins of one class fit together.",
            key: Key::SetupsAndCosts,
            figure: figures::phase_one_setups,
            worked_figure: Some(figures::phase_one_setups),
            conclusion: setups,
            ..Screen::setting(guess_setups)
        },
        Screen {
            id: "twice-the-bins",
            title: "Two kinds of bin",
            intro: "Call a class *split* if Phase 1 gave it two bins or more, like ⟦c0|class 1⟧. Let $P$ count all those bins. At most $P$ of TP’s final bins hold a split class. Let $Q$ count the final bins that hold none.",
            figure: figures::overview,
            worked_figure: Some(figures::whole_classes),
            conclusion: room,
            ..Screen::setting(guess_whole_bins)
        },
        Screen {
            id: "whole-numbers",
            title: "At most twice the bins",
            intro: "The optimum’s $b$ bins hold at most $bd$. So $bd > (P + Q − 1)d/2$, which means $P + Q < 2b + 1$.",
            figure: figures::overview,
            worked_figure: Some(figures::overview),
            conclusion: bins,
            ..Screen::setting(guess_most_bins)
        },
    ],
};

/// Adds the caveats, of which Next Fit is one.
fn covered(facts: &Facts, mut blocks: Vec<Block>) -> Vec<Block> {
    if facts.shared.algorithm.rule.is_some_and(|rule| rule.fit == Fit::Next) {
        let caveat =
            "Next Fit can leave two bins of one class that fit together, so this proof does not cover it.";
        blocks.push(Block::Aside(caveat.to_owned()));
    }
    facts.with_caveats(&facts.proof(), blocks)
}

fn guess_setups() -> Task {
    let counts = |_: &Facts| {
        vec![
            Choice::new(1, false, "Then any two of the three bins would fit together."),
            Choice::new(2, true, "It needs more than half of 3, so 2."),
            Choice::new(3, false, "Count them in (a)."),
        ]
    };
    question(
        counts,
        "⟦c0|Class 1⟧ has 3 bins in (b). From that alone, how many setups must it have in any packing?",
        "On average, its items take over half of the room beside the setup.",
    )
}

fn setups(facts: &Facts) -> Vec<Block> {
    let blocks = vec![
        say!(
            "Take a class with setup $s$ and $k ≥ 2$ bins. Its items weigh over $k(d − s)/2$, so any packing sets it up over $k/2$ times. Items and setups then take over $k(d − s)/2 + ks/2 = kd/2$."
        ),
        say!(
            "A class with one bin pays its setup once, as it must in any packing. So TP pays at most twice the optimum’s setup costs."
        ),
    ];
    covered(facts, blocks)
}

fn guess_whole_bins() -> Task {
    let counts = |facts: &Facts| {
        let proof = facts.proof();
        let whole = proof.split_and_whole(facts.instance()).1.len() as u64;
        vec![
            Choice::new(whole, true, "Only the bold bin holds no split class."),
            Choice::new(whole + 1, false, "Count the bins without a split class, not the classes."),
            Choice::new(proof.phase_two.bins, false, "That is all of TP’s bins."),
        ]
    };
    question(counts, "What is $Q$ in (b)?", "Which bins of (b) hold nothing of ⟦c0|class 1⟧?")
}

fn room(facts: &Facts) -> Vec<Block> {
    let (split, whole) = facts.proof().split_and_whole(facts.instance());
    let blocks = vec![
        say!(
            "The $Q$ bins share no class, so their loads add up, and any packing carries that sum. All but one are over half full, so it is over $(Q − 1)d/2$. The split classes need $P · d/2$ more:"
        ),
        Block::Formula {
            rule: "optimum’s load > $(P + Q − 1)d/2$",
            here: format!("$P = {split}$ and $Q = {}$", whole.len()),
        },
    ];
    covered(facts, blocks)
}

fn guess_most_bins() -> Task {
    let counts = |facts: &Facts| {
        let twice = 2 * facts.proof().optimum.bins;
        vec![
            Choice::new(twice - 1, false, "The inequality allows one more."),
            Choice::new(twice, true, "Bins come in whole numbers, so $P + Q ≤ 2b$."),
            Choice::new(twice + 1, false, "The sign is <, not ≤."),
        ]
    };
    question(
        counts,
        "With the $b$ of (a), how large can $P + Q$ be at most?",
        "Work out $2b + 1$, and stay below it.",
    )
}

fn bins(facts: &Facts) -> Vec<Block> {
    let blocks = vec![
        say!(
            "TP has at most $P + Q$ bins. With twice the bins and twice the setup costs at most, *its ratio is at most 2*."
        ),
        say!(
            "No smaller limit holds: lesson 8’s ratio nears 2 as $q$ grows without end. That needs setups that cost nothing, as costs that both sides pay would dilute it."
        ),
    ];
    covered(facts, blocks)
}
