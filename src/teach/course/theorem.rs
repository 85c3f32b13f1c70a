//! Theorem 1, with the paper's numbering of its inequalities. The learner adds one link at a time.

use super::ladder::{Between, Ladder};
use super::proof_tasks::{self as tasks, on_the_instance};
use super::screen::say;
use super::{Block, Key, Lesson, Screen};
use crate::figure::Figure;
use crate::teach::{Facts, Fraction, Task};

const fn step(task: fn() -> Task) -> Screen {
    Screen { is_general: true, key: Key::Setups, ..Screen::setting(task) }
}

pub(super) static LESSON: Lesson = Lesson {
    title: "Why it works",
    summary: "Build the proof of Theorem 1, one link at a time.",
    screens: &[
        Screen {
            id: "theorem",
            title: "The guarantee",
            intro: "Suppose that Phase 1 uses a rule that needs at most $α$ times the fewest bins. *Theorem 1* says that TP then costs at most $2α$ times the optimum. FFD has $α = 1.5$. In this lesson, a bin costs 10.",
            key: Key::SetupsAndCosts,
            figure: overview,
            conclusion: |facts| {
                facts.with_caveats(vec![say!(
                    "Why is this true for every instance? The proof is a chain of bars. It starts at TP’s bins and ends at the optimum’s bins. You will show that no bar is shorter than the bar above it."
                )])
            },
            ..step(|| on_the_instance(tasks::promise))
        },
        Screen {
            id: "half-full",
            title: "From bins to load",
            intro: "These are TP’s bins. If TP uses one bin, it is optimal. So we suppose that it uses at least two.",
            figure: |facts| Figure { half_line: true, ..facts.two_phase_figure() },
            ladder: Some(|facts| facts.bins_ladder().showing(2)),
            conclusion: |facts| {
                let reason = "So any two bins hold more than $d$ together. On average, each bin holds more than $d/2$.";
                argue(facts, reason, "(1) TP’s bins × $d/2$ ≤ TP’s load", &facts.bins_ladder(), [0, 1])
            },
            ..step(|| on_the_instance(tasks::half_full))
        },
        Screen {
            id: "merged-load",
            title: "Back to Phase 1",
            intro: "These are the bins before any merge.",
            figure: |facts| facts.phase_one_figure(),
            ladder: Some(|facts| facts.bins_ladder().showing(3)),
            conclusion: |facts| {
                let reason = "A merge keeps the items and the setups. If both bins hold the same class, it even removes a setup.";
                argue(facts, reason, "(2) TP’s load ≤ Phase 1’s load", &facts.bins_ladder(), [1, 2])
            },
            ..step(|| on_the_instance(tasks::merged_load))
        },
        Screen {
            id: "class-optima",
            former_ids: &["chain"],
            title: "The least load",
            intro: "Here each class is alone, in its fewest bins. FFD used 3 bins for ⟦c0|class 1⟧, but 2 are enough. We call the load of these bins the *least load*.",
            figure: |facts| facts.by_class_figure(),
            ladder: Some(|facts| facts.bins_ladder().showing(4)),
            conclusion: |facts| {
                let reason = "The items are the same, and $α ≥ 1$. So (3): Phase 1’s load ≤ $α$ × least load. Links (1) to (3) give (4).";
                argue(facts, reason, "(4) TP’s bins × $d/2$ ≤ $α$ × least load", &facts.bins_ladder(), [0, 3])
            },
            ..step(|| on_the_instance(tasks::class_optima))
        },
        Screen {
            id: "bin-count",
            title: "On to the optimum",
            intro: "The optimum may mix the classes.",
            figure: |facts| facts.optimum_figure(),
            ladder: Some(|facts| facts.bins_ladder()),
            conclusion: |facts| {
                let proof = facts.proof();
                let here = compared(proof.phase_two.bins.into(), proof.alpha(2 * proof.optimum.bins));
                facts.with_caveats(vec![
                    say!("If a class alone needs 2 bins, then every packing has at least 2 of its setups. So the chain reaches the optimum."),
                    Block::Formula { rule: "(5) TP’s bins ≤ $2α$ × optimum’s bins", here },
                ])
            },
            ..step(|| on_the_instance(tasks::bin_count))
        },
        Screen {
            id: "setup-costs",
            title: "The setup costs",
            intro: "Setups cost money too. They need a second, shorter chain.",
            key: Key::SetupCosts,
            figure: |facts| facts.optimum_figure(),
            ladder: Some(|facts| facts.costs_ladder()),
            conclusion: |facts| {
                let reason = "This chain has no half bins, so it has no factor 2.";
                argue(facts, reason, "(6) TP’s setup costs ≤ $α$ × optimum’s", &facts.costs_ladder(), [0, 3])
            },
            ..step(|| on_the_instance(tasks::setup_costs))
        },
        Screen {
            id: "break-a-link",
            title: "Try to break a link",
            intro: "The bars change when you change an item.",
            key: Key::None,
            figure: |facts| facts.two_phase_figure(),
            ladder: Some(|facts| facts.bins_ladder()),
            conclusion: |facts| {
                facts.with_caveats(vec![say!(
                    "Two bars can be equal, but a bar is never longer than the next bar. The five reasons do not depend on the weights. So the chain holds whenever TP uses at least two bins."
                )])
            },
            ..step(tasks::break_a_link)
        },
        Screen {
            id: "conclusion",
            title: "The whole proof",
            key: Key::None,
            figure: overview,
            ladder: Some(|facts| Ladder { between: Between::Symbols, ..facts.bins_ladder() }),
            conclusion: total,
            ..step(|| on_the_instance(tasks::conclusion))
        },
    ],
};

pub(super) fn overview(facts: &Facts) -> Figure {
    let proof = facts.proof();
    facts.pair([
        facts.bins_and_cost(proof.optimum.snapshot, facts.optimum_title()),
        facts.bins_and_cost(proof.phase_two.snapshot, "TP"),
    ])
}

fn compared(left: Fraction, right: Fraction) -> String {
    format!("${left} {} {right}$", if left.at_most(right) { '≤' } else { '>' })
}

/// The reasoning, and then the inequality between two rungs.
fn argue(facts: &Facts, reason: &str, rule: &'static str, ladder: &Ladder, rungs: [usize; 2]) -> Vec<Block> {
    let [left, right] = rungs.map(|rung| ladder.rungs[rung].value);
    facts.with_caveats(vec![
        Block::Text(reason.to_owned()),
        Block::Formula { rule, here: compared(left, right) },
    ])
}

fn total(facts: &Facts) -> Vec<Block> {
    let (proof, factor) = (facts.proof(), facts.instance().scales().cost.factor.into());
    let here = compared(
        Fraction::ratio(proof.phase_two.cost, factor),
        proof.alpha(2 * proof.optimum.cost).times(1, factor),
    );
    facts.with_caveats(vec![
        say!("Neither factor exceeds $2α$. That proves *Theorem 1*. For FFD, $2α = 3$, which is *Corollary 2*."),
        Block::Formula { rule: "TP’s cost ≤ $2α$ × optimum", here },
        Block::Legend("The chain now has the paper’s symbols. $ℬ_1$ and $ℬ_2$ are the bins after each phase, and $ℬ^*$ is the optimum. $I_c$ is class $c$ alone, and $ℓ$ is a load."),
    ])
}
