//! Which cell of a table's rows holds which column: as the user says, else as the headings do, else a guess to ask about.

use super::columns::{self, Column, Sureness, heading, is_called, meaning_of, weight_likelihood};
use super::header::Header;
use crate::formats::error::{Place, quoted};
use crate::formats::read::amount::is_amount;
use crate::formats::{ParseError, Question};

/// A message lists at most this many headings.
const HEADINGS_SHOWN: usize = 8;

#[derive(Clone, Copy, Default)]
pub(super) struct Positions([Option<usize>; columns::COUNT]);

impl Positions {
    pub(super) fn of(&self, column: Column) -> Option<usize> {
        self.0[column as usize]
    }

    pub(super) fn meaning(&self, index: usize) -> Option<Column> {
        Column::all().find(|&column| self.of(column) == Some(index))
    }

    fn set(&mut self, column: Column, index: Option<usize>) {
        self.0[column as usize] = index;
    }
}

pub(super) fn listed(header: &Header, indexes: impl Iterator<Item = usize>) -> String {
    let name = |index: usize| match header.cells[index].as_str() {
        "" => (index + 1).to_string(),
        heading => quoted(heading),
    };
    indexes.take(HEADINGS_SHOWN).map(name).collect::<Vec<_>>().join(", ")
}

/// Reads `weight=Length`, `weight=2` or `class=none`.
fn told(header: &Header, choice: &str) -> Result<(Column, Option<usize>), ParseError> {
    let (meaning, which) = choice.split_once('=').unwrap_or((choice, "?"));
    let column = meaning_of(meaning).filter(|_| choice.contains('=')).ok_or_else(|| {
        let meanings: Vec<&str> = Column::all().filter(|column| column.is_usual()).map(Column::id).collect();
        ParseError::new(format!(
            "{} does not say what a column means. Write it as weight=Length, with one of: {}.",
            quoted(choice),
            meanings.join(", ")
        ))
    })?;
    let cells = &header.cells;
    let by_number = which
        .trim()
        .parse::<usize>()
        .ok()
        .filter(|number| (1..=cells.len()).contains(number))
        .map(|number| number - 1);
    let by_heading = || {
        cells
            .iter()
            .position(|cell| cell == which)
            .or_else(|| cells.iter().position(|cell| is_called(cell, which)))
    };
    match by_number.or_else(by_heading) {
        None if !["", "none"].contains(&which.trim()) => {
            let known = listed(header, 0..cells.len());
            Err(Place::Line(header.line)
                .error(format!("There is no column {}. The columns are {known}.", quoted(which))))
        }
        index => Ok((column, index)),
    }
}

fn filled_cells(rows: &[Vec<String>], index: usize) -> impl Iterator<Item = &String> {
    rows.iter().filter_map(move |row| row.get(index)).filter(|cell| !cell.is_empty())
}

/// Whether a column goes 1, 2, 3 or 0, 1, 2.
fn counts_rows(rows: &[Vec<String>], index: usize) -> bool {
    [0_u32, 1]
        .into_iter()
        .any(|first| filled_cells(rows, index).zip(first..).all(|(cell, row)| *cell == row.to_string()))
}

struct Chooser<'a> {
    header: &'a Header,
    positions: Positions,
    /// The columns that the user has spoken about.
    settled: Vec<Column>,
    /// The first doubt, and the column that it is about.
    doubt: Option<(Column, String)>,
}

impl Chooser<'_> {
    fn is_free(&self, index: usize) -> bool {
        self.positions.meaning(index).is_none()
    }

    fn either(&mut self, column: Column, one: usize, other: usize) {
        let [one, other] = [one.min(other), one.max(other)].map(|index| quoted(&self.header.cells[index]));
        self.doubt.get_or_insert((
            column,
            format!("Both {one} and {other} could be the {} column.", column.name()),
        ));
    }

    fn follow_headings(&mut self) {
        let cells = &self.header.cells;
        let free = (0..cells.len()).filter(|&index| self.is_free(index));
        let mut known: Vec<(usize, (Column, Sureness))> =
            free.filter_map(|index| Some((index, heading(&cells[index])?))).collect();
        known.retain(|(_, (column, _))| !self.settled.contains(column));
        known.sort_by_key(|&(_, (_, sureness))| sureness);
        let mut chosen_by = [Sureness::OwnName; columns::COUNT];
        for (index, (column, sureness)) in known {
            let Some(first) = self.positions.of(column) else {
                self.positions.set(column, Some(index));
                chosen_by[column as usize] = sureness;
                continue;
            };
            let first_sureness = chosen_by[column as usize];
            let is_rival = first_sureness == sureness
                || (column == Column::Weight && first_sureness != Sureness::OwnName);
            // Which of "id" and "item" names the items changes no result.
            if is_rival && column != Column::Name {
                self.either(column, first, index);
            }
        }
        if let Some(weight) = self
            .positions
            .of(Column::Weight)
            .filter(|_| chosen_by[Column::Weight as usize] != Sureness::OwnName)
        {
            self.suspect_dimensions(weight);
        }
    }

    /// In a list of parts, W may be a width beside L, and D a diameter rather than the paper's capacity.
    fn suspect_dimensions(&mut self, weight: usize) {
        let cells = &self.header.cells;
        let likelihood = |index: usize| weight_likelihood(&cells[index]).unwrap_or(usize::MAX);
        let likelier =
            (0..cells.len()).filter(|&index| self.is_free(index) && likelihood(index) < likelihood(weight));
        if let Some(likelier) = likelier.min_by_key(|&index| likelihood(index)) {
            self.either(Column::Weight, weight, likelier);
        }
        let is_dimension = ["length", "width"].iter().any(|word| cells[weight].to_lowercase().contains(word));
        for column in [Column::Capacity, Column::BinCost] {
            let letter = self
                .positions
                .of(column)
                .filter(|&index| cells[index].len() == 1 && !self.settled.contains(&column));
            if let Some(index) = letter.filter(|_| is_dimension) {
                let doubt = format!(
                    "{} could be the {}, or a dimension of the parts.",
                    quoted(&cells[index]),
                    column.name()
                );
                self.doubt.get_or_insert((column, doubt));
                self.positions.set(column, None);
            }
        }
    }

    /// "Number" may count the pieces or number the rows.
    fn suspect_quantity(&mut self, rows: &[Vec<String>]) {
        let cells = &self.header.cells;
        let is_suspect = |&index: &usize| {
            let has_name = ["number", "num", "nb"].iter().any(|name| is_called(&cells[index], name));
            has_name && self.is_free(index) && !counts_rows(rows, index)
        };
        let is_open =
            self.positions.of(Column::Quantity).is_none() && !self.settled.contains(&Column::Quantity);
        if let Some(index) = (0..cells.len()).find(is_suspect).filter(|_| is_open) {
            self.doubt.get_or_insert((
                Column::Quantity,
                format!("{} could be the quantity.", quoted(&cells[index])),
            ));
            self.positions.set(Column::Quantity, Some(index));
        }
    }

    /// The likeliest weight by its heading; else the first column of numbers that does not just count the rows.
    fn guess(&mut self, rows: &[Vec<String>]) {
        let cells = &self.header.cells;
        let column = |index: usize| filled_cells(rows, index);
        let headed = self.positions.of(Column::Weight);
        let open: Vec<usize> =
            (0..cells.len()).filter(|&index| self.is_free(index) || Some(index) == headed).collect();
        let (numeric, worded): (Vec<usize>, Vec<usize>) =
            open.iter().partition(|&&index| column(index).any(|cell| is_amount(cell)));
        let sizes: Vec<usize> = numeric.iter().copied().filter(|&index| !counts_rows(rows, index)).collect();
        let likeliest =
            numeric.iter().filter_map(|&index| Some((weight_likelihood(&cells[index])?, index))).min();
        let weight =
            likeliest.map(|(_, index)| index).or(headed).or(sizes.first().or(numeric.first()).copied());
        self.positions.set(Column::Weight, weight);
        if !self.header.has_headings() && self.settled.is_empty() {
            self.positions
                .set(Column::Quantity, if let [_, second] = sizes[..] { Some(second) } else { None });
            self.positions
                .set(Column::Name, worded.into_iter().find(|&index| column(index).next().is_some()));
        }
    }
}

/// The positions, and if they are only a guess, the question to ask. `rows` are the first under the header.
pub(super) fn choose(
    header: &Header,
    rows: &[Vec<String>],
    choices: &[String],
) -> Result<(Positions, Option<ParseError>), ParseError> {
    let mut chooser = Chooser { header, positions: Positions::default(), settled: Vec::new(), doubt: None };
    for choice in choices {
        let (column, index) = told(header, choice)?;
        chooser.positions.set(column, index);
        chooser.settled.push(column);
    }
    chooser.follow_headings();
    chooser.suspect_quantity(rows);
    if chooser.positions.of(Column::Weight).is_none() {
        let doubt = match header.has_headings() {
            true => format!(
                "It is not clear which column holds the weights: {}.",
                listed(header, 0..header.cells.len())
            ),
            false => "These rows have no header to say what their columns mean. If all are weights, choose the layout “list”.".to_owned(),
        };
        chooser.doubt = Some((Column::Weight, doubt));
    }
    let Some((column, doubt)) = chooser.doubt.take() else { return Ok((chooser.positions, None)) };
    if column == Column::Weight && !chooser.settled.contains(&column) {
        chooser.guess(rows);
    }
    let answer = |column: Column| {
        let is_one_word = |heading: &&String| !heading.is_empty() && heading.chars().all(char::is_alphabetic);
        let which = match chooser.positions.of(column) {
            Some(index) => {
                Some(&header.cells[index]).filter(is_one_word).cloned().unwrap_or((index + 1).to_string())
            }
            None if column == Column::Weight => "1".to_owned(),
            None => "none".to_owned(),
        };
        format!("{}={which}", column.id())
    };
    // Without headings, an answer that named the weight alone would drop the demands.
    let has_guessed_quantity = !header.has_headings() && chooser.positions.of(Column::Quantity).is_some();
    let answers = [column].into_iter().chain(has_guessed_quantity.then_some(Column::Quantity)).map(answer);
    let question = Question::Columns(answers.collect());
    Ok((chooser.positions, Some(Place::Line(header.line).error(doubt).asking(question))))
}
