//! Which layout a block of numbers has earned.

use std::ops::Range;

use super::block::Block;
use super::counted::{Frame, vector_dimensions};
use super::shape::{Shape, is_list, shape};
use super::{Layout, authors};
use crate::formats::read::draft::Draft;
use crate::formats::{ParseError, Question};
use crate::model::Number;

/// The layouts whose own count can confirm them.
const COUNTED: [Layout; 4] = [Layout::Bpplib, Layout::CapacityCount, Layout::OrLibrary, Layout::Vbp];
/// With fewer weights than this, a list may count itself by chance.
const FEWEST_TO_TRUST: usize = 10;
/// A count this close to the truth looks like a file that has lost or gained a line or two.
const NEAR_MISS: u64 = 2;

fn ask(block: &Block, doubt: String, layouts: &[Layout]) -> ParseError {
    block.place(0).error(doubt).asking(Question::Layout(layouts.iter().map(|layout| layout.id()).collect()))
}

/// All the numbers are weights, apart from the count of `CountFirst`.
fn read_list(block: &Block, layout: Layout) -> Result<Draft, ParseError> {
    let mut draft = Draft::of_one_class(layout.description());
    for index in usize::from(layout == Layout::CountFirst)..block.numbers.len() {
        draft.push(0, block.stated(index), 1, "")?;
    }
    Ok(draft)
}

/// Whether a number stands alone at the top and counts those below it.
fn starts_with_count(block: &Block, widths: &[usize]) -> bool {
    let below = block.numbers.len() as u64 - 1;
    let is_weights = |widths: &[usize]| is_list(widths) && widths[0] != 2;
    widths[0] == 1 && below > 1 && block.numbers[0].count() == Some(below) && is_weights(&widths[1..])
}

pub(super) fn read_as(layout: Layout, block: &Block) -> Result<Draft, ParseError> {
    match layout {
        Layout::List | Layout::Table | Layout::CountFirst => read_list(block, layout),
        Layout::Benchmark => authors::read(block),
        _ => Frame::forced(layout, block, &block.widths())?.read(),
    }
}

/// Whether the block is an instance by its own count.
pub(super) fn is_confirmed(block: &Block) -> bool {
    let widths = block.widths();
    authors::is_meant(block, &widths) || frames(block, &widths).iter().any(Frame::is_confirmed)
}

fn frames<'a>(block: &'a Block, widths: &[usize]) -> Vec<Frame<'a>> {
    COUNTED.into_iter().filter_map(|layout| Frame::new(layout, block, widths)).collect()
}

/// `given` is the capacity that the user gave. `is_one_of_many` rules out a list.
pub(super) fn read(block: &Block, given: Option<Number>, is_one_of_many: bool) -> Result<Draft, ParseError> {
    let widths = block.widths();
    if authors::is_meant(block, &widths) {
        return authors::read(block);
    }
    if let Some(dimensions) = vector_dimensions(block, &widths) {
        return Err(block.place(0).error(format!(
            "This is a VPSolver file with {dimensions} dimensions. Vector packing is another problem; only files with one are read."
        )));
    }
    let shape = if is_one_of_many { Shape::HeaderOverBody } else { shape(block, &widths) };
    let frames = frames(block, &widths);
    let mut confirmed = frames.iter().filter(|frame| frame.is_confirmed());
    if let Some(frame) = confirmed.next() {
        let mut draft = read_confirmed(block, frame, shape, given)?;
        // A valid BPPLIB file must keep opening. With the count equal to the capacity, both readings are the same.
        let is_other_reading =
            |rival: &&Frame| frame.layout == Layout::Bpplib && rival.capacity() != frame.capacity();
        if let Some(rival) = confirmed.find(is_other_reading) {
            draft.doubt(format!(
                "The first two numbers were read as BPPLIB's count and capacity. If {} is the capacity, choose the layout “{}”.",
                rival.capacity(),
                rival.layout.id()
            ));
        }
        return Ok(draft);
    }
    match shape {
        Shape::List => read_unless_header(block, &widths, given),
        Shape::Columns => {
            let doubt = format!("These rows have {} columns but no header.", widths[0]);
            Err(block.place(0).error(doubt).asking(Question::Columns(vec!["weight=1".to_owned()])))
        }
        Shape::HeaderOverBody => read_under_header(block, &widths, &frames, given),
    }
}

/// The rows could be a list or a table too, and a user who gives a capacity may mean that.
fn read_confirmed(
    block: &Block,
    frame: &Frame,
    shape: Shape,
    given: Option<Number>,
) -> Result<Draft, ParseError> {
    let mut draft = frame.read()?;
    let (description, capacity) = (frame.layout.description(), frame.capacity());
    let has_rival = shape != Shape::HeaderOverBody;
    let may_be_chance =
        has_rival && (frame.found() < FEWEST_TO_TRUST || starts_with_count(block, &block.widths()));
    let is_rival_likely =
        given.is_some_and(|given| shape == Shape::List || may_be_chance || (has_rival && given != capacity));
    match (frame.layout, shape) {
        // Giving a benchmark file another capacity is usual.
        (Layout::Bpplib, Shape::List) if given.is_some() => {
            draft.doubt("The first two numbers were read as BPPLIB's count and capacity. If they are weights, choose the layout “list”.".to_owned());
        }
        _ if is_rival_likely => {
            let rival = if shape == Shape::List { Layout::List } else { Layout::Table };
            let doubt = format!(
                "This could be {}, or “{description}” with a capacity of {capacity} of its own.",
                rival.description()
            );
            return Err(ask(block, doubt, &[rival, frame.layout]));
        }
        (Layout::Bpplib, Shape::List | Shape::HeaderOverBody) => {}
        _ => {
            let notice = format!("The file was read as {description}, with a capacity of {capacity}.");
            if may_be_chance { draft.doubt(notice) } else { draft.notices.push(notice) }
        }
    }
    Ok(draft)
}

fn read_under_header(
    block: &Block,
    widths: &[usize],
    frames: &[Frame],
    given: Option<Number>,
) -> Result<Draft, ParseError> {
    // The count is right and a weight too heavy: the error names the item, unless a BPPLIB file is given more room.
    let is_too_heavy = |frame: &&Frame| frame.is_counted_right() && frame.found() > 0;
    if let Some(frame) =
        frames.iter().find(is_too_heavy).filter(|frame| given.is_none() || frame.layout == Layout::Bpplib)
    {
        return frame.read();
    }
    if starts_with_count(block, widths) && given != Some(block.numbers[0]) {
        let mut draft = read_list(block, Layout::CountFirst)?;
        draft.notices.push("The first number was read as the count of the weights.".to_owned());
        return Ok(draft);
    }
    let uncounted = Frame::new(Layout::CapacityFirst, block, widths).filter(Frame::holds_its_weights);
    if let Some(frame) = uncounted.filter(|frame| Some(frame.capacity()) == given) {
        let mut draft = frame.read()?;
        let rows =
            if frame.has_demands { "each row as a weight and its demand" } else { "the others as weights" };
        draft.doubt(format!("The first number was read as the capacity, and {rows}."));
        return Ok(draft);
    }
    let mut doubt =
        "This looks like a header over a body, but its counts confirm no known layout.".to_owned();
    if let Some(nearest) =
        frames.iter().find(|frame| frame.holds_its_weights() && frame.announced().is_some())
    {
        doubt = format!("{doubt} {}", nearest.miscount());
    }
    let mut likely = Vec::from_iter(uncounted.map(|frame| frame.layout));
    likely.push(Layout::List);
    let is_one_number = |row: Range<usize>| {
        row.len() == 1 || (row.len() == 2 && block.numbers[row.end - 1].to_string().len() == 3)
    };
    if block.rows().all(is_one_number) {
        doubt +=
            " If each line is one number with spaces between its thousands, it is a table of one column.";
        likely.push(Layout::Table);
    }
    Err(ask(block, doubt, &likely))
}

/// A single column is a list, unless its first numbers look like a header that is miscounted.
fn read_unless_header(block: &Block, widths: &[usize], given: Option<Number>) -> Result<Draft, ParseError> {
    let mut draft = read_list(block, Layout::List)?;
    if widths[0] > 1 {
        return Ok(draft);
    }
    if starts_with_count(block, widths) && given.is_some() {
        let doubt = "The first number could be a weight, or the count of the others.".to_owned();
        return Err(ask(block, doubt, &[Layout::CountFirst, Layout::List]));
    }
    let is_sorted = block.numbers.is_sorted_by(|one, next| one >= next);
    let bpplib = Frame::new(Layout::Bpplib, block, widths)
        .filter(|frame| frame.found() > 1 && frame.announced().is_some() && frame.holds_its_weights());
    if let Some(frame) = bpplib {
        let is_near =
            frame.announced().is_some_and(|count| count.abs_diff(frame.found() as u64) <= NEAR_MISS);
        match given {
            None if !is_sorted => {
                let doubt =
                    format!("{} As a plain list of weights, it lacks the capacity.", frame.miscount());
                return Err(block.place(0).error(doubt).asking(Question::Capacity));
            }
            Some(capacity) if capacity == frame.capacity() && block.numbers[0] != capacity => {
                let doubt =
                    format!("The second number is the capacity, as in a header. {}", frame.miscount());
                return Err(ask(block, doubt, &[Layout::List]));
            }
            Some(_) if is_near && !is_sorted => {
                draft.doubt(format!(
                    "All {} numbers were read as weights. {}",
                    widths.len(),
                    frame.miscount()
                ));
            }
            _ => {}
        }
    }
    if widths.len() > 1 && Some(block.numbers[0]) == given {
        draft.doubt("The first number equals the capacity, and was read as a weight. If it is none, choose the layout “capacity-first”.".to_owned());
    }
    Ok(draft)
}
