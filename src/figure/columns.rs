//! Which bins are drawn, and which fold to ⋯.

use super::Panel;
use crate::model::Instance;
use crate::solver::Snapshot;

/// A run of like bins keeps its first two and its last, so a shorter one would hide too little.
const SHORTEST_FOLDED_RUN: usize = 5;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Column {
    Bin(u32),
    /// So many bins left out.
    Gap(usize),
}

/// How many columns a packing takes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Reserve {
    pub(super) unfolded: usize,
    pub(super) folded: usize,
}

impl Reserve {
    pub(crate) fn of(instance: &Instance, snapshot: Snapshot) -> Self {
        let panel = Panel::from(snapshot);
        let columns = every_bin(&panel);
        Self { unfolded: columns.len(), folded: fold_like_bins(instance, &panel, &columns).len() }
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
            let size = |column: &Column| if let Column::Gap(count) = *column { count } else { 1 };
            shown.push(Column::Gap(stretch.iter().map(size).sum()));
        }
    }
    shown
}

/// Bins are alike when their blocks have the same heights, whatever their classes.
pub(super) fn fold_like_bins(instance: &Instance, panel: &Panel, columns: &[Column]) -> Vec<Column> {
    let heights = |column: &Column| {
        let items = if let Column::Bin(bin) = *column { panel.snapshot.bin(bin) } else { &[] };
        items
            .iter()
            .map(|&item| instance.item(item))
            .map(|item| (item.weight, instance.class(item.class).setup_weight))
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

/// At most `budget` columns: those nearest to the two ends and to the bins in focus.
pub(super) fn elide(panel: &Panel, columns: Vec<Column>, budget: usize) -> Vec<Column> {
    if columns.len() <= budget {
        return columns;
    }
    let last = columns.len() - 1;
    let mut kept: Vec<usize> = (0..=last).filter(|&position| is_focused(panel, columns[position])).collect();
    // A merge has nothing to do with its bins' neighbours, and without them the picture holds still.
    let mut anchors = if panel.focus.merge.is_some() { Vec::new() } else { kept.clone() };
    // While items are placed, the bins near the focus matter more than any but the first two.
    let from_start = if anchors.is_empty() { budget } else { 1 };
    anchors.push(last);
    let nearby = |distance: usize| {
        let around = move |&anchor: &usize| [anchor.saturating_sub(distance), last.min(anchor + distance)];
        [distance.min(from_start)].into_iter().chain(anchors.iter().flat_map(around))
    };
    for position in (0..budget).flat_map(nearby) {
        let mut trial = kept.clone();
        if let Err(index) = trial.binary_search(&position) {
            trial.insert(index, position);
        }
        let inner_gaps = trial.windows(2).filter(|pair| pair[1] > pair[0] + 1).count();
        if trial.len() + inner_gaps + usize::from(trial[0] > 0) + usize::from(trial[trial.len() - 1] < last)
            <= budget
        {
            kept = trial;
        }
    }
    let mut keep = vec![false; columns.len()];
    kept.into_iter().for_each(|position| keep[position] = true);
    hide(&columns, &keep)
}
