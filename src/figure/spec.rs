//! What to draw.

use super::Reserve;
use super::markup::counted;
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
}

impl From<Snapshot> for Panel {
    fn from(snapshot: Snapshot) -> Self {
        Self { snapshot, focus: Focus::default(), caption: None, reserve: Reserve::default(), spare: None }
    }
}

/// One or two panels on one scale.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Figure {
    pub instance: std::rc::Rc<Instance>,
    pub panels: Vec<Panel>,
    pub labels: Labels,
    /// A family's heights with their formulas, the most important first.
    pub marks: Vec<(u32, &'static str)>,
    /// Whether to draw the line at d/2.
    pub half_line: bool,
}

impl Figure {
    /// A family is drawn as in the paper, with bins that differ only in class folded together.
    pub(super) fn is_family(&self) -> bool {
        !self.marks.is_empty()
    }

    /// Whether its heights are formulas. Where the blocks have their weights, the axis has numbers too.
    pub(super) fn has_formulas(&self) -> bool {
        self.is_family() && self.labels != Labels::Weights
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
