//! Chooses the layout of a block of numbers. A layout with a header must be confirmed by the block's own counts.

use super::block::Block;
use super::counted::{Frame, frames, vector_dimensions};
use super::shape::{Shape, has_columns, shape};
use super::{Layout, authors, list, uneven};
use crate::formats::read::draft::Draft;
use crate::formats::{ParseError, Question};
use crate::model::Number;

/// With fewer weights than this, a list may count itself by chance.
const FEWEST_TO_TRUST: usize = 10;
const BPPLIB_OR_LIST: &str = "The first two numbers were read as BPPLIB's count and capacity. If they are weights, choose the layout “list”.";

pub(super) fn read_as(layout: Layout, block: &Block) -> Result<Draft, ParseError> {
    match layout {
        Layout::List | Layout::Table | Layout::CountFirst => list::read_as(layout, block),
        Layout::Benchmark => authors::read(block),
        Layout::Bpplib | Layout::CapacityCount | Layout::CapacityFirst | Layout::OrLibrary | Layout::Vbp => {
            Frame::forced(layout, block, &block.widths())?.read()
        }
    }
}

/// Whether the block is an instance by its own count.
pub(super) fn is_confirmed(block: &Block) -> bool {
    let widths = block.widths();
    authors::is_meant(block, &widths) || frames(block, &widths).iter().any(Frame::is_confirmed)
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
    let shape = if is_one_of_many { Shape::Uneven } else { shape(block, &widths) };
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
        Shape::List => list::read(block, &widths, given),
        Shape::Columns => {
            let mut doubt = format!("These rows have {} columns but no header.", widths[0]);
            if block.fits(given) && !has_columns(block, widths[0]) {
                doubt += " If all the numbers are weights, choose the layout “list”.";
            }
            Err(block.place(0).error(doubt).asking(Question::Columns(Vec::new())))
        }
        Shape::Uneven => {
            // The count is right and a weight too heavy. The error names the item, unless a BPPLIB file is given more room.
            let is_too_heavy = |frame: &&Frame| frame.is_counted_right() && frame.found() > 0;
            match frames.iter().find(is_too_heavy) {
                Some(frame) if given.is_none() || frame.layout == Layout::Bpplib => {
                    read_confirmed(block, frame, shape, given)
                }
                _ if is_one_of_many => Err(block.place(0).error(uneven::unconfirmed(&frames))),
                _ => uneven::read(block, &widths, &frames, given),
            }
        }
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
    let widths = block.widths();
    let (description, capacity) = (frame.layout.description(), frame.capacity());
    let is_short = frame.found() < FEWEST_TO_TRUST;
    let has_other_capacity = given.is_some_and(|given| given != capacity);
    let could_be_list = given.is_some() && block.fits(given);
    let has_rival = shape != Shape::Uneven;
    let may_be_chance = has_rival && (is_short || list::starts_with_count(block, &widths));
    let is_rival_likely =
        given.is_some() && (shape == Shape::List || may_be_chance || (has_rival && has_other_capacity));
    match (frame.layout, shape) {
        // Giving a benchmark file another capacity is usual.
        (Layout::Bpplib, Shape::List | Shape::Uneven) => {
            if could_be_list && (shape == Shape::List || (is_short && has_other_capacity)) {
                draft.doubt(BPPLIB_OR_LIST.to_owned());
            }
        }
        (_, Shape::List) if widths[0] > 1 && could_be_list && has_other_capacity => {
            return list::read(block, &widths, given);
        }
        _ if is_rival_likely => {
            let rival = if shape == Shape::List { Layout::List } else { Layout::Table };
            let doubt = format!(
                "This could be {}, or “{description}” with a capacity of {capacity} of its own.",
                rival.description()
            );
            return Err(block.ask(doubt, &[rival, frame.layout]));
        }
        _ => {
            let notice = format!("The file was read as {description}, with a capacity of {capacity}.");
            if may_be_chance { draft.doubt(notice) } else { draft.notices.push(notice) }
        }
    }
    Ok(draft)
}
