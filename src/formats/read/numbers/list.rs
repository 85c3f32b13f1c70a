//! A plain list of weights, and the doubts that its first numbers can raise.

use super::Layout;
use super::block::Block;
use super::counted::{Frame, NEAR_MISS, frames};
use super::shape::{ends_with_demands, is_list};
use crate::formats::read::draft::{Draft, Format};
use crate::formats::{ParseError, Question};
use crate::model::Number;

/// All the numbers are weights, apart from the count of `CountFirst`.
pub(super) fn read_as(layout: Layout, block: &Block) -> Result<Draft, ParseError> {
    let mut draft = Draft::of_one_class(Format::Layout(layout));
    for index in usize::from(layout == Layout::CountFirst)..block.numbers.len() {
        draft.push(0, block.stated(index), 1, "")?;
    }
    Ok(draft)
}

/// Whether a number stands alone at the top and counts those below it.
pub(super) fn starts_with_count(block: &Block, widths: &[usize]) -> bool {
    let below = block.numbers.len() as u64 - 1;
    let is_weights = |widths: &[usize]| is_list(widths) && widths[0] != 2;
    widths[0] == 1 && below > 1 && block.numbers[0].count() == Some(below) && is_weights(&widths[1..])
}

/// Reads every number as a weight. A doubt gets the same notice however the list is wrapped.
/// But files with a header usually have one number a line, so there the stronger doubts are questions.
pub(super) fn read(block: &Block, widths: &[usize], given: Option<Number>) -> Result<Draft, ParseError> {
    let mut draft = read_as(Layout::List, block)?;
    let total = block.numbers.len();
    let column = vec![1; total];
    let is_column = widths == column;
    let all_are_weights = format!("All {total} numbers were read as weights.");

    let frames = frames(block, &column);
    if let Some(frame) = frames.iter().find(|frame| frame.is_confirmed() && frame.found() > 1) {
        draft.doubt(format!(
            "{all_are_weights} The first numbers could also be a header, as in {}. If they are, choose the layout “{}”.",
            frame.layout.description(),
            frame.layout.id()
        ));
    } else if starts_with_count(block, &column) && given.is_some() {
        let doubt = "The first number could be a weight, or the count of the others.";
        if is_column {
            return Err(block.ask(doubt.to_owned(), &[Layout::CountFirst, Layout::List]));
        }
        draft
            .doubt(format!("{all_are_weights} {doubt} If it is the count, choose the layout “count-first”."));
    } else if let Some(frame) = frames.iter().find(|frame| may_be_miscounted(frame)) {
        let is_sorted = block.numbers.is_sorted_by(|one, next| one >= next);
        let is_near =
            frame.announced().is_some_and(|count| count.abs_diff(frame.found() as u64) <= NEAR_MISS);
        let has_capacity_second = given == Some(frame.capacity()) && given != Some(block.numbers[0]);
        let miscount = frame.miscount();
        if has_capacity_second {
            let doubt = format!("The second number is the capacity, as in a header. {miscount}");
            if is_column {
                return Err(block.ask(doubt, &[Layout::List]));
            }
            draft.doubt(format!("{all_are_weights} {doubt}"));
        } else if is_column && given.is_none() && !is_sorted {
            let doubt = format!("{miscount} As a plain list of weights, it lacks the capacity.");
            return Err(block.place(0).error(doubt).asking(Question::Capacity));
        } else if is_near && !is_sorted {
            draft.doubt(format!("{all_are_weights} {miscount}"));
        }
    }
    if total > 1 && Some(block.numbers[0]) == given {
        draft.doubt("The first number equals the capacity, and was read as a weight. If it is the capacity, choose the layout “capacity-first”.".to_owned());
    }
    if matches!(*widths, [first @ (4..), second] if first == second && ends_with_demands(block, first, None))
    {
        draft.doubt("Both rows were read as weights. If the second row holds their demands, put each row in square brackets.".to_owned());
    }
    Ok(draft)
}

/// Whether it would be a BPPLIB file if its count were right.
fn may_be_miscounted(frame: &Frame) -> bool {
    frame.layout == Layout::Bpplib
        && frame.found() > 1
        && frame.announced().is_some()
        && frame.holds_its_weights()
}
