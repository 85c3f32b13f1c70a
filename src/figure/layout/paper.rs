//! A figure for a file. It has a width, and grows downwards until it holds every bin.

use super::one_line::{Lines, WIDEST_PITCH, most_slots};
use super::painter::{ARROW_ROOM, CAPTION_ROOM, HEAD_ROOM, HEADING_ROOM, NUMBER_ROOM, Painter, Row};
use super::screen::Viewpoint;
use crate::figure::{Figure, Scene};

/// In a panel. A longer figure is past what pdflatex, and a browser's canvas, can hold.
pub(crate) const MOST_BINS_ON_PAPER: usize = 1000;
const WIDTH: f32 = 860.0;
const MARGIN: f32 = 10.0;
/// The height of a bin in one row, and in several.
const BIN_HEIGHT: f32 = 300.0;
const WRAPPED_BIN_HEIGHT: f32 = 150.0;
/// Wrapped bins have room for a weight of four digits.
const WRAPPED_PITCH: f32 = 42.0;
/// The height of the screen's view, which stands in past the limit.
const OVERVIEW_HEIGHT: f32 = 460.0;

impl Figure {
    /// Like bins fold to ⋯, unless `every_bin`. Also returns whether the bins were past the limit, and are drawn thin.
    pub(crate) fn on_paper(&self, every_bin: bool) -> (Scene, bool) {
        let lines = Lines::new(self, !every_bin);
        let is_past_limit = most_slots(&lines.folded) > MOST_BINS_ON_PAPER;
        let scene = match is_past_limit {
            true => self.on_screen((WIDTH, OVERVIEW_HEIGHT), Viewpoint::default()),
            false => self.in_one_row(&lines).unwrap_or_else(|| self.wrapped(&lines)),
        };
        (scene.with_margin(MARGIN), is_past_limit)
    }

    fn in_one_row(&self, lines: &Lines) -> Option<Scene> {
        let mut painter = Painter::new(self, WIDTH);
        let (lines, pitch) = lines.fitting(|lines| painter.pitch_side_by_side(lines))?;
        let has_captions = self.panels.iter().any(|panel| panel.caption.is_some());
        let (over, under) = if has_captions { (HEAD_ROOM, CAPTION_ROOM) } else { (ARROW_ROOM, 0.0) };
        let pitch = if has_captions { pitch.min(0.75 * WIDEST_PITCH) } else { pitch };
        let used = painter.side_by_side(lines, pitch, over, BIN_HEIGHT);
        let note_room = painter.note_room(BIN_HEIGHT);
        let scene = painter.finish(over + BIN_HEIGHT + NUMBER_ROOM + under + note_room, note_room);
        // A note may be wider than the bins.
        let unused = if note_room > 0.0 { 0.0 } else { ((WIDTH - used) / 2.0).floor() };
        Some(scene.with_margin(-unused))
    }

    fn wrapped(&self, lines: &Lines) -> Scene {
        let mut painter = Painter::new(self, WIDTH);
        let room = WIDTH - painter.axis.width;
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
