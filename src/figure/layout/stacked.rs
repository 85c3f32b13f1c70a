//! Two panels above each other at one pitch, so that the bins that one of them saves can be seen.

use super::one_line::{Lines, most_slots};
use super::painter::{
    CAPTION_SIZE, HEAD_ROOM, HEADING_ROOM, LOWEST_BIN, NUMBER_ROOM, NUMBER_SIZE, Painter, Row,
};
use crate::figure::Area;
use crate::figure::markup::{self, counted};
use crate::figure::scene::{Anchor, Fill, Group, Ink, Shape, Stroke};
use crate::figure::thin::Strip;
use crate::model::grouped;

/// The width of "bin 100,000".
const SHORTEST_NUMBERED_ROW: f32 = 60.0;

pub(super) fn draw(painter: &mut Painter, lines: &Lines, height: f32) {
    let width = painter.scene.width - painter.axis.width;
    let fitting = lines.fitting(|lines| width / most_slots(lines) as f32);
    let chosen = fitting.map_or(&lines.unfolded[..], |(lines, _)| lines);
    let slots = most_slots(chosen);
    let panels = &painter.figure.panels;
    // Lengths say nothing where bins are folded, were merged away, or are still to come.
    let is_to_scale = panels.iter().zip(chosen).all(|(panel, line)| panel.snapshot.bins.len() == line.slots);
    let bin_numbers = panels.iter().map(|panel| panel.snapshot.bins.len()).max().unwrap_or(slots);
    // A merge's arrow stays under the heading.
    painter.arrow_room = HEAD_ROOM + 4.0;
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

impl Painter<'_> {
    /// A whole panel in thin bins, with its axis and the numbers of its first and last bin.
    fn thin_row(&mut self, panel: usize, area: Area, slots: usize) {
        let area = self.axis(panel, &[], area);
        let strip = Strip { figure: self.figure, panel, area: area.grown((-2.0, 0.0)), slots };
        strip.draw(&mut self.layers.back, &mut self.scene.places);
        self.half_line(area);
        let count = self.figure.panels[panel].snapshot.bins.len() as u32;
        let bins = strip.span(0..count);
        let font = self.figure.font(NUMBER_SIZE);
        let under = |x: f32, anchor, bin: u32| {
            let text = format!("bin {}", grouped(bin.into()));
            Shape::text((x, bins.size.1 + 12.0), font, anchor, Ink::Page, text)
        };
        let last = under(bins.size.0.max(SHORTEST_NUMBERED_ROW), Anchor::End, count);
        let first = (bins.size.0 > 2.0 * SHORTEST_NUMBERED_ROW).then(|| under(0.0, Anchor::Start, 1));
        self.layers.back.push(Group::scenery(bins.at, first.into_iter().chain([last]).collect()));
    }

    /// Outlines the room that a panel's bins leave, where the other panel has more of them.
    fn saved_bins(&mut self, row: Area, count: usize, slots: usize) {
        let width = row.size.0 * count as f32 / slots as f32 - 2.0;
        let height = (row.size.1 * self.height_share).round();
        let outline = Shape::Rect {
            at: (-width, -height),
            size: (width, height),
            fill: Fill::None,
            stroke: Stroke::Dashed,
        };
        let text = format!("{} saved", counted(count, "bin"));
        let words = if markup::width(&text, CAPTION_SIZE) < width {
            Shape::text((-width / 2.0, -height / 2.0), CAPTION_SIZE, Anchor::Middle, Ink::Page, text)
        } else {
            Shape::text((0.0, -height - 8.0), self.figure.font(NUMBER_SIZE), Anchor::End, Ink::Page, text)
        };
        let corner = (row.at.0 + row.size.0 - 1.0, row.at.1 + row.size.1);
        self.layers.back.push(Group::scenery(corner, vec![outline, words]));
    }
}
