//! A figure for a file. It has a width, and grows downwards until it holds every bin.

use super::one_line::{Lines, WIDEST_PITCH, most_slots};
use super::painter::{ARROW_ROOM, HEAD_ROOM, HEADING_ROOM, NUMBER_ROOM, Painter, Row};
use super::screen::Viewpoint;
use crate::figure::{Figure, Scene};

/// In a panel. A longer figure is past what pdflatex, and a browser's canvas, can hold.
pub(crate) const MOST_BINS_ON_PAPER: usize = 1000;
/// The usual width of a figure with its margins, and the least that it is laid out for.
pub(crate) const PAPER_WIDTH: f32 = 880.0;
pub(crate) const NARROWEST_PAPER: f32 = 440.0;
const MARGIN: f32 = 10.0;
/// The height of a bin in one row, for each pixel of the width. A figure then fits a slide's frame under its title.
const BIN_HEIGHT_SHARE: f32 = 0.35;
const WRAPPED_BIN_HEIGHT: f32 = 150.0;
/// Wrapped bins have room for a weight of four digits.
const WRAPPED_PITCH: f32 = 42.0;
/// The height of the screen's view, which stands in past the limit.
const OVERVIEW_HEIGHT: f32 = 460.0;

impl Figure {
    /// Like bins fold to ⋯, unless `every_bin`. Also returns whether the bins were past the limit, and are drawn thin.
    pub(crate) fn on_paper(&self, every_bin: bool, width: f32) -> (Scene, bool) {
        let width = width - 2.0 * MARGIN;
        let lines = Lines::new(self, !every_bin);
        let is_past_limit = most_slots(&lines.folded) > MOST_BINS_ON_PAPER;
        let scene = match is_past_limit {
            true => self.on_screen((width, OVERVIEW_HEIGHT), Viewpoint::default()),
            false => self.in_one_row(&lines, width).unwrap_or_else(|| self.wrapped(&lines, width)),
        };
        (scene.with_margin(MARGIN), is_past_limit)
    }

    fn in_one_row(&self, lines: &Lines, width: f32) -> Option<Scene> {
        let mut painter = Painter::new(self, width);
        let (lines, pitch) = lines.fitting(|lines| painter.pitch_side_by_side(lines))?;
        let (over, under) = painter.margins();
        let pitch = if lines.len() > 1 { pitch.min(0.75 * WIDEST_PITCH) } else { pitch };
        let bin_height = (BIN_HEIGHT_SHARE * width / 10.0).round() * 10.0;
        let used = painter.side_by_side(lines, pitch, over, bin_height);
        let note_room = painter.note_room(bin_height);
        let scene = painter.finish(over + bin_height + under + note_room, note_room);
        // A note may be wider than the bins.
        let unused = if note_room > 0.0 { 0.0 } else { ((width - used) / 2.0).floor() };
        Some(scene.with_margin(-unused))
    }

    fn wrapped(&self, lines: &Lines, width: f32) -> Scene {
        let mut painter = Painter::new(self, width);
        let room = width - painter.axis.width;
        let longest = most_slots(&lines.folded);
        let rows = longest.div_ceil((room / WRAPPED_PITCH) as usize);
        let slots = longest.div_ceil(rows);
        let pitch = (room / slots as f32).floor().min(WIDEST_PITCH);
        let mut top = 0.0;
        for (panel, line) in lines.folded.iter().enumerate() {
            if self.panels[panel].caption.is_some() {
                painter.heading(panel, top);
                top += HEADING_ROOM;
            }
            for columns in line.columns.chunks(slots) {
                top += if self.panels[panel].focus.merge.is_some() { ARROW_ROOM } else { HEAD_ROOM };
                let origin = (painter.axis.width.round(), top);
                painter.row(&Row { panel, origin, height: WRAPPED_BIN_HEIGHT, pitch, slots, columns });
                top += WRAPPED_BIN_HEIGHT + NUMBER_ROOM;
            }
        }
        let note_room = painter.note_room(WRAPPED_BIN_HEIGHT);
        painter.finish(top + note_room, note_room)
    }
}
