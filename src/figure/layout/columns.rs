//! Which bins are drawn, and which fold to ⋯.

use crate::figure::Panel;
use crate::model::{Instance, Item};
use crate::solver::Trace;

/// A run of like bins keeps its first two and its last, so a shorter one would hide too little.
const SHORTEST_FOLDED_RUN: usize = 5;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Column {
    Bin(u32),
    /// So many bins like their neighbours.
    Gap(usize),
}

impl Column {
    pub(super) fn bin(self) -> Option<u32> {
        if let Self::Bin(bin) = self { Some(bin) } else { None }
    }
}

/// The room that a run takes at its widest.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Reserve {
    pub(super) unfolded: usize,
    pub(super) folded: usize,
    pub(super) has_merges: bool,
}

impl Reserve {
    pub(crate) fn of(instance: &Instance, trace: &Trace) -> Self {
        let panel = Panel::from(trace.snapshot(trace.placements()));
        let columns = every_bin(&panel);
        Self {
            unfolded: columns.len(),
            folded: fold_like_bins(instance, &panel, &columns, true).len(),
            has_merges: trace.placements() < trace.steps.len(),
        }
    }
}

pub(super) fn every_bin(panel: &Panel) -> Vec<Column> {
    let mut bins: Vec<u32> = panel.snapshot.open_bins().map(|(bin, _)| bin).collect();
    for &bin in panel.focus.bins.iter().chain(&panel.spare) {
        if let Err(position) = bins.binary_search(&bin) {
            bins.insert(position, bin);
        }
    }
    bins.into_iter().map(Column::Bin).collect()
}

fn is_focused(panel: &Panel, column: Column) -> bool {
    matches!(column, Column::Bin(bin) if panel.focus.bins.contains(&bin))
}

/// Replaces each stretch of columns that are not kept by one gap. A gap takes a column, so a lone bin stays.
fn hide(columns: &[Column], keep: &[bool]) -> Vec<Column> {
    let mut shown = Vec::new();
    let mut start = 0;
    for run in keep.chunk_by(|one, next| one == next) {
        let stretch = &columns[start..start + run.len()];
        start += run.len();
        if run[0] || run.len() == 1 {
            shown.extend(stretch);
        } else {
            shown.push(Column::Gap(stretch.len()));
        }
    }
    shown
}

/// Bins are alike when their blocks have the same heights and classes. The bins of a family repeat with
/// `any_class`, as in the paper.
pub(super) fn fold_like_bins(
    instance: &Instance,
    panel: &Panel,
    columns: &[Column],
    any_class: bool,
) -> Vec<Column> {
    let heights = |column: &Column| {
        let items = column.bin().map_or(&[][..], |bin| panel.snapshot.bin(bin));
        items.iter().map(move |&item| {
            let Item { class, weight } = instance.item(item);
            (weight, instance.class(class).setup_weight, (!any_class).then_some(class))
        })
    };
    let mut keep = Vec::with_capacity(columns.len());
    for run in columns.chunk_by(|one, next| heights(one).eq(heights(next))) {
        let shows =
            |position: usize| run.len() < SHORTEST_FOLDED_RUN || position < 2 || position == run.len() - 1;
        keep.extend(
            run.iter().enumerate().map(|(position, &column)| shows(position) || is_focused(panel, column)),
        );
    }
    hide(columns, &keep)
}
