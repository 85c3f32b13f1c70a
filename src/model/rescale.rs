//! Changing an instance's scale, which changes no packing.

use super::number::{gcd, is_power_of_ten};
use super::{Instance, InstanceError, Number, Part, Scale};

impl Instance {
    pub(crate) fn scale_of(&self, part: Part) -> Scale {
        if part.is_cost() { self.scales.cost } else { self.scales.size }
    }

    fn scale_mut(&mut self, part: Part) -> &mut Scale {
        if part.is_cost() { &mut self.scales.cost } else { &mut self.scales.size }
    }

    pub(super) fn part_mut(&mut self, part: Part) -> &mut u32 {
        match part {
            Part::Capacity => &mut self.capacity,
            Part::BinCost => &mut self.bin_cost,
            Part::SetupWeight(class) => &mut self.classes[class].setup_weight,
            Part::SetupCost(class) => &mut self.classes[class].setup_cost,
            Part::Weight(item) => &mut self.items[item].weight,
        }
    }

    /// All the parts that share this one's scale.
    fn parts_like(&self, part: Part) -> Vec<Part> {
        let (classes, items) = (0..self.classes.len(), 0..self.items.len());
        if part.is_cost() {
            [Part::BinCost].into_iter().chain(classes.map(Part::SetupCost)).collect()
        } else {
            [Part::Capacity]
                .into_iter()
                .chain(classes.map(Part::SetupWeight))
                .chain(items.map(Part::Weight))
                .collect()
        }
    }

    /// A number as `part` would hold it, after making the scale fine enough for that.
    pub(super) fn admit(&mut self, part: Part, number: Number) -> Result<u32, InstanceError> {
        let old = self.scale_of(part);
        let factor = number.refine(old.factor).ok_or_else(|| InstanceError::too_fine(part))?;
        let new = Scale { factor, ..old };
        if new != old {
            for other in self.parts_like(part) {
                let value = self.part_mut(other);
                *value = other.check(i128::from(*value) * i128::from(factor / old.factor), new)?;
            }
            *self.scale_mut(part) = new;
        }
        part.check(number.scaled_up(factor), new)
    }

    /// Undoes what is no longer needed of a fine scale, so that whole numbers are plain again.
    pub(super) fn coarsen(&mut self, like: Part) {
        let factor = self.scale_of(like).factor;
        if factor == 1 {
            return;
        }
        let parts = self.parts_like(like);
        let mut divisor = factor;
        for &part in &parts {
            divisor = gcd(divisor.into(), (*self.part_mut(part)).into()) as u32;
        }
        // Decimals must not turn into fractions.
        if is_power_of_ten(factor.into()) {
            let powers = (0..=divisor.ilog10()).map(|places| 10_u32.pow(places));
            divisor = powers.filter(|&power| divisor.is_multiple_of(power)).max().unwrap_or(1);
        }
        for part in parts {
            *self.part_mut(part) /= divisor;
        }
        self.scale_mut(like).factor /= divisor;
    }
}
