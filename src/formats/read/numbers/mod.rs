//! Files without headings. Each layout says whether the file's own counts and row widths confirm it.

mod authors;
mod block;
mod choose;
mod counted;
mod layout;
mod punctuation;
mod shape;
mod worded;
mod words;

use self::block::{Block, blocks, too_many};
pub(crate) use self::layout::Layout;
use self::punctuation::{check_list, may_be_pairs};
use self::words::Words;
use super::amount::{self, narrowed};
use super::draft::Draft;
use super::notation::in_either_notation;
use super::outline::{ROWS_SHOWN, clipped};
use super::{Outline, ParseOptions, Reading, Source, picked, table};
use crate::formats::error::{Place, quoted};
use crate::formats::{ParseError, Question};
use crate::model::MAX_ITEMS;

/// Such a list could be taken for a table, so it is asked about first.
pub(super) fn is_list_with_words(text: &str) -> bool {
    let text = narrowed(text);
    worded::is_named(&text) || worded::is_measured(&text)
}

/// `layout` is the one that the user named.
pub(super) fn read(
    source: Source,
    layout: Option<Layout>,
    outline: &mut Outline,
) -> Result<Vec<Reading>, ParseError> {
    let (text, options) = (narrowed(source.text), source.options);
    let words = Words::new(&text);
    outline.has_layout = true;
    outline.rows = words.lines().take(ROWS_SHOWN).map(|(_, line)| vec![clipped(line.trim())]).collect();
    let may_be_list = layout.is_none_or(|layout| layout == Layout::List);
    let readings = in_either_notation(source, if words.commas { b',' } else { b' ' }, |notation| {
        let drafts = if layout.is_none() && worded::is_named(&text) {
            vec![worded::read_named(words, notation)?]
        } else if may_be_list && worded::is_measured(&text) {
            vec![worded::read_measured(&text, notation)?]
        } else {
            let mut drafts = read_blocks(&blocks(words, notation)?, layout, options, outline)?;
            if layout.is_none() && drafts[0].format == Layout::List.description() {
                check_list(&text)?;
            }
            if layout.is_none() && may_be_pairs(words) {
                drafts[0].doubt("If the commas separate two columns, choose the layout “table”.".to_owned());
            }
            drafts
        };
        outline.capacity = drafts[0].capacity.map(|(capacity, _)| capacity.with_unit());
        drafts.into_iter().map(|draft| draft.finish(options)).collect()
    });
    // Rows that are columns are a table without a header, whose reader asks what they mean.
    let has_columns =
        matches!(&readings, Err(error) if matches!(error.question(), Some(Question::Columns(_))));
    match has_columns.then(|| table::no_header(source.text, true)).flatten() {
        Some(header) => table::read(source, &header, outline),
        None => readings,
    }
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
    if let Some((line, title)) = block.title.filter(|_| draft.capacity.is_none()) {
        draft.capacity = worded::stated_capacity(title).map(|capacity| (capacity, Place::Line(line)));
        if draft.capacity.is_some() && title == block.name {
            return draft;
        }
    }
    match block.title {
        Some(_) if draft.format == Layout::OrLibrary.description() => draft.name = block.name.to_owned(),
        Some((_, title)) => draft.notices.push(format!(
            "The text above {} was passed over: {}.",
            block.place(0),
            quoted(title)
        )),
        None => {}
    }
    draft
}
