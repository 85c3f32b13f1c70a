//! Whether the bins of each panel fit in one line.

use super::columns::{self, Column};
use crate::figure::Figure;

/// Distances from one bin to the next. Below the comfortable one, like bins fold.
pub(super) const WIDEST_PITCH: f32 = 116.0;
const COMFORTABLE_PITCH: f32 = 50.0;
/// A weight of two digits still fits.
pub(super) const NARROWEST_PITCH: f32 = 26.0;

/// A panel's columns, and how many it keeps room for.
#[derive(Clone)]
pub(super) struct Line {
    pub columns: Vec<Column>,
    pub slots: usize,
}

/// Each panel's line with every bin, and with like bins folded.
pub(super) struct Lines {
    pub unfolded: Vec<Line>,
    pub folded: Vec<Line>,
    /// Like bins fold below this pitch.
    folding_pitch: f32,
}

impl Lines {
    pub(super) fn new(figure: &Figure, may_fold: bool) -> Self {
        let line = |columns: Vec<Column>, reserved: usize| Line {
            slots: columns.len().max(reserved).max(1),
            columns,
        };
        let (mut unfolded, mut folded) = (Vec::new(), Vec::new());
        for panel in &figure.panels {
            let all = line(columns::every_bin(panel), panel.reserve.unfolded);
            folded.push(if may_fold {
                let columns =
                    columns::fold_like_bins(&figure.instance, panel, &all.columns, figure.is_family());
                line(columns, panel.reserve.folded)
            } else {
                all.clone()
            });
            unfolded.push(all);
        }
        let folding_pitch = match figure.general() {
            Some(_) => f32::INFINITY,
            // A room should see the bins multiply for as long as it can.
            None if figure.is_projected => NARROWEST_PITCH,
            None => COMFORTABLE_PITCH,
        };
        Self { unfolded, folded, folding_pitch }
    }

    /// The lines to draw and their pitch, if any are legible. `pitch_of` gives the pitch at which some lines fill the room.
    pub(super) fn fitting(&self, pitch_of: impl Fn(&[Line]) -> f32) -> Option<(&[Line], f32)> {
        let lines =
            if pitch_of(&self.unfolded) >= self.folding_pitch { &self.unfolded } else { &self.folded };
        let pitch = pitch_of(lines).floor();
        (pitch >= NARROWEST_PITCH).then_some((lines, pitch.min(WIDEST_PITCH)))
    }
}

/// The slots of the longest line.
pub(super) fn most_slots(lines: &[Line]) -> usize {
    lines.iter().map(|line| line.slots).max().unwrap_or(1)
}
