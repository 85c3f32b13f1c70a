//! Rows of uneven widths that confirm no counted layout. They are a list, unless their numbers show a header.

use std::ops::Range;

use super::block::Block;
use super::counted::{COUNTED, Frame, Items, NEAR_MISS};
use super::shape::WIDEST_RECORD;
use super::{Layout, list};
use crate::formats::read::draft::Draft;
use crate::formats::read::foreign::WHAT_IS_READ;
use crate::formats::{ParseError, Question};
use crate::model::Number;

const MOST_HEADER_ROWS: usize = 3;
const MOST_HEADER_NUMBERS: usize = 5;
/// An uneven list seldom has this many equal rows in a run, so one more sign shows a header.
const REGULAR_ROWS: usize = 3;
/// This many equal and narrow rows are records, whatever stands above them.
const SURE_RECORDS: usize = 5;

/// The first rows, taken as a header over the others.
struct Split<'a> {
    header: &'a [Number],
    body: &'a [Number],
    body_widths: &'a [usize],
}

impl<'a> Split<'a> {
    fn all(block: &'a Block, widths: &'a [usize]) -> impl Iterator<Item = Self> {
        (1..widths.len().min(MOST_HEADER_ROWS + 1)).map(|rows| {
            let (header, body) = block.numbers.split_at(widths[..rows].iter().sum());
            Self { header, body, body_widths: &widths[rows..] }
        })
    }

    /// Whether the body's rows all have one width, and that is more than 1.
    fn has_grid(&self) -> bool {
        matches!(*self.body_widths, [width @ (2..), _, ..] if self.body_widths.iter().all(|&other| other == width))
    }

    fn has_records(&self) -> bool {
        self.has_grid() && self.body_widths[0] <= WIDEST_RECORD
    }

    /// Whether the body's rows all have one width, apart from a shorter last row.
    fn is_even(&self) -> bool {
        let Some((&last, full)) = self.body_widths.split_last() else { return true };
        full.iter().all(|&width| width == full[0] && width >= last)
    }

    /// Whether a number of the header counts the body's weights, to within `slack`.
    fn has_count(&self, slack: u64) -> bool {
        let items = match *self.body_widths {
            _ if self.has_records() => self.body_widths.len(),
            [weights, demands] if weights == demands => weights,
            _ => self.body.len(),
        };
        let mut counts = self.header.iter().filter_map(|number| number.count());
        counts.any(|count| count.abs_diff(items as u64) <= slack || count == self.body.len() as u64)
    }

    fn holds_body(&self) -> bool {
        self.header.iter().max() >= self.body.iter().max()
    }

    fn shows_header(&self, given: Option<Number>) -> bool {
        let rows = self.body_widths.len();
        if self.has_records() && rows >= SURE_RECORDS {
            return true;
        }
        let holds_body = self.holds_body();
        let has_capacity = given.map_or(holds_body, |capacity| self.header.contains(&capacity))
            || (self.has_records() && holds_body);
        if self.is_even() && rows >= REGULAR_ROWS {
            let has_sign = has_capacity || self.has_count(0) || self.is_table(given);
            return has_sign && self.header.len() <= MOST_HEADER_NUMBERS;
        }
        // With so little shape to go by, the header must be just a capacity and a count.
        let slack = if rows == 1 || self.has_records() { NEAR_MISS } else { 0 };
        self.header.len() == 2 && has_capacity && self.has_count(slack)
    }

    /// Whether the body is a table, and the header says only how many rows it has or what the capacity is.
    fn is_table(&self, given: Option<Number>) -> bool {
        let is_known =
            |number: &Number| Some(*number) == given || number.count() == Some(self.body_widths.len() as u64);
        self.has_grid() && self.header.iter().all(is_known)
    }
}

/// Whether several rows each follow their own count and capacity, as in the input of a programming contest.
fn has_several_instances(block: &Block) -> bool {
    let is_instance = |row: &Range<usize>| {
        if row.start < 2 || row.len() <= 2 {
            return false;
        }
        let start = row.start - 2;
        let (one, other) = (block.numbers[start], block.numbers[start + 1]);
        let is_header = |count: Number, capacity: Number| {
            count.count() == Some(row.len() as u64)
                && block.numbers[row.clone()].iter().all(|&weight| weight <= capacity)
        };
        is_header(one, other) || is_header(other, one)
    };
    let after_narrow_rows = block.rows().zip(block.rows().skip(1)).filter(|(above, _)| above.len() <= 2);
    after_narrow_rows.filter(|(_, row)| is_instance(row)).count() > 1
}

fn not_read(block: &Block, what: &str) -> ParseError {
    block.ask(format!("{what} Such a file is not read. {WHAT_IS_READ}"), &[])
}

/// The layouts that use every number as the rows suggest. `split` is where the header ends, if that is clear.
fn likely_layouts(block: &Block, widths: &[usize], split: Option<&Split>) -> Vec<Layout> {
    let is_confirmed = |&layout: &Layout| {
        Frame::forced(layout, block, widths)
            .is_ok_and(|frame| frame.is_confirmed() && frame.found() > 1 && frame.has_header_on_own_rows())
    };
    let mut layouts: Vec<Layout> = COUNTED.into_iter().filter(is_confirmed).collect();
    if uncounted(block, widths).is_some() {
        layouts.push(Layout::CapacityFirst);
    }
    if layouts.is_empty() && !split.is_some_and(Split::has_grid) {
        layouts.push(Layout::List);
    }
    layouts
}

/// The block as a capacity over its items.
fn uncounted<'a>(block: &'a Block, widths: &[usize]) -> Option<Frame<'a>> {
    Frame::new(Layout::CapacityFirst, block, widths)
        .filter(|frame| frame.holds_its_weights() && frame.has_positive_weights())
}

/// Why none of these layouts was taken.
pub(super) fn unconfirmed(frames: &[Frame]) -> String {
    let mut doubt =
        "This looks like a header over a body, but its counts confirm no known layout.".to_owned();
    if let Some(nearest) =
        frames.iter().find(|frame| frame.holds_its_weights() && frame.announced().is_some())
    {
        doubt = format!("{doubt} {}", nearest.miscount());
    }
    doubt
}

fn ask_about_header(block: &Block, widths: &[usize], frames: &[Frame], split: Option<&Split>) -> ParseError {
    let mut doubt = unconfirmed(frames);
    let mut layouts = likely_layouts(block, widths, split);
    let is_one_number = |row: Range<usize>| {
        row.len() == 1 || (row.len() == 2 && block.numbers[row.end - 1].to_string().len() == 3)
    };
    if block.rows().all(is_one_number) {
        doubt +=
            " If each line is one number with spaces between its thousands, it is a table of one column.";
        layouts.push(Layout::Table);
    }
    if layouts.is_empty() { not_read(block, &doubt) } else { block.ask(doubt, &layouts) }
}

/// `frames` are the counted layouts that the widths allow.
pub(super) fn read(
    block: &Block,
    widths: &[usize],
    frames: &[Frame],
    given: Option<Number>,
) -> Result<Draft, ParseError> {
    if list::starts_with_count(block, widths) && given != Some(block.numbers[0]) {
        let mut draft = list::read_as(Layout::CountFirst, block)?;
        draft.notices.push("The first number was read as the count of the weights.".to_owned());
        return Ok(draft);
    }
    let uncounted = uncounted(block, widths);
    if let Some(frame) = uncounted.filter(|frame| Some(frame.capacity()) == given) {
        let mut draft = frame.read()?;
        let others = frame.items.description();
        draft.doubt(format!("The first number was read as the capacity, and the others as {others}."));
        return Ok(draft);
    }
    if has_several_instances(block) {
        return Err(not_read(
            block,
            "This seems to be several instances, each a header over a body, with no names between them.",
        ));
    }
    let split = Split::all(block, widths).find(|split| split.shows_header(given));
    if split.is_some()
        && let Some(table) = Split::all(block, widths).find(|table| table.is_table(given))
    {
        let doubt = format!("These rows have {} columns but no header.", table.body_widths[0]);
        return Err(block.place(table.header.len()).error(doubt).asking(Question::Columns(Vec::new())));
    }
    let may_start_with_capacity =
        uncounted.is_some_and(|frame| given.is_none() || frame.items == Items::TwoRows);
    if split.is_some() || may_start_with_capacity || (widths[0] <= 2 && !block.fits(given)) {
        return Err(ask_about_header(block, widths, frames, split.as_ref()));
    }
    let mut draft = list::read(block, widths, given)?;
    if draft.notices.is_empty() {
        draft.doubt(format!(
            "The rows have different lengths. All {} numbers were read as weights.",
            block.numbers.len()
        ));
    }
    Ok(draft)
}
