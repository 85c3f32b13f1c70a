//! A small line chart of a ratio against a family's size.

use super::scene::{Anchor, Fill, Group, Ink, Scene, Shape, Stroke};

/// Low enough to stand under a conclusion on a phone.
const SIZE: (f32, f32) = (380.0, 124.0);
const FONT: f32 = 14.0;
/// The class whose colour the curve has.
const COLOUR: u32 = 5;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Plot {
    /// (size, ratio), by increasing size.
    pub points: Vec<(u32, f32)>,
    /// The size's symbol.
    pub letter: &'static str,
    /// The size whose point is marked.
    pub current: u32,
    /// A ratio that the curve never passes.
    pub ceiling: Option<u32>,
    pub description: String,
}

impl Plot {
    pub(crate) fn layout(&self) -> Scene {
        let widest = self.points.last().map_or(1, |point| point.0);
        let ratios = self.points.iter().map(|point| point.1.ceil() as u32);
        let tallest = ratios.chain(self.ceiling).max().unwrap_or(1);
        let (left, top, right, bottom) = (70.0, 10.0, SIZE.0 - 44.0, SIZE.1 - 24.0);
        let at = |size: u32, ratio: f32| {
            (
                left + (right - left) * size as f32 / widest as f32,
                bottom - (bottom - top) * ratio / tallest as f32,
            )
        };
        let text = |at, anchor, markup: String| Shape::text(at, FONT, anchor, Ink::Page, markup);
        let line = |from, to, stroke| Shape::Line { from, to, stroke };

        let mut shapes = vec![
            line((left, top - 6.0), (left, bottom), Stroke::Thin),
            line((left, bottom), (right, bottom), Stroke::Thin),
            text((4.0, top.midpoint(bottom)), Anchor::Start, "ratio".into()),
            text((right + 24.0, bottom + 14.0), Anchor::Start, format!("${}$", self.letter)),
        ];
        for ratio in [0, tallest / 2, tallest].into_iter().skip(usize::from(tallest < 2)) {
            let y = at(0, ratio as f32).1;
            let stroke = if self.ceiling == Some(ratio) { Stroke::Dashed } else { Stroke::Grid };
            shapes.push(line((left, y), (right, y), stroke));
            shapes.push(text((left - 8.0, y), Anchor::End, ratio.to_string()));
        }
        for size in [0, widest / 2, widest] {
            shapes.push(text((at(size, 0.0).0, bottom + 14.0), Anchor::Middle, size.to_string()));
        }
        let points: Vec<_> = self.points.iter().map(|&(size, ratio)| at(size, ratio)).collect();
        shapes.extend(points.windows(2).map(|pair| line(pair[0], pair[1], Stroke::Curve(COLOUR))));
        let marked = self.points.iter().position(|point| point.0 == self.current).map(|index| points[index]);
        shapes.extend(marked.map(|(x, y)| Shape::Rect {
            at: (x - 4.5, y - 4.5),
            size: (9.0, 9.0),
            fill: Fill::Setup(COLOUR),
            stroke: Stroke::Thin,
        }));
        Scene {
            width: SIZE.0,
            height: SIZE.1,
            description: self.description.clone(),
            groups: vec![Group::scenery((0.0, 0.0), shapes)],
            ..Scene::default()
        }
    }
}
