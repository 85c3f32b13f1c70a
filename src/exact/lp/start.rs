//! What one relaxation hands on, so that a similar one starts near its end.

use std::collections::BTreeMap;

use super::centre::Centre;
use super::layout::Layout;
use crate::exact::count::{Count, Row};
use crate::exact::problem::Pattern;

#[derive(Clone, Copy)]
struct RowState {
    dual: f64,
    /// Whether its surplus is basic.
    is_loose: bool,
}

/// In units.
const SKEWING_DUAL: f64 = 0.05;
const LOOSE: RowState = RowState { dual: 0.0, is_loose: true };

/// A solution to begin from.
#[derive(Clone, Default)]
pub(super) struct Basis {
    /// The basic ones first.
    pub columns: Vec<Pattern>,
    /// Of the basic ones.
    pub values: Vec<f32>,
}

/// Any start is valid for any task on the same problem. A poor one only costs pivots.
#[derive(Default)]
pub(in crate::exact) struct Start {
    pub(super) basis: Basis,
    /// How many covering rows there were. None if no relaxation has been solved.
    covering_rows: usize,
    /// For each kind, with the dual of one item.
    kinds: Vec<RowState>,
    /// The rows that were tight, by count and sign.
    rows: BTreeMap<(Count, i32), RowState>,
    /// By how much the duals' worth exceeded their bound.
    pub(super) overshoot: f64,
}

impl From<Vec<Pattern>> for Start {
    fn from(columns: Vec<Pattern>) -> Self {
        Self { basis: Basis { columns, values: Vec::new() }, ..Self::default() }
    }
}

impl Start {
    /// `is_loose` says whether a row's surplus is basic.
    pub(super) fn new(
        layout: &Layout,
        basis: Basis,
        centre: &Centre,
        is_loose: impl Fn(usize) -> bool,
    ) -> Self {
        let state = |(row, &dual): (usize, &f64)| RowState { dual, is_loose: is_loose(row) };
        let states: Vec<RowState> = centre.duals.iter().enumerate().map(state).collect();
        let of_kind = |kind: usize| match layout.row_of_kind(kind) {
            Some(row) => RowState { dual: states[row].dual * layout.entry_of_kind(kind), ..states[row] },
            None => LOOSE,
        };
        let rows = layout.rows.iter().zip(&states[layout.covering_rows()..]);
        let tight = rows.filter(|(_, state)| !state.is_loose || state.dual > 0.0);
        Self {
            basis,
            covering_rows: layout.covering_rows(),
            kinds: (0..layout.demands.len()).map(of_kind).collect(),
            rows: tight.map(|(row, state)| ((row.count.clone(), row.sign), *state)).collect(),
            overshoot: layout.worth(&centre.duals) - centre.rough_bound,
        }
    }

    /// Whether over a fifth of the layout's covering rows are new, as at first and when pooling ends.
    pub(super) fn is_cold_for(&self, layout: &Layout) -> bool {
        5 * self.covering_rows < 4 * layout.covering_rows() || self.is_skewed_for(layout)
    }

    /// Whether its duals lean on a row for the fewest bins, which the layout lacks.
    fn is_skewed_for(&self, layout: &Layout) -> bool {
        !layout.asks_for_bins
            && self.rows.get(&(Count::Bins, 1)).is_some_and(|state| state.dual > SKEWING_DUAL)
    }

    pub(super) fn duals(&self, layout: &Layout) -> Vec<f64> {
        if self.kinds.is_empty() || self.is_skewed_for(layout) {
            return layout.duals_by_weight();
        }
        self.states(layout).map(|state| state.dual).collect()
    }

    /// For a layout that it is not cold for.
    pub(super) fn loose_rows(&self, layout: &Layout) -> Vec<usize> {
        self.states(layout).enumerate().filter(|(_, state)| state.is_loose).map(|(row, _)| row).collect()
    }

    /// How each row of another layout stood.
    fn states(&self, layout: &Layout) -> impl Iterator<Item = RowState> {
        let of_covering = |&(kind, _): &(usize, f64)| RowState {
            dual: self.kinds[kind].dual / layout.entry_of_kind(kind),
            ..self.kinds[kind]
        };
        let of_row = |row: &Row| self.rows.get(&(row.count.clone(), row.sign)).copied().unwrap_or(LOOSE);
        layout.covering.iter().map(of_covering).chain(layout.rows.iter().map(of_row))
    }

    /// Roughly, with a part of the patterns, which other starts share.
    pub(in crate::exact) fn bytes(&self) -> usize {
        32 * self.basis.columns.len() + size_of_val(&self.kinds[..]) + 64 * self.rows.len()
    }
}
