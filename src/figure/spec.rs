//! What to draw.

use super::Reserve;
use super::markup::counted;
use crate::examples::{Example, Formula};
use crate::model::Instance;
use crate::solver::{Snapshot, named};

/// What is written on the blocks.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Labels {
    #[default]
    Symbols,
    Weights,
    Names,
}

named!(Labels, "kind of label", Symbols = "symbols", Weights = "weights", Names = "names");

/// What the current step is about. It is drawn bold, and never folded away.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Focus {
    /// One that holds nothing is drawn as a dashed outline.
    pub bins: Vec<u32>,
    pub item: Option<u32>,
    /// A merge as (from, into): done if the first bin is empty, else proposed.
    pub merge: Option<(u32, u32)>,
    /// The classes that both bins of the merge hold. It drops one of the two setups of each.
    pub shared_classes: Vec<u32>,
    /// Bins that a bracket over them joins.
    pub pairs: Vec<[u32; 2]>,
}

/// Two lines of markup under a panel.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Caption {
    pub title: String,
    pub detail: String,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Panel {
    pub snapshot: Snapshot,
    pub focus: Focus,
    pub caption: Option<Caption>,
    /// Room kept for bins to come, so that the picture holds still while stepping.
    pub reserve: Reserve,
    /// An empty bin that the user may open.
    pub spare: Option<u32>,
    /// In a figure for every size, the number of its last bin.
    pub last_bin: Option<Formula>,
}

impl From<Snapshot> for Panel {
    fn from(snapshot: Snapshot) -> Self {
        Self {
            snapshot,
            focus: Focus::default(),
            caption: None,
            reserve: Reserve::default(),
            spare: None,
            last_bin: None,
        }
    }
}

/// One or two panels on one scale.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Figure {
    pub instance: std::rc::Rc<Instance>,
    pub panels: Vec<Panel>,
    pub labels: Labels,
    /// The worst case that it shows, if it is one.
    pub family: Option<Example>,
    /// Whether to draw the line at d/2.
    pub half_line: bool,
    /// Whether a room reads it from far away. It then has fewer words, and none in small type.
    pub is_projected: bool,
}

/// The page enlarges a projected figure, so that this is 20 pixels on the smallest projector.
const SMALLEST_PROJECTED_FONT: f32 = 14.0;

impl Figure {
    /// A family is drawn as in the paper, with bins that differ only in class folded together.
    pub(super) fn is_family(&self) -> bool {
        self.family.is_some()
    }

    /// Its family, if its heights are formulas. A narration that a room follows has numbers, so then the axis does too.
    pub(super) fn symbolic(&self) -> Option<Example> {
        if self.labels == Labels::Weights || self.is_projected { None } else { self.family }
    }

    /// Its family, if it stands for every size of that. It then has no number that depends on the size.
    pub(super) fn general(&self) -> Option<Example> {
        if self.panels.iter().all(|panel| panel.last_bin.is_some()) { self.family } else { None }
    }

    /// The size of some type that is `usual` on a desk.
    pub(super) fn font(&self, usual: f32) -> f32 {
        if self.is_projected { usual.max(SMALLEST_PROJECTED_FONT) } else { usual }
    }

    pub(super) fn description(&self) -> String {
        let describe = |panel: &Panel| match &panel.caption {
            Some(Caption { title, detail }) => super::markup::plain(&format!("{title}: {detail}.")),
            None => format!(
                "{}, each with room for {}.",
                counted(panel.snapshot.open_bins().count(), "bin"),
                self.instance.size(self.instance.capacity()).with_unit()
            ),
        };
        self.panels.iter().map(describe).collect::<Vec<_>>().join(" ")
    }
}
