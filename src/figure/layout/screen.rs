//! A figure in a room of a given size, with every bin in sight.

use super::one_line::{Lines, most_slots};
use super::painter::{ARROW_ROOM, CAPTION_ROOM, HEAD_ROOM, HEADING_ROOM, NUMBER_ROOM, Painter, Row};
use super::window;
use crate::figure::scene::{Point, Scene};
use crate::figure::{Area, Figure};

/// A room that is too low overflows, rather than draw bins lower than this.
pub(super) const LOWEST_BIN: f32 = 40.0;

/// How someone is looking at a figure.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Viewpoint {
    /// Where the window starts. Without it, the window follows the step.
    pub first_bin: Option<u32>,
    /// Whether they slid the window themselves. The bins of the step may then leave it.
    pub is_browsing: bool,
    /// An item whose bin stays in the window.
    pub watched_item: Option<u32>,
    /// While the capacity is dragged, what it was at first. The scale holds still, so the rim follows the pointer.
    pub held_capacity: Option<u32>,
}

impl Figure {
    /// The scene has exactly the size of the room.
    pub(crate) fn on_screen(&self, (width, height): Point, viewpoint: Viewpoint) -> Scene {
        let mut painter = Painter::new(self, width);
        if let Some(held) = viewpoint.held_capacity {
            painter.height_share = (self.instance.capacity() as f32 / held as f32).min(1.0);
        }
        let lines = Lines::new(self, true);
        let is_pair = self.panels.len() > 1;
        let (over, under) =
            if is_pair { (HEAD_ROOM, NUMBER_ROOM + CAPTION_ROOM) } else { (ARROW_ROOM, NUMBER_ROOM) };
        let fitting = lines.fitting(|lines| painter.pitch_side_by_side(lines));
        // A strip, or a second row, takes up to half of the height.
        let note_room =
            painter.note_room((height - over - under) / if fitting.is_some() { 1.0 } else { 2.0 });
        let bottom = height - note_room;
        match fitting {
            Some((lines, pitch)) => {
                painter.side_by_side(lines, pitch, over, (bottom - over - under).max(LOWEST_BIN));
            }
            None if is_pair => stacked(&mut painter, &lines, bottom),
            None => window::draw(&mut painter, &lines.unfolded[0], bottom, viewpoint),
        }
        painter.finish(height, note_room)
    }
}

/// Two panels above each other at one pitch, so that the bins that one of them saves can be seen.
fn stacked(painter: &mut Painter, lines: &Lines, height: f32) {
    let width = painter.scene.width - painter.axis.width;
    let fitting = lines.fitting(|lines| width / most_slots(lines) as f32);
    let chosen = fitting.map_or(&lines.unfolded[..], |(lines, _)| lines);
    let slots = most_slots(chosen);
    let panels = &painter.figure.panels;
    // Bins that are folded, or were merged away, have no column, and then lengths say nothing.
    let is_to_scale =
        panels.iter().zip(chosen).all(|(panel, line)| panel.snapshot.bins.len() == line.columns.len());
    let bin_numbers = panels.iter().map(|panel| panel.snapshot.bins.len()).max().unwrap_or(slots);
    let panel_height = height / chosen.len() as f32;
    let bin_height = (panel_height - HEADING_ROOM - HEAD_ROOM - NUMBER_ROOM).max(LOWEST_BIN).floor();
    for (panel, line) in chosen.iter().enumerate() {
        let top = (panel as f32 * panel_height).round();
        painter.heading(panel, top);
        let origin = (painter.axis.width.round(), top + HEADING_ROOM + HEAD_ROOM);
        let mut area = Area { at: origin, size: (width - 1.0, bin_height) };
        match fitting {
            Some((_, pitch)) => {
                area.size.0 = slots as f32 * pitch;
                painter.row(&Row { panel, origin, height: bin_height, pitch, slots, columns: &line.columns });
            }
            None => painter.thin_row(panel, area, bin_numbers),
        }
        if is_to_scale && line.slots < slots {
            painter.saved_bins(area, slots - line.slots, slots);
        }
    }
}
