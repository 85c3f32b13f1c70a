//! The format of the benchmark in arXiv:2509.10075: `n m d r`, then a row of
//! `−setup-cost setup-weight item-count` for each class, then the weights, class by class.

use super::Layout;
use super::block::Block;
use crate::formats::ParseError;
use crate::formats::error::quoted;
use crate::formats::read::draft::{Draft, DraftClass, Format};

const HEADER: usize = 4;
const PER_CLASS: usize = 3;

/// Whether the header's counts of items and classes account for all the numbers.
fn is_counted_right(block: &Block) -> bool {
    let announced = || {
        let (items, classes) = (block.numbers[0].count()?, block.numbers[1].count()?);
        classes.checked_mul(PER_CLASS as u64)?.checked_add(items)?.checked_add(HEADER as u64)
    };
    announced() == Some(block.numbers.len() as u64)
}

/// By its rows and its first setup cost: no weight is negative or 0.
pub(super) fn is_meant(block: &Block, widths: &[usize]) -> bool {
    let numbers = &block.numbers;
    match widths {
        [HEADER, PER_CLASS, _, ..] => !numbers[HEADER].is_positive() || is_counted_right(block),
        [HEADER] => numbers[..2].iter().all(|number| number.count() == Some(0)),
        [HEADER, PER_CLASS] | [(7..), ..] => !numbers[HEADER].is_positive(),
        _ => false,
    }
}

pub(super) fn read(block: &Block) -> Result<Draft, ParseError> {
    let length = block.numbers.len();
    let ends_early = |what: String| block.place(length).error(format!("The file ends early: {what}."));
    if length < HEADER {
        return Err(ends_early("its header needs four numbers".to_owned()));
    }
    let (items, classes) = (block.count(0, "items")? as usize, block.count(1, "classes")? as usize);
    let mut draft = Draft::new(Format::Layout(Layout::Benchmark));
    draft.may_be_empty = true;
    draft.capacity = Some(block.stated(2));
    draft.bin_cost = Some(block.stated(3));

    let mut counts = Vec::new();
    for class in 0..classes {
        let row = HEADER + PER_CLASS * class;
        if row + PER_CLASS > length {
            return Err(ends_early(format!("it announces {classes} classes but has {class}")));
        }
        let (negated_cost, place) = (block.numbers[row], block.place(row));
        if negated_cost.is_positive() {
            return Err(place.error(format!(
                "The row of class {} of {classes} must start with its setup cost as a negative number, or 0.",
                class + 1
            )));
        }
        let setup_cost = (negated_cost.negated().into(), place);
        draft.classes.push(DraftClass {
            name: String::new(),
            setup_weight: block.stated(row + 1),
            setup_cost,
        });
        counts.push(block.count(row + 2, "items")?);
    }
    let total: u64 = counts.iter().sum();
    if total != items as u64 {
        return Err(block
            .place(0)
            .error(format!("The file announces {items} items, but its classes' counts add up to {total}.")));
    }

    let start = HEADER + PER_CLASS * classes;
    if start + items > length {
        return Err(ends_early(format!("it announces {items} weights but has {}", length - start)));
    }
    if let Some(extra) = block.numbers.get(start + items) {
        let extra = quoted(&extra.to_string());
        return Err(block
            .place(start + items)
            .error(format!("{extra} follows the {items} weights that the file announces.")));
    }
    let class_of_each = (0..).zip(counts).flat_map(|(class, count)| (0..count).map(move |_| class));
    for (index, class) in (start..).zip(class_of_each) {
        draft.push(class, block.stated(index), 1, "")?;
    }
    Ok(draft)
}
