//! The named instances and families. Links refer to them by name, so none may ever change.

mod families;
mod kind;
mod small;
#[cfg(test)]
mod tests;

pub(crate) use kind::{Kind, Sizes};

use crate::model::{Class, Instance, InstanceError, Item, Packing};

/// An example with its parameters. Those that its kind does not use are 0.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Example {
    pub kind: Kind,
    pub size: u32,
    pub classes: u32,
    pub seed: u32,
}

impl From<Kind> for Example {
    fn from(kind: Kind) -> Self {
        let (classes, seed) = if kind == Kind::Random { (4, 1) } else { (0, 0) };
        Self { kind, size: kind.sizes().map_or(0, |sizes| sizes.usual), classes, seed }
    }
}

impl Example {
    /// Parameters that are not given take their usual values.
    pub(crate) fn with(kind: Kind, size: Option<u32>, classes: Option<u32>, seed: Option<u32>) -> Self {
        let usual = Self::from(kind);
        Self {
            kind,
            size: size.unwrap_or(usual.size),
            classes: classes.unwrap_or(usual.classes),
            seed: seed.unwrap_or(usual.seed),
        }
    }

    /// Why the parameters make no instance of at most `max_items` items, if they do not.
    pub(crate) fn validate(self, max_items: usize) -> Result<Self, String> {
        let Some(sizes) = self.kind.sizes() else { return Ok(self.kind.into()) };
        let items = u64::from(self.size) * u64::from(sizes.items);
        InstanceError::check_size(items, self.classes.into(), max_items)
            .map_err(|error| error.to_string())?;
        if self.size < sizes.least || !self.size.is_multiple_of(sizes.step) {
            let multiple =
                if sizes.step > 1 { format!(" and a multiple of {}", sizes.step) } else { String::new() };
            return Err(format!(
                "The size is {}, but must be at least {}{multiple}.",
                self.size, sizes.least
            ));
        }
        match self.kind {
            Kind::Random if self.classes == 0 => Err("There must be at least 1 class.".into()),
            Kind::Random => Ok(self),
            _ => Ok(Self { classes: 0, seed: 0, ..self }),
        }
    }

    /// The parameters must be valid.
    pub(crate) fn instance(self) -> Instance {
        let instance = match self.kind {
            Kind::TwoMerges => small::two_merges(),
            Kind::SharedSetup => small::shared_setup(),
            Kind::MergeOrder => small::merge_order(),
            Kind::BestFitSetup => small::best_fit_setup(),
            Kind::ExtraBin => small::extra_bin(),
            Kind::GreedyMiss => small::greedy_miss(),
            Kind::SplitPays => small::split_pays(),
            Kind::Proof => small::proof(),
            Kind::NextFitWorst => families::next_fit_worst(self.size),
            Kind::FirstFitWorst => families::first_fit_worst(self.size),
            Kind::Tight => families::tight(self.size),
            Kind::Random => families::random(self.size, self.classes, self.seed),
        };
        instance.named(self.kind.title())
    }

    /// A packing of the example's instance that an argument on paper shows to be optimal.
    pub(crate) fn known_optimum(self, instance: &Instance) -> Option<Packing> {
        match self.kind {
            Kind::NextFitWorst | Kind::FirstFitWorst => Some(Packing::from_groups(instance.items_by_class())),
            Kind::Tight => Some(families::tight_optimum(self.size)),
            _ => None,
        }
    }

    /// The heights that matter in a family's figure, the capacity first, with their formulas.
    pub(crate) fn marks(self) -> Vec<(u32, &'static str)> {
        let n = self.size;
        match self.kind {
            Kind::NextFitWorst => vec![(n - 1, "$n − 1$"), (n / 2, "$n/2$"), (1, "$1$")],
            Kind::FirstFitWorst => {
                vec![
                    (2 * n / 3 - 1, "$2n/3 − 1$"),
                    (n / 3, "$n/3$"),
                    (n / 2 - 1, "$n/2 − 1$"),
                    (n / 6, "$n/6$"),
                    (1, "$1$"),
                ]
            }
            Kind::Tight => vec![(2 * n, "$2q$"), (n + 1, "$q + 1$"), (n, "$q$")],
            _ => Vec::new(),
        }
    }
}

/// From `(s, f)` per class and `(class, weight)` per item, with classes counted from 1 as on paper.
pub(crate) fn instance(
    capacity: u32,
    bin_cost: u32,
    classes: &[(u32, u32)],
    items: &[(u32, u32)],
) -> Instance {
    let classes = classes.iter().map(|&(weight, cost)| Class::new(weight, cost)).collect();
    let items = items.iter().map(|&(class, weight)| Item { class: class - 1, weight }).collect();
    Instance::new(capacity, bin_cost, classes, items).expect("an example is valid")
}
