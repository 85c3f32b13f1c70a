//! Draws rows and captions where a layout puts them.

use super::columns::Column;
use crate::figure::axis::Axis;
use crate::figure::bin::{BinStyle, Layers};
use crate::figure::labels::{self, Labeller};
use crate::figure::markup::{self, counted};
use crate::figure::note::{NOTE_SIZE, note};
use crate::figure::scene::{Anchor, Group, Id, Ink, Point, Scene, Shape, Stroke};
use crate::figure::stack::THINNEST_LABELLED;
use crate::figure::{Area, Caption, Detail, Figure, Place};

/// Heights of what stands over and under a row.
pub(super) const ARROW_ROOM: f32 = 30.0;
pub(super) const HEAD_ROOM: f32 = 12.0;
pub(super) const NUMBER_ROOM: f32 = 24.0;
const CAPTION_ROOM: f32 = 44.0;
pub(super) const HEADING_ROOM: f32 = 20.0;
const NOTE_ROOM: f32 = 18.0;
/// A room that is too low overflows, rather than draw bins lower than this.
pub(super) const LOWEST_BIN: f32 = 40.0;

pub(super) const CAPTION_SIZE: f32 = 16.0;
/// A room reads the number of bins before anything else.
const PROJECTED_DETAIL_SIZE: f32 = 21.0;
pub(super) const NUMBER_SIZE: f32 = 12.0;
/// From the axis to a bin that keeps the room on its right for labels.
const LABEL_INDENT: f32 = 5.0;
/// Labels beside the bins may not squeeze them to less.
const NARROWEST_BIN: f32 = 18.0;

/// Bins side by side, drawn in full.
pub(super) struct Row<'a> {
    pub panel: usize,
    /// The top of the axis.
    pub origin: Point,
    pub height: f32,
    pub pitch: f32,
    pub slots: usize,
    pub columns: &'a [Column],
}

pub(super) struct Painter<'a> {
    pub figure: &'a Figure,
    pub axis: Axis,
    /// The part of its row's height that a bin has.
    pub height_share: f32,
    /// The height over a row that the arrow of a merge may take.
    pub arrow_room: f32,
    pub layers: Layers,
    /// All but its groups.
    pub scene: Scene,
    heaviest: u32,
    lightest: u32,
}

impl<'a> Painter<'a> {
    pub(super) fn new(figure: &'a Figure, width: f32) -> Self {
        let weights = figure.instance.items().iter().map(|item| item.weight);
        Self {
            figure,
            axis: Axis::new(figure, width),
            height_share: 1.0,
            arrow_room: ARROW_ROOM,
            layers: Layers::default(),
            scene: Scene { width, description: figure.description(), ..Scene::default() },
            heaviest: weights.clone().max().unwrap_or(0),
            lightest: weights.min().unwrap_or(u32::MAX),
        }
    }

    fn is_too_thin(&self, weight: u32, bin_height: f32) -> bool {
        weight as f32 * bin_height / (self.figure.instance.capacity() as f32)
            < self.figure.font(THINNEST_LABELLED)
    }

    /// The size of a caption's second line.
    pub(super) fn detail_size(&self) -> f32 {
        if self.figure.is_projected { PROJECTED_DETAIL_SIZE } else { CAPTION_SIZE }
    }

    /// The heights over and under panels that stand side by side.
    pub(super) fn margins(&self) -> (f32, f32) {
        let panels = &self.figure.panels;
        if panels.iter().all(|panel| panel.caption.is_none()) {
            return (ARROW_ROOM, NUMBER_ROOM);
        }
        let has_arrows = panels.iter().any(|panel| panel.reserve.has_merges || panel.focus.merge.is_some());
        let under = NUMBER_ROOM + CAPTION_ROOM + self.detail_size() - CAPTION_SIZE;
        (if has_arrows { ARROW_ROOM } else { HEAD_ROOM }, under)
    }

    /// Room for the note on blocks without labels, if bins of about this height can have any.
    pub(super) fn note_room(&self, bin_height: f32) -> f32 {
        let setups = self.figure.instance.classes().iter().map(|class| class.setup_weight);
        let thinnest = setups.filter(|&weight| weight > 0).fold(self.lightest, u32::min);
        // A family's sizes are in its formulas.
        if self.is_too_thin(thinnest, bin_height) && !self.figure.is_family() { NOTE_ROOM } else { 0.0 }
    }

    /// A panel's caption in one line, for panels above each other.
    pub(super) fn heading(&mut self, panel: usize, top: f32) {
        let Some(Caption { title, detail }) = &self.figure.panels[panel].caption else { return };
        let text = format!("{title}: {detail}");
        let size = CAPTION_SIZE * (self.scene.width / markup::width(&text, CAPTION_SIZE)).min(1.0);
        let shape = Shape::text((0.0, HEADING_ROOM / 2.0), size, Anchor::Start, Ink::Page, text);
        self.layers.back.push(Group::scenery((0.0, top), vec![shape]));
    }

    /// Draws the axis of a row that takes `area` at most, and returns what its bins take.
    pub(super) fn axis(&mut self, panel: usize, bins: &[(u32, f32)], area: Area) -> Area {
        let height = (area.size.1 * self.height_share).round();
        let area = Area { at: (area.at.0, area.at.1 + area.size.1 - height), size: (area.size.0, height) };
        if self.scene.capacity_mark.1 == 0.0 {
            self.scene.capacity_mark = (area.at, height / self.figure.instance.capacity() as f32);
        }
        let shapes =
            self.axis.draw(self.figure, &self.figure.panels[panel], bins, (area.size.0 - 2.0, height));
        self.layers.back.push(Group::scenery(area.at, shapes));
        area
    }

    /// Behind the blocks of full bins, which draw their own part of it where that crosses no label.
    pub(super) fn half_line(&mut self, row: Area) {
        if self.figure.half_line {
            let line = Shape::Line { from: (0.0, 0.0), to: (row.size.0 - 2.0, 0.0), stroke: Stroke::Guide };
            self.layers.back.push(Group::scenery((row.at.0, row.centre().1), vec![line]));
        }
    }

    fn bin_style(&self, panel: usize, pitch: f32, height: f32) -> BinStyle<'a> {
        let figure = self.figure;
        let beside_gutter = pitch - labels::gutter(figure) - 2.0;
        let has_gutter =
            self.is_too_thin(self.lightest, height) && beside_gutter >= NARROWEST_BIN && !figure.is_projected;
        let usual = (0.74 * pitch).max(pitch.min(60.0) - if figure.is_projected { 5.0 } else { 9.0 });
        let width = if has_gutter { usual.min(beside_gutter) } else { usual }.floor();
        BinStyle {
            figure,
            panel,
            size: (width, height),
            scale: height / figure.instance.capacity() as f32,
            labeller: Labeller::new(figure, width, self.heaviest),
            has_gutter,
        }
    }

    /// The number under a bin, as markup. In a figure for every size, those after the ⋯ count back from the last.
    fn bin_number(&self, row: &Row, position: usize, bin: u32) -> String {
        let is_after_gap = row.columns[..position].iter().any(|column| column.bin().is_none());
        match (self.figure.general(), self.figure.panels[row.panel].last_bin) {
            (Some(family), Some(last)) if is_after_gap => {
                let later_bins = last.at(family.size) - bin - 1;
                format!("${}$", last.plus(-(later_bins as i32)).written(family.letter()))
            }
            _ => (bin + 1).to_string(),
        }
    }

    pub(super) fn row(&mut self, row: &Row) {
        let (figure, pitch) = (self.figure, row.pitch);
        let panel = &figure.panels[row.panel];
        let placed = || {
            row.columns.iter().enumerate().filter_map(|(position, column)| Some((position, column.bin()?)))
        };
        let bins: Vec<(u32, f32)> =
            placed().map(|(position, bin)| (bin, (position as f32 + 0.5) * pitch)).collect();
        let area = self.axis(
            row.panel,
            &bins,
            Area { at: row.origin, size: (row.slots as f32 * pitch, row.height) },
        );
        let style = self.bin_style(row.panel, pitch, area.size.1);
        let (width, height) = style.size;

        let numbers = placed().map(|(position, bin)| self.bin_number(row, position, bin));
        let widest =
            numbers.map(|number| markup::width(&number, 1.0)).fold(markup::width("1", 1.0), f32::max);
        // Formulas have spaces inside them, so they need more between them.
        let gap = if figure.general().is_some() { pitch / 6.0 } else { 5.0 };
        let fits = |&font: &f32| (markup::width("bin ", 1.0) + widest) * font <= pitch - gap;
        let worded_font = [15.0, 13.5, NUMBER_SIZE].map(|font| figure.font(font)).into_iter().find(fits);
        let font = worded_font.unwrap_or(figure.font(NUMBER_SIZE).min((pitch - 2.0) / widest));
        let under =
            |x, font, anchor, text: String| Shape::text((x, height + 14.0), font, anchor, Ink::Page, text);
        if worded_font.is_none() {
            let word = under(-1.0, figure.font(NUMBER_SIZE), Anchor::End, "bin".into());
            self.layers.back.push(Group::scenery(area.at, vec![word]));
        }

        let indent = if style.has_gutter { LABEL_INDENT } else { (pitch - width) / 2.0 + 2.0 };
        for (position, &column) in row.columns.iter().enumerate() {
            let at = ((area.at.0 + position as f32 * pitch + indent).round(), area.at.1);
            match column {
                Column::Bin(bin) => {
                    let name = match worded_font {
                        _ if panel.spare == Some(bin) => "new".to_owned(),
                        Some(_) => format!("bin {}", self.bin_number(row, position, bin)),
                        None => self.bin_number(row, position, bin),
                    };
                    style.draw(bin, at, under(width / 2.0, font, Anchor::Middle, name), &mut self.layers);
                    let area = Area { at, size: style.size };
                    self.scene.places.push(Place {
                        panel: row.panel,
                        bins: bin..bin + 1,
                        area,
                        detail: Detail::Full,
                    });
                }
                Column::Gap(count) => {
                    let dots = Shape::dots((width / 2.0, 0.56 * height), (6.0, 0.0), Ink::Page).into();
                    let tooltip = format!("{} like these", counted(count, "more bin"));
                    self.layers.back.push(Group { id: Id::Gap, tooltip, ..Group::scenery(at, dots) });
                }
            }
        }
        self.half_line(area);
    }

    /// Just over the middle of a bin that is drawn in full.
    fn top_of(&self, panel: usize, bin: u32) -> Option<Point> {
        let is_its =
            |place: &&Place| (place.panel, place.bins.start, place.detail) == (panel, bin, Detail::Full);
        self.scene.places.iter().find(is_its).map(|place| (place.area.centre().0, place.area.at.1 - 4.0))
    }

    /// Over two bins of one row.
    fn bracket(&self, panel: usize, [one, other]: [u32; 2]) -> Option<Group> {
        let (left, right) = (self.top_of(panel, one)?, self.top_of(panel, other)?);
        let corners = [left, (left.0, left.1 - 5.0), (right.0, right.1 - 5.0), right];
        let lines =
            corners.windows(2).map(|ends| Shape::Line { from: ends[0], to: ends[1], stroke: Stroke::Bold });
        (left.1 == right.1).then(|| Group::scenery((0.0, 0.0), lines.collect()))
    }

    /// From the top of one bin of a merge to the top of the other. Between rows a curve would cross bins, so
    /// there one short arrow leaves the first bin and another enters the second.
    fn merge_arrow(&self, panel: usize) -> Option<Group> {
        let (from, into) = self.figure.panels[panel].focus.merge?;
        let (from, to) = (self.top_of(panel, from)?, self.top_of(panel, into)?);
        let stub =
            |from: Point, to: Point| Shape::Arrow { from, control: (from.0, from.1.midpoint(to.1)), to };
        let arrows = if from.1 == to.1 {
            // A quadratic curve rises half as far as its control point.
            let rise = (24.0 + 0.12 * (from.0 - to.0).abs()).min(2.0 * (self.arrow_room - 7.0));
            vec![Shape::Arrow { from, control: (from.0.midpoint(to.0), from.1 - rise), to }]
        } else {
            vec![
                stub((from.0, from.1 + 2.0), (from.0, from.1 - 14.0)),
                stub((to.0, to.1 - 14.0), (to.0, to.1 + 2.0)),
            ]
        };
        Some(Group::scenery((0.0, 0.0), arrows))
    }

    /// The scene is `height` high. The note goes in the last `note_room` of that.
    pub(super) fn finish(mut self, height: f32, note_room: f32) -> Scene {
        let arrows: Vec<Group> = (0..self.figure.panels.len())
            .flat_map(|panel| {
                let pairs = self.figure.panels[panel].focus.pairs.iter();
                pairs
                    .filter_map(|&pair| self.bracket(panel, pair))
                    .chain(self.merge_arrow(panel))
                    .collect::<Vec<_>>()
            })
            .collect();
        let Layers { back, blocks, front, unlabelled } = self.layers;
        self.scene.groups = [back, blocks, front, arrows].into_iter().flatten().collect();
        self.scene.height = height;
        let width = self.scene.width;
        let font = self.figure.font(NOTE_SIZE);
        if note_room > 0.0
            && let Some(text) = note(&self.figure.instance, &unlabelled, font, width)
        {
            let line = Shape::text((0.0, -NOTE_ROOM / 2.0), font, Anchor::Middle, Ink::Page, text);
            self.scene.groups.push(Group::scenery((width / 2.0, height), vec![line]));
        }
        self.scene
    }
}
