//! The most by which one bin can be worth more than it costs. This is a knapsack problem.
//!
//! Dynamic programming takes the items class by class, and keeps the partly filled bins that could still end above a
//! threshold. Of two that agree on the counts, it drops one that is no lighter and is worth no more.

use std::collections::BTreeMap;

use super::{Count, CountPrice, Fault, Kind, Prices};
use crate::model::Instance;

/// A unit is about a nanosecond.
const MOST_WORK: u64 = 4_000_000_000;
const WORK_PER_BIN: usize = 12;
const WORK_PER_GROUP: usize = 150;
/// These two limit the memory: the partly filled bins, and the cells of the table of bounds.
const MOST_BINS: usize = 4_000_000;
const MOST_CELLS: usize = 1_000_000;

/// The work that a proof has taken so far.
#[derive(Default)]
pub(crate) struct Work(u64);

impl Work {
    pub(super) fn spend(&mut self, work: usize) -> Result<(), Fault> {
        self.0 = self.0.saturating_add(work as u64);
        if self.0 > MOST_WORK { Err(Fault::PastLimit("work")) } else { Ok(()) }
    }
}

/// Some items of one kind, which a bin takes together or not at all.
struct Piece {
    position: usize,
    kind: Kind,
    items: u32,
    weight: u64,
    worth: i64,
    /// The weight of its class's setup, and what that adds to a bin's worth less its cost.
    setup: (u64, i64),
    is_last_of_class: bool,
}

/// Partly filled bins as (load, worth less cost). Both rise along the list.
type Front = Vec<(u64, i64)>;

/// What bins must agree on to be compared.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Progress {
    /// Whether they hold the class of the current piece.
    has_class: bool,
    /// For each tracked count, the items that they still lack. It is 0 once the count can change nothing.
    lacking: Vec<u32>,
}

fn only_class(count: &Count) -> Option<u32> {
    match count {
        Count::Classes(classes) if classes.len() == 1 => Some(classes[0]),
        _ => None,
    }
}

/// Pieces of 1, 2, 4 and so on items add up to any number of a kind that fits in a bin.
fn pieces(instance: &Instance, kinds: &[Kind], prices: &Prices) -> Vec<Piece> {
    let cost = |cost: u32| prices.scale as i64 * i64::from(cost);
    let mut setup_worths: Vec<i64> = instance.classes().iter().map(|class| -cost(class.setup_cost)).collect();
    for CountPrice { count, price } in &prices.counts {
        if let Some(class) = only_class(count) {
            setup_worths[class as usize] += price;
        }
    }
    let mut pieces = Vec::new();
    for (position, &kind) in kinds.iter().enumerate() {
        let setup = (instance.class(kind.class).setup_weight.into(), setup_worths[kind.class as usize]);
        let (mut left, mut size) = (kind.items.min(instance.capacity() / kind.weight), 1);
        while left > 0 {
            let items = size.min(left);
            left -= items;
            size *= 2;
            let (weight, worth) =
                (u64::from(kind.weight * items), prices.kinds[position] as i64 * i64::from(items));
            pieces.push(Piece { position, kind, items, weight, worth, setup, is_last_of_class: false });
        }
    }
    for of_class in pieces.chunk_by_mut(|one, next| one.kind.class == next.kind.class) {
        of_class[of_class.len() - 1].is_last_of_class = true;
    }
    pieces
}

/// For each piece and each room, a bound on what the pieces from there on can add. It ignores the tracked counts.
struct Table {
    /// Weights and rooms are divided by this and rounded down, which can only raise a bound.
    unit: u64,
    /// For each piece: the row for bins without its class, and the row for bins with it.
    rows: Vec<[Vec<i64>; 2]>,
}

impl Table {
    fn new(pieces: &[Piece], capacity: u64, work: &mut Work) -> Result<Self, Fault> {
        let unit = (capacity + 1).div_ceil((MOST_CELLS / (pieces.len() + 1)).max(1) as u64);
        let width = (capacity / unit) as usize + 1;
        work.spend((pieces.len() + 1) * (4 * width + WORK_PER_GROUP))?;
        let mut rows = vec![[vec![0; width], vec![0; width]]];
        for piece in pieces.iter().rev() {
            let [without, with] = &rows[rows.len() - 1];
            // The next class is new to every bin.
            let with = if piece.is_last_of_class { without } else { with };
            let raised = |skipping: &[i64], weight: u64, worth: i64| {
                let mut row = skipping.to_vec();
                for (best, rest) in row.iter_mut().skip((weight / unit) as usize).zip(with) {
                    *best = (worth + rest).max(*best);
                }
                row
            };
            let opening = raised(without, piece.weight + piece.setup.0, piece.worth + piece.setup.1);
            rows.push([opening, raised(with, piece.weight, piece.worth)]);
        }
        rows.reverse();
        Ok(Self { unit, rows })
    }
}

/// Adds more bins, which are in order too, and keeps only those that no other one beats.
fn merge(front: &mut Front, more: Front) {
    front.extend(more);
    front.sort_by_key(|&(load, worth)| (load, std::cmp::Reverse(worth)));
    let mut best = i64::MIN;
    front.retain(|&(_, worth)| {
        let is_better = worth > best;
        best = best.max(worth);
        is_better
    });
}

/// The largest worth less cost of any bin that fits, if that is above `threshold`. The prices' size must be checked.
pub(crate) fn best_bin_above(
    instance: &Instance,
    kinds: &[Kind],
    prices: &Prices,
    threshold: i64,
    work: &mut Work,
) -> Result<Option<i64>, Fault> {
    let capacity = u64::from(instance.capacity());
    let pieces = pieces(instance, kinds, prices);
    let table = Table::new(&pieces, capacity, work)?;
    // The price of a single class is part of its setup. Every other count is tracked.
    let tracked: Vec<&CountPrice> =
        prices.counts.iter().filter(|priced| only_class(&priced.count).is_none()).collect();
    work.spend(tracked.len().saturating_mul(pieces.len()).saturating_mul(WORK_PER_BIN))?;
    let last_piece = |priced: &&CountPrice| {
        pieces.iter().rposition(|piece| priced.count.includes(piece.position, piece.kind))
    };
    let last_pieces: Vec<Option<usize>> = tracked.iter().map(last_piece).collect();

    let empty =
        Progress { has_class: false, lacking: tracked.iter().map(|priced| priced.count.needed()).collect() };
    let bin_cost = prices.scale as i64 * i64::from(instance.bin_cost());
    let mut groups = BTreeMap::from([(empty, vec![(0, -bin_cost)])]);
    let mut best = threshold;
    for (index, piece) in pieces.iter().enumerate() {
        let included: Vec<bool> =
            tracked.iter().map(|priced| priced.count.includes(piece.position, piece.kind)).collect();
        let mut next: BTreeMap<Progress, Front> = BTreeMap::new();
        for (progress, front) in groups {
            work.spend(WORK_PER_BIN * (front.len() + tracked.len()) + WORK_PER_GROUP)?;
            let (setup_weight, setup_worth) = if progress.has_class { (0, 0) } else { piece.setup };
            let (weight, mut worth) = (piece.weight + setup_weight, piece.worth + setup_worth);
            let mut taken = Progress { has_class: true, ..progress.clone() };
            for ((lacking, priced), &is_included) in taken.lacking.iter_mut().zip(&tracked).zip(&included) {
                if is_included && *lacking > 0 {
                    *lacking = lacking.saturating_sub(piece.items);
                    worth += if *lacking == 0 { priced.price } else { 0 };
                }
            }
            let fitting = front.iter().filter(|&&(load, _)| load + weight <= capacity);
            let fuller: Front = fitting.map(|&(load, before)| (load + weight, before + worth)).collect();
            best = fuller.last().map_or(best, |&(_, worth)| best.max(worth));

            for (mut progress, mut front) in [(progress, front), (taken, fuller)] {
                progress.has_class &= !piece.is_last_of_class;
                // A count that the bin may still enter can add its price, if that is positive.
                let mut hope = 0;
                for ((lacking, priced), last) in progress.lacking.iter_mut().zip(&tracked).zip(&last_pieces) {
                    *lacking = if *last > Some(index) { *lacking } else { 0 };
                    hope += if *lacking > 0 { priced.price.max(0) } else { 0 };
                }
                let row = &table.rows[index + 1][usize::from(progress.has_class)];
                front.retain(|&(load, worth)| {
                    worth + hope + row[((capacity - load) / table.unit) as usize] > best
                });
                if !front.is_empty() {
                    merge(next.entry(progress).or_default(), front);
                }
            }
        }
        if next.values().map(|front| front.len() + tracked.len() / 4 + 8).sum::<usize>() > MOST_BINS {
            return Err(Fault::PastLimit("memory"));
        }
        groups = next;
    }
    Ok((best > threshold).then_some(best))
}
