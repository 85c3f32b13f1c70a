//! This project's own argument: with any of the rules in Phase 1, TP's ratio is at most 2.

use super::pairing::Pairing;
use super::screen::say;
use super::theorem::overview;
use super::{Block, Key, Lesson, Screen};
use crate::examples::instance;
use crate::figure::markup::counted;
use crate::figure::{Figure, Focus, Panel};
use crate::heuristics::Rule;
use crate::solver::Algorithm;
use crate::state::SharedState;
use crate::teach::{Expected, Facts, Fraction, Question, Task};

/// With more marks than this, a figure would have to draw too many bins.
const MOST_MARKED: usize = 10;

pub(super) static LESSON: Lesson = Lesson {
    title: "The ratio is 2",
    summary: "Optional. This proof is this project’s own, and it is not peer-reviewed.",
    screens: &[
        Screen {
            id: "twice-the-setups",
            title: "Pair the bins",
            intro: "This proof is this project’s own, and it is not peer-reviewed. These bins come from Phase 1 with Next Fit. In each class, *pair* the first bin with the second, the third with the fourth, and so on.",
            key: Key::Setups,
            figure: |facts| with_pairs(facts, MOST_MARKED),
            is_general: true,
            conclusion: |_| {
                vec![say!(
                    "A class with $j$ pairs has at most $2j + 1$ bins in Phase 1. Every packing has at least $j + 1$ of its setups. So *TP pays at most twice the least setup costs*."
                )]
            },
            ..Screen::setting(|| quiz(pairs))
        },
        Screen {
            id: "twice-the-bins",
            title: "The room that is needed",
            intro: "A bin with no partner is *left over*. Phase 1 has $P$ paired bins. After Phase 2, $Q$ bins are made only of leftover bins. So TP has at most $P + Q$ bins.",
            figure: final_bins,
            is_general: true,
            conclusion: |facts| {
                let (paired, leftover) = facts.pairing().counts();
                vec![
                    say!(
                        "A class with $j$ pairs needs $j + 1$ setups. We count $j$ with its pairs, and one with its leftover bin. So no setup is counted twice."
                    ),
                    Block::Formula {
                        rule: "room needed > $(P + Q − 1) × d/2$",
                        here: format!("$P = {paired}$ and $Q = {leftover}$"),
                    },
                ]
            },
            ..Screen::setting(|| quiz(room))
        },
        Screen {
            id: "whole-numbers",
            title: "At most twice the bins",
            intro: "Suppose that the optimum has $b$ bins. They hold at most $b × d$, and they must have all the room that is needed. So $b × d > (P + Q − 1) × d/2$.",
            figure: overview,
            is_general: true,
            conclusion: |facts| {
                facts.with_caveats(vec![
                    say!("TP has at most twice the bins and twice the setup costs. So *its ratio is at most 2*, also with Next Fit. Lesson 8 shows that this 2 cannot be made smaller."),
                    Block::Legend("This result is this project’s own, and it is not peer-reviewed. The paper proves $2α$."),
                ])
            },
            ..Screen::setting(|| quiz(whole_numbers))
        },
    ],
};

/// Next Fit makes two pairs, and leaves three bins over. One of those merges into a paired bin.
fn quiz(questions: fn(&Facts) -> Vec<Question>) -> Task {
    let items = [(1, 4), (1, 7), (1, 4), (2, 6), (2, 6), (3, 3), (4, 7)];
    let start = instance(12, 10, &[(2, 3), (2, 1), (2, 2), (2, 2)], &items).into();
    Task::quiz(SharedState { algorithm: Algorithm::two_phase(Rule::NF), ..start }, questions)
}

impl Facts<'_> {
    fn pairing(&self) -> Pairing {
        Pairing::new(self.instance(), &self.replay_step.replay.trace)
    }
}

/// Phase 1's bins, with the first `count` pairs marked.
fn with_pairs(facts: &Facts, count: usize) -> Figure {
    let Pairing { phase_one, mut pairs, .. } = facts.pairing();
    pairs.truncate(count);
    let reserve = facts.replay_step.replay.reserve;
    facts.shared.figure(vec![Panel {
        focus: Focus { pairs, ..Focus::default() },
        reserve,
        ..phase_one.into()
    }])
}

fn both_phases(facts: &Facts) -> Figure {
    let Pairing { phase_one, phase_two, mut pairs, .. } = facts.pairing();
    pairs.truncate(MOST_MARKED);
    let [before, after] = [&phase_one, &phase_two].map(|bins| counted(bins.open_bins().count(), "bin"));
    let mut figure = facts.pair([(phase_one, "Phase 1", before), (phase_two, "TP", after)]);
    figure.panels[0].focus.pairs = pairs;
    figure
}

/// Both phases, with the Q bins in bold.
fn final_bins(facts: &Facts) -> Figure {
    let mut figure = both_phases(facts);
    figure.panels[1].focus.bins = facts.pairing().leftover_only.into_iter().take(MOST_MARKED).collect();
    figure
}

fn positions(bins: &[u32]) -> Vec<usize> {
    bins.iter().map(|&bin| bin as usize).collect()
}

fn pairs(facts: &Facts) -> Vec<Question> {
    let pair = |(made, bins): (usize, &[u32; 2])| {
        Question::new(
            format!("Press the two bins of the {} pair.", if made == 0 { "first" } else { "next" }),
            "Both bins of a pair have the same class. A class can have one bin left over.",
            Expected::Bins(positions(bins), "A pair is the next two bins of one class, from the left."),
            format!(
                "Bins {} and {} do not fit together. That is why Next Fit opened bin {1}.",
                bins[0] + 1,
                bins[1] + 1
            ),
        )
        .showing(with_pairs(facts, made))
    };
    let setups = Question::new(
        "The items of each pair weigh more than $d − s$. Suppose that a class has 20 pairs. At least how many setups of it does every packing have?",
        "How much of the items’ weight fits in one bin, beside the setup?",
        Expected::number(21)
            .but_not(20, "The items weigh more than that many bins can hold.")
            .but_not(40, "Another packing may use fewer bins."),
        "Its items weigh more than $20 × (d − s)$. So they need at least 21 bins, and 21 setups.",
    );
    facts.pairing().pairs.iter().enumerate().map(pair).chain([setups]).collect()
}

fn room(facts: &Facts) -> Vec<Question> {
    let (pairing, capacity) = (facts.pairing(), u64::from(facts.instance().capacity()));
    let (paired, leftover) = pairing.counts();
    let numbers: Vec<String> = pairing.leftover_only.iter().map(|bin| (bin + 1).to_string()).collect();
    let least = Fraction::ratio((paired + leftover - 1) * capacity, 2);
    vec![
        Question::new(
            format!("Press the {leftover} bins of TP that are made only of leftover bins."),
            "Find the bins of (a) that have no bracket. Where are their items in (b)?",
            Expected::Bins(
                positions(&pairing.leftover_only),
                "Look for bins of (b) with no item from a pair.",
            ),
            format!("Those are bins {}. So $P = {paired}$ and $Q = {leftover}$.", numbers.join(" and ")),
        )
        .showing(both_phases(facts)),
        Question::new(
            format!(
                "Count $d = {capacity}$ of room for each pair. At most one of the $Q$ bins is half full or less, so count $d/2$ for each of the others. What is the total?"
            ),
            "How many pairs are there? How many of the $Q$ bins must be over half full?",
            Expected::number(least)
                .but_not((paired + leftover) * capacity / 2, "One of the $Q$ bins may be nearly empty."),
            format!("${} × {capacity} + {} × {} = {least}$.", paired / 2, leftover - 1, capacity / 2),
        ),
    ]
}

fn whole_numbers(_: &Facts) -> Vec<Question> {
    vec![Question::new(
        "Suppose that $b = 17$. What is the largest that $P + Q$ can be?",
        "Divide both sides by $d/2$. Remember that $P$ and $Q$ are whole numbers.",
        Expected::number(34)
            .but_not(35, "Then both sides would be equal. But the left side must be larger.")
            .but_not(33, "It can be larger."),
        "$P + Q − 1 < 34$, so $P + Q ≤ 34 = 2b$.",
    )]
}
