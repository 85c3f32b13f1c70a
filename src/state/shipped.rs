//! The decks that come with the page, to use or to copy and change.

use super::{Content, Deck, Slide, TaskKind};

/// Each slide's link without its version, and its caption.
const LECTURE: [(&str, &str); 17] = [
    ("screen=setups", "Each class in a bin needs a setup"),
    ("screen=by-hand", "Setups cost money too"),
    (
        "example=proposition-1&size=6&view=compare&algorithm=nf&compare-step=0&grow=1",
        "Proposition 1: Next Fit has no guarantee",
    ),
    (
        "example=proposition-2&size=12&view=compare&algorithm=ff&compare-step=0&grow=1",
        "Proposition 2: First Fit has no guarantee",
    ),
    (
        "example=proposition-2&size=12&view=compare&algorithm=tp-ffd&against=ff&compare-step=0&grow=1",
        "Two phases (TP): first, pack each class alone",
    ),
    ("example=two-merges&algorithm=tp-ffd&step=9", "Phase 2 merges bins that fit together"),
    (
        "example=merge-order&view=compare&algorithm=tp-ffd&against=tp-ffd&against-merge=in-order&compare-step=6",
        "The order of the merges matters",
    ),
    ("screen=theorem", "Theorem 1: TP costs at most $2\\alpha$ times the optimum"),
    ("screen=half-full", "(1) TP’s bins are over half full on average"),
    ("screen=merged-load", "(2) A merge adds no load"),
    ("screen=class-optima", "(3) and (4): Phase 1 is close to the least load"),
    ("screen=bin-count", "(5) The chain reaches the optimum’s bins"),
    ("screen=setup-costs", "(6) The setup costs have a shorter chain"),
    ("screen=break-a-link", "The chain holds for every instance"),
    ("screen=conclusion", "Theorem 1 follows from (5) and (6)"),
    (
        "example=tight&size=2&view=compare&algorithm=tp-ffd&compare-step=8&grow=1",
        "TP can come close to 2 (this project’s own, not peer-reviewed)",
    ),
    (
        "example=random&size=30&classes=5&seed=1&view=compare&algorithm=tp-ffd&plot=1",
        "On random instances, all ratios are much smaller",
    ),
];

/// Answers name this title and these tasks, so neither may change.
const HOMEWORK_TITLE: &str = "Homework: bin packing with setups";
const HOMEWORK: [(TaskKind, &str); 5] = [
    (TaskKind::PredictFirstFit, "Each bin needs one setup $s_c$ for each class that it holds."),
    (
        TaskKind::SpoilNextFit,
        "The ratio is the number of bins that the rule uses, divided by the fewest possible.",
    ),
    (TaskKind::Pack, "Each bin costs $r$. Each setup costs the $f_c$ of its class."),
    (TaskKind::PredictTwoPhase, "Phase 1 packs each class alone, heaviest item first. Phase 2 merges bins."),
    (TaskKind::Merge, "These bins come from Phase 1. The order of the merges matters."),
];

impl Deck {
    pub(crate) fn lecture() -> Self {
        let slide = |(fields, caption): (&str, &str)| Slide {
            caption: caption.to_owned(),
            content: Content::View(format!("#{fields}&v=1")),
        };
        Self { title: "Bin packing with setups: a lecture".to_owned(), slides: LECTURE.map(slide).into() }
    }

    pub(crate) fn homework() -> Self {
        let slide = |(task_kind, caption): (TaskKind, &str)| Slide {
            caption: caption.to_owned(),
            content: Content::Task(task_kind.into()),
        };
        Self { title: HOMEWORK_TITLE.to_owned(), slides: HOMEWORK.map(slide).into() }
    }
}
