//! Panels beside each other, each in one row with its caption under it.

use super::one_line::Line;
use super::painter::{CAPTION_SIZE, NUMBER_ROOM, Painter, Row};
use crate::figure::scene::{Anchor, Group, Ink, Point, Shape};
use crate::figure::{Caption, markup};

const PANEL_GAP: f32 = 14.0;

impl Painter<'_> {
    /// The pitch at which these lines fill the width, beside each other.
    pub(super) fn pitch_side_by_side(&self, lines: &[Line]) -> f32 {
        let panels = lines.len() as f32;
        let slots: usize = lines.iter().map(|line| line.slots).sum();
        (self.scene.width - panels * self.axis.width - (panels - 1.0) * PANEL_GAP) / slots as f32
    }

    /// Draws each line with its caption under it, and returns the width that they take in the scene's middle.
    pub(super) fn side_by_side(&mut self, lines: &[Line], pitch: f32, top: f32, height: f32) -> f32 {
        let figure = self.figure;
        let drawn = |line: &Line| self.axis.width + line.slots as f32 * pitch;
        let mut rooms: Vec<f32> = lines.iter().map(drawn).collect();
        let gaps = (lines.len() - 1) as f32 * PANEL_GAP;
        // What is spare goes to captions that are wider than their bins.
        let mut spare = self.scene.width - gaps - rooms.iter().sum::<f32>();
        for (room, panel) in rooms.iter_mut().zip(&figure.panels) {
            let lines = panel.caption.iter().flat_map(|caption| self.caption_lines(caption));
            let wanted = lines.map(|(text, size, _)| markup::width(text, size)).fold(*room, f32::max);
            let extra = (wanted - *room).min(spare).max(0.0);
            *room += extra;
            spare -= extra;
        }
        let mut left = spare / 2.0;
        for (panel, (line, room)) in lines.iter().zip(rooms).enumerate() {
            let axis_x = left + (room + self.axis.width - line.slots as f32 * pitch) / 2.0;
            let origin = (axis_x.round(), top);
            self.row(&Row { panel, origin, height, pitch, slots: line.slots, columns: &line.columns });
            if let Some(caption) = &figure.panels[panel].caption {
                self.caption(caption, (left, top + height + NUMBER_ROOM), room);
            }
            left += room + PANEL_GAP;
        }
        self.scene.width - spare
    }

    /// Each line with its size and the height of its middle.
    fn caption_lines<'a>(&self, caption: &'a Caption) -> [(&'a str, f32, f32); 2] {
        [
            (&caption.title, CAPTION_SIZE, 13.0),
            (&caption.detail, self.detail_size(), 17.0 + self.detail_size()),
        ]
    }

    fn caption(&mut self, caption: &Caption, at: Point, room: f32) {
        let lines = self.caption_lines(caption).map(|(text, size, y)| {
            let size = size * (room / markup::width(text, size)).min(1.0);
            // Under the middle of the bins, unless that would leave the panel.
            let x = ((room + self.axis.width) / 2.0).min(room - markup::width(text, size) / 2.0);
            Shape::text((x, y), size, Anchor::Middle, Ink::Page, text)
        });
        self.layers.back.push(Group::scenery(at, lines.into()));
    }
}
