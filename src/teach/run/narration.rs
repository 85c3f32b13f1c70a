use super::merging::{Union, why_no_pair_fits, why_this_pair};
use super::{ReplayStep, Wording, placing};
use crate::figure::markup::{counted, measured, shortened};
use crate::heuristics::{Rule, Step};

fn order(rule: Rule) -> &'static str {
    if rule.decreasing { "heaviest first" } else { "in arrival order" }
}

impl ReplayStep {
    /// What the step has done, and why.
    pub(crate) fn narration(&self, wording: Wording) -> String {
        let (instance, trace) = (&*self.replay.instance, &self.replay.trace);
        let Some(step) = self.last_move() else { return self.opening() };
        let before = trace.snapshot(self.step - 1);
        match step {
            Step::Place { item, bin } => {
                placing::explain(instance, trace.algorithm, &before, item, bin, wording)
            }
            Step::Merge { from, into } => {
                let merger = Union::new(instance, &before, from, into).merger(instance, from, into, wording);
                let reason = why_this_pair(instance, &before, trace.merge, (from, into));
                reason.map(|reason| format!("{merger} {reason}")).unwrap_or(merger)
            }
        }
    }

    fn opening(&self) -> String {
        let algorithm = self.replay.trace.algorithm;
        let items = self.replay.instance.items().len();
        let plan = match (algorithm.rule, algorithm.two_phase) {
            _ if items == 0 => {
                return "There are no items, so no bin is needed and the cost is 0.".to_owned();
            }
            (Some(rule), true) => format!(
                "Phase 1 will pack each class alone with {}. It takes the items {}.",
                rule.name(),
                order(rule)
            ),
            (Some(rule), false) => format!(
                "{} will take the {} {}. It does not group them by class.",
                rule.name(),
                counted(items, "item"),
                order(rule)
            ),
            (None, true) => {
                "Phase 1 will pack each class alone, in the fewest bins that the solver finds.".to_owned()
            }
            (None, false) => "The steps will show the solver’s best packing, one bin at a time.".to_owned(),
        };
        format!("Nothing is packed yet. {plan}")
    }

    /// At the end of a phase, a second sentence on where that leaves things.
    pub(crate) fn outlook(&self, wording: Wording) -> Option<String> {
        let instance = &*self.replay.instance;
        let (bins, cost) = (counted(self.cost.bins, "bin"), measured(instance.money(self.cost.total)));
        if let Some(Step::Merge { from, into }) = self.coming_merge() {
            let union = Union::new(instance, &self.snapshot, from, into);
            return Some(format!(
                "Phase 1 ends with {bins}. Next, {} fit together: {}.",
                union.pair("bins"),
                union.test(instance, wording)
            ));
        }
        (self.is_last() && self.step > 0).then(|| match self.replay.trace.algorithm.two_phase {
            true => {
                format!("Done, with {bins}. {}", why_no_pair_fits(instance, &self.snapshot, wording))
            }
            false if self.replay.trace.proved => {
                format!("Done, with {bins}. The cost is {cost}, and no packing costs less.")
            }
            false => format!("Done, with {bins}. The cost is {cost}."),
        })
    }

    /// What the algorithm is busy with at `step`: in Phase 1, the class being packed.
    pub(crate) fn activity(&self, step: usize) -> String {
        let (instance, trace) = (&*self.replay.instance, &self.replay.trace);
        let step = step.clamp(1, trace.steps.len().max(1));
        match trace.move_to(step) {
            Some(Step::Place { item, .. }) if trace.algorithm.two_phase => {
                let class = instance.item(item).class;
                let room = instance.size(instance.capacity() - instance.class(class).setup_weight);
                format!(
                    "Phase 1: {}, with $d − s_{{{}}} = {room}$",
                    shortened(&instance.class_label(class), 24),
                    class + 1
                )
            }
            Some(Step::Merge { .. }) => format!(
                "Phase 2: merge {} of {}",
                step - trace.placements(),
                trace.steps.len() - trace.placements()
            ),
            _ => format!("Items, {}", trace.algorithm.rule.map_or("bin by bin", order)),
        }
    }
}
