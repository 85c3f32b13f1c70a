use super::screen::say;
use super::{Block, Facts, Lesson, Question, Screen, Subject};
use crate::examples::Kind;
use crate::heuristics::Rule;
use crate::solver::Algorithm;

const BASE: Screen = Screen::on(Kind::FirstFitWorst);

pub(super) static LESSON: Lesson = Lesson {
    title: "Sorting does not help",
    summary: "Corollary 1: sorting by weight changes nothing. Another order does.",
    screens: &[
        Screen { id: "sorting", title: "Heaviest first?", text: sorting, ..BASE },
        Screen {
            id: "reorder",
            title: "Find a better order",
            subject: Subject::Reordered,
            text: reorder,
            ..BASE
        },
    ],
};

fn sorting(facts: &Facts) -> Vec<Block> {
    let (plain, sorted) = (facts.cost(facts.shared.algorithm), facts.cost(Algorithm::together(Rule::FFD)));
    vec![
        say!(
            Text,
            "The usual cure is to sort the items, heaviest first. That gives Next, First and Best Fit Decreasing: NFD, FFD and BFD. Without setups, FFD and BFD stay within $3/2$ of the optimum."
        ),
        Block::Question(Question {
            text: format!(
                "First Fit takes {plain} bins on these items. How many does First Fit Decreasing take?"
            ),
            choices: vec![
                ("Fewer".into(), "Every item weighs 1. Does sorting by weight move any of them?".into()),
                (
                    "The same".into(),
                    format!(
                        "It takes {sorted}. All items weigh the same, so sorting may leave the bad order as it is. The same goes for Next Fit's family, so NFD, FFD and BFD are all unbounded: Corollary 1."
                    ),
                ),
                ("More".into(), "Every item weighs 1. Does sorting by weight move any of them?".into()),
            ],
            right: (sorted.cmp(&plain) as i8 + 1) as usize,
        }),
    ]
}

fn reorder(facts: &Facts) -> Vec<Block> {
    let (bins, optimum) = (facts.moment.cost.bins, &facts.known.optimum);
    let verdict = match bins == optimum.lower_bound {
        true => say!(
            Text,
            "First Fit now takes {bins} bins, which is optimal. Nothing changed but the order. What matters is not weight but class: items of a class should meet in a bin, and share its setup. The next lesson builds on that."
        ),
        false => say!(Text, "In this order First Fit takes {bins} bins."),
    };
    vec![
        say!(
            Text,
            "The weights were never the trouble. These are the same {} items, and you decide how they arrive.",
            facts.instance().items().len()
        ),
        say!(Task, "Reorder the items until First Fit needs only {} bins.", optimum.cost),
        verdict,
    ]
}
