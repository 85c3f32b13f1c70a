//! What one relaxation hands on, so that a similar one starts near its end.

use std::collections::BTreeMap;

use super::layout::Layout;
use crate::exact::count::Count;
use crate::exact::problem::Pattern;

#[derive(Clone, Copy)]
pub(super) struct RowState {
    pub dual: f64,
    /// Whether its surplus is basic.
    pub is_loose: bool,
}

/// Any start is valid for any task on the same problem. A poor one only costs pivots.
#[derive(Default)]
pub(in crate::exact) struct Start {
    /// The basic ones first.
    pub(super) columns: Vec<Pattern>,
    pub(super) basic_columns: usize,
    /// For each kind, with the dual of one item. Empty if no relaxation has been solved.
    pub(super) kinds: Vec<RowState>,
    pub(super) was_pooled: bool,
    pub(super) overshoot: f64,
    /// The rows that were tight, by count and sign, with their duals.
    pub(super) rows: BTreeMap<(Count, i32), RowState>,
}

impl From<Vec<Pattern>> for Start {
    fn from(columns: Vec<Pattern>) -> Self {
        Self { columns, ..Self::default() }
    }
}

impl Start {
    pub(super) fn new(layout: &Layout, columns: Vec<Pattern>, basic_columns: usize, states: &[RowState]) -> Self {
        let of_kind = |kind: usize| match layout.row_of_kind(kind) {
            Some(row) => RowState { dual: states[row].dual * layout.entry_of_kind(kind), ..states[row] },
            None => RowState { dual: 0.0, is_loose: true },
        };
        let rows = layout.rows.iter().zip(&states[layout.covering_rows()..]);
        let tight = rows.filter(|(_, state)| !state.is_loose || state.dual > 0.0);
        Self {
            columns,
            basic_columns,
            was_pooled: false,
 overshoot: 0.0,
            kinds: (0..layout.demands.len()).map(of_kind).collect(),
            rows: tight.map(|(row, state)| ((row.count.clone(), row.sign), *state)).collect(),
        }
    }

    /// How each row of another layout stood. `None` for a cold start.
    pub(super) fn states(&self, layout: &Layout) -> Option<Vec<RowState>> {
        if self.kinds.is_empty() {
            return None;
        }
        let covering = layout.covering.iter().map(|&(kind, _)| RowState {
            dual: self.kinds[kind].dual / layout.entry_of_kind(kind),
            ..self.kinds[kind]
        });
        let rows = layout.rows.iter().map(|row| {
self.rows.get(&(row.count.clone(), row.sign)).copied().unwrap_or(RowState { dual: 0.0, is_loose: true })
        });
        Some(covering.chain(rows).collect())
    }

    /// Roughly, counting the patterns as shared with other starts.
    pub(in crate::exact) fn bytes(&self) -> usize {
        32 * self.columns.len() + size_of_val(&self.kinds[..]) + 64 * self.rows.len()
    }
}
