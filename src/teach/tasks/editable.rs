use crate::model::{Instance, Part, sort_short_list};
use crate::state::SharedState;

/// What a task lets the learner change of its instance.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct EditableParts {
    pub weights: bool,
    /// The classes whose setup weight is free.
    pub setups: &'static [usize],
    pub order: bool,
    /// The size of a family.
    pub size: bool,
}

impl EditableParts {
    pub(in crate::teach) const NONE: Self = Self { weights: false, setups: &[], order: false, size: false };
    pub(in crate::teach) const WEIGHTS: Self = Self { weights: true, ..Self::NONE };
    pub(in crate::teach) const ORDER: Self = Self { order: true, ..Self::NONE };
    pub(in crate::teach) const SIZE: Self = Self { size: true, ..Self::NONE };

    pub(crate) fn allows(self, part: Part) -> bool {
        match part {
            Part::Weight(_) => self.weights,
            Part::SetupWeight(class) => self.setups.contains(&class),
            Part::Capacity | Part::BinCost | Part::SetupCost(_) => false,
        }
    }

    /// Whether there is anything to drag on the figure.
    pub(crate) fn has_handles(self) -> bool {
        self.weights || !self.setups.is_empty()
    }

    /// Whether its changes can make the instance of `shared` from that of `start`.
    pub(super) fn leads(self, start: &SharedState, shared: &SharedState) -> bool {
        if self.size {
            return shared.example.map(|example| example.kind) == start.example.map(|example| example.kind);
        }
        let (start, instance) = (&start.instance, &shared.instance);
        instance.items().len() == start.items().len()
            && self.fixed_numbers(instance) == self.fixed_numbers(start)
    }

    /// An instance's numbers in pairs, with 0 for those that are free.
    fn fixed_numbers(self, instance: &Instance) -> Vec<(u32, u32)> {
        let fixed = |part: Part| if self.allows(part) { 0 } else { instance.value_of(part) };
        let items = instance.items().iter().enumerate();
        let mut numbers: Vec<_> =
            items.map(|(index, item)| (item.class, fixed(Part::Weight(index)))).collect();
        if self.order {
            sort_short_list(&mut numbers, |&pair| pair);
        }
        let classes = 0..instance.classes().len();
        numbers.extend(classes.map(|class| (fixed(Part::SetupWeight(class)), fixed(Part::SetupCost(class)))));
        numbers.push((fixed(Part::Capacity), fixed(Part::BinCost)));
        numbers
    }
}
