//! Puts each curve's name beside it, where it covers nothing. That spares the reader a legend.

use crate::figure::{Area, Point};

/// In pixels: between the samples of a curve, and between the places that are tried for a name.
const SPACING: f32 = 6.0;
/// The room that is kept around a name.
const CLEARANCE: Point = (5.0, 4.0);
/// A name further than this from every other curve is no clearer for being further still.
const FAR_ENOUGH: f32 = 22.0;
/// Scores of a place, in pixels of distance. Covering a name is worse than covering a line.
const COVERING_A_LINE: f32 = 12.0;
const COVERING_A_NAME: f32 = 1000.0;

pub(super) struct Namer {
    room: Area,
    /// Points along each curve.
    samples: Vec<Vec<Point>>,
    taken: Vec<Area>,
}

fn sampled(line: &[Point]) -> Vec<Point> {
    let mut samples = Vec::from_iter(line.first().copied());
    for pair in line.windows(2) {
        let (across, down) = (pair[1].0 - pair[0].0, pair[1].1 - pair[0].1);
        let parts = (across.hypot(down) / SPACING).ceil().max(1.0);
        let along = |part| (pair[0].0 + across * part as f32 / parts, pair[0].1 + down * part as f32 / parts);
        samples.extend((1..=parts as u32).map(along));
    }
    samples
}

/// From an area to the nearest of some points.
fn distance(area: Area, points: &[Point]) -> f32 {
    let (centre, half) = (area.centre(), (area.size.0 / 2.0, area.size.1 / 2.0));
    let to = |&(x, y): &Point| {
        ((x - centre.0).abs() - half.0).max(0.0).hypot(((y - centre.1).abs() - half.1).max(0.0))
    };
    points.iter().map(to).fold(f32::INFINITY, f32::min)
}

impl Namer {
    pub(super) fn new(room: Area, lines: &[Vec<Point>]) -> Self {
        Self { room, samples: lines.iter().map(|line| sampled(line)).collect(), taken: Vec::new() }
    }

    /// The lower, the better: near to its own curve, far from the others, and covering nothing.
    fn score(&self, line: usize, name: Area) -> f32 {
        let cleared = name.grown(CLEARANCE);
        let covered = self.samples.iter().flatten().filter(|&&sample| cleared.contains(sample)).count();
        let clashes = self
            .taken
            .iter()
            .filter(|other| other.grown((name.size.0 / 2.0, name.size.1 / 2.0)).contains(name.centre()));
        let others = self.samples.iter().enumerate().filter(|&(other, _)| other != line);
        let to_others = others.map(|(_, samples)| distance(name, samples)).fold(FAR_ENOUGH, f32::min);
        COVERING_A_NAME * clashes.count() as f32
            + COVERING_A_LINE * covered as f32
            + 2.0 * distance(name, &self.samples[line])
            - to_others
    }

    /// The centre for a name of this size. `None` if the curve has no point yet.
    pub(super) fn place(&mut self, line: usize, size: Point) -> Option<Point> {
        let Area { at: (left, top), size: room } = self.room;
        let (rightmost, lowest) = (left + room.0 - size.0, top + room.1 - size.1);
        let offset = (size.0 + CLEARANCE.0 + 1.0, size.1 + CLEARANCE.1 + 1.0);
        let mut corners = Vec::new();
        // From the right, so that of equal places the one at the curve's end wins.
        for &(x, y) in self.samples[line].iter().rev().step_by(2) {
            for x in [x - offset.0, x - size.0 / 2.0, x + offset.0 - size.0] {
                let heights = [y - offset.1, y + offset.1 - size.1, y - offset.1 - size.1 - CLEARANCE.1];
                corners.extend(
                    heights.map(|y| (x.min(rightmost).max(left + CLEARANCE.0), y.min(lowest).max(0.0))),
                );
            }
        }
        let scored = corners.into_iter().map(|at| (Area { at, size }, self.score(line, Area { at, size })));
        let (best, _) = scored.min_by(|one, other| one.1.total_cmp(&other.1))?;
        self.taken.push(best.grown((CLEARANCE.0, 1.0)));
        Some(best.centre())
    }
}
