//! The layouts that have a short header with the capacity, and then the items.

use super::block::Block;
use super::{Layout, shape};
use crate::formats::ParseError;
use crate::formats::read::draft::{Draft, Format};
use crate::model::Number;

/// The layouts whose own count can confirm them.
pub(super) const COUNTED: [Layout; 4] =
    [Layout::Bpplib, Layout::CapacityCount, Layout::OrLibrary, Layout::Vbp];
/// A count this close to the truth looks like a file that has lost or gained a line or two.
pub(super) const NEAR_MISS: u64 = 2;

/// How the items stand under the header.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Items {
    Weights,
    /// Each row is a weight and its demand.
    Pairs,
    /// A row of weights, over a row of their demands.
    TwoRows,
}

impl Items {
    /// Follows "were read as".
    pub(super) fn description(self) -> &'static str {
        match self {
            Self::Weights => "weights",
            Self::Pairs => "rows of a weight and its demand",
            Self::TwoRows => "a row of weights over a row of their demands",
        }
    }
}

/// Where a layout would find its parts in a block, as indexes of numbers.
#[derive(Clone, Copy)]
pub(super) struct Frame<'a> {
    pub layout: Layout,
    block: &'a Block<'a>,
    capacity: usize,
    count: Option<usize>,
    body: usize,
    pub items: Items,
}

impl<'a> Frame<'a> {
    /// `None` if the rows do not have this layout's widths.
    pub(super) fn new(layout: Layout, block: &'a Block<'a>, widths: &[usize]) -> Option<Self> {
        let (capacity, count, body, body_widths) = match (layout, widths) {
            (Layout::Bpplib, [1, 1, rest @ ..] | [2, rest @ ..]) => (1, Some(0), 2, rest),
            (Layout::CapacityCount, [1, 1, rest @ ..] | [2, rest @ ..]) => (0, Some(1), 2, rest),
            (Layout::CapacityFirst, [1, rest @ ..]) => (0, None, 1, rest),
            // It has no demands, and with them it would be taken for VPSolver's layout.
            (Layout::OrLibrary, [1, 1, 1, rest @ ..] | [3, rest @ ..]) if rest.first() != Some(&2) => {
                (0, Some(1), 3, rest)
            }
            (Layout::Vbp, [1, 1, 1, rest @ ..])
                if block.numbers[0] == 1.into() && rest.first() == Some(&2) =>
            {
                (1, Some(2), 3, rest)
            }
            _ => return None,
        };
        let frame = Self { layout, block, capacity, count, body, items: Items::Weights };
        let items = match *body_widths {
            [2, ..] if body_widths.iter().all(|&width| width == 2) => Items::Pairs,
            [2, ..] => return None,
            [first @ (3..), second] if first == second && frame.has_row_of_demands(first) => Items::TwoRows,
            _ if shape::is_list(body_widths) => Items::Weights,
            _ => return None,
        };
        Some(Self { items, ..frame })
    }

    fn has_row_of_demands(&self, width: usize) -> bool {
        let is_counted_as_weights = self.count.is_some() && self.is_counted_right();
        self.layout != Layout::OrLibrary
            && !is_counted_as_weights
            && shape::ends_with_demands(self.block, width, Some(self.capacity()))
    }

    /// For a layout that the user has named: the rows may have any widths, and the count decides on demands.
    pub(super) fn forced(layout: Layout, block: &'a Block<'a>, widths: &[usize]) -> Result<Self, ParseError> {
        let header: &[usize] = match layout {
            Layout::CapacityFirst => &[1],
            Layout::OrLibrary => &[3],
            Layout::Vbp => &[1, 1, 1, 2],
            _ => &[2],
        };
        let misfit =
            || block.place(0).error(format!("The file does not start as {} does.", layout.description()));
        let loose = Self::new(layout, block, header)
            .filter(|frame| frame.body <= block.numbers.len())
            .ok_or_else(misfit)?;
        let with = |items| Self { items, ..loose };
        let natural = Self::new(layout, block, widths);
        let has_two_rows = matches!(widths, [.., first, second] if first == second && loose.body + 2 * first == block.numbers.len());
        let demands = if has_two_rows { Items::TwoRows } else { Items::Pairs };
        let mut frames = natural.into_iter().chain([with(Items::Weights), with(demands)]);
        Ok(frames.find(Self::is_counted_right).or(natural).unwrap_or(with(Items::Weights)))
    }

    fn numbers_per_weight(&self) -> usize {
        if self.items == Items::Weights { 1 } else { 2 }
    }

    /// How many weights there are.
    pub(super) fn found(&self) -> usize {
        (self.block.numbers.len() - self.body).div_ceil(self.numbers_per_weight())
    }

    /// The index of each weight, and of its demand if it has one.
    fn entries(&self) -> impl Iterator<Item = (usize, Option<usize>)> {
        let (body, found, items) = (self.body, self.found(), self.items);
        (0..found).map(move |entry| match items {
            Items::Weights => (body + entry, None),
            Items::Pairs => (body + 2 * entry, Some(body + 2 * entry + 1)),
            Items::TwoRows => (body + entry, Some(body + found + entry)),
        })
    }

    fn weights(&self) -> impl Iterator<Item = Number> {
        self.entries().map(|(weight, _)| self.block.numbers[weight])
    }

    pub(super) fn announced(&self) -> Option<u64> {
        self.block.numbers[self.count?].count()
    }

    pub(super) fn capacity(&self) -> Number {
        self.block.numbers[self.capacity]
    }

    pub(super) fn is_counted_right(&self) -> bool {
        let is_whole = (self.block.numbers.len() - self.body).is_multiple_of(self.numbers_per_weight());
        is_whole && (self.count.is_none() || self.announced() == Some(self.found() as u64))
    }

    pub(super) fn holds_its_weights(&self) -> bool {
        self.weights().all(|weight| weight <= self.capacity())
    }

    pub(super) fn has_header_on_own_rows(&self) -> bool {
        self.block.rows().any(|row| row.start == self.body)
    }

    pub(super) fn has_positive_weights(&self) -> bool {
        self.weights().all(Number::is_positive)
    }

    /// Only BPPLIB is taken at its word that there are no items.
    pub(super) fn is_confirmed(&self) -> bool {
        self.is_counted_right()
            && self.holds_its_weights()
            && (self.found() > 0 || self.layout == Layout::Bpplib)
    }

    pub(super) fn miscount(&self) -> String {
        let announced = self.block.numbers[self.count.unwrap_or_default()];
        let what = if self.items == Items::Weights { "weights" } else { "item types" };
        format!(
            "Read as {}, it announces {announced} {what} but has {}.",
            self.layout.description(),
            self.found()
        )
    }

    pub(super) fn read(&self) -> Result<Draft, ParseError> {
        if !self.is_counted_right() {
            return Err(self.block.place(0).error(self.miscount()));
        }
        let mut draft = Draft::of_one_class(Format::Layout(self.layout));
        draft.may_be_empty = self.count.is_some();
        draft.capacity = Some(self.block.stated(self.capacity));
        for (weight, demand) in self.entries() {
            let demand = demand.map_or(Ok(1), |index| self.block.count(index, "items"))?;
            draft.push(0, self.block.stated(weight), demand, "")?;
        }
        if self.items == Items::TwoRows {
            draft.doubt(format!(
                "The numbers on {} were read as the demands of the weights above them. If they are weights too, write all the weights on one line.",
                self.block.place(self.body + self.found())
            ));
        }
        Ok(draft)
    }
}

/// The counted layouts that rows of these widths could have.
pub(super) fn frames<'a>(block: &'a Block, widths: &[usize]) -> Vec<Frame<'a>> {
    COUNTED.into_iter().filter_map(|layout| Frame::new(layout, block, widths)).collect()
}

/// The dimensions of a VPSolver file that has several: its capacities, a count, and rows of as many sizes and a demand.
pub(super) fn vector_dimensions(block: &Block, widths: &[usize]) -> Option<usize> {
    let [1, dimensions @ (2..), 1, ref rows @ ..] = *widths else { return None };
    let is_confirmed = block.numbers[0].count() == Some(dimensions as u64)
        && block.numbers[dimensions + 1].count() == Some(rows.len() as u64)
        && rows.iter().all(|&width| width == dimensions + 1);
    is_confirmed.then_some(dimensions)
}
