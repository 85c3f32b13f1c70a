//! Places panels, rows and bins.

use super::axis::Axis;
use super::bin::{BinStyle, Layers};
use super::columns::Column;
use super::grid::{CAPTION_SIZE, Grid, PANEL_GAP};
use super::markup::{self, counted};
use super::note::{NOTE_SIZE, note};
use super::scene::{Anchor, Group, Id, Ink, Point, Scene, Shape, Stroke};
use super::{Figure, Panel};

const ARROW_ROOM: f32 = 34.0;
const HEAD_ROOM: f32 = 16.0;
const NUMBER_ROOM: f32 = 26.0;
const CAPTION_ROOM: f32 = 56.0;
const NOTE_ROOM: f32 = 20.0;
const SHORTEST_BIN: f32 = 120.0;

struct Layout<'a> {
    figure: &'a Figure,
    grid: Grid,
    axis: Axis,
    style: BinStyle<'a>,
    /// The space over the first row.
    head_room: f32,
    layers: Layers,
}

impl Figure {
    /// Lays the figure out in at most `width`. `height` is that of a bin when there is one row of
    /// them; up to `max_rows` rows share it for as long as they stay legible.
    pub(crate) fn layout(&self, width: f32, height: f32, max_rows: usize) -> Scene {
        let axis = Axis::new(self, width);
        let grid = Grid::new(self, width, axis.width, max_rows);
        let rows = grid.rows as f32;
        // Panels above each other should still fit on a phone's screen together.
        let height = if grid.side_by_side || self.panels.len() == 1 { height } else { 0.8 * height };
        let bin_height =
            ((height - (rows - 1.0) * (NUMBER_ROOM + HEAD_ROOM)) / rows).max(SHORTEST_BIN).round();
        let style =
            BinStyle::new(self, ((0.74 * grid.pitch).max(grid.pitch.min(60.0) - 9.0).round(), bin_height));
        let stepping = self.panels.iter().any(|panel| panel.caption.is_none() || panel.focus.merge.is_some());
        let head_room = if stepping { ARROW_ROOM } else { HEAD_ROOM };
        Layout { figure: self, grid, axis, style, head_room, layers: Layers::default() }.finish(width)
    }
}

impl Layout<'_> {
    fn row_pitch(&self) -> f32 {
        self.style.size.1 + NUMBER_ROOM + HEAD_ROOM
    }

    fn rows_of(&self, panel: usize) -> usize {
        match self.grid.side_by_side || self.figure.panels.len() == 1 {
            true => self.grid.rows,
            false => self.grid.columns[panel].len().div_ceil(self.grid.per_row[panel]).max(1),
        }
    }

    fn finish(mut self, most_width: f32) -> Scene {
        let figure = self.figure;
        let width = self.grid.width();
        let (mut left, mut top, mut height) = (0.0, 0.0, 0.0);
        for (index, panel) in figure.panels.iter().enumerate() {
            let room = if self.grid.side_by_side { self.grid.panel_width(index) } else { width };
            let axis_x = left + (room - self.grid.drawing_width(index)) / 2.0 + self.axis.width;
            self.draw_panel(index, panel, (axis_x.round(), top + self.head_room));
            height = top + self.head_room - HEAD_ROOM + self.rows_of(index) as f32 * self.row_pitch();
            if let Some(caption) = &panel.caption {
                let lines = [(&caption.title, 20.0), (&caption.detail, 41.0)].map(|(text, y)| {
                    let size = CAPTION_SIZE * (room / markup::width(text, CAPTION_SIZE)).min(1.0);
                    let half = markup::width(text, size) / 2.0;
                    // Under the middle of the bins, unless that would leave the panel.
                    let x = ((room + self.axis.width) / 2.0).min(room - half);
                    Shape::text((x, y), size, Anchor::Middle, Ink::Page, text)
                });
                self.layers.back.push(Group::scenery((left, height), lines.into()));
                height += CAPTION_ROOM;
            }
            if self.grid.side_by_side { left += room + PANEL_GAP } else { top = height }
        }

        let Layers { back, blocks, front, unlabelled } = self.layers;
        let groups = [back, blocks, front].into_iter().flatten().collect();
        let mut scene = Scene {
            width: self.grid.width().ceil(),
            height: height + NOTE_ROOM,
            description: figure.description(),
            groups,
        };
        // A family's sizes are in its formulas.
        if let Some(text) =
            note(&figure.instance, &unlabelled, most_width).filter(|_| figure.marks.is_empty())
        {
            let margin = ((markup::width(&text, NOTE_SIZE) - scene.width) / 2.0).max(0.0).floor();
            scene = scene.with_margin(margin);
            let line = Shape::text((0.0, NOTE_ROOM / 2.0), NOTE_SIZE, Anchor::Middle, Ink::Page, text);
            scene.groups.push(Group::scenery((scene.width / 2.0, height), vec![line]));
        }
        scene
    }

    /// `origin` is the top of the first row's axis.
    fn draw_panel(&mut self, index: usize, panel: &Panel, origin: Point) {
        let columns = std::mem::take(&mut self.grid.columns[index]);
        let (pitch, per_row) = (self.grid.pitch, self.grid.per_row[index]);
        let (bin_width, bin_height) = self.style.size;
        let length = per_row as f32 * pitch - 2.0;
        let caption_size = self.bin_caption_size(&columns);
        let mut tops = Vec::new();
        let no_bins: &[Column] = &[];
        for (row_index, row) in
            columns.chunks(per_row).chain(columns.is_empty().then_some(no_bins)).enumerate()
        {
            let y = origin.1 + row_index as f32 * self.row_pitch();
            let mut scenery = self.axis.draw(self.figure, panel, row, &self.style, length);
            let under = |x, size, anchor, text: String| {
                Shape::text((x, bin_height + 16.0), size, anchor, Ink::Page, text)
            };
            scenery.extend(caption_size.is_none().then(|| under(-2.0, 12.0, Anchor::End, "bin".into())));
            let mut gaps = Vec::new();
            for (position, &column) in row.iter().enumerate() {
                let centre = (position as f32 + 0.5) * pitch + 2.0;
                match column {
                    Column::Bin(bin) => {
                        self.style.draw(
                            panel,
                            bin,
                            ((origin.0 + centre - bin_width / 2.0).round(), y),
                            &mut self.layers,
                        );
                        tops.push((bin, (origin.0 + centre, y)));
                        let text = match (panel.spare == Some(bin), caption_size) {
                            (true, _) => "new".to_owned(),
                            (_, Some(_)) => format!("bin {}", bin + 1),
                            (_, None) => (bin + 1).to_string(),
                        };
                        let size = caption_size.unwrap_or(if bin < 9999 { 12.0 } else { 10.0 });
                        let caption = under(bin_width / 2.0, size, Anchor::Middle, text);
                        self.layers.back.last_mut().expect("the bin was just drawn").shapes.push(caption);
                    }
                    Column::Gap(count) => {
                        let dots = Shape::dots((centre, 0.56 * bin_height), (6.0, 0.0), Ink::Page).into();
                        gaps.push(Group {
                            id: Id::Gap,
                            tooltip: format!("{} not drawn", counted(count, "bin")),
                            ..Group::scenery((origin.0, y), dots)
                        });
                    }
                }
            }
            self.layers.back.insert(0, Group::scenery((origin.0, y), scenery));
            self.layers.back.extend(gaps);
            if self.figure.half_line {
                let line = Shape::Line { from: (0.0, 0.0), to: (length, 0.0), stroke: Stroke::Guide };
                // Behind the blocks, which draw their own part of it where that crosses no label.
                self.layers.back.push(Group::scenery((origin.0, y + bin_height / 2.0), vec![line]));
            }
        }
        let top_of = |wanted| tops.iter().find(|&&(bin, _)| bin == wanted).map(|&(_, top)| top);
        let ends = panel.focus.merge.and_then(|(from, into)| top_of(from).zip(top_of(into)));
        self.layers
            .front
            .extend(ends.map(|(from, to)| Group::scenery((0.0, 0.0), merge_arrow(from, to, origin.1))));
        self.grid.columns[index] = columns;
    }

    /// `None` if only the numbers fit.
    fn bin_caption_size(&self, columns: &[Column]) -> Option<f32> {
        let last = columns
            .iter()
            .rev()
            .find_map(|column| if let Column::Bin(bin) = column { Some(bin + 1) } else { None });
        let longest = format!("bin {}", last.unwrap_or(1));
        [15.0, 13.5, 12.0].into_iter().find(|&size| markup::width(&longest, size) <= self.grid.pitch - 5.0)
    }
}

/// From the top of one bin to the top of another. Between rows a curve would cross bins, so there
/// one short arrow leaves the first bin and another enters the second.
fn merge_arrow(from: Point, to: Point, first_row: f32) -> Vec<Shape> {
    let (from, to) = ((from.0, from.1 - 4.0), (to.0, to.1 - 4.0));
    if from.1 == to.1 {
        let rise = if from.1 < first_row { 54.0_f32.min(24.0 + 0.12 * (from.0 - to.0).abs()) } else { 20.0 };
        return vec![Shape::Arrow { from, control: (from.0.midpoint(to.0), from.1 - rise), to }];
    }
    let stub = |from: Point, to: Point| Shape::Arrow { from, control: (from.0, from.1.midpoint(to.1)), to };
    vec![stub((from.0, from.1 + 2.0), (from.0, from.1 - 12.0)), stub((to.0, to.1 - 12.0), (to.0, to.1 + 2.0))]
}
