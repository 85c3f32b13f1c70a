//! A figure in a room of a given size, with every bin in sight.

use super::one_line::Lines;
use super::painter::{LOWEST_BIN, Painter};
use super::{stacked, window};
use crate::figure::Figure;
use crate::figure::scene::{Point, Scene};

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
        let (over, under) = painter.margins();
        let fitting = lines.fitting(|lines| painter.pitch_side_by_side(lines));
        // A strip, or a second row, takes up to half of the height.
        let note_room =
            painter.note_room((height - over - under) / if fitting.is_some() { 1.0 } else { 2.0 });
        let bottom = height - note_room;
        match fitting {
            Some((lines, pitch)) => {
                painter.side_by_side(lines, pitch, over, (bottom - over - under).max(LOWEST_BIN));
            }
            None if is_pair => stacked::draw(&mut painter, &lines, bottom),
            None => window::draw(&mut painter, &lines.unfolded[0], bottom, viewpoint),
        }
        painter.finish(height, note_room)
    }
}
