//! The layouts that have a short header with the capacity, and then weights, or rows of a weight and its demand.

use super::block::Block;
use super::{Layout, shape};
use crate::formats::ParseError;
use crate::formats::read::draft::Draft;
use crate::model::Number;

/// Where a layout would find its parts in a block, as indexes of numbers.
#[derive(Clone, Copy)]
pub(super) struct Frame<'a> {
    pub layout: Layout,
    block: &'a Block<'a>,
    capacity: usize,
    count: Option<usize>,
    body: usize,
    pub has_demands: bool,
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
        let has_demands = body_widths.first() == Some(&2);
        let is_regular = if has_demands {
            body_widths.iter().all(|&width| width == 2)
        } else {
            shape::is_list(body_widths)
        };
        is_regular.then_some(Self { layout, block, capacity, count, body, has_demands })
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
        let [by_weights, by_demands] = [false, true].map(|has_demands| Self { has_demands, ..loose });
        let natural = Self::new(layout, block, widths);
        let frames = natural.into_iter().chain([by_weights, by_demands]);
        Ok(frames.clone().find(Self::is_counted_right).or(natural).unwrap_or(by_weights))
    }

    fn step(&self) -> usize {
        if self.has_demands { 2 } else { 1 }
    }

    /// The indexes of the weights.
    fn weights(&self) -> impl ExactSizeIterator<Item = usize> {
        (self.body..self.block.numbers.len()).step_by(self.step())
    }

    pub(super) fn found(&self) -> usize {
        self.weights().len()
    }

    pub(super) fn announced(&self) -> Option<u64> {
        self.block.numbers[self.count?].count()
    }

    pub(super) fn capacity(&self) -> Number {
        self.block.numbers[self.capacity]
    }

    pub(super) fn is_counted_right(&self) -> bool {
        let is_whole = (self.block.numbers.len() - self.body).is_multiple_of(self.step());
        is_whole && (self.count.is_none() || self.announced() == Some(self.found() as u64))
    }

    pub(super) fn holds_its_weights(&self) -> bool {
        self.weights().all(|index| self.block.numbers[index] <= self.capacity())
    }

    /// Only BPPLIB is taken at its word that there are no items.
    pub(super) fn is_confirmed(&self) -> bool {
        self.is_counted_right()
            && self.holds_its_weights()
            && (self.found() > 0 || self.layout == Layout::Bpplib)
    }

    pub(super) fn miscount(&self) -> String {
        let announced = self.block.numbers[self.count.unwrap_or_default()];
        let what = if self.has_demands { "item types" } else { "weights" };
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
        let mut draft = Draft::of_one_class(self.layout.description());
        draft.may_be_empty = self.count.is_some();
        draft.capacity = Some(self.block.stated(self.capacity));
        for index in self.weights() {
            let demand = if self.has_demands { self.block.count(index + 1, "items")? } else { 1 };
            draft.push(0, self.block.stated(index), demand, "")?;
        }
        Ok(draft)
    }
}

/// The dimensions of a VPSolver file that has several: its capacities, a count, and rows of as many sizes and a demand.
pub(super) fn vector_dimensions(block: &Block, widths: &[usize]) -> Option<usize> {
    let [1, dimensions @ (2..), 1, ref rows @ ..] = *widths else { return None };
    let is_confirmed = block.numbers[0].count() == Some(dimensions as u64)
        && block.numbers[dimensions + 1].count() == Some(rows.len() as u64)
        && rows.iter().all(|&width| width == dimensions + 1);
    is_confirmed.then_some(dimensions)
}
