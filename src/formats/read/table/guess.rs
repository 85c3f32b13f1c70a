//! What a table's columns may mean, judged by their cells. `rows` are always the first rows of the table.

use std::collections::BTreeSet;

use super::columns::Column;
use crate::formats::read::amount::is_amount;

pub(super) fn filled_cells(rows: &[Vec<String>], index: usize) -> impl Iterator<Item = &String> {
    rows.iter().filter_map(move |row| row.get(index)).filter(|cell| !cell.is_empty())
}

pub(super) fn has_amounts(rows: &[Vec<String>], index: usize) -> bool {
    filled_cells(rows, index).any(|cell| is_amount(cell))
}

/// `None` unless every cell of the column is a plain whole number.
pub(super) fn whole_numbers(rows: &[Vec<String>], index: usize) -> Option<Vec<u64>> {
    filled_cells(rows, index).map(|cell| cell.parse().ok()).collect()
}

/// Whether a column goes 1, 2, 3 or 0, 1, 2.
pub(super) fn counts_rows(rows: &[Vec<String>], index: usize) -> bool {
    [0_u32, 1]
        .into_iter()
        .any(|first| filled_cells(rows, index).zip(first..).all(|(cell, row)| *cell == row.to_string()))
}

/// Whether a column holds the numbers of a few classes: it repeats them, and skips none.
fn numbers_classes(rows: &[Vec<String>], index: usize) -> bool {
    let numbers = whole_numbers(rows, index).unwrap_or_default();
    let distinct: BTreeSet<u64> = numbers.iter().copied().collect();
    distinct.len() < numbers.len() && distinct.last().is_some_and(|&largest| largest <= distinct.len() as u64)
}

/// A meaning for as many columns as possible, where there are no headings.
pub(super) fn without_headings(rows: &[Vec<String>], width: usize) -> Vec<(Column, usize)> {
    let (mut numeric, others): (Vec<usize>, Vec<usize>) =
        (0..width).partition(|&index| has_amounts(rows, index));
    let mut name = others.into_iter().find(|&index| filled_cells(rows, index).next().is_some());
    if numeric.len() > 1 && numeric[0] == 0 && counts_rows(rows, 0) {
        name = name.or(Some(0));
        numeric.remove(0);
    }
    let weight = numeric.iter().find(|&&index| !numbers_classes(rows, index)).or(numeric.first()).copied();
    numeric.retain(|&index| Some(index) != weight);

    // After the weight, 1, 2, 1, 3 may be quantities too. Those come first, and do not include 0.
    let is_class = |&index: &usize| {
        let has_zero = filled_cells(rows, index).any(|cell| cell == "0");
        let follows_quantity = numeric.iter().any(|&other| Some(other) > weight && other < index);
        numbers_classes(rows, index) && (Some(index) < weight || has_zero || follows_quantity)
    };
    let class = numeric.iter().copied().find(is_class);
    numeric.retain(|&index| Some(index) != class);
    let quantity = if let [only] = numeric[..] { whole_numbers(rows, only).and(Some(only)) } else { None };

    let meanings = [
        (Column::Weight, weight),
        (Column::Quantity, quantity),
        (Column::Class, class),
        (Column::Name, name),
    ];
    meanings.into_iter().filter_map(|(column, index)| Some((column, index?))).collect()
}
