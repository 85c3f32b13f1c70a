//! What the learner tries before each inequality of Theorem 1.

use crate::examples::instance;
use crate::figure::markup::counted;
use crate::figure::{Figure, Focus, Panel};
use crate::heuristics::Rule;
use crate::solver::{Algorithm, Snapshot};
use crate::state::{Mode, SharedState};
use crate::teach::run::pointers::bin_name;
use crate::teach::run::{Union, Wording};
use crate::teach::tasks::{Finding, has_pair_that_fits};
use crate::teach::{Choice, EditableParts, Facts, Goal, MoveInProgress, Task, learners_bins};

/// FFD takes three bins for these, where two will do.
const AWKWARD_CLASS: [(u32, u32); 6] = [(1, 4), (1, 4), (1, 3), (1, 3), (1, 3), (1, 3)];

/// A question on an instance in which TP loses a bin and a setup to the optimum, and makes one merge.
pub(super) fn question(choices: fn(&Facts) -> Vec<Choice>, ask: &str, hint: &'static str) -> Task {
    let items = [&AWKWARD_CLASS[..], &[(2, 6), (3, 2)]].concat();
    Task::new(instance(12, 10, &[(2, 3), (2, 1), (1, 2)], &items).into(), Goal::Choose(choices), ask, hint)
}

pub(super) fn guess_promise() -> Task {
    let costs = |facts: &Facts| {
        let (proof, optimum) = (facts.proof(), facts.known.optimum.cost);
        vec![
            Choice::new(proof.alpha(optimum), false, "That is only $α$ times the optimum."),
            Choice::new(2 * optimum, false, "That has the factor 2, but not $α$."),
            Choice::new(
                proof.alpha(2 * optimum),
                true,
                format!("$2 × 1.5 × {optimum} = {}$. Here TP does far better.", proof.alpha(2 * optimum)),
            ),
        ]
    };
    question(
        costs,
        "What is the most that it lets TP(FFD) cost here?",
        "Multiply the cost under (a) by 2, and then by $α$.",
    )
}

pub(super) fn keep_two_light_bins() -> Task {
    let with_weight =
        |weight| instance(12, 1, &[(2, 0), (1, 0), (3, 0), (2, 0)], &[(1, 8), (2, 8), (3, weight), (4, 3)]);
    Task::new(
        with_weight(5).into(),
        Goal::Refute(Mode::Watch, two_light_bins_merge),
        "Drag the items’ top edges. Can you get two bins at or under the line, so that Phase 2 cannot merge them?",
        "Drag ⟦i2|the item in bin 3⟧ down until its bin is under the line. If no weights work, say so.",
    )
    .allowing(EditableParts::WEIGHTS)
    .solved_by(with_weight(3).into())
}

/// The bins at the end of Phase 1, and those of them that are at most half full.
fn light_bins(facts: &Facts) -> (Snapshot, Vec<u32>) {
    let (instance, trace) = (facts.instance(), &facts.replay_step.replay.trace);
    let snapshot = trace.snapshot(trace.placements());
    let is_light = |(_, items): &(u32, &[u32])| 2 * instance.load(items) <= instance.capacity().into();
    let light = snapshot.open_bins().filter(is_light).map(|(bin, _)| bin).collect();
    (snapshot, light)
}

pub(super) fn before_merging(facts: &Facts) -> Figure {
    let (snapshot, light) = light_bins(facts);
    let focus = match light[..] {
        [into, from, ..] => Union::new(facts.instance(), &snapshot, from, into).focus(from, into),
        _ => Focus { bins: light, ..Focus::default() },
    };
    Figure { half_line: true, ..facts.shared.figure(vec![Panel { focus, ..snapshot.into() }]) }
}

fn two_light_bins_merge(facts: &Facts, _: &MoveInProgress) -> Finding {
    let (snapshot, light) = light_bins(facts);
    match light[..] {
        [] => Err("No bin is at or under the line.".to_owned()),
        [bin] => Err(format!("Only {} is at or under the line.", bin_name(bin))),
        [one, other, ..] => {
            let union = Union::new(facts.instance(), &snapshot, one, other);
            let test = union.test(facts.instance(), Wording::Plain);
            Ok(format!("{} are that low, but {test}, so they can merge.", union.pair("Bins")))
        }
    }
}

pub(super) fn add_load_by_merging() -> Task {
    let instance = instance(10, 1, &[(2, 0), (1, 0)], &[(1, 3), (1, 7), (1, 2), (2, 2)]);
    Task::new(
        SharedState { algorithm: Algorithm::two_phase(Rule::NF), ..instance.into() },
        Goal::Refute(Mode::Merge, load_has_not_risen),
        "Drag a bin onto another, or tap the two. Can you make the total load rise?",
        "Merge until no two bins fit together, and watch the total. If it never rises, say so.",
    )
}

fn load_has_not_risen(facts: &Facts, _: &MoveInProgress) -> Finding {
    let (instance, bins) = (facts.instance(), learners_bins(facts.shared, facts.replay_step));
    let before = facts.proof().phase_one.load;
    if facts.shared.placement.is_blank() {
        return Err(format!("The total load is {before}."));
    }
    let now: u64 = bins.open_bins().map(|(_, items)| instance.load(items)).sum();
    let change = match now == before {
        true => format!("The total load is still {now}."),
        false => format!("The total load has fallen from {before} to {now}."),
    };
    Ok(if has_pair_that_fits(instance, &bins) { change } else { change + " No two bins fit together now." })
}

pub(super) fn beat_ffd() -> Task {
    Task::new(
        instance(12, 1, &[(2, 0)], &AWKWARD_CLASS).into(),
        Goal::Pack { cost: None },
        "Can you pack it in fewer bins? Tap a bin for the marked item, or drag any item.",
        "Keep the two 4s apart.",
    )
    .offering_impossible()
}

pub(super) fn guess_chain() -> Task {
    let factors = |_: &Facts| {
        vec![
            Choice::new("$α$", false, "In (1), dividing by $d/2$ brings in a factor 2."),
            Choice::new("$2α$", true, "The 2 comes from (1), and $α$ from (3)."),
            Choice::new("$α/2$", false, "To divide by $d/2$ is to multiply by 2, and divide by $d$."),
        ]
    };
    question(
        factors,
        "So TP’s bins ≤ what × best load ÷ $d$?",
        "In (1), replace TP’s load by Phase 1’s, and then that by $α$ × best load.",
    )
}

pub(super) fn save_a_setup() -> Task {
    Task::new(
        instance(12, 1, &[(2, 0), (1, 0)], &[(1, 5), (2, 3), (1, 4), (1, 3), (2, 2)]).into(),
        Goal::Refute(Mode::Pack, class_does_not_fit),
        "Tap a bin for the marked item. Can you pack them all with just one setup of class 1?",
        "One setup means one bin. Try to put all of class 1 into it. If that fails, say so.",
    )
}

fn class_does_not_fit(facts: &Facts, in_progress: &MoveInProgress) -> Finding {
    let (instance, bins) = (facts.instance(), learners_bins(facts.shared, facts.replay_step));
    let is_of_class = |item: &u32| instance.item(*item).class == 0;
    let setups = bins.open_bins().filter(|(_, items)| items.iter().any(is_of_class)).count();
    let waiting = facts.shared.placement.unplaced(instance).filter(is_of_class).count();
    let words =
        format!("⟦c0|Class 1⟧ has {}, and {} to pack.", counted(setups, "setup"), counted(waiting, "item"));
    if setups > 1 || in_progress.mistakes > 0 { Ok(words) } else { Err(words) }
}

pub(super) fn guess_setups() -> Task {
    let counts = |facts: &Facts| {
        let proof = facts.proof();
        let best = proof.activations(facts.instance())[0][1];
        vec![
            Choice::new(best, false, "Count ⟦s0|the setups⟧ in (b): FFD can miss a class’s best."),
            Choice::new(
                proof.alpha(best),
                true,
                format!("Phase 1 gives it at most $1.5 × {best}$ bins, and merging adds no setup."),
            ),
            Choice::new(
                proof.alpha(2 * best),
                false,
                "The factor 2 came from half-empty bins. Those need no more setups.",
            ),
        ]
    };
    question(
        counts,
        "At most how often can TP(FFD) set it up, in any order of arrival?",
        "Phase 1 gives a class at most $α$ times its best number of bins.",
    )
}

pub(super) fn guess_total() -> Task {
    let factors = |_: &Facts| {
        vec![
            Choice::new("$2α$", true, "Neither part grows by more than $2α$, so their sum does not."),
            Choice::new(
                "$3α$",
                false,
                "That is true, but too generous. Each factor multiplies only its own part of the cost.",
            ),
            Choice::new("$α$", false, "The bins alone may cost more than that."),
        ]
    };
    question(
        factors,
        "What is the smallest factor that this promises for the whole cost?",
        "If one part of a bill at most triples, and the other grows less, what can happen to the bill?",
    )
}
