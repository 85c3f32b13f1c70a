//! Files without headings. Each layout says whether the file's own counts and row widths confirm it.

mod authors;
mod block;
mod choose;
mod counted;
mod layout;
mod list;
mod parallel;
mod punctuation;
mod shape;
mod uneven;
mod worded;
mod words;

use self::block::{Block, blocks, too_many};
pub(crate) use self::layout::Layout;
use self::punctuation::{check_list, may_be_pairs};
use self::words::{OPENERS, Words};
use super::amount::{self, narrowed};
use super::draft::{Draft, Format};
use super::notation::{Notation, in_either_notation};
use super::outline::{ROWS_SHOWN, clipped};
use super::table::Column;
use super::{Outline, ParseOptions, Reading, Source, picked, table};
use crate::formats::error::{Place, quoted};
use crate::formats::{ParseError, Question};
use crate::model::MAX_ITEMS;

/// Whether the text has lists with names, units or brackets. They could be taken for a table's rows.
pub(super) fn has_lists(text: &str) -> bool {
    /// A count and a capacity may stand above the first list.
    const LINES_SEARCHED: usize = 4;

    let text = narrowed(text);
    let is_bracketed =
        |line: &str| line.trim_start().starts_with(OPENERS) && !line.contains(char::is_alphabetic);
    let mut first_lines = text.lines().filter(|line| !line.trim().is_empty()).take(LINES_SEARCHED);
    worded::is_named(&text) || worded::is_measured(&text) || first_lines.any(is_bracketed)
}

/// Whether this line, from 1, is a label of a named list, such as "Capacity" or "Demands".
pub(super) fn is_label_line(text: &str, line: u32) -> bool {
    let content = line.checked_sub(1).and_then(|index| text.lines().nth(index as usize));
    matches!(content.and_then(worded::label), Some(Column::Capacity | Column::Quantity))
        && worded::is_named(text)
}

/// The source has no comments. `layout` is the one that the user named.
pub(super) fn read(
    source: Source,
    layout: Option<Layout>,
    outline: &mut Outline,
) -> Result<Vec<Reading>, ParseError> {
    let (text, options) = (narrowed(source.text), source.options);
    let words = Words::new(&text);
    *outline = Outline::default();
    outline.has_layout = true;
    outline.rows = words.lines().take(ROWS_SHOWN).map(|(_, line)| vec![clipped(line.trim())]).collect();
    let readings = in_either_notation(source, if words.commas { b',' } else { b' ' }, |notation| {
        let drafts = match layout {
            None | Some(Layout::Table) if worded::is_named(&text) => {
                vec![worded::read_named(words, notation, options, outline)?]
            }
            None | Some(Layout::List) if worded::is_measured(&text) => {
                vec![worded::read_measured(&text, notation)?]
            }
            _ => read_unnamed(words, notation, layout, options, outline)?,
        };
        outline.capacity = drafts[0].capacity.map(|(capacity, _)| capacity.with_unit());
        drafts.into_iter().map(|draft| draft.finish(options)).collect()
    });
    match readings {
        Err(error) if has_columns(&error) => ask_about_columns(source, error, outline),
        readings => readings,
    }
}

/// A block's rows may turn out to be a table, whose columns it does not try to guess.
fn has_columns(error: &ParseError) -> bool {
    error.question() == Some(&Question::Columns(Vec::new()))
}

/// Gives the error the table reader's guess.
fn ask_about_columns(
    source: Source,
    error: ParseError,
    outline: &mut Outline,
) -> Result<Vec<Reading>, ParseError> {
    let Some(header) = table::no_header(source.text, true) else { return Err(error) };
    table::read(source, &header, outline).map_err(|failure| match failure.question() {
        Some(Question::Columns(_)) => failure.worded_as(error),
        _ => failure,
    })
}

fn read_unnamed(
    words: Words,
    notation: &Notation,
    layout: Option<Layout>,
    options: &ParseOptions,
    outline: &mut Outline,
) -> Result<Vec<Draft>, ParseError> {
    let blocks = blocks(words, notation)?;
    let mut drafts = read_blocks(&blocks, layout, options, outline);
    let is_told_columns = layout == Some(Layout::Table) || !options.columns.is_empty();
    // Without a count to confirm it, taking all the lists in brackets for weights would be a guess.
    let is_guess = |draft: &Draft| {
        let is_uncounted = matches!(draft.format, Format::Layout(Layout::List | Layout::CapacityFirst));
        is_uncounted && draft.weight_count() + 1 >= blocks[0].numbers.len()
    };
    let is_unsettled = layout.is_none() && drafts.as_ref().map_or(true, |drafts| is_guess(&drafts[0]));
    if let ([block], true) = (&blocks[..], is_told_columns || is_unsettled)
        && let Some(draft) = parallel::read_bracketed(block, options, outline)
    {
        return Ok(vec![titled(draft?, block)]);
    }
    let offers_count_first = |error: &ParseError| matches!(error.question(), Some(Question::Layout(ids)) if ids.contains(&Layout::CountFirst.id()));
    if drafts.as_ref().is_err_and(offers_count_first) && may_be_pairs(words) {
        let doubt = "These rows may have 2 columns but no header. If their commas are decimal marks, choose the layout “count-first”.";
        return Err(blocks[0].place(1).error(doubt).asking(Question::Columns(Vec::new())));
    }
    if let (None, Ok([draft, ..])) = (layout, drafts.as_deref_mut()) {
        if draft.format == Format::Layout(Layout::List) {
            check_list(words.text, blocks[0].is_bracketed)?;
        }
        if may_be_pairs(words) {
            draft.doubt("If the commas separate two columns, choose the layout “table”.".to_owned());
        }
    }
    drafts
}

fn read_blocks(
    blocks: &[Block],
    layout: Option<Layout>,
    options: &ParseOptions,
    outline: &mut Outline,
) -> Result<Vec<Draft>, ParseError> {
    let given = amount::given(options.capacity.as_deref(), "capacity")?.map(|capacity| capacity.number);
    let read = |block: &Block, is_one_of_many| match layout {
        Some(layout) => choose::read_as(layout, block),
        None if starts_with_labelled_capacity(block) => choose::read_as(Layout::CapacityFirst, block),
        None => choose::read(block, given, is_one_of_many),
    };
    if let [block] = blocks {
        return match block.title {
            None if block.numbers.is_empty() => Err(ParseError::new("The file is empty.")),
            Some((line, text)) if block.numbers.is_empty() => Err(Place::Line(line)
                .error(format!("{} is neither a row of numbers nor the header of a table.", quoted(text)))),
            _ => Ok(vec![titled(read(block, false)?, block)]),
        };
    }
    let instances = instances(blocks)?;
    let mut wanted = instances;
    if instances.len() > 1 {
        outline.choices = instances.iter().map(|block| block.name.to_owned()).collect();
        if let Some(pick) = &options.pick {
            outline.chosen = picked(&outline.choices, pick)?;
            wanted = &instances[outline.chosen..=outline.chosen];
        }
    }
    let mut drafts = Vec::new();
    let mut items = 0;
    for block in wanted {
        let mut draft = read(block, true)?;
        draft.name = block.name.to_owned();
        items += draft.item_count();
        if items > MAX_ITEMS as u64 {
            return Err(too_many(block.place(0)).asking(Question::Pick));
        }
        drafts.push(draft);
    }
    Ok(drafts)
}

/// Whether the first number stands alone under the word "Capacity", and the block has no count.
fn starts_with_labelled_capacity(block: &Block) -> bool {
    let is_label =
        worded::label(block.name) == Some(Column::Capacity) && worded::stated_capacity(block.name).is_none();
    is_label && block.widths().starts_with(&[1]) && !choose::is_confirmed(block)
}

/// The named instances among several blocks. OR-Library starts with their number.
fn instances<'a>(blocks: &'a [Block<'a>]) -> Result<&'a [Block<'a>], ParseError> {
    let announced = if let [count] = blocks[0].numbers[..] { count.count() } else { None };
    let instances = &blocks[usize::from(announced.is_some())..];
    if instances[0].title.is_none() || instances[0].numbers.is_empty() || !choose::is_confirmed(&instances[0])
    {
        return Err(blocks[1].stray_text());
    }
    if let Some(empty) = instances.iter().find(|block| block.numbers.is_empty()) {
        return Err(empty.stray_text());
    }
    match announced.filter(|&count| count != instances.len() as u64) {
        Some(count) => Err(blocks[0]
            .place(0)
            .error(format!("The file announces {count} instances but has {}.", instances.len()))),
        None => Ok(instances),
    }
}

/// The line above a list may give its capacity, and in SCIP's layout it is the name. Otherwise it is not understood.
fn titled(mut draft: Draft, block: &Block) -> Draft {
    if draft.capacity.is_none()
        && let Some((line, title)) = block.title
    {
        draft.capacity = worded::stated_capacity(title).map(|capacity| (capacity, Place::Line(line)));
        if draft.capacity.is_some() && title == block.name {
            return draft;
        }
    }
    match block.title {
        Some(_) if draft.format == Format::Layout(Layout::OrLibrary) => draft.name = block.name.to_owned(),
        Some((_, title)) if title == block.name && starts_with_labelled_capacity(block) => {}
        Some((_, title)) => {
            draft.notices.push(format!("The text above {} was ignored: {}.", block.place(0), quoted(title)))
        }
        None => {}
    }
    draft
}
