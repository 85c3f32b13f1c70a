//! The heights that are marked beside the bins.

use super::scene::{Anchor, Ink, Point, Shape, Stroke};
use super::{Figure, Panel, markup, stack};

const TICK_SIZE: f32 = 14.0;
const TICK_DISTANCE: f32 = 17.0;
/// Leaves room for the knob by which the page drags the capacity.
const LABEL_GAP: f32 = 10.0;
const MOST_TICKS: usize = 6;
const HALF: &str = "$d/2$";

/// On a narrow screen the bins need the room more than "d =" does.
fn capacity_label(figure: &Figure, narrow: bool) -> String {
    let capacity = figure.instance.size(figure.instance.capacity());
    match figure.marks.first() {
        Some((_, formula)) if figure.has_formulas() => (*formula).to_owned(),
        _ if narrow => markup::measured(capacity),
        _ => markup::equated("d", capacity),
    }
}

pub(super) struct Axis {
    pub width: f32,
    top_label: String,
}

impl Axis {
    pub(super) fn new(figure: &Figure, figure_width: f32) -> Self {
        let top_label = capacity_label(figure, figure_width < 420.0);
        // A load may have decimals where the capacity has none.
        let longest_load = if !figure.has_formulas() {
            figure.instance.size(figure.instance.capacity() - 1).to_string()
        } else {
            String::new()
        };
        let marks = if figure.has_formulas() { &figure.marks[..] } else { &[] };
        let formulas = marks.iter().map(|mark| mark.1);
        let labels = formulas.chain([top_label.as_str(), HALF, &longest_load]);
        Self {
            width: labels.map(|label| markup::width(label, TICK_SIZE)).fold(0.0, f32::max) + LABEL_GAP + 2.0,
            top_label,
        }
    }

    /// The heights that matter, the most important first: a family's formulas, else the bins' loads.
    fn candidates(&self, figure: &Figure, panel: &Panel, bins: &[u32]) -> Vec<(f32, String)> {
        let instance = &figure.instance;
        let bins = bins.iter().copied();
        let mut ticks = vec![(instance.capacity() as f32, self.top_label.clone()), (0.0, "0".to_owned())];
        ticks.extend(figure.half_line.then(|| (instance.capacity() as f32 / 2.0, HALF.to_owned())));
        if !figure.has_formulas() {
            let (focused, others): (Vec<u32>, Vec<u32>) =
                bins.partition(|bin| panel.focus.bins.contains(bin));
            let loads = focused.into_iter().chain(others).map(|bin| instance.load(panel.snapshot.bin(bin)));
            ticks.extend(loads.map(|load| (load as f32, instance.size(load).to_string())));
        } else {
            // A formula is marked only where a run of like blocks ends.
            let mut edges = Vec::new();
            for bin in bins {
                let blocks = stack::unfolded(instance, panel.snapshot.bin(bin));
                let runs = blocks.chunk_by(|one, next| (one.kind, one.weight) == (next.kind, next.weight));
                edges.extend(runs.scan(0, |top, run| {
                    *top += run[0].weight * run.len() as u32;
                    Some(*top)
                }));
            }
            let marks = figure.marks.iter().filter(|(height, _)| edges.contains(height));
            ticks.extend(marks.map(|&(height, formula)| (height as f32, formula.to_owned())));
        }
        ticks
    }

    /// For a row of this size with these bins in it, from the top of the axis line.
    pub(super) fn draw(
        &self,
        figure: &Figure,
        panel: &Panel,
        bins: &[u32],
        (length, bottom): Point,
    ) -> Vec<Shape> {
        let scale = bottom / figure.instance.capacity() as f32;
        let mut shapes = vec![Shape::Line { from: (0.0, -6.0), to: (0.0, bottom), stroke: Stroke::Thin }];
        let mut taken: Vec<f32> = Vec::new();
        for (height, label) in self.candidates(figure, panel, bins) {
            let y = bottom - height * scale;
            if taken.len() < MOST_TICKS && taken.iter().all(|other| (other - y).abs() >= TICK_DISTANCE) {
                taken.push(y);
                shapes.push(Shape::Line { from: (0.0, y), to: (length, y), stroke: Stroke::Grid });
                shapes.push(Shape::Line { from: (-4.0, y), to: (0.0, y), stroke: Stroke::Thin });
                shapes.push(Shape::text((-LABEL_GAP, y + 0.5), TICK_SIZE, Anchor::End, Ink::Page, label));
            }
        }
        shapes
    }
}
