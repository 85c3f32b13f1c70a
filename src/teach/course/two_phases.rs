use super::screen::say;
use super::{Block, Exhibit, Facts, Lesson, Question, Screen};
use crate::examples::Kind;
use crate::figure::Figure;
use crate::heuristics::MergeOrder;
use crate::solver::Snapshot;
use crate::state::Mode;

pub(super) static LESSON: Lesson = Lesson {
    title: "The two-phase heuristic",
    summary: "Pack class by class, then merge. You do the merging.",
    screens: &[
        Screen {
            id: "phase-1",
            title: "Class by class, then merge",
            exhibit: Exhibit::Stage(Mode::Watch),
            text: phases,
            ..Screen::on(Kind::TwoMerges)
        },
        Screen {
            id: "phase-2",
            title: "You do Phase 2",
            exhibit: Exhibit::Stage(Mode::Merge),
            text: merging,
            ..Screen::on(Kind::MergeOrder)
        },
        Screen {
            id: "merge-order",
            title: "Does the order matter?",
            exhibit: Exhibit::Figure(both_orders),
            text: order,
            ..Screen::on(Kind::MergeOrder)
        },
    ],
};

fn phases(facts: &Facts) -> Vec<Block> {
    let trace = &facts.moment.replay.trace;
    let opened = trace.snapshot(trace.placements()).open_bins().count();
    vec![
        say!(
            Text,
            "Take any algorithm $A$ for ordinary bin packing; here it is FFD. The two-phase heuristic TP($A$) uses it like this."
        ),
        say!(
            Text,
            "Phase 1 packs each class $c$ on its own. Every bin needs that one setup, so this is ordinary bin packing with capacity $d − s_c$."
        ),
        say!(Text, "Phase 2 merges two bins $B$ and $B′$ whenever they fit together, until no two do:"),
        say!(Formula, "ℓ(B ∪ B^′) ≤ d"),
        say!(
            Task,
            "Step through it. Phase 1 opens {opened} bins, and Phase 2 leaves {}.",
            trace.packing.bins().len()
        ),
    ]
}

fn bins(facts: &Facts, order: MergeOrder) -> Snapshot {
    Snapshot::of(&facts.known.packing(facts.shared.algorithm, order))
}

fn merging(facts: &Facts) -> Vec<Block> {
    let [good, bad] =
        [MergeOrder::LargestFirst, MergeOrder::InOrder].map(|order| bins(facts, order).bins.len());
    vec![
        say!(
            Text,
            "Phase 1 has left {} part-empty bins of capacity {}. The paper lets Phase 2 merge any pair that fits, in any order.",
            facts.instance().classes().len(),
            facts.instance().capacity()
        ),
        say!(
            Task,
            "Drag one bin onto another to merge them, and go on until no pair fits. Try a pair that is too big, too."
        ),
        say!(Text, "One run can end with {good} bins, and another with {bad}. Start again, and find both."),
    ]
}

fn both_orders(facts: &Facts) -> Figure {
    let panel = |order, title| facts.bins_and_cost(bins(facts, order), title);
    facts.pair([panel(MergeOrder::LargestFirst, "Largest first"), panel(MergeOrder::InOrder, "In order")])
}

fn order(facts: &Facts) -> Vec<Block> {
    let [good, bad] = [MergeOrder::LargestFirst, MergeOrder::InOrder]
        .map(|order| bins(facts, order).cost(facts.instance()).total);
    vec![
        say!(Text, "Merging the largest load first costs {good}. Merging in order of number pairs the two lightest bins, strands two heavy ones, and costs {bad}. So the order matters to the result."),
        Block::Question(Question {
            text: "The paper guarantees a ratio for TP. What must its proof know about Phase 2?".into(),
            choices: vec![
                ("That the best order was used".into(), "Finding the best order is itself a bin packing problem. The guarantee asks far less.".into()),
                ("That no pair fits at the end".into(), "Every order ends that way, and no merge adds load or cost. So the guarantee holds for every order, yours included.".into()),
                ("That every bin is full".into(), "Look at (b): Phase 2 is over, and most bins have room left.".into()),
            ],
            right: 1,
        }),
    ]
}
