//! A small line chart, with its lines labelled at their ends.

use super::markup;
use super::scene::{Anchor, Fill, Group, Ink, Scene, Shape, Stroke};

const SIZE: (f32, f32) = (380.0, 210.0);
const FONT: f32 = 14.0;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Curve {
    pub label: String,
    /// (size, ratio), by increasing size.
    pub points: Vec<(u32, f32)>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Plot {
    pub curves: Vec<Curve>,
    /// The size's symbol.
    pub letter: &'static str,
    /// The size whose points are marked.
    pub current: u32,
    /// A ratio that the curves never pass.
    pub ceiling: Option<u32>,
    pub description: String,
}

impl Plot {
    pub(crate) fn layout(&self) -> Scene {
        let points = || self.curves.iter().flat_map(|curve| &curve.points);
        let widest = points().map(|point| point.0).max().unwrap_or(1);
        let tallest = points().map(|point| point.1.ceil() as u32).chain(self.ceiling).max().unwrap_or(1);
        let label_width =
            self.curves.iter().map(|curve| markup::width(&curve.label, FONT)).fold(0.0, f32::max);
        let (left, top, right, bottom) = (44.0, 30.0, SIZE.0 - label_width - 14.0, SIZE.1 - 28.0);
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
            text((left - 30.0, 10.0), Anchor::Start, "cost over the optimum".into()),
            text((right + 24.0, bottom + 16.0), Anchor::Start, format!("${}$", self.letter)),
        ];
        for ratio in [0, tallest / 2, tallest].into_iter().skip(usize::from(tallest < 2)) {
            let y = at(0, ratio as f32).1;
            shapes.push(line(
                (left, y),
                (right, y),
                if self.ceiling == Some(ratio) { Stroke::Dashed } else { Stroke::Grid },
            ));
            shapes.push(text((left - 8.0, y), Anchor::End, ratio.to_string()));
        }
        shapes.extend(
            [0, widest / 2, widest]
                .map(|size| text((at(size, 0.0).0, bottom + 16.0), Anchor::Middle, size.to_string())),
        );
        for (curve, class) in self.curves.iter().zip([5, 0]) {
            let points: Vec<_> = curve.points.iter().map(|&(size, ratio)| at(size, ratio)).collect();
            shapes.extend(points.windows(2).map(|pair| line(pair[0], pair[1], Stroke::Curve(class))));
            shapes.extend(
                points
                    .last()
                    .map(|&(x, y)| text((x + 10.0, y.min(bottom - 7.0)), Anchor::Start, curve.label.clone())),
            );
            let marked =
                curve.points.iter().position(|point| point.0 == self.current).map(|index| points[index]);
            shapes.extend(marked.map(|(x, y)| Shape::Rect {
                at: (x - 4.5, y - 4.5),
                size: (9.0, 9.0),
                fill: Fill::Setup(class),
                stroke: Stroke::Thin,
            }));
        }
        Scene {
            width: SIZE.0,
            height: SIZE.1,
            description: self.description.clone(),
            groups: vec![Group::scenery((0.0, 0.0), shapes)],
            ..Scene::default()
        }
    }
}
