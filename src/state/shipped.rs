//! The decks that come with the page, to use or to copy and change.

use super::{Content, Deck, Slide, TaskKind};

/// A lesson's screen, and its caption.
const LECTURE: [(&str, &str); 11] = [
    ("setups", "Each class in a bin takes room and money for its setup."),
    ("by-hand", "Your turn: scan the code, and pack these six. Who gets under 39?"),
    ("next-fit", "Break Next Fit. What should move?"),
    ("next-fit-ratio", "Proposition 1: Next Fit has no constant ratio."),
    ("first-fit", "Proposition 2: a plug defeats First Fit and Best Fit too."),
    ("reorder", "Is there an order that saves First Fit?"),
    ("phase-1", "Phase 1 packs class by class."),
    ("phase-2", "Phase 2 merges bins for as long as two fit together."),
    ("half-full", "The proof of Theorem 1 starts here. Try to break it."),
    ("conclusion", "Theorem 1: from an $\\alpha$-approximation for bin packing, one for setups."),
    ("tight", "This family nears a ratio of 2. It is not from the paper."),
];

/// Answers name this title and these tasks, so neither may change.
const HOMEWORK_TITLE: &str = "Homework: bin packing with setups";
const HOMEWORK: [(TaskKind, &str); 5] = [
    (TaskKind::PredictFirstFit, "A class pays its setup $s_c$ once in each bin that holds it."),
    (TaskKind::SpoilNextFit, "The ratio is the number of bins used, over the fewest that will do."),
    (TaskKind::Pack, "Each bin costs $r$, and each setup its class’s $f_c$."),
    (TaskKind::PredictTwoPhase, "Phase 1 packs each class alone, heaviest item first. Phase 2 merges bins."),
    (TaskKind::Merge, "Phase 1 has left these bins. The order of the merges matters."),
];

impl Deck {
    pub(crate) fn lecture() -> Self {
        let slide = |(screen, caption): (&str, &str)| Slide {
            caption: caption.to_owned(),
            content: Content::View(format!("#screen={screen}&v=1")),
        };
        Self { title: "Bin packing with setups in 20 minutes".to_owned(), slides: LECTURE.map(slide).into() }
    }

    pub(crate) fn homework() -> Self {
        let slide = |(task_kind, caption): (TaskKind, &str)| Slide {
            caption: caption.to_owned(),
            content: Content::Task(task_kind),
        };
        Self { title: HOMEWORK_TITLE.to_owned(), slides: HOMEWORK.map(slide).into() }
    }
}
