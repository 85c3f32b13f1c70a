//! The named instances and families. Links refer to them by name, so none may ever change.

mod families;
mod small;

use crate::heuristics::Rule;
use crate::model::{Class, Instance, Item, Packing};
use crate::solver::{Algorithm, named};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Kind {
    #[default]
    TwoMerges,
    SharedSetup,
    MergeOrder,
    BestFitSetup,
    ExtraBin,
    GreedyMiss,
    SplitPays,
    Proof,
    NextFitWorst,
    FirstFitWorst,
    Tight,
    Random,
}

named!(
    Kind,
    "example",
    TwoMerges = "two-merges",
    SharedSetup = "shared-setup",
    MergeOrder = "merge-order",
    BestFitSetup = "best-fit-setup",
    ExtraBin = "extra-bin",
    GreedyMiss = "greedy-miss",
    SplitPays = "split-pays",
    Proof = "proof",
    NextFitWorst = "proposition-1",
    FirstFitWorst = "proposition-2",
    Tight = "tight",
    Random = "random"
);

/// The sizes that a family comes in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Sizes {
    /// The size's symbol.
    pub letter: &'static str,
    pub least: u32,
    pub step: u32,
    pub usual: u32,
    /// Where the slider ends. Links may go further.
    pub most: u32,
    /// Items per unit of size.
    pub items: u32,
}

/// An example with its parameters. Those that its kind does not use are 0.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Example {
    pub kind: Kind,
    pub size: u32,
    pub classes: u32,
    pub seed: u32,
}

impl Kind {
    pub(crate) fn title(self) -> &'static str {
        self.text().0
    }

    /// The one idea that it shows, as markup.
    pub(crate) fn idea(self) -> &'static str {
        self.text().1
    }

    fn text(self) -> (&'static str, &'static str) {
        match self {
            Self::TwoMerges => {
                ("Four classes, two merges", "Packing by class leaves part-empty bins; merging mends them.")
            }
            Self::SharedSetup => ("A shared setup", "Two bins of one class merge, and pay their setup once."),
            Self::MergeOrder => {
                ("Merge order matters", "Merging in order ends with 4 bins, largest first with 3.")
            }
            Self::BestFitSetup => {
                ("Best Fit counts setups", "The best bin for item 3 is not the fullest one.")
            }
            Self::ExtraBin => ("More bins, less cost", "Two bins hold everything, but three are cheaper."),
            Self::GreedyMiss => {
                ("FFD is not optimal", "Even with no setups, FFD takes 3 bins where 2 will do.")
            }
            Self::NextFitWorst => {
                ("Proposition 1: Next Fit", "Classes alternate, so Next Fit opens a bin for every item.")
            }
            Self::FirstFitWorst => (
                "Proposition 2: First, Best Fit",
                "Class 3 plugs each new bin before it can fill with items.",
            ),
            Self::Tight => ("The tight family", "Every class fills just over half a bin, so nothing merges."),
            Self::SplitPays => {
                ("Splitting a class pays", "A second setup costs less than the bin that it saves.")
            }
            Self::Proof => {
                ("Slack in the proof", "FFD wastes a bin on class 1, and one final bin is under half full.")
            }
            Self::Random => ("Random", "The same seed always gives the same instance."),
        }
    }

    pub(crate) fn sizes(self) -> Option<Sizes> {
        let sizes =
            |letter, least, step, usual, most, items| Some(Sizes { letter, least, step, usual, most, items });
        match self {
            Self::NextFitWorst => sizes("n", 2, 2, 12, 600, 1),
            Self::FirstFitWorst => sizes("n", 6, 6, 12, 600, 1),
            Self::Tight => sizes("q", 2, 1, 3, 150, 4),
            Self::Random => sizes("n", 1, 1, 24, 600, 1),
            _ => None,
        }
    }

    /// The algorithm that the example is about.
    pub(crate) fn algorithm(self) -> Algorithm {
        match self {
            Self::SharedSetup => Algorithm::two_phase(Rule::NF),
            Self::BestFitSetup => Algorithm::together(Rule::BF),
            Self::ExtraBin | Self::FirstFitWorst => Algorithm::together(Rule::FF),
            Self::GreedyMiss => Algorithm::together(Rule::FFD),
            Self::NextFitWorst => Algorithm::together(Rule::NF),
            Self::TwoMerges
            | Self::MergeOrder
            | Self::SplitPays
            | Self::Proof
            | Self::Tight
            | Self::Random => Algorithm::default(),
        }
    }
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
        for (what, count) in [("items", items), ("classes", self.classes.into())] {
            crate::model::InstanceError::check_count(what, count, max_items)
                .map_err(|error| error.to_string())?;
        }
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
