//! How the panels' columns share the width.

use super::columns::{self, Column};
use super::{Figure, markup};

pub(super) const CAPTION_SIZE: f32 = 16.0;
pub(super) const PANEL_GAP: f32 = 20.0;
/// Distances from one bin to the next.
const WIDEST_PITCH: f32 = 116.0;
const ROOMY_PITCH: f32 = 56.0;
const COMFORTABLE_PITCH: f32 = 50.0;
const NARROWEST_PITCH: f32 = 34.0;
const SIDE_BY_SIDE_FROM: f32 = 540.0;

pub(super) struct Grid {
    /// For each panel.
    pub columns: Vec<Vec<Column>>,
    pub per_row: Vec<usize>,
    pub rows: usize,
    pub pitch: f32,
    pub side_by_side: bool,
    axis_width: f32,
    caption_widths: Vec<f32>,
}

impl Grid {
    /// Folds like bins if they crowd one row, then wraps them into rows, then leaves some out.
    pub(super) fn new(figure: &Figure, width: f32, axis_width: f32, max_rows: usize) -> Self {
        let panels = &figure.panels;
        let caption_width = |caption: &super::Caption| {
            markup::width(&caption.title, CAPTION_SIZE).max(markup::width(&caption.detail, CAPTION_SIZE))
        };
        let mut grid = Self {
            columns: panels.iter().map(columns::every_bin).collect(),
            per_row: Vec::new(),
            rows: 1,
            pitch: COMFORTABLE_PITCH,
            side_by_side: width >= SIDE_BY_SIDE_FROM,
            axis_width,
            caption_widths: panels
                .iter()
                .map(|panel| panel.caption.as_ref().map_or(0.0, caption_width).min(width))
                .collect(),
        };
        grid.per_row = panels
            .iter()
            .zip(&grid.columns)
            .map(|(panel, all)| all.len().max(panel.reserve.unfolded).max(1))
            .collect();
        if grid.width() > width {
            for (index, panel) in panels.iter().enumerate() {
                grid.columns[index] = columns::fold_like_bins(&figure.instance, panel, &grid.columns[index]);
                grid.per_row[index] = grid.columns[index].len().max(panel.reserve.folded).max(1);
            }
        }

        grid.pitch = NARROWEST_PITCH;
        let needed = grid.per_row.clone();
        while grid.width() > width && grid.rows < max_rows {
            grid.rows += 1;
            grid.per_row = needed.iter().map(|count| count.div_ceil(grid.rows)).collect();
        }
        // On a screen, if bins must be left out anyway, a few legible ones say more than many slivers.
        if grid.width() > width && max_rows <= 2 {
            grid.rows = 1;
            grid.pitch = if width >= 2.0 * SIDE_BY_SIDE_FROM || (grid.side_by_side && panels.len() == 1) {
                ROOMY_PITCH
            } else {
                NARROWEST_PITCH
            };
        }
        let mut most = (width / NARROWEST_PITCH) as usize;
        while grid.width() > width && most > 3 {
            grid.per_row.iter_mut().for_each(|count| *count = most.min(*count));
            most -= 1;
        }
        for (index, panel) in panels.iter().enumerate() {
            let all = std::mem::take(&mut grid.columns[index]);
            grid.columns[index] = columns::elide(panel, all, grid.per_row[index] * grid.rows);
            grid.per_row[index] = grid.per_row[index].max(grid.columns[index].len().div_ceil(grid.rows));
        }

        grid.pitch = if panels.len() > 1 { 0.75 * WIDEST_PITCH } else { WIDEST_PITCH };
        while grid.width() > width && grid.pitch > 20.0 {
            grid.pitch -= 1.0;
        }
        grid
    }

    /// The axis and the bins.
    pub(super) fn drawing_width(&self, panel: usize) -> f32 {
        self.axis_width + self.per_row[panel] as f32 * self.pitch
    }

    pub(super) fn panel_width(&self, panel: usize) -> f32 {
        self.drawing_width(panel).max(self.caption_widths[panel])
    }

    pub(super) fn width(&self) -> f32 {
        let widths = (0..self.per_row.len()).map(|panel| self.panel_width(panel));
        widths
            .reduce(|one, next| if self.side_by_side { one + PANEL_GAP + next } else { one.max(next) })
            .unwrap_or(0.0)
    }
}
