//! What the widths of a block's rows suggest, before any count is checked.

use super::block::Block;
use crate::model::Number;

/// Rows this narrow are headers and records. People wrap lists at more.
pub(super) const WIDEST_RECORD: usize = 3;
/// A line holds up to this many times as many numbers where they are short.
const MOST_RAGGED: usize = 3;
/// Fewer rows than this may start with 1 and 2 by chance.
const FEWEST_COUNTED_ROWS: usize = 3;
/// One column of a wrapped list is hardly ever this many times another throughout.
const COLUMN_CONTRAST: i64 = 10;
/// One row of a wrapped list seldom weighs this many times the next.
const ROW_CONTRAST: i64 = 3;
/// A row that is in order by itself needs less contrast.
const ORDERED_ROW_CONTRAST: i64 = 2;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Shape {
    /// One row, one column, or rows wrapped at about one width.
    List,
    /// Rows of one width that look like records.
    Columns,
    /// A header over a body, or a list that is wrapped unevenly.
    Uneven,
}

/// Whether these are the widths of a list: all about the same, with perhaps a short one last.
pub(super) fn is_list(widths: &[usize]) -> bool {
    let Some((&last, full)) = widths.split_last() else { return true };
    let Some(&narrowest) = full.iter().min() else { return true };
    let widest = full.iter().copied().fold(last, usize::max);
    narrowest == widest
        || (narrowest > WIDEST_RECORD && widest <= MOST_RAGGED * narrowest && !has_odd_first_row(widths))
}

/// Equal rows under a narrower one, or all the way to the end under a wider one.
fn has_odd_first_row(widths: &[usize]) -> bool {
    let [first, second, ref rest @ ..] = *widths else { return false };
    let is_far_off = first.abs_diff(second) > 1;
    is_far_off && rest.iter().all(|&width| width == second) && (first < second || !rest.is_empty())
}

/// Whether the first column counts the rows, or two columns are of quite different sizes.
pub(super) fn has_columns(block: &Block, width: usize) -> bool {
    let column = |index: usize| block.numbers.iter().copied().skip(index).step_by(width);
    let counts_from = |first: i64| column(0).zip(first..).all(|(number, row)| number == row.into());
    let smallest_maximum = (0..width).filter_map(|index| column(index).max()).min();
    let largest_minimum = (0..width).filter_map(|index| column(index).min()).max();
    let contrasts = smallest_maximum.and_then(|small| small.times(COLUMN_CONTRAST, 1)) < largest_minimum;
    contrasts || (column(0).count() >= FEWEST_COUNTED_ROWS && (counts_from(0) || counts_from(1)))
}

/// Whether the last two rows, of `width` numbers each, look like weights over their demands.
pub(super) fn ends_with_demands(block: &Block, width: usize, capacity: Option<Number>) -> bool {
    let both = &block.numbers[block.numbers.len() - 2 * width..];
    let (weights, demands) = both.split_at(width);
    if demands.iter().any(|demand| demand.count().is_none()) {
        return false;
    }
    if block.is_bracketed {
        return true;
    }
    let total = |row: &[Number]| row.iter().try_fold(Number::default(), |sum, &number| sum.plus(number));
    let is_ordered =
        weights.is_sorted_by(|one, next| one > next) || weights.is_sorted_by(|one, next| one < next);
    let contrast = if is_ordered { ORDERED_ROW_CONTRAST } else { ROW_CONTRAST };
    let is_lighter =
        total(demands).and_then(|sum| sum.times(contrast, 1)).is_some_and(|sum| Some(sum) <= total(weights));
    let cannot_be_weights =
        is_ordered && capacity.is_some_and(|capacity| demands.iter().any(|&demand| demand > capacity));
    // A sorted list also ends with its light weights.
    (is_lighter || cannot_be_weights) && !both.is_sorted_by(|one, next| one >= next)
}

pub(super) fn shape(block: &Block, widths: &[usize]) -> Shape {
    let width = widths[0];
    let is_grid = width > 1 && widths.len() > 1 && widths.iter().all(|&other| other == width);
    if is_grid && (width <= WIDEST_RECORD || has_columns(block, width)) {
        Shape::Columns
    } else if is_list(widths) {
        Shape::List
    } else {
        Shape::Uneven
    }
}
