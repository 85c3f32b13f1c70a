//! Files of numbers alone. The lengths of their lines tell the formats apart.

use super::draft::{Draft, DraftClass, DraftItem};
use super::notation::{in_either_notation, is_number};
use super::words::{Numbers, Words};
use super::{ParseOptions, Parsed, authors, bpplib};
use crate::formats::ParseError;
use crate::formats::error::{Place, quoted};

/// So many lines, and so many words of each, are looked at to recognise a file.
const SAMPLE: usize = 200;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Layout {
    Authors,
    Bpp,
    Csp,
    List,
}

fn numbers(text: &str) -> Numbers<'_> {
    let whole = Numbers { text, commas: false, first_line: 1 };
    let split = Numbers { commas: true, ..whole };
    let mut sample = split.lines().take(SAMPLE);
    let first_line = sample
        .find(|(_, line)| split.words(line).next().is_some_and(is_number))
        .map_or(1, |(number, _)| number);
    let whole = Numbers { first_line, ..whole };
    let sample: Vec<&str> = whole.all().take(SAMPLE).map(|(_, word)| word).collect();
    let lone_list =
        matches!(sample[..], [only] if only.matches(',').count() > 1 || text.trim_start().starts_with('['));
    Numbers { commas: lone_list || sample.iter().any(|word| word.contains(',') && !is_number(word)), ..whole }
}

/// `Err` is for rows of several columns, which could mean anything without a header.
fn layout(numbers: Numbers) -> Result<Layout, ParseError> {
    let rows: Vec<(u32, usize)> = numbers
        .lines()
        .take(SAMPLE)
        .map(|(number, line)| (number, numbers.words(line).take(SAMPLE).count()))
        .collect();
    let widths: Vec<usize> = rows.iter().map(|row| row.1).collect();
    // No weight is negative or 0, but the authors' first setup cost is.
    let negated_cost = numbers
        .all()
        .nth(4)
        .is_some_and(|(_, word)| word.starts_with(['-', '−']) || word.trim_matches(['0', '.']).is_empty());
    Ok(match widths[..] {
        [4, 3, _, ..] => Layout::Authors,
        [4, 3] | [(7..), ..] if negated_cost && numbers.all().nth(6).is_some() => Layout::Authors,
        [4] if numbers.all().take(2).all(|(_, word)| word == "0") => Layout::Authors,
        [1, 1, 2, ..] => Layout::Csp,
        [2 | 3, _, ..] if widths.iter().all(|&width| width == widths[0]) && !numbers.text.contains('[') => {
            let message = format!(
                "These rows have {} columns but no header. Add one that names them, such as “weight, class”. If all are weights, put one on each line.",
                widths[0]
            );
            return Err(Place::Line(rows[0].0).error(message));
        }
        [1 | 2, ref rest @ ..] if !rest.is_empty() && rest.iter().all(|&width| width == 1) => Layout::Bpp,
        _ => Layout::List,
    })
}

/// A cell such as "1 200", in a list whose other cells, between line breaks or semicolons, are single numbers.
fn spaced_thousands(numbers: Numbers<'_>) -> Option<(u32, &str)> {
    let cells = || {
        numbers
            .lines()
            .flat_map(|(number, line)| line.split(';').map(move |cell| (number, cell.trim())))
            .filter(|(_, cell)| !cell.is_empty())
    };
    let is_spaced = |(_, cell): &(u32, &str)| cell.contains(' ');
    // The first line of a BPPLIB file may be "50 100".
    let is_header = |&(line, cell): &(u32, &str)| {
        numbers.lines().next().is_some_and(|first| first.0 == line)
            && cell.split(' ').next().and_then(|count| count.parse().ok()) == Some(cells().count() - 1)
    };
    // Rows of three-digit weights look like thousands too, but then no row is that short.
    let suspect = cells().nth(1).is_some()
        && cells().all(|(_, cell)| is_number(cell))
        && cells().next().is_some_and(|(_, cell)| cell.matches(' ').count() < 2);
    suspect.then(|| cells().filter(is_spaced).find(|cell| !is_header(cell)))?
}

fn read_list(mut words: Words) -> Result<Draft, ParseError> {
    let mut draft = Draft::default();
    draft.classes.push(DraftClass::default());
    while let Some(weight) = words.next_number()? {
        draft.push(DraftItem { class: 0, weight, count: 1, place: words.place() }, "")?;
    }
    Ok(draft)
}

/// One number a line is BPPLIB's format if the first counts the weights and the second is at least
/// as large as each. If only the second holds, it may be a list or a damaged BPPLIB file.
fn read_column<'a>(words: impl Fn() -> Words<'a>, options: &ParseOptions) -> Result<Draft, ParseError> {
    let mut numbers = words();
    let (count, line) = (numbers.next_number()?.and_then(|count| count.whole()), numbers.place());
    let capacity = numbers.next_number()?.unwrap_or_default();
    let weights = read_list(numbers)?;
    let found = weights.item_count();
    let roomy = weights.weights().all(|weight| weight.at_most(capacity));
    let counted = count == Some(found as i64);
    if counted && (roomy || options.capacity.is_none()) {
        let mut draft = bpplib::read_bpp(words())?;
        let notice = "The first two numbers were read as BPPLIB's count and capacity. If they are weights, put the word “weight” above them.";
        draft.notices.extend(options.capacity.as_ref().map(|_| notice.to_owned()));
        return Ok(draft);
    }
    let mut draft = read_list(words())?;
    if let Some(count) = count.filter(|_| roomy && found > 1) {
        let doubt = format!("As a BPPLIB file it announces {count} weights, but has {found}.");
        if options.capacity.is_none() {
            return Err(line
                .error(format!("{doubt} If it is one, correct the count. As a plain list of weights, it lacks the capacity."))
                .lacking_capacity());
        }
        draft.notices.push(format!("All {} numbers were read as weights. {doubt}", found + 2));
    }
    Ok(draft)
}

pub(super) fn read(text: &str, options: &ParseOptions) -> Result<Parsed, ParseError> {
    let numbers = numbers(text);
    let (line, first) = numbers.lines().next().ok_or_else(|| ParseError::new("The file is empty."))?;
    let title = Numbers { first_line: 1, ..numbers }.lines().next().filter(|&(number, _)| number < line);
    let mut row = numbers.words(first);
    if !row.next().is_some_and(is_number)
        || row.any(|word| word.starts_with(char::is_alphabetic) && title.is_some())
    {
        let (line, text) = title.unwrap_or((line, first));
        return Err(Place::Line(line).error(format!(
            "{} is neither a row of numbers nor a header with a “weight” column.",
            quoted(text.trim())
        )));
    }
    let layout = layout(numbers)?;
    let spaced =
        (layout == Layout::List || layout == Layout::Bpp).then(|| spaced_thousands(numbers)).flatten();
    if let Some((line, cell)) = spaced {
        return Err(Place::Line(line).error(format!(
            "{} is ambiguous: it could be one number or several. Write numbers without thousands separators.",
            quoted(cell)
        )));
    }
    in_either_notation(if numbers.commas { b',' } else { b' ' }, |notation| {
        let words = || Words::new(numbers, notation);
        let mut draft = match layout {
            Layout::Authors => authors::read(words()),
            Layout::Csp => bpplib::read_csp(words()),
            Layout::Bpp => read_column(words, options),
            Layout::List => read_list(words()),
        }?;
        draft.notices.extend(title.map(|(_, title)| {
            format!("The text above line {line} was passed over: {}.", quoted(title.trim()))
        }));
        draft.finish(options)
    })
}
