//! The figures of the two lessons that work a proof out on an instance.

use crate::figure::Figure;
use crate::figure::markup::{counted, measured};
use crate::teach::Facts;
use crate::teach::course::proof::Totals;

impl Facts<'_> {
    fn optimum_title(&self) -> &'static str {
        if self.known.optimum.is_proved() { "Optimum" } else { "Best found, not proved" }
    }

    fn by_class_title(&self) -> &'static str {
        if self.known.by_class.proved { "Best load" } else { "Best load, not proved" }
    }
}

const PHASE_ONE: &str = "Phase 1";
const PHASE_TWO: &str = "TP";

fn with_loads(facts: &Facts, panels: [(Totals, &str); 2]) -> Figure {
    facts.pair(panels.map(|(totals, title)| {
        (
            totals.snapshot,
            title,
            format!("{}, load {}", counted(totals.bins, "bin"), measured(facts.instance().size(totals.load))),
        )
    }))
}

/// Both phases, with the line at half the capacity.
pub(super) fn half_line(facts: &Facts) -> Figure {
    Figure { half_line: true, ..two_phases(facts) }
}

pub(super) fn two_phases(facts: &Facts) -> Figure {
    let proof = facts.proof();
    with_loads(facts, [(proof.phase_one, PHASE_ONE), (proof.phase_two, PHASE_TWO)])
}

pub(super) fn class_optima(facts: &Facts) -> Figure {
    let proof = facts.proof();
    with_loads(facts, [(proof.by_class, facts.by_class_title()), (proof.phase_one, PHASE_ONE)])
}

pub(super) fn class_optima_and_result(facts: &Facts) -> Figure {
    let proof = facts.proof();
    with_loads(facts, [(proof.by_class, facts.by_class_title()), (proof.phase_two, PHASE_TWO)])
}

pub(super) fn loads(facts: &Facts) -> Figure {
    let proof = facts.proof();
    with_loads(facts, [(proof.optimum, facts.optimum_title()), (proof.phase_two, PHASE_TWO)])
}

fn with_setup_costs(facts: &Facts, panels: [(Totals, &str); 2]) -> Figure {
    facts.pair(panels.map(|(totals, title)| {
        (
            totals.snapshot,
            title,
            format!("setup costs {}", measured(facts.instance().money(totals.setup_costs))),
        )
    }))
}

pub(super) fn setup_costs(facts: &Facts) -> Figure {
    let proof = facts.proof();
    with_setup_costs(facts, [(proof.optimum, facts.optimum_title()), (proof.phase_two, PHASE_TWO)])
}

pub(super) fn overview(facts: &Facts) -> Figure {
    let proof = facts.proof();
    facts.pair([
        facts.bins_and_cost(proof.optimum.snapshot, facts.optimum_title()),
        facts.bins_and_cost(proof.phase_two.snapshot, PHASE_TWO),
    ])
}

pub(super) fn phase_one_setups(facts: &Facts) -> Figure {
    let proof = facts.proof();
    with_setup_costs(facts, [(proof.optimum, facts.optimum_title()), (proof.phase_one, PHASE_ONE)])
}

/// The overview, with the bins that hold only whole classes in bold.
pub(super) fn whole_classes(facts: &Facts) -> Figure {
    let mut figure = overview(facts);
    figure.panels[1].focus.bins =
        facts.proof().split_and_whole(facts.instance()).1.into_iter().take(20).collect();
    figure
}
