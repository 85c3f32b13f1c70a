//! Which cell of a table's rows holds which column: as the user says, else as the headings do, else a guess to ask about.

use super::columns::{self, Column, Sureness, heading, is_called, meaning_of, weight_likelihood};
use super::guess::{self, counts_rows, has_amounts, whole_numbers};
use super::header::Header;
use crate::formats::error::{Place, quoted};
use crate::formats::read::outline::COLUMNS_SHOWN;
use crate::formats::{ParseError, Question};

#[derive(Clone, Copy, Default)]
pub(super) struct Positions([Option<usize>; columns::COUNT]);

impl Positions {
    pub(super) fn of(&self, column: Column) -> Option<usize> {
        self.0[column as usize]
    }

    pub(super) fn meaning(&self, index: usize) -> Option<Column> {
        Column::all().find(|&column| self.of(column) == Some(index))
    }

    /// For a table without headings.
    pub(super) fn description(&self) -> String {
        let sentence = |column: Column| {
            Some(format!("Column {} was read as the {}.", self.of(column)? + 1, column.name()))
        };
        Column::all().filter_map(sentence).collect::<Vec<_>>().join(" ")
    }

    fn set(&mut self, column: Column, index: Option<usize>) {
        self.0[column as usize] = index;
    }
}

pub(super) fn listed(header: &Header, mut indexes: impl Iterator<Item = usize>) -> String {
    let name = |index: usize| match header.cells[index].as_str() {
        "" => (index + 1).to_string(),
        heading => quoted(heading),
    };
    let shown: Vec<String> = indexes.by_ref().take(COLUMNS_SHOWN).map(name).collect();
    match indexes.count() {
        0 => shown.join(", "),
        more => format!("{}, and {more} more", shown.join(", ")),
    }
}

/// The option that gives a column its meaning: by its heading if that is easy to type, else by its number.
pub(in crate::formats::read) fn choice(column: Column, headings: &[String], index: usize) -> String {
    let heading = &headings[index];
    let is_one_word = !heading.is_empty() && heading.chars().all(char::is_alphabetic);
    if is_one_word && !headings[..index].contains(heading) {
        format!("{}={heading}", column.id())
    } else {
        format!("{}={}", column.id(), index + 1)
    }
}

/// Reads `weight=Length`, `weight=2` or `class=none`.
fn told(header: &Header, choice: &str) -> Result<(Column, Option<usize>), ParseError> {
    let (meaning, which) = choice.split_once('=').unwrap_or((choice, "?"));
    let column = if choice.contains('=') { meaning_of(meaning) } else { None };
    let column = column.ok_or_else(|| {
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

struct Chooser<'a> {
    header: &'a Header,
    positions: Positions,
    /// The columns that the user has spoken about.
    settled: Vec<Column>,
    /// The first doubt, and the columns that it is about.
    doubt: Option<(Vec<Column>, String)>,
}

impl Chooser<'_> {
    fn is_free(&self, index: usize) -> bool {
        self.positions.meaning(index).is_none()
    }

    fn is_open(&self, column: Column) -> bool {
        self.positions.of(column).is_none() && !self.settled.contains(&column)
    }

    fn either(&mut self, column: Column, one: usize, other: usize) {
        let [one, other] = [one.min(other), one.max(other)].map(|index| quoted(&self.header.cells[index]));
        self.doubt.get_or_insert((
            vec![column],
            format!("Both {one} and {other} could be the {} column.", column.name()),
        ));
    }

    fn follow_headings(&mut self, rows: &[Vec<String>]) {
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
        self.suspect_letters(rows);
        if let Some(weight) = self.positions.of(Column::Weight)
            && chosen_by[Column::Weight as usize] != Sureness::OwnName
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
            if is_dimension && let Some(index) = letter {
                let doubt = format!(
                    "{} could be the {}, or a dimension of the parts.",
                    quoted(&cells[index]),
                    column.name()
                );
                self.doubt.get_or_insert((vec![column], doubt));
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
        if self.is_open(Column::Quantity)
            && let Some(index) = (0..cells.len()).find(is_suspect)
        {
            self.doubt.get_or_insert((
                vec![Column::Quantity],
                format!("{} could be the quantity.", quoted(&cells[index])),
            ));
            self.positions.set(Column::Quantity, Some(index));
        }
    }

    /// The paper's d and r are one number each, and d holds every weight. Elsewhere d is often the demand.
    fn suspect_letters(&mut self, rows: &[Vec<String>]) {
        let weights = self.positions.of(Column::Weight).and_then(|index| whole_numbers(rows, index));
        for column in [Column::Capacity, Column::BinCost] {
            let Some(index) = self.positions.of(column) else { continue };
            let heading = &self.header.cells[index];
            let values = whole_numbers(rows, index).unwrap_or_default();
            let varies = values.iter().any(|&value| value != values[0]);
            let is_too_small = column == Column::Capacity
                && values
                    .first()
                    .is_some_and(|&capacity| weights.iter().flatten().any(|&weight| weight > capacity));
            if heading.len() > 1 || self.settled.contains(&column) || !(varies || is_too_small) {
                continue;
            }
            let doubt = format!("The column {} cannot be the {}.", quoted(heading), column.name());
            self.positions.set(column, None);
            // Beside "Length", a capital D is a diameter.
            let may_be_demand =
                heading == "d" || (heading == "D" && self.header.cells.iter().any(|other| other == "W"));
            if may_be_demand && self.is_open(Column::Quantity) {
                self.positions.set(Column::Quantity, Some(index));
                self.doubt
                    .get_or_insert((vec![Column::Quantity], format!("{doubt} It could be the quantity.")));
            } else {
                self.doubt.get_or_insert((vec![column], doubt));
            }
        }
    }

    /// The likeliest weight by its heading; else the first column of numbers that does not just count the rows.
    fn guess_weight(&mut self, rows: &[Vec<String>]) {
        let cells = &self.header.cells;
        let headed = self.positions.of(Column::Weight);
        let open = (0..cells.len()).filter(|&index| self.is_free(index) || Some(index) == headed);
        let numeric: Vec<usize> = open.filter(|&index| has_amounts(rows, index)).collect();
        let likeliest =
            numeric.iter().filter_map(|&index| Some((weight_likelihood(&cells[index])?, index))).min();
        let first_size = numeric.iter().find(|&&index| !counts_rows(rows, index)).or(numeric.first());
        self.positions
            .set(Column::Weight, likeliest.map(|(_, index)| index).or(headed).or(first_size.copied()));
    }

    /// Makes the missing weight the doubt to ask about.
    fn ask_for_weight(&mut self, rows: &[Vec<String>]) {
        let header = self.header;
        let mut columns = vec![Column::Weight];
        let doubt = if header.has_headings() {
            format!(
                "It is not clear which column holds the weights: {}.",
                listed(header, 0..header.cells.len())
            )
        } else {
            "These rows have no header to say what their columns mean.".to_owned()
        };
        if !header.has_headings() && self.settled.is_empty() {
            for (column, index) in guess::without_headings(rows, header.cells.len()) {
                self.positions.set(column, Some(index));
                columns.push(column);
            }
            columns.dedup();
        }
        self.doubt = Some((columns, doubt));
    }
}

pub(super) struct Choice {
    pub positions: Positions,
    /// What to ask, if the positions are only a guess.
    pub question: Option<ParseError>,
}

/// `rows` are the first under the header, and `choices` are the user's.
pub(super) fn choose(
    header: &Header,
    rows: &[Vec<String>],
    choices: &[String],
) -> Result<Choice, ParseError> {
    let mut chooser = Chooser { header, positions: Positions::default(), settled: Vec::new(), doubt: None };
    for choice in choices {
        let (column, index) = told(header, choice)?;
        chooser.positions.set(column, index);
        chooser.settled.push(column);
    }
    chooser.follow_headings(rows);
    chooser.suspect_quantity(rows);
    if chooser.positions.of(Column::Weight).is_none() {
        chooser.ask_for_weight(rows);
    }
    let Some((columns, doubt)) = chooser.doubt.take() else {
        return Ok(Choice { positions: chooser.positions, question: None });
    };
    let is_guessed = !header.has_headings() && chooser.settled.is_empty();
    if columns == [Column::Weight] && !is_guessed && !chooser.settled.contains(&Column::Weight) {
        chooser.guess_weight(rows);
    }
    let answer = |column: Column| match chooser.positions.of(column) {
        Some(index) => choice(column, &header.cells, index),
        None if column == Column::Weight => format!("{}=1", column.id()),
        None => format!("{}=none", column.id()),
    };
    let guess = Question::Columns(columns.into_iter().map(answer).collect());
    let mut question = Place::Line(header.line).error(doubt).asking(guess);
    question.is_guess_partial =
        is_guessed && (0..header.cells.len()).any(|index| chooser.is_free(index) && has_amounts(rows, index));
    Ok(Choice { positions: chooser.positions, question: Some(question) })
}
