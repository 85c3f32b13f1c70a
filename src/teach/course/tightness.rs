//! Beyond the paper: with First or Best Fit in Phase 1, the worst ratio is exactly 2.

use super::proof_figures::{phase_one_setups, whole_classes};
use super::screen::say;
use super::theorem::BASE;
use super::{Block, Exhibit, Facts, Lesson, Screen};
use crate::examples::Kind;
use crate::figure::markup::counted;
use crate::heuristics::Fit;
use crate::teach::course::proof::Proof;

pub(super) static LESSON: Lesson = Lesson {
    title: "How tight is it?",
    summary: "Beyond the paper: with First or Best Fit, the worst ratio is exactly 2.",
    screens: &[
        Screen { id: "tight", title: "Driving TP toward 2", text: family, ..Screen::on(Kind::Tight) },
        Screen {
            id: "twice-the-setups",
            title: "At most twice the setups",
            exhibit: Exhibit::Figure(phase_one_setups),
            text: setups,
            ..BASE
        },
        Screen {
            id: "twice-the-bins",
            title: "At most twice the bins",
            exhibit: Exhibit::Figure(whole_classes),
            text: bins,
            ..BASE
        },
    ],
};

fn ours() -> Block {
    say!(
        Aside,
        "This lesson is this project's own work, not the paper's. It is tested against the exact solver, but not peer-reviewed."
    )
}

fn family(facts: &Facts) -> Vec<Block> {
    let algorithm = facts.shared.algorithm;
    vec![
        ours(),
        say!(
            Text,
            "The paper promises 3 for TP(FFD), but shows no instance that comes near. Let the capacity be $d = 2q$. Take $2q$ classes, marked $c_1$, $c_2$ and so on, with no setup weight or cost. Each has two items, of weights $q$ and 1."
        ),
        say!(
            Text,
            "Each class fills just over half a bin, so nothing merges, with any of the rules here. The optimum pairs the large items, and gathers the small ones."
        ),
        say!(
            Formula,
            r"\frac{{TP}}{{ψ}} = \frac{{2q}}{{q + 1}} & = \frac{{{}}}{{{}}} & {}",
            facts.cost(algorithm),
            facts.known.optimum.cost,
            facts.ratio(algorithm).equated()
        ),
        facts.plot(&[(algorithm, "TP")], 40, Some(2)),
    ]
}

/// The numbers on this instance, or why the argument does not cover its algorithm.
fn here(facts: &Facts, proof: &Proof, numbers: Block) -> Vec<Block> {
    if facts.shared.algorithm.rule.is_some_and(|rule| rule.fit == Fit::Next) {
        return vec![say!(
            Aside,
            "Next Fit can leave two bins of one class that fit together, so this argument does not cover it. Choose another rule."
        )];
    }
    [numbers].into_iter().chain(facts.caveats(proof)).collect()
}

fn setups(facts: &Facts) -> Vec<Block> {
    let proof = facts.proof();
    let mut blocks = vec![
        ours(),
        say!(
            Text,
            "FF, BF, FFD and BFD open a bin only when they must, so no two Phase 1 bins of a class fit together. If a class has $k ≥ 2$ bins, they hold more than half of $d − s$ on average, so its items weigh"
        ),
        say!(Formula, r"W > \frac{{k}}{{2}} (d − s)"),
        say!(
            Text,
            "A bin takes at most $d − s$ of that, so any packing sets the class up more than $k/2$ times. With those setups, it spends more than $kd/2$ of room on the class."
        ),
        say!(
            Text,
            "A class with one bin is set up at least once anyway. So TP pays at most twice the optimum's setup costs."
        ),
    ];
    blocks.extend(here(
        facts,
        &proof,
        say!(
            Task,
            "Here ${} ≤ 2 × {}$, and merging adds none.",
            facts.instance().money(proof.phase_one.setup_costs),
            facts.instance().money(proof.optimum.setup_costs)
        ),
    ));
    blocks
}

fn bins(facts: &Facts) -> Vec<Block> {
    let proof = facts.proof();
    let (split, whole) = proof.split_and_whole(facts.instance());
    let mut blocks = vec![
        ours(),
        say!(
            Text,
            "Let $P$ count the Phase 1 bins of all classes that took two or more. At most $P$ final bins hold such a class, and any packing spends at least $P · d/2$ of room on them."
        ),
        say!(
            Text,
            "The other $Q$ final bins, drawn bold, hold only classes that took one bin. Any packing carries their load too. No two fit together, so that load exceeds $(Q − 1) · d/2$. The optimum must hold both amounts:"
        ),
        say!(Formula, r"d|ℬ^∗| > (P + Q − 1) \frac{{d}}{{2}}"),
        say!(Formula, "|ℬ_2| ≤ P + Q & < 2|ℬ^∗| + 1"),
        say!(
            Text,
            "These are whole numbers, so $|ℬ_2| ≤ 2|ℬ$*$|$. With FF, BF, FFD or BFD, then, TP costs at most $2ψ$. The tight family comes as near to 2 as we like, so no smaller bound holds."
        ),
    ];
    let numbers = say!(
        Task,
        "Here $P = {split}$ and $Q = {}$. TP has {}, and the optimum {}.",
        whole.len(),
        counted(proof.phase_two.bins, "bin"),
        proof.optimum.bins
    );
    blocks.extend(here(facts, &proof, numbers));
    blocks
}
