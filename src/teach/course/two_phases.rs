use super::screen::paragraphs;
use super::{Key, Lesson, Screen};
use crate::examples::{Example, Kind};
use crate::figure::Figure;
use crate::heuristics::MergeOrder;
use crate::solver::Snapshot;
use crate::state::SharedState;
use crate::teach::{Choice, Facts, Goal, Task};

pub(super) static LESSON: Lesson = Lesson {
    title: "Two phases",
    summary: "Pack class by class, then merge bins. You do both.",
    screens: &[
        Screen {
            id: "phase-1",
            title: "One class at a time",
            intro: "Pack each class on its own with FFD, in bins that no other class may enter. The chips are already in that order.",
            key: Key::Setups,
            conclusion: |_| {
                paragraphs(&[
                    "That was *Phase 1*. Each bin has just one setup, so each class is ordinary bin packing, in bins that are smaller by that setup.",
                    "No plug can do harm now. But ⟦b1 b3 b5|some bins⟧ are left nearly empty.",
                ])
            },
            ..Screen::setting(pack_by_class)
        },
        Screen {
            id: "phase-2",
            title: "Mend the gaps",
            intro: "Here is a new instance, after Phase 1. Two bins can *merge* into one if their loads fit together.",
            conclusion: |_| {
                paragraphs(&[
                    "That was *Phase 2*: merge any two bins that fit together, until no two do.",
                    "Together they make a rule that we call *TP*, for two-phase. With FFD in Phase 1 it is written TP(FFD), and any other rule can stand there.",
                ])
            },
            ..Screen::setting(merge)
        },
        Screen {
            id: "merge-order",
            title: "Any order of merges",
            intro: "TP may merge in any order. Here two runs of Phase 2 began with the same six bins, and ended differently.",
            figure: both_orders,
            conclusion: |_| {
                paragraphs(&[
                    "This one fact is all that we need to know about the end of Phase 2. The promise that follows from it holds for every order of merges, yours included.",
                ])
            },
            ..Screen::setting(guess_what_holds)
        },
    ],
};

fn pack_by_class() -> Task {
    let start = SharedState::from(Example::from(Kind::TwoMerges));
    let goal = Goal::Predict { until: Some(start.instance.items().len()) };
    Task::new(
        start,
        goal,
        "Tap the bin for each item.",
        "Take the first bin of the item’s own colour that has room. If there is none, open a new one.",
    )
}

fn six_bins() -> SharedState {
    Example::from(Kind::MergeOrder).into()
}

fn merge() -> Task {
    Task::new(
        six_bins(),
        Goal::Merge { bins: Some(3) },
        "Get down to 3 bins. Drag a bin onto another, or tap the two.",
        "Begin with the fullest bin. Which other bin fills it exactly?",
    )
}

fn both_orders(facts: &Facts) -> Figure {
    let panel = |order, title| {
        let packing = facts.known.packing(facts.shared.algorithm, order);
        (Snapshot::of(&packing), title, format!("{} bins", packing.bins().len()))
    };
    facts.pair([panel(MergeOrder::LargestFirst, "One run"), panel(MergeOrder::InOrder, "Another")])
}

fn guess_what_holds() -> Task {
    let choices = |_: &Facts| {
        vec![
            Choice::new(
                "Every bin is over half full",
                false,
                "True here. But a light bin is left over if all the others are nearly full.",
            ),
            Choice::new("It is optimal", false, "Run (b) has one bin more than (a)."),
            Choice::new("No pair fits", true, "If two bins still fitted together, Phase 2 would go on."),
        ]
    };
    Task::new(
        six_bins(),
        Goal::Choose(choices),
        "What is true at the end of every run?",
        "When does Phase 2 stop?",
    )
}
