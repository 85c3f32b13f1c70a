//! The catalogue: each example's name, idea, sizes and algorithm.

use crate::heuristics::Rule;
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
            Self::TwoMerges => (
                "Four classes, two merges",
                "Phase 1 leaves some bins partly empty, and Phase 2 merges them.",
            ),
            Self::SharedSetup => {
                ("A shared setup", "Two bins of one class merge, and then need only one setup.")
            }
            Self::MergeOrder => (
                "Merge order matters",
                "Merging the largest bins first gives 3 bins. Merging by bin number gives 4.",
            ),
            Self::BestFitSetup => {
                ("Best Fit counts setups", "The best bin for item 3 is not the fullest one.")
            }
            Self::ExtraBin => ("More bins, less cost", "Two bins hold everything, but three are cheaper."),
            Self::GreedyMiss => {
                ("FFD is not optimal", "Even with no setups, FFD uses 3 bins, but 2 are enough.")
            }
            Self::NextFitWorst => {
                ("Proposition 1: Next Fit", "Classes alternate, so Next Fit opens a bin for every item.")
            }
            Self::FirstFitWorst => (
                "Proposition 2: First, Best Fit",
                "One item of class 3 and its setup fill the rest of each new bin.",
            ),
            Self::Tight => ("The tight family", "Every class fills just over half a bin, so nothing merges."),
            Self::SplitPays => {
                ("Splitting a class pays", "A second setup costs less than the bin that it saves.")
            }
            Self::Proof => {
                ("Slack in the proof", "FFD wastes a bin on class 1, and one final bin is under half full.")
            }
            Self::Random => {
                ("Random", "The same seed always gives the same items. A setup’s cost grows with its weight.")
            }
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

    /// The sizes that a clicker grows a worst case through. Its plot reaches the last of them.
    pub(crate) fn milestones(self) -> &'static [u32] {
        match self {
            Self::NextFitWorst | Self::FirstFitWorst => &[12, 24, 36, 60],
            Self::Tight => &[3, 5, 10, 20],
            _ => &[],
        }
    }

    /// Whether it is a family that makes some algorithm do badly.
    pub(crate) fn is_worst_case(self) -> bool {
        !self.milestones().is_empty()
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
