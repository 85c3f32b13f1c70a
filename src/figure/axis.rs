//! The heights that are marked beside the bins.

use super::scene::{Anchor, Ink, Point, Shape, Stroke};
use super::stack::{self, Block, Kind};
use super::{Figure, Panel, markup};
use crate::examples::{Example, Formula};

const TICK_SIZE: f32 = 14.0;
const TICK_DISTANCE: f32 = 17.0;
/// Leaves room for the knob by which the page drags the capacity.
const LABEL_GAP: f32 = 10.0;
const MOST_TICKS: usize = 7;
const HALF: &str = "$d/2$";
/// In a narrower figure the bins need the room more than "d =" does.
const NARROW: f32 = 420.0;

struct Tick {
    height: f32,
    label: String,
    /// Where its grid line ends, if that is before the end of the row.
    reach: Option<f32>,
}

impl Tick {
    fn across(height: f32, label: String) -> Self {
        Self { height, label, reach: None }
    }
}

fn formula_label(family: Example, formula: Formula) -> String {
    format!("${}$", formula.written(family.letter()))
}

/// The heights at which a bin's runs of like blocks end. Each is the sum of the blocks under it.
fn edges(figure: &Figure, family: Example, items: &[u32]) -> Vec<Formula> {
    let blocks = stack::unfolded(&figure.instance, items);
    let likeness = |block: &Block| (block.kind, block.class, block.weight);
    let mut top = Formula::default();
    let edge = |run: &[Block]| {
        top = top
            + match (run[0].kind, run[0].class) {
                (Kind::Setup, Some(class)) => family.setup_height(class),
                _ => family.run_height(run[0].item, run.len() as u32),
            };
        top
    };
    blocks.chunk_by(|one, next| likeness(one) == likeness(next)).map(edge).collect()
}

/// Two formulas may agree at one size. So the line of each ends at the last bin that has it.
fn formula_ticks(figure: &Figure, family: Example, panel: &Panel, bins: &[(u32, f32)]) -> Vec<Tick> {
    let edges: Vec<_> =
        bins.iter().map(|&(bin, middle)| (edges(figure, family, panel.snapshot.bin(bin)), middle)).collect();
    let tick = |mark: Formula| {
        let &(_, middle) = edges.iter().rfind(|(edges, _)| edges.contains(&mark))?;
        Some(Tick {
            height: mark.at(family.size) as f32,
            label: formula_label(family, mark),
            reach: Some(middle),
        })
    };
    family.marks().into_iter().filter_map(tick).collect()
}

pub(super) struct Axis {
    pub width: f32,
    top_label: String,
    /// Set if the heights are formulas in the size of this family.
    family: Option<Example>,
}

impl Axis {
    pub(super) fn new(figure: &Figure, figure_width: f32) -> Self {
        let (instance, capacity) = (&figure.instance, figure.instance.capacity());
        // A load may have decimals where the capacity has none.
        let longest_load = instance.size(capacity - 1).to_string();
        // Two axes of formulas would leave a phone no room for the bins.
        let is_crowded = figure_width < NARROW && figure.panels.len() > 1 && figure.general().is_none();
        let family = if is_crowded { None } else { figure.symbolic() };
        let mut labels = match family {
            Some(family) => family.marks().into_iter().map(|mark| formula_label(family, mark)).collect(),
            None if figure_width < NARROW || figure.is_projected => {
                vec![markup::measured(instance.size(capacity)), longest_load]
            }
            None => vec![markup::equated("d", instance.size(capacity)), longest_load],
        };
        labels.extend(figure.half_line.then(|| HALF.to_owned()));
        let widest = labels.iter().map(|label| markup::width(label, TICK_SIZE)).fold(0.0, f32::max);
        Self { width: widest + LABEL_GAP + 2.0, top_label: labels.swap_remove(0), family }
    }

    /// The heights that matter, the most important first: a family's formulas, else the bins' loads.
    fn candidates(&self, figure: &Figure, panel: &Panel, bins: &[(u32, f32)]) -> Vec<Tick> {
        let instance = &figure.instance;
        let capacity = instance.capacity() as f32;
        let mut ticks =
            vec![Tick::across(capacity, self.top_label.clone()), Tick::across(0.0, "0".to_owned())];
        ticks.extend(figure.half_line.then(|| Tick::across(capacity / 2.0, HALF.to_owned())));
        if let Some(family) = self.family {
            ticks.extend(formula_ticks(figure, family, panel, bins));
        } else {
            let (focused, others): (Vec<u32>, Vec<u32>) =
                bins.iter().map(|&(bin, _)| bin).partition(|bin| panel.focus.bins.contains(bin));
            let loads = focused.into_iter().chain(others).map(|bin| instance.load(panel.snapshot.bin(bin)));
            ticks.extend(loads.map(|load| Tick::across(load as f32, instance.size(load).to_string())));
        }
        ticks
    }

    /// For a row of this size, from the top of the axis line. Each of its bins comes with the position of its middle.
    pub(super) fn draw(
        &self,
        figure: &Figure,
        panel: &Panel,
        bins: &[(u32, f32)],
        (length, bottom): Point,
    ) -> Vec<Shape> {
        let scale = bottom / figure.instance.capacity() as f32;
        let mut shapes = vec![Shape::Line { from: (0.0, -6.0), to: (0.0, bottom), stroke: Stroke::Thin }];
        let mut taken: Vec<f32> = Vec::new();
        for Tick { height, label, reach } in self.candidates(figure, panel, bins) {
            let y = bottom - height * scale;
            if taken.len() < MOST_TICKS && taken.iter().all(|other| (other - y).abs() >= TICK_DISTANCE) {
                taken.push(y);
                shapes.push(Shape::Line {
                    from: (0.0, y),
                    to: (reach.unwrap_or(length), y),
                    stroke: Stroke::Grid,
                });
                shapes.push(Shape::Line { from: (-4.0, y), to: (0.0, y), stroke: Stroke::Thin });
                shapes.push(Shape::text((-LABEL_GAP, y + 0.5), TICK_SIZE, Anchor::End, Ink::Page, label));
            }
        }
        shapes
    }
}
