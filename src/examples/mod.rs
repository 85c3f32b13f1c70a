//! The named instances and families. Links refer to them by name, so none may ever change.

mod families;
mod formula;
mod kind;
mod small;
#[cfg(test)]
mod tests;

pub(crate) use families::{HEAVIEST_SETUPS, USUAL_SETUPS};
pub(crate) use formula::Formula;
pub(crate) use kind::{Kind, Sizes};

use crate::model::{Class, Instance, InstanceError, Item, Packing};

/// An example with its parameters. Those that its kind does not use are 0.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Example {
    pub kind: Kind,
    pub size: u32,
    pub classes: u32,
    pub seed: u32,
    /// The mean weight of a setup, in percent of the capacity.
    pub setups: u32,
}

impl From<Kind> for Example {
    fn from(kind: Kind) -> Self {
        let sized = Self { kind, size: kind.sizes().map_or(0, |sizes| sizes.usual), ..Self::default() };
        if kind == Kind::Random { Self { classes: 4, seed: 1, setups: USUAL_SETUPS, ..sized } } else { sized }
    }
}

impl Example {
    /// Parameters that are not given take their usual values.
    pub(crate) fn with(kind: Kind, size: Option<u32>, classes: Option<u32>, seed: Option<u32>) -> Self {
        let usual = Self::from(kind);
        Self {
            size: size.unwrap_or(usual.size),
            classes: classes.unwrap_or(usual.classes),
            seed: seed.unwrap_or(usual.seed),
            ..usual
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
            Kind::Random if self.setups > HEAVIEST_SETUPS => Err(format!(
                "The setups are {}% of a bin, but must be at most {HEAVIEST_SETUPS}%.",
                self.setups
            )),
            Kind::Random => Ok(self),
            _ => Ok(Self { size: self.size, ..self.kind.into() }),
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
            Kind::Random => families::random(self),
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

    /// The sizes that a clicker can still grow it to.
    pub(crate) fn larger_milestones(self) -> impl Iterator<Item = u32> {
        self.kind.milestones().iter().copied().filter(move |&size| size > self.size)
    }

    /// The symbol of its size.
    pub(crate) fn letter(self) -> &'static str {
        self.kind.sizes().map_or("n", |sizes| sizes.letter)
    }

    /// "n = 24", as markup.
    pub(crate) fn size_equation(self) -> String {
        format!("${} = {}$", self.letter(), self.size)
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
