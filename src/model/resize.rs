//! Changing a size by dragging it or with the arrow keys: in whole units, and never past what is valid.

use std::ops::RangeInclusive;

use super::{Edit, Instance, MAX_VALUE, Part};

/// With a capacity of fewer of the user's units than this, whole ones are too coarse a step.
const FEWEST_STEPS: u32 = 5;

impl Instance {
    /// Whether the item or the class of a part is there.
    pub(crate) fn has(&self, part: Part) -> bool {
        match part {
            Part::Capacity | Part::BinCost => true,
            Part::SetupWeight(class) | Part::SetupCost(class) => class < self.classes.len(),
            Part::Weight(item) => item < self.items.len(),
        }
    }

    pub(crate) fn value_of(&self, part: Part) -> u32 {
        match part {
            Part::Capacity => self.capacity,
            Part::BinCost => self.bin_cost,
            Part::SetupWeight(class) => self.classes[class].setup_weight,
            Part::SetupCost(class) => self.classes[class].setup_cost,
            Part::Weight(item) => self.items[item].weight,
        }
    }

    /// The values of one part with which every item still fits in a bin.
    pub(crate) fn valid_range(&self, part: Part) -> RangeInclusive<u32> {
        let setup_of = |class: u32| self.class(class).setup_weight;
        match part {
            Part::Capacity => {
                let needs = self.items.iter().map(|item| item.weight + setup_of(item.class));
                needs.max().unwrap_or(1)..=MAX_VALUE
            }
            Part::SetupWeight(class) => {
                let of_class = self.items.iter().filter(|item| item.class as usize == class);
                0..=self.capacity - of_class.map(|item| item.weight).max().unwrap_or(0)
            }
            Part::Weight(item) => 1..=self.capacity - setup_of(self.items[item].class),
            Part::BinCost => 1..=MAX_VALUE,
            Part::SetupCost(_) => 0..=MAX_VALUE,
        }
    }

    /// The step by which sizes change: one of the user's units.
    pub(crate) fn size_step(&self) -> u32 {
        let factor = self.scales.size.factor;
        if self.capacity / factor >= FEWEST_STEPS { factor } else { 1 }
    }

    /// A size after so many steps up or down. One between whole units first goes to the next of them.
    pub(crate) fn stepped(&self, part: Part, steps: i64) -> u32 {
        let (value, step) = (self.value_of(part), self.size_step());
        let start = match steps {
            0 => return value,
            1.. => value / step,
            _ => value.div_ceil(step),
        };
        let wanted = i64::from(start).saturating_add(steps).saturating_mul(step.into());
        let range = self.valid_range(part);
        wanted.clamp((*range.start()).into(), (*range.end()).into()) as u32
    }

    /// The edit that gives a part a whole value on this instance's scale.
    pub(crate) fn setting(&self, part: Part, value: u32) -> Edit {
        Edit::Set(part, self.scale_of(part).amount(value.into()).number)
    }
}
