//! Theorem 1, with the paper's numbering of its inequalities.

use super::proof_figures::{
    class_optima, class_optima_and_result, half_line, loads, overview, setup_figure, two_phases,
};
use super::screen::say;
use super::{Block, Exhibit, Facts, Lesson, Screen, Subject};
use crate::examples::Kind;
use crate::figure::markup::{counted, measured};
use crate::teach::course::proof::Proof;

pub(super) const BASE: Screen = Screen { subject: Subject::Any, ..Screen::on(Kind::Proof) };

pub(super) static LESSON: Lesson = Lesson {
    title: "Why it works",
    summary: "Theorem 1, one inequality at a time, on any instance.",
    screens: &[
        Screen {
            id: "theorem",
            title: "The promise",
            exhibit: Exhibit::Figure(overview),
            text: promise,
            ..BASE
        },
        Screen {
            id: "half-full",
            title: "(1) Over half full, on average",
            exhibit: Exhibit::Figure(half_line),
            text: half_full,
            ..BASE
        },
        Screen {
            id: "merged-load",
            title: "(2) Merging adds no load",
            exhibit: Exhibit::Figure(two_phases),
            text: merged_load,
            ..BASE
        },
        Screen {
            id: "class-optima",
            title: "(3) Each class is packed well",
            exhibit: Exhibit::Figure(class_optima),
            text: each_class,
            ..BASE
        },
        Screen {
            id: "chain",
            title: "(4) The three together",
            exhibit: Exhibit::Figure(class_optima_and_result),
            text: together,
            ..BASE
        },
        Screen {
            id: "bin-count",
            title: "(5) The optimum carries that load",
            exhibit: Exhibit::Figure(loads),
            text: bin_count,
            ..BASE
        },
        Screen {
            id: "setup-costs",
            title: "(6) The setup costs",
            exhibit: Exhibit::Figure(setup_figure),
            text: setup_costs,
            ..BASE
        },
        Screen {
            id: "conclusion",
            title: "Adding up",
            exhibit: Exhibit::Figure(overview),
            text: conclusion,
            ..BASE
        },
    ],
};

impl Facts<'_> {
    pub(super) fn proof(&self) -> Proof {
        Proof::new(&self.moment.replay, self.known)
    }

    /// What keeps the proof, or the numbers shown, from being exact on this instance.
    pub(super) fn caveats(&self, proof: &Proof) -> Vec<Block> {
        let caveats = [
            (
                proof.is_trivial(),
                "One bin is enough here. The paper leaves such instances out, and (1) and (4) need not hold for them. TP finds that one bin, which is optimal.",
            ),
            (
                !self.known.by_class.proved,
                "Some class's fewest bins are not proved, so the fewest found stand in for them.",
            ),
            (
                !self.known.optimum.is_proved(),
                "The optimum is not proved, so the best packing found stands in for it.",
            ),
        ];
        caveats.into_iter().filter(|caveat| caveat.0).map(|(_, text)| Block::Aside(text.into())).collect()
    }
}

/// The reasoning, the inequality, its two sides here, and the chain of bounds with its links `lit`.
fn argue(
    facts: &Facts,
    number: usize,
    formula: &str,
    reasons: impl FnOnce(&Proof) -> Vec<Block>,
) -> Vec<Block> {
    let proof = facts.proof();
    let [left, right] = proof.inequality(number);
    let mut blocks = reasons(&proof);
    blocks.push(Block::Formula(formula.into()));
    blocks.push(match left.at_most(right) {
        true => say!(Task, "Here ${left} ≤ {right}$, which leaves a slack of {}.", left.slack_to(right)),
        false => say!(Task, "Here ${left} > {right}$."),
    });
    let bin_links = [
        "bins after Phase 2",
        "(1) their load ÷ $(d/2)$",
        "(2) Phase 1's load ÷ $(d/2)$",
        "(3) $α$ × best loads ÷ $(d/2)$",
        "(5) $2α$ × the optimum's bins",
    ];
    let setup_links =
        ["setup costs after Phase 2", "after Phase 1", "$α$ × the classes' best", "$α$ × the optimum's"];
    blocks.extend(match number {
        1..=3 => Some(Block::Chain(
            bin_links.into_iter().zip(proof.bin_chain()).take(number + 1).collect(),
            number..=number,
        )),
        4 => Some(Block::Chain(bin_links.into_iter().zip(proof.bin_chain()).take(4).collect(), 1..=3)),
        5 => Some(Block::Chain(bin_links.into_iter().zip(proof.bin_chain()).collect(), 4..=4)),
        6 => Some(Block::Chain(setup_links.into_iter().zip(proof.setup_chain()).collect(), 1..=3)),
        _ => None,
    });
    blocks.extend(facts.caveats(&proof));
    blocks
}

fn promise(facts: &Facts) -> Vec<Block> {
    let proof = facts.proof();
    let mut blocks = vec![
        say!(
            Text,
            "Suppose that on ordinary bin packing, $A$ never takes more than $α$ times the fewest bins. Theorem 1 says that, with setups,"
        ),
        say!(Formula, "TP(A) ≤ 2αψ"),
        say!(
            Text,
            "For {}, $α = {}$. The proof bounds the number of bins, in (1) to (5), and the setup costs, in (6).",
            facts.shared.algorithm.symbol(),
            proof.alpha(1)
        ),
        say!(
            Text,
            "It speaks of three packings: $ℬ_1$ after Phase 1, $ℬ_2$ after Phase 2, and an optimum $ℬ$*. A curly $ℬ$ is a whole packing, and a plain $B$ one bin. Bars, as in $|ℬ_2|$, count bins. A bin keeps its number from Phase 1, so merges leave gaps."
        ),
        say!(
            Task,
            "Each screen works one step out on the instance shown. You can change the instance and the algorithm at any time."
        ),
    ];
    blocks.extend(facts.caveats(&proof));
    blocks
}

fn half_full(facts: &Facts) -> Vec<Block> {
    argue(facts, 1, r"|ℬ_2| ≤ \frac{2}{d} ∑_{B ∈ ℬ_2} ℓ(B)", |_| {
        let light = half_line(facts).panels[0]
            .focus
            .bins
            .first()
            .map_or("Here none is.".to_owned(), |bin| format!("Here that is bin {}.", bin + 1));
        vec![
            say!(
                Text,
                "After Phase 2 no two bins fit together, so any two loads add up to more than $d$. At most one bin, then, is at or under the line $d/2$. {light}"
            ),
            say!(
                Text,
                "Pair the lightest bin with any other: the two average more than $d/2$, and each of the rest is above the line. So the total load exceeds $d/2$ times the number of bins:"
            ),
        ]
    })
}

fn merged_load(facts: &Facts) -> Vec<Block> {
    argue(facts, 2, "∑_{B ∈ ℬ_2} ℓ(B) ≤ ∑_{B ∈ ℬ_1} ℓ(B)", |proof| {
        let saved = match proof.phase_one.load - proof.phase_two.load {
            0 => "Here no merged bins share a class".to_owned(),
            saved => format!("Here that saves {}", measured(facts.instance().size(saved))),
        };
        vec![say!(
            Text,
            "A merge keeps every item and needs no new setup. If both bins hold the same class, it even drops one (try Next Fit on the instance with a shared setup). {saved}. Either way, the total load cannot rise:"
        )]
    })
}

fn each_class(facts: &Facts) -> Vec<Block> {
    argue(facts, 3, "∑_{B ∈ ℬ_1} ℓ(B) & ≤ α [∑_i w_i + ∑_c s_c β_c]", |proof| {
        vec![
            say!(
                Text,
                "Let $β_c$ be the fewest bins for class $c$ alone, as in (a). The paper writes it $|ℬ$*$(I_c)|$. Together they make {}, where Phase 1 took {}.",
                counted(proof.by_class.bins, "bin"),
                proof.phase_one.bins
            ),
            say!(
                Text,
                "Phase 1's load is all the items, plus one setup for each bin. And $A$ gives class $c$ at most $αβ_c$ bins, with $α = {}$:",
                proof.alpha(1)
            ),
        ]
    })
}

fn together(facts: &Facts) -> Vec<Block> {
    argue(facts, 4, r"|ℬ_2| & ≤ \frac{2α}{d} [∑_i w_i + ∑_c s_c β_c]", |proof| {
        vec![say!(
            Text,
            "Chain (1), (2) and (3). The right side no longer mentions TP's packing: the sum in brackets is the load of (a), which is {}.",
            measured(facts.instance().size(proof.by_class.load))
        )]
    })
}

fn bin_count(facts: &Facts) -> Vec<Block> {
    argue(facts, 5, "|ℬ_2| ≤ 2α |ℬ^∗|", |proof| {
        vec![
            say!(
                Text,
                "Take the other classes out of any packing, and what is left packs class $c$ alone. So every packing sets $c$ up at least $β_c$ times, and carries at least the load of (b). The optimum is no exception, and each of its bins holds at most $d$: here ${} × {}$.",
                proof.optimum.bins,
                facts.instance().size(facts.instance().capacity())
            ),
            say!(
                Text,
                "That load is the sum in (4). Divided by $d$, it is at most the optimum's number of bins:"
            ),
        ]
    })
}

fn setup_costs(facts: &Facts) -> Vec<Block> {
    argue(facts, 6, "F(ℬ_2) ≤ α F(ℬ^∗)", |_| {
        vec![say!(
            Text,
            "Write $F$ for the setup costs that a packing pays. Merging never adds a setup. Phase 1 pays for class $c$ at most $αβ_c$ times, and the optimum at least $β_c$ times. No factor 2 is lost here:"
        )]
    })
}

fn conclusion(facts: &Facts) -> Vec<Block> {
    let mut blocks = argue(
        facts,
        7,
        "TP(A) & = r|ℬ_2| + F(ℬ_2) & ≤ 2αr|ℬ^∗| + αF(ℬ^∗) & ≤ 2αψ",
        |_| {
            vec![say!(
                Text,
                "A packing costs $r$ for each bin, plus its setup costs. Bound the first by (5) and the second by (6):"
            )]
        },
    );
    blocks.push(say!(Text, "That proves Theorem 1. FFD and BFD have $α = 3/2$, the best that a polynomial algorithm can have unless P = NP. So TP(FFD) and TP(BFD) cost at most $3ψ$: Corollary 2."));
    blocks
}
