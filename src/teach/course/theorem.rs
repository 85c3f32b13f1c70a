//! Theorem 1, with the paper's numbering of its inequalities. Words stand for its symbols.

use super::proof::Proof;
use super::screen::say;
use super::{Block, Key, Lesson, Screen, proof_figures as figures, proof_tasks as tasks};
use crate::teach::Facts;

pub(super) static LESSON: Lesson = Lesson {
    title: "Why it works",
    summary: "Try to break each step of the proof, and see why you cannot.",
    screens: &[
        Screen {
            id: "theorem",
            title: "The promise",
            intro: "Give Phase 1 an approximation algorithm that has factor $α$ without setups. *Theorem 1* says that TP then costs at most $2α$ times the optimum. FFD has $α = 1.5$.",
            key: Key::SetupsAndCosts,
            figure: figures::overview,
            worked_figure: Some(figures::overview),
            conclusion: promise,
            ..Screen::setting(tasks::guess_promise)
        },
        Screen {
            id: "half-full",
            title: "Can two bins stay half empty?",
            intro: "These bins come from Phase 1. The line is at half the capacity, $d/2$.",
            figure: tasks::before_merging,
            worked_figure: Some(figures::half_line),
            conclusion: half_full,
            ..Screen::setting(tasks::keep_two_light_bins)
        },
        Screen {
            id: "merged-load",
            title: "Can a merge add load?",
            intro: "These bins come from Phase 1, here with Next Fit. Their *total load* is all their items and setups together.",
            worked_figure: Some(figures::two_phases),
            conclusion: merged_load,
            ..Screen::setting(tasks::add_load_by_merging)
        },
        Screen {
            id: "class-optima",
            title: "Can you beat Phase 1?",
            intro: "This is one class on its own. FFD would put the two 4s together, and need 3 bins, each with a setup.",
            key: Key::Setups,
            worked_figure: Some(figures::class_optima),
            conclusion: each_class,
            ..Screen::setting(tasks::beat_ffd)
        },
        Screen {
            id: "chain",
            title: "Link the three",
            intro: "(1) TP’s bins ≤ TP’s load ÷ $(d/2)$\n(2) TP’s load ≤ Phase 1’s load\n(3) Phase 1’s load ≤ $α$ × best load",
            figure: figures::class_optima_and_result,
            worked_figure: Some(figures::class_optima_and_result),
            conclusion: together,
            ..Screen::setting(tasks::guess_chain)
        },
        Screen {
            id: "bin-count",
            title: "Can mixing save a setup?",
            intro: "On its own, ⟦c0|class 1⟧ needs 2 bins at best, and so 2 setups. But an optimum may mix the classes.",
            key: Key::Setups,
            worked_figure: Some(figures::loads),
            conclusion: bin_count,
            ..Screen::setting(tasks::save_a_setup)
        },
        Screen {
            id: "setup-costs",
            title: "And the setup costs?",
            intro: "That settles the bins. Now for the setups: at its best, ⟦c0|class 1⟧ is set up 2 times, and no packing does with fewer. FFD has $α = 1.5$.",
            key: Key::SetupsAndCosts,
            figure: figures::setup_costs,
            worked_figure: Some(figures::setup_costs),
            conclusion: setup_costs,
            ..Screen::setting(tasks::guess_setups)
        },
        Screen {
            id: "conclusion",
            title: "Add it up",
            intro: "A packing pays for bins and for setups. By (5), TP’s bins cost at most $2α$ times the optimum’s. By (6), its setups cost at most $α$ times the optimum’s.",
            key: Key::SetupsAndCosts,
            figure: figures::overview,
            worked_figure: Some(figures::overview),
            conclusion: total,
            ..Screen::setting(tasks::guess_total)
        },
    ],
};

impl Facts<'_> {
    pub(super) fn proof(&self) -> Proof {
        Proof::new(&self.replay_step.replay, self.known)
    }

    /// Adds what keeps the proof, or the numbers shown, from being exact on this instance.
    pub(super) fn with_caveats(&self, proof: &Proof, mut blocks: Vec<Block>) -> Vec<Block> {
        let caveats = [
            (
                proof.is_trivial(),
                "One bin is enough here. The paper leaves such instances out, and (1) and (4) need not hold for them. TP finds that one bin, which is optimal.",
            ),
            (
                !self.known.by_class.proved,
                "Some class’s fewest bins are not proved, so the fewest found stand in for them.",
            ),
            (
                !self.known.optimum.is_proved(),
                "The optimum is not proved, so the best packing found stands in for it.",
            ),
        ];
        blocks.extend(
            caveats.into_iter().filter(|(applies, _)| *applies).map(|(_, text)| Block::Aside(text.into())),
        );
        blocks
    }
}

/// The reasoning, and then the inequality. `bound` gives its right side in the figure's numbers.
fn argue(
    facts: &Facts,
    number: usize,
    reason: &str,
    rule: &'static str,
    bound: impl FnOnce(&Proof) -> String,
) -> Vec<Block> {
    let proof = facts.proof();
    let [left, right] = proof.inequality(number);
    let here = format!("${left} {} {}$", if left.at_most(right) { '≤' } else { '>' }, bound(&proof));
    facts.with_caveats(&proof, vec![Block::Text(reason.to_owned()), Block::Formula { rule, here }])
}

fn promise(facts: &Facts) -> Vec<Block> {
    let plan = say!(
        "Why does that hold on every instance? The proof first limits TP’s bins, in steps (1) to (5), and then its setup costs, in step (6). Try to break them."
    );
    facts.with_caveats(&facts.proof(), vec![plan])
}

fn half_full(facts: &Facts) -> Vec<Block> {
    let instance = facts.instance();
    argue(
        facts,
        1,
        "Two such bins always fit together, so Phase 2 leaves one at most. That one and any other hold more than $d$ between them. So TP’s bins are over half full on average, unless there is just one, which is optimal anyway.",
        "(1) TP’s bins ≤ TP’s load ÷ $(d/2)$",
        |proof| {
            format!("{} ÷ ({}/2)", instance.size(proof.phase_two.load), instance.size(instance.capacity()))
        },
    )
}

fn merged_load(facts: &Facts) -> Vec<Block> {
    argue(
        facts,
        2,
        "A merge keeps every item, and needs no new setup. If both bins hold the same class, it even drops one. So Phase 2 never adds load:",
        "(2) TP’s load ≤ Phase 1’s load",
        |proof| facts.instance().size(proof.phase_one.load).to_string(),
    )
}

fn each_class(facts: &Facts) -> Vec<Block> {
    argue(
        facts,
        3,
        "Call the total load of (a), where each class has its fewest bins, the *best load*. Phase 1 has at most $α$ times those setups. It has the same items, and multiplying them by $α$ can only add, because $α ≥ 1$.",
        "(3) Phase 1’s load ≤ $α$ × best load",
        |proof| {
            let (instance, items) = (facts.instance(), facts.instance().class_weights().iter().sum::<u64>());
            let (items, setups) = (instance.size(items), instance.size(proof.by_class.load - items));
            format!("{} × ({items} + {setups})", proof.alpha(1))
        },
    )
}

fn together(facts: &Facts) -> Vec<Block> {
    let instance = facts.instance();
    argue(
        facts,
        4,
        "The right side no longer depends on what TP did. It remains to tie the best load to the optimum.",
        "(4) TP’s bins ≤ $2α$ × best load ÷ $d$",
        |proof| {
            let (load, capacity) = (instance.size(proof.by_class.load), instance.size(instance.capacity()));
            format!("2 × {} × {load} ÷ {capacity}", proof.alpha(1))
        },
    )
}

fn bin_count(facts: &Facts) -> Vec<Block> {
    argue(
        facts,
        5,
        "No packing sets a class up fewer times than its best. So best load ≤ optimum’s load ≤ $d$ × optimum’s bins. Put that into (4), TP’s bins ≤ $2α$ × best load ÷ $d$, and $d$ cancels:",
        "(5) TP’s bins ≤ $2α$ × optimum’s bins",
        |proof| format!("2 × {} × {}", proof.alpha(1), proof.optimum.bins),
    )
}

fn setup_costs(facts: &Facts) -> Vec<Block> {
    argue(
        facts,
        6,
        "The optimum pays for each class at least its best number of times, and TP at most $α$ times that. No factor 2 is lost here:",
        "(6) TP’s setup costs ≤ $α$ × optimum’s",
        |proof| format!("{} × {}", proof.alpha(1), facts.instance().money(proof.optimum.setup_costs)),
    )
}

fn total(facts: &Facts) -> Vec<Block> {
    argue(
        facts,
        7,
        "You have proved *Theorem 1*: TP is an approximation algorithm with factor $2α$. With FFD, or with Best Fit after the same sorting, that factor is 3: *Corollary 2*.",
        "TP’s cost ≤ $2α$ × optimum",
        |proof| format!("2 × {} × {}", proof.alpha(1), facts.instance().money(proof.optimum.cost)),
    )
}
