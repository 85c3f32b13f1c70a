//! Several lists with one number for each item, such as weights and demands. They are read as a table's columns.

use super::block::Block;
use crate::formats::error::{Place, quoted};
use crate::formats::read::draft::Draft;
use crate::formats::read::notation::Notation;
use crate::formats::read::scaling::Stated;
use crate::formats::read::table::{self, Column, Header, meaning_of};
use crate::formats::read::{Outline, ParseOptions};
use crate::formats::{ParseError, Question};

/// A name, and the numbers that follow it.
pub(super) struct Entry {
    pub name: String,
    pub place: Place,
    pub values: Vec<Stated>,
}

fn read_as_table(
    lists: &[&Entry],
    options: &ParseOptions,
    outline: &mut Outline,
) -> Result<Draft, ParseError> {
    let header = Header::named(lists.iter().map(|list| list.name.clone()).collect(), lists[0].place.line());
    let row = |index: usize| {
        let cells = lists.iter().map(|list| list.values[index].0.to_string()).collect();
        Ok((lists[0].values[index].1.line(), cells))
    };
    let rows = (0..lists[0].values.len()).map(row);
    // The cells are this program's own text, whatever notation the file has.
    table::read_rows(&header, "", rows, options, &Notation::new('.', None), outline)
}

/// A single letter means different things in different books.
fn has_clear_name(list: &Entry) -> bool {
    let of_items = [Column::Quantity, Column::Class, Column::SetupWeight, Column::SetupCost];
    list.name.len() > 2 && meaning_of(&list.name).is_some_and(|column| of_items.contains(&column))
}

/// `weights` is the position of the list that is likeliest to hold them.
pub(super) fn read_named(
    lists: &[&Entry],
    weights: usize,
    options: &ParseOptions,
    outline: &mut Outline,
) -> Result<Draft, ParseError> {
    let weights_name = quoted(&lists[weights].name);
    let length = lists[weights].values.len();
    if let Some(other) = lists.iter().find(|list| list.values.len() != length) {
        return Err(other.place.error(format!(
            "{} is a second list beside {weights_name}, but it has {} numbers and not {length}. Such a list is not read. Remove it, or write a table with one row for each item.",
            quoted(&other.name),
            other.values.len()
        )));
    }
    let names: Vec<String> = lists.iter().map(|list| list.name.clone()).collect();
    let mut columns = vec![table::choice(Column::Weight, &names, weights)];
    let unclear = (0..lists.len()).find(|&index| index != weights && !has_clear_name(lists[index]));
    let unclear = if options.columns.is_empty() { unclear } else { None };
    let Some(unclear) = unclear else {
        columns.extend_from_slice(&options.columns);
        return read_as_table(lists, &ParseOptions { columns, ..options.clone() }, outline);
    };

    let has_quantities = names.iter().any(|name| meaning_of(name) == Some(Column::Quantity));
    let is_whole = lists[unclear].values.iter().all(|(value, _)| value.number.count().is_some());
    if is_whole && !has_quantities {
        columns.push(table::choice(Column::Quantity, &names, unclear));
    }
    // This fills in the outline. Whether the guess works is for the advice to say.
    _ = read_as_table(lists, &ParseOptions { columns: columns.clone(), ..options.clone() }, outline);
    let doubt = format!(
        "{} is a second list beside {weights_name}, and it is not clear what it means.",
        quoted(&names[unclear])
    );
    Err(lists[unclear].place.error(doubt).asking(Question::Columns(columns)))
}

/// Reads lists in brackets that all have one length, under at most a count and a capacity.
/// `None` if the block is not like that.
pub(super) fn read_bracketed(
    block: &Block,
    options: &ParseOptions,
    outline: &mut Outline,
) -> Option<Result<Draft, ParseError>> {
    let widths = block.widths();
    let (above, widths) = widths.split_at(widths.iter().take(2).take_while(|&&width| width == 1).count());
    let &[width @ (2..), _, ..] = widths else { return None };
    if !block.is_bracketed || widths.iter().any(|&other| other != width) {
        return None;
    }
    let start = above.len();
    let list = |indexes: Vec<usize>| Entry {
        name: String::new(),
        place: block.place(indexes[0]),
        values: indexes.into_iter().map(|index| block.stated(index)).collect(),
    };
    // Many short lists are one item each. A few long lists are one column each.
    let lists: Vec<Entry> = if widths.len() >= width {
        (0..width)
            .map(|column| list((start + column..block.numbers.len()).step_by(width).collect()))
            .collect()
    } else {
        block.rows().skip(start).map(|row| list(row.collect())).collect()
    };
    let items = lists[0].values.len() as u64;
    Some(read_as_table(&lists.iter().collect::<Vec<_>>(), options, outline).map(|mut draft| {
        for index in (0..start).filter(|&index| block.numbers[index].count() != Some(items)) {
            let place = block.place(index);
            if draft.capacity.is_none() {
                draft.capacity = Some(block.stated(index));
                draft.doubt(format!("The number on {place} was read as the capacity."));
            } else {
                draft.doubt(format!("The number on {place} was ignored."));
            }
        }
        draft
    }))
}
