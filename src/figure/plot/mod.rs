//! Ratios as curves. The page, the lessons and saved files all draw them with this layout.

mod naming;

use self::naming::Namer;
use super::scene::{Anchor, Group, Ink, Point, Scene, Shape, Stroke};
use super::svg::Short;
use super::{Area, markup};
use crate::examples::Example;
use crate::solver::Contender;

/// In a plot that is narrower than this, a long name would cover a curve.
const NARROW: f32 = 240.0;
const FONT: f32 = 14.0;
const LINE: f32 = 18.0;
const MARKER_RADIUS: f32 = 3.2;
const CURRENT_RADIUS: f32 = 6.0;
/// The least distance between the ticks of an axis.
const TICK_DISTANCES: Point = (44.0, 32.0);
/// The axis reaches this ratio at least, and is this many times as long as its curves need.
const LEAST_TALLEST: f64 = 1.1;
const HEAD_ROOM: f64 = 1.12;
/// The steps between ticks that read well, for any power of ten.
const ROUND_STEPS: [u32; 3] = [1, 2, 5];

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct PlotPoint {
    pub x: u32,
    pub ratio: f64,
    /// Whether every optimum behind the ratio is proved.
    pub is_proved: bool,
    /// The instance that a press opens.
    pub example: Example,
    /// The point in words, after the name of its curve.
    pub label: String,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Curve {
    pub contender: Contender,
    /// As plain text.
    pub name: String,
    /// As maths without its dollar signs.
    pub formula: Option<String>,
    pub colour: usize,
    /// By increasing x.
    pub points: Vec<PlotPoint>,
}

/// A ratio that the curve of this colour never exceeds.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Threshold {
    pub ratio: f64,
    pub label: String,
    pub colour: usize,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Plot {
    pub curves: Vec<Curve>,
    pub guarantee: Option<Threshold>,
    /// The x axis runs from 0 to this.
    pub widest: u32,
    /// Ticks on the x axis are multiples of this.
    pub x_step: u32,
    /// What follows each of their numbers.
    pub x_unit: &'static str,
    /// Lines of markup, under the x axis.
    pub x_titles: Vec<String>,
    /// The x whose points are drawn large.
    pub current: Option<u32>,
    pub description: String,
}

/// A plot's picture, and for each curve where its points are.
#[derive(PartialEq)]
pub(crate) struct PlotScene {
    pub scene: Scene,
    pub points: Vec<Vec<Point>>,
}

/// The smallest round multiple of `unit` that cuts `span` into at most `most` parts.
fn round_step(unit: u32, span: f64, most: f32) -> u32 {
    let steps = (0..).flat_map(|power| ROUND_STEPS.map(|step| unit * step * 10_u32.pow(power)));
    steps
        .into_iter()
        .find(|&step| span / f64::from(step) <= most.max(1.0).into())
        .expect("the steps never end")
}

/// "1.25×" for 125.
fn ratio_label(hundredths: u32) -> String {
    let decimals = format!(".{:02}", hundredths % 100);
    format!("{}{}×", hundredths / 100, decimals.trim_end_matches('0').trim_end_matches('.'))
}

/// The part of the scene inside the axes, and the values at its edges.
struct Frame {
    area: Area,
    widest: u32,
    ratios: (f64, f64),
}

impl Frame {
    fn at(&self, x: u32, ratio: f64) -> Point {
        let Area { at, size } = self.area;
        let share = (self.ratios.1 - ratio) / (self.ratios.1 - self.ratios.0);
        (at.0 + size.0 * x as f32 / self.widest as f32, at.1 + size.1 * share as f32)
    }
}

impl Plot {
    fn points(&self) -> impl Iterator<Item = &PlotPoint> {
        self.curves.iter().flat_map(|curve| &curve.points)
    }

    /// The ratio at the top of the axis. It leaves room for a name over the highest curve.
    fn tallest(&self) -> f64 {
        let ratios =
            self.points().map(|point| point.ratio).chain(self.guarantee.iter().map(|line| line.ratio));
        1.0 + (ratios.fold(LEAST_TALLEST, f64::max) - 1.0) * HEAD_ROOM
    }

    /// The ticks of the ratio, in hundredths. They begin at 1, since no ratio is lower.
    fn ratio_ticks(&self, height: f32) -> Vec<u32> {
        let top = 100.0 * self.tallest();
        let step = round_step(1, top - 100.0, height / TICK_DISTANCES.1);
        let round = (0..=top as u32).step_by(step as usize).filter(|&tick| 2 * tick >= 200 + step);
        [100].into_iter().chain(round).collect()
    }

    fn axes(&self, frame: &Frame, ticks: &[u32]) -> Vec<Shape> {
        let Area { at: (left, top), size } = frame.area;
        let (right, bottom) = (left + size.0, top + size.1);
        let text = |at, anchor, markup: String| Shape::text(at, FONT, anchor, Ink::Page, markup);
        let line = |from, to, stroke| Shape::Line { from, to, stroke };
        let mut shapes = Vec::new();
        for &tick in ticks {
            let y = frame.at(0, f64::from(tick) / 100.0).1;
            shapes.push(line((left, y), (right, y), Stroke::Grid));
            shapes.push(text((left - 6.0, y), Anchor::End, ratio_label(tick)));
        }
        let step = round_step(self.x_step, self.widest.into(), size.0 / TICK_DISTANCES.0);
        for tick in (0..=self.widest).step_by(step as usize) {
            let x = frame.at(tick, 1.0).0;
            shapes.push(line((x, bottom), (x, bottom + 4.0), Stroke::Thin));
            shapes.push(text((x, bottom + 14.0), Anchor::Middle, format!("{tick}{}", self.x_unit)));
        }
        shapes.push(line((left, top), (left, bottom), Stroke::Thin));
        shapes.push(line((left, bottom), (right, bottom), Stroke::Thin));
        shapes
    }

    /// The lines of text under the x axis.
    fn footer(&self) -> Vec<&str> {
        let is_proved = self.points().all(|point| point.is_proved);
        let caveat = (!is_proved).then_some("Hollow points: not every optimum is proved.");
        self.x_titles.iter().map(String::as_str).chain(caveat).collect()
    }

    fn curve(&self, curve: &Curve, points: &[Point]) -> Vec<Shape> {
        let stroke = Stroke::Curve(curve.colour);
        let lines = points.windows(2).map(|pair| Shape::Line { from: pair[0], to: pair[1], stroke });
        let marker = |(point, &at): (&PlotPoint, &Point)| Shape::Marker {
            at,
            radius: if self.current == Some(point.x) { CURRENT_RADIUS } else { MARKER_RADIUS },
            curve: curve.colour,
            is_hollow: !point.is_proved,
        };
        lines.chain(curve.points.iter().zip(points).map(marker)).collect()
    }

    /// The scene has exactly this size.
    pub(crate) fn layout(&self, (width, height): Point) -> PlotScene {
        let footer = self.footer();
        let (top, bottom) = (LINE / 2.0 + 3.0, height - LINE * (footer.len() + 1) as f32 - 6.0);
        let ticks = self.ratio_ticks(bottom - top);
        let left =
            ticks.iter().map(|&tick| markup::width(&ratio_label(tick), FONT)).fold(0.0, f32::max) + 8.0;
        let last_tick = format!("{}{}", self.widest, self.x_unit);
        let right = width - markup::width(&last_tick, FONT) / 2.0 - 2.0;
        // A curve at 1 stays clear of the axis.
        let tallest = self.tallest();
        let lowest = 1.0 - (tallest - 1.0) * f64::from(2.0 * CURRENT_RADIUS / (bottom - top).max(LINE));
        let area = Area { at: (left, top), size: (right - left, bottom - top) };
        let frame = Frame { area, widest: self.widest, ratios: (lowest, tallest) };

        let mut shapes = self.axes(&frame, &ticks);
        for (text, row) in footer.into_iter().zip(1_u8..) {
            let font = FONT.min(width / markup::width(text, 1.0));
            let x = area.centre().0.min(width - markup::width(text, font) / 2.0);
            shapes.push(Shape::text(
                (x, bottom + 14.0 + LINE * f32::from(row)),
                font,
                Anchor::Middle,
                Ink::Page,
                text,
            ));
        }
        let placed =
            |curve: &Curve| curve.points.iter().map(|point| frame.at(point.x, point.ratio)).collect();
        let points: Vec<Vec<Point>> = self.curves.iter().map(placed).collect();
        let mut lines = points.clone();
        let mut names: Vec<(String, usize)> =
            self.curves.iter().map(|curve| (curve.label(), curve.colour)).collect();
        if let Some(Threshold { ratio, label, colour }) = &self.guarantee {
            let (from, to) = (frame.at(0, *ratio), frame.at(self.widest, *ratio));
            shapes.push(Shape::Line { from, to, stroke: Stroke::Limit(*colour) });
            lines.push(vec![from, to]);
            let name = if area.size.0 < NARROW {
                label.clone()
            } else {
                format!("{label}: {}", Short(*ratio as f32))
            };
            names.push((name, *colour));
        }
        shapes.extend(self.curves.iter().zip(&points).flat_map(|(curve, points)| self.curve(curve, points)));
        let mut namer = Namer::new(area, &lines);
        for (line, (name, colour)) in names.into_iter().enumerate() {
            let font = FONT.min(area.size.0 / markup::width(&name, 1.0));
            let centre = namer.place(line, (markup::width(&name, font), font));
            shapes.extend(
                centre.map(|centre| Shape::text(centre, font, Anchor::Middle, Ink::Curve(colour), name)),
            );
        }
        let groups = vec![Group::scenery((0.0, 0.0), shapes)];
        let scene =
            Scene { width, height, description: self.description.clone(), groups, ..Scene::default() };
        PlotScene { scene, points }
    }
}

impl Curve {
    fn label(&self) -> String {
        let name = markup::literal(&self.name);
        self.formula.as_ref().map(|formula| format!("{name}: ${formula}$")).unwrap_or(name)
    }
}
