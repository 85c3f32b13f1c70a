//! Pricing when some prices depend on a bin's shape: how many items it has from which ranges of kinds.
//!
//! The ranges cut the kinds into blocks. Within a block only the Pareto frontier of (weight, value)
//! for each number of items matters, so the search runs over shapes and not over items. It suits
//! bins that hold few items.

use std::ops::Range;

use super::prices::{Priced, Prices};
use crate::exact::meter::{Meter, Outcome};
use crate::exact::problem::{Pattern, Problem};

/// The most items that a bin may be able to hold for this pricing to be used.
pub(in crate::exact) const MOST_ITEMS: usize = 7;
const KIND_BITS: usize = 16;
/// Bounds relax the capacity with these multiples of the mean value per weight, in eighths.
const SLOPES: [i64; 4] = [0, 4, 8, 11];
const FRACTION_BITS: u32 = 20;

#[derive(Clone, Copy)]
struct Point {
    weight: u32,
    value: i32,
    /// The kinds, one for each item, as digits.
    kinds: u128,
}

type Gains = [i64; SLOPES.len()];

struct Block {
    kinds: Range<usize>,
    class: usize,
    /// For 1, 2, … items: points by increasing weight and value, and the best value less slope × weight.
    frontiers: Vec<(Vec<Point>, Gains)>,
}

/// The points of both lists that no other beats.
fn merge(one: &[Point], other: impl Iterator<Item = Point>, merged: &mut Vec<Point>) {
    merged.clear();
    let mut keep = |point: Point| match merged.last_mut() {
        Some(last) if last.value >= point.value => {}
        Some(last) if last.weight == point.weight => *last = point,
        _ => merged.push(point),
    };
    let mut one = one.iter().copied().peekable();
    for point in other {
        while let Some(lighter) = one.next_if(|lighter| lighter.weight <= point.weight) {
            keep(lighter);
        }
        keep(point);
    }
    one.for_each(keep);
}

struct Search<'a, 'b> {
    problem: &'a Problem,
    prices: &'a Prices,
    blocks: Vec<Block>,
    slopes: Gains,
    /// What the shape's price can be at most.
    hoped: i32,
    /// For each block, the lightest item of it and all later ones.
    lightest: Vec<u32>,
    /// (block, number of items).
    shape: Vec<(usize, usize)>,
    found: Vec<(i32, u128)>,
    /// Shapes worth no more than this are passed over.
    threshold: i32,
    work: usize,
    meter: &'a mut Meter<'b>,
}

pub(super) fn price(
    problem: &Problem,
    demands: &[u32],
    prices: &Prices,
    wanted: usize,
    meter: &mut Meter,
) -> Outcome<Priced> {
    let conditions = prices.shapes.iter().flat_map(|(conditions, _)| conditions.iter());
    let ends = conditions.flat_map(|condition| [condition.kinds.0 as usize, condition.kinds.1 as usize]);
    let mut cuts: Vec<usize> =
        ends.chain(problem.classes.iter().map(|class| class.kinds.end)).chain([0]).collect();
    cuts.sort_unstable();
    cuts.dedup();
    let total =
        |of: &dyn Fn(usize) -> i64| (0..demands.len()).filter(|&kind| demands[kind] > 0).map(of).sum::<i64>();
    let mean = (total(&|kind| prices.kinds[kind].into()) << FRACTION_BITS)
        / total(&|kind| problem.kinds[kind].weight.into()).max(1);
    let mut search = Search {
        problem,
        prices,
        blocks: Vec::new(),
        // Capped so that a slope times the capacity cannot overflow. Any slope gives a valid bound.
        slopes: SLOPES.map(|eighths| (mean / 8 * eighths).min((1 << 58) / i64::from(problem.capacity))),
        hoped: prices.shapes.iter().map(|(_, price)| (*price).max(0)).sum(),
        lightest: Vec::new(),
        shape: Vec::new(),
        found: Vec::new(),
        threshold: 0,
        work: 0,
        meter,
    };
    for ends in cuts.windows(2) {
        search.add_block(ends[0]..ends[1], demands)?;
    }
    let lightest = search.blocks.iter().rev().scan(u32::MAX, |least, block| {
        *least = block.frontiers[0].0[0].weight.min(*least);
        Some(*least)
    });
    search.lightest = lightest.collect();
    search.lightest.reverse();
    search.extend(0, problem.capacity, 0, prices.bin, [0; SLOPES.len()])?;

    let mut found = search.found;
    found.sort_unstable_by(|one, other| other.cmp(one));
    let patterns = found.iter().take(wanted).map(|&(_, kinds)| pattern(kinds)).collect();
    search.meter.spend(search.work)?;
    Ok(Priced { best_value: found.first().map_or(0, |best| best.0), patterns })
}

fn pattern(digits: u128) -> Pattern {
    let digits = (0..MOST_ITEMS).map(|place| u32::from((digits >> (place * KIND_BITS)) as u16));
    let mut kinds: Vec<u32> = digits.filter_map(|digit| digit.checked_sub(1)).collect();
    kinds.sort_unstable();
    kinds.chunk_by(u32::eq).map(|run| (run[0], run.len() as u32)).collect()
}

impl Search<'_, '_> {
    fn add_block(&mut self, kinds: Range<usize>, demands: &[u32]) -> Outcome {
        let class = self.problem.kinds[kinds.start].class;
        let room = self.problem.capacity - self.problem.classes[class].setup_weight;
        let mut frontiers = vec![Vec::new(); MOST_ITEMS + 1];
        frontiers[0].push(Point { weight: 0, value: 0, kinds: 0 });
        let mut merged = Vec::new();
        for kind in kinds.clone().rev() {
            let (weight, value) = (self.problem.kinds[kind].weight, self.prices.kinds[kind]);
            for _ in 0..demands[kind].min(room / weight) {
                for count in (1..=MOST_ITEMS).rev() {
                    if frontiers[count - 1].first().is_some_and(|lightest| lightest.weight + weight <= room) {
                        let fitting =
                            frontiers[count - 1].iter().take_while(|point| point.weight + weight <= room);
                        let digit = kind as u128 + 1;
                        let grown = fitting.map(|point| Point {
                            weight: point.weight + weight,
                            value: point.value + value,
                            kinds: point.kinds << KIND_BITS | digit,
                        });
                        merge(&frontiers[count], grown, &mut merged);
                        std::mem::swap(&mut frontiers[count], &mut merged);
                        self.work += 10 + 5 * frontiers[count].len();
                    }
                }
            }
            self.meter.spend(std::mem::take(&mut self.work))?;
        }
        let with_gains = |points: Vec<Point>| {
            let gain = |slope: i64| {
                points
                    .iter()
                    .map(|point| (i64::from(point.value) << FRACTION_BITS) - slope * i64::from(point.weight))
                    .max()
            };
            let gains = self.slopes.map(|slope| gain(slope).unwrap_or(0));
            (points, gains)
        };
        let frontiers: Vec<_> =
            frontiers.into_iter().skip(1).take_while(|points| !points.is_empty()).map(with_gains).collect();
        self.blocks.extend((!frontiers.is_empty()).then_some(Block { kinds, class, frontiers }));
        Ok(())
    }

    /// Tries every way to go on with blocks from `next`. `room` is the capacity less the setups,
    /// `weight` the least that the items so far weigh, and `price` that of the bin and its classes.
    fn extend(&mut self, next: usize, room: u32, weight: u32, price: i32, gains: Gains) -> Outcome {
        let open_class = self.shape.last().map(|&(block, _)| self.blocks[block].class);
        for block in next..self.blocks.len() {
            if weight + self.lightest[block] > room {
                break;
            }
            let class = self.blocks[block].class;
            let (setup, bonus) = if open_class == Some(class) {
                (0, 0)
            } else {
                (self.problem.classes[class].setup_weight, self.prices.classes[class])
            };
            for count in 1..=self.blocks[block].frontiers.len() {
                let (points, more) = &self.blocks[block].frontiers[count - 1];
                let weight = weight + points[0].weight;
                self.work += 10;
                if weight + setup > room {
                    break;
                }
                let gains = std::array::from_fn(|slope| gains[slope] + more[slope]);
                self.shape.push((block, count));
                self.evaluate(room - setup, price + bonus, gains);
                self.extend(block + 1, room - setup, weight, price + bonus, gains)?;
                self.shape.pop();
            }
        }
        if self.work > 50_000 { self.meter.spend(std::mem::take(&mut self.work)) } else { Ok(()) }
    }

    fn evaluate(&mut self, room: u32, price: i32, gains: Gains) {
        let bounds = gains
            .iter()
            .zip(self.slopes)
            .map(|(gain, slope)| (gain + slope * i64::from(room)) >> FRACTION_BITS);
        let bound = bounds.min().unwrap_or(0) + i64::from(price);
        if bound + i64::from(self.hoped) <= self.threshold.into() {
            return;
        }
        let bin =
            || self.shape.iter().map(|&(block, count)| (self.blocks[block].kinds.start as u32, count as u32));
        let earned = self
            .prices
            .shapes
            .iter()
            .filter(|(conditions, _)| conditions.iter().all(|condition| condition.holds(bin())));
        let earned: i32 = earned.map(|(_, price)| price).sum();
        self.work += 8 * self.prices.shapes.len();
        if bound + i64::from(earned) <= self.threshold.into() {
            return;
        }
        let mut parts: Vec<(&[Point], usize)> = self
            .shape
            .iter()
            .map(|&(block, count)| (&self.blocks[block].frontiers[count - 1].0[..], count))
            .collect();
        parts.sort_by_key(|(points, _)| points.len());
        let best =
            best_mix(&parts, room, &mut self.work).map(|(value, kinds)| (value + price + earned, kinds));
        if let Some(best) = best.filter(|best| best.0 > self.threshold) {
            self.found.push(best);
            self.threshold = self.threshold.max(best.0 / 4);
        }
    }
}

/// The most value from one point of each frontier within `room`, and the kinds that give it.
fn best_mix(parts: &[(&[Point], usize)], room: u32, work: &mut usize) -> Option<(i32, u128)> {
    let ((points, count), rest) = parts.split_first()?;
    let fitting = &points[..points.partition_point(|point| point.weight <= room)];
    let join = |point: &Point, (value, kinds): (i32, u128)| {
        (point.value + value, kinds << (count * KIND_BITS) | point.kinds)
    };
    *work += 20 + 3 * fitting.len();
    match rest {
        [] => fitting.last().map(|point| (point.value, point.kinds)),
        [(others, _)] => {
            let mut others = others.iter().rev().peekable();
            let with_best_other = |point: &Point| {
                while others.next_if(|other| point.weight + other.weight > room).is_some() {}
                others.peek().map(|other| join(point, (other.value, other.kinds)))
            };
            fitting.iter().map_while(with_best_other).max_by_key(|mix| mix.0)
        }
        _ => fitting
            .iter()
            .map_while(|point| Some(join(point, best_mix(rest, room - point.weight, work)?)))
            .max_by_key(|mix| mix.0),
    }
}
