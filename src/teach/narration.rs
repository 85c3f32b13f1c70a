use super::merging::{Union, why_no_pair_fits};
use super::{Moment, placing};
use crate::figure::markup::{counted, shortened};
use crate::heuristics::Step;

impl Moment {
    /// One sentence on the step just taken.
    pub(crate) fn narration(&self) -> String {
        let (instance, trace) = (&*self.story.instance, &self.story.trace);
        let Some(step) = self.last_move() else { return self.opening() };
        let before = trace.snapshot(self.step - 1);
        match step {
            Step::Place { item, bin } => placing::explain(instance, trace.algorithm, &before, item, bin),
            Step::Merge { from, into } => {
                let union = Union::new(instance, &before, from, into);
                format!(
                    "Bin {} merges into bin {}: {}, which saves {}.",
                    from + 1,
                    into + 1,
                    union.test(instance),
                    union.saving(instance)
                )
            }
        }
    }

    fn opening(&self) -> String {
        let algorithm = self.story.trace.algorithm;
        let items = self.story.instance.items().len();
        let order = if algorithm.rule.decreasing { "heaviest first" } else { "in arrival order" };
        let name = algorithm.rule.name();
        match (items, algorithm.two_phase) {
            (0, _) => "There are no items, so no bin is needed and the cost is 0.".to_owned(),
            (_, true) => format!(
                "Nothing is packed yet. Phase 1 will pack each class on its own with {name}, taking its items {order}."
            ),
            (_, false) => format!(
                "Nothing is packed yet. {name} will take the {} {order}, whatever their class.",
                counted(items, "item")
            ),
        }
    }

    /// At the end of a phase, a second sentence on where that leaves things.
    pub(crate) fn outlook(&self) -> Option<String> {
        let instance = &*self.story.instance;
        let bins = counted(self.cost.bins, "bin");
        if let Some(Step::Merge { from, into }) = self.coming_merge() {
            let union = Union::new(instance, &self.snapshot, from, into);
            return Some(format!(
                "Phase 1 ends with {bins}. Next, bins {} fit together: {}.",
                union.pair(),
                union.test(instance)
            ));
        }
        (self.is_last() && self.step > 0).then(|| match self.story.trace.algorithm.two_phase {
            true => format!("Done, with {bins}. {}", why_no_pair_fits(instance, &self.snapshot)),
            false => format!("Done: every item is packed, in {bins} at cost {}.", self.cost.total),
        })
    }

    /// What the algorithm is busy with: in Phase 1, the class being packed.
    pub(crate) fn activity(&self) -> String {
        let (instance, trace) = (&*self.story.instance, &self.story.trace);
        match self.last_move().or(self.next_move()) {
            Some(Step::Place { item, .. }) if trace.algorithm.two_phase => {
                let class = instance.item(item).class;
                let room = instance.capacity() - instance.class(class).setup_weight;
                format!(
                    "Phase 1: {}, with $d − s_{{{}}} = {room}$",
                    shortened(&instance.class_label(class), 24),
                    class + 1
                )
            }
            Some(Step::Merge { .. }) => format!(
                "Phase 2: merge {} of {}",
                self.step - trace.placements(),
                trace.steps.len() - trace.placements()
            ),
            _ if trace.algorithm.rule.decreasing => "Items, heaviest first".to_owned(),
            _ => "Items, as they arrive".to_owned(),
        }
    }
}
