use super::screen::paragraphs;
use super::{Key, Lesson, Screen};
use crate::examples::{Example, Kind};
use crate::figure::Figure;
use crate::heuristics::MergeOrder;
use crate::model::sort_short_list;
use crate::solver::Snapshot;
use crate::state::SharedState;
use crate::teach::{Expected, Facts, Goal, Question, Task};

pub(super) static LESSON: Lesson = Lesson {
    title: "Two phases",
    summary: "First pack each class alone. Then merge bins.",
    screens: &[
        Screen {
            id: "phase-1",
            title: "One class at a time",
            intro: "Pack each class alone with FFD. Two classes never share a bin. The chips are already sorted.",
            key: Key::Setups,
            conclusion: |_| {
                paragraphs(&[
                    "That was *Phase 1*. Each bin has exactly one setup. So each class is ordinary bin packing, with the capacity $d − s$.",
                    "No plug can do harm now. But ⟦b1 b3 b5|some bins⟧ have a lot of free room.",
                ])
            },
            ..Screen::setting(pack_by_class)
        },
        Screen {
            id: "phase-2",
            title: "Fill the gaps",
            intro: "Here is a new instance, after Phase 1. Two bins can *merge* into one if their loads fit together.",
            conclusion: |_| {
                paragraphs(&[
                    "That was *Phase 2*: merge any two bins that fit together, until no two do.",
                    "The two phases together are the rule *TP*. If Phase 1 uses FFD, we write TP(FFD).",
                ])
            },
            ..Screen::setting(merge)
        },
        Screen {
            id: "merge-order",
            title: "Any order of merges",
            intro: "TP may merge in any order. In (a) it takes the fullest bins first, and in (b) it takes them by number. Each bin joins the first earlier bin that has room.",
            figure: both_orders,
            conclusion: |_| {
                paragraphs(&[
                    "At the end of Phase 2, *no two bins fit together*. The proof in the next lesson needs only this fact. So it is true for every order of merges.",
                ])
            },
            ..Screen::setting(|| Task::quiz(six_bins(), what_holds))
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
        "Look only at the bins of the item’s own class, from the left.",
    )
}

fn six_bins() -> SharedState {
    Example::from(Kind::MergeOrder).into()
}

fn merge() -> Task {
    Task::new(
        six_bins(),
        Goal::Merge { bins: Some(3) },
        "Merge the bins until 3 are left. Drag one bin onto another, or tap two bins.",
        "Three bins are enough only if each of them is exactly full.",
    )
}

fn both_orders(facts: &Facts) -> Figure {
    let panel = |order, title| {
        let packing = facts.known.packing(facts.shared.algorithm, order);
        (Snapshot::of(&packing), title, format!("{} bins", packing.bins().len()))
    };
    facts.pair([panel(MergeOrder::LargestFirst, "Fullest first"), panel(MergeOrder::InOrder, "By number")])
}

fn what_holds(facts: &Facts) -> Vec<Question> {
    let (instance, capacity) = (facts.instance(), u64::from(facts.instance().capacity()));
    let packing = facts.known.packing(facts.shared.algorithm, MergeOrder::InOrder);
    let mut loads: Vec<u64> = packing.bins().map(|items| instance.load(items)).collect();
    sort_short_list(&mut loads, |&load| load);
    let (together, light) = (loads[0] + loads[1], 3);
    vec![
        Question::new(
            "Take the two lightest bins of (b). What is their load together?",
            "Read the height of each bin on the axis.",
            Expected::number(together),
            format!(
                "${} + {} = {together}$, which exceeds the capacity {capacity}. So Phase 2 stopped.",
                loads[0], loads[1]
            ),
        ),
        Question::new(
            format!(
                "Suppose that Phase 2 ends, and one bin has the load {light}. What is the smallest load that another bin can have? It is a whole number."
            ),
            "Phase 2 has ended, so no other bin fits together with that bin.",
            Expected::number(capacity - light + 1)
                .but_not(capacity - light, "Those two bins would fit together exactly."),
            format!(
                "A bin with {} or less would merge with it. So the other bins have at least {}.",
                capacity - light,
                capacity - light + 1
            ),
        ),
    ]
}
