//! The table that a course site exports. It is kept whole, so that it can be given back with the points.

use super::columns::{ChosenColumns, Meaning, by_headings};
use super::html::Page;
use super::lines::sender_beside_link;
use super::links::{MARK, is_address, unescaped};
use super::sender::{SHORTEST_ID, Sender, has_any, is_number, words};
use super::{Answers, MOST_ANSWERS, submissions};
use crate::formats::read::table::{Rows, first_row};
use crate::formats::read::workbook;
use crate::formats::write::csv::{Dialect, returned_sheet};
use crate::formats::{ParseError, quoted};
use crate::model::plain_decimal;

/// A title or a few notes may stand over the header.
const LINES_BEFORE_HEADER: usize = 10;
/// A SCORM report has cells of 255 characters. A longer link goes on in the next, after this.
const CONTINUED: &str = "more:";

pub(crate) struct Sheet {
    /// All cells are as they were written. Each row under the headings has its line.
    above: Vec<Vec<String>>,
    pub headings: Vec<String>,
    pub rows: Vec<(u32, Vec<String>)>,
    pub meanings: Vec<Option<Meaning>>,
    has_sender: bool,
    dialect: Dialect,
}

/// A cell's text, without HTML and without the escapes of a link.
fn content(cell: &str) -> String {
    let text = Page::read(cell).map_or_else(|| cell.to_owned(), |page| page.text);
    match unescaped(&text) {
        address if is_address(&address) => address,
        _ => text.trim().to_owned(),
    }
}

/// Not a time, a score or a word that every row has.
fn may_name_students(cells: &[String]) -> bool {
    let may_be_name = |cell: &String| {
        cell.starts_with(char::is_alphabetic)
            || (is_number(cell) && cell.len() >= SHORTEST_ID)
            || cell.contains('@')
    };
    cells.iter().any(may_be_name)
        && !cells.iter().any(|cell| is_address(cell))
        && (cells.len() == 1 || cells.iter().any(|cell| *cell != cells[0]))
}

impl Sheet {
    /// `None` if the text is no table with a header. `bytes` are those of its file.
    pub(super) fn find(text: &str, bytes: &[u8], chosen: &ChosenColumns) -> Result<Option<Self>, ParseError> {
        let mut unknown = None;
        let mut start = 0;
        for (line, number) in text.split_inclusive('\n').zip(1..).take(LINES_BEFORE_HEADER) {
            if unescaped(line).contains(MARK) || Sender::in_name_line(line).is_some() {
                break;
            }
            for separator in *b"\t;," {
                let Some(headings) =
                    first_row(&text[start..], separator).filter(|headings| headings.len() > 1)
                else {
                    continue;
                };
                let is_sender =
                    |meaning: &Option<Meaning>| meaning.is_some_and(|meaning| meaning != Meaning::Grade);
                let is_known = by_headings(&headings).iter().any(is_sender) || chosen.is_in(&headings);
                let rows = Rows::new(&text[start..], separator, number).skip(1).map_while(Result::ok);
                let width = rows
                    .map(|(_, cells)| cells)
                    .find(|cells| cells.iter().any(|cell| is_address(cell)))
                    .map(|cells| cells.len());
                if is_known && width != Some(1) {
                    return Self::read(text, (start, number, separator), bytes, chosen).map(Some);
                }
                if width.is_some_and(|width| (2..=headings.len()).contains(&width)) {
                    unknown = unknown.or(Some((start, number, separator)));
                }
            }
            start += line.len();
        }
        let sheet = unknown.map(|header| Self::read(text, header, bytes, chosen)).transpose()?;
        Ok(sheet.filter(|sheet| !sheet.needs_columns() || !sheet.has_only_names_beside_links()))
    }

    /// `header` is its place in the text, its line and its separator.
    fn read(
        text: &str,
        header: (usize, u32, u8),
        bytes: &[u8],
        chosen: &ChosenColumns,
    ) -> Result<Self, ParseError> {
        let (start, line, separator) = header;
        let above = Rows::new(&text[..start], separator, 1)
            .whole()
            .map_while(Result::ok)
            .map(|(_, cells)| cells)
            .collect();
        let mut rows: Vec<_> = Rows::new(&text[start..], separator, line)
            .whole()
            .take(MOST_ANSWERS + 2)
            .collect::<Result<_, _>>()?;
        let headings = if rows.is_empty() { Vec::new() } else { rows.remove(0).1 };
        let is_workbook = workbook::is_meant(bytes);
        let dialect = Dialect {
            separator: if is_workbook || bytes.trim_ascii_start().starts_with(b"<") {
                b','
            } else {
                separator
            },
            has_byte_order_mark: bytes.starts_with("\u{feff}".as_bytes())
                || (!text.is_ascii() && str::from_utf8(bytes).is_err()),
            has_carriage_returns: !is_workbook && bytes.contains(&b'\r'),
        };
        let mut sheet =
            Self { above, meanings: by_headings(&headings), headings, rows, has_sender: true, dialect };
        let width = sheet.rows.iter().map(|(_, cells)| cells.len()).fold(sheet.headings.len(), usize::max);
        sheet.meanings.resize(width, None);
        let mut columns = vec![Vec::new(); width];
        for (_, cells) in &sheet.rows {
            cells.iter().zip(&mut columns).for_each(|(cell, column)| column.push(content(cell)));
        }
        let has_links = columns.iter().flatten().any(|cell| cell.contains(MARK));
        let is_answer = |cell: &String| {
            if has_links { cell.contains(MARK) || cell.starts_with(CONTINUED) } else { is_address(cell) }
        };
        for (meaning, cells) in sheet.meanings.iter_mut().zip(&columns) {
            // A row whose cells have slipped must not turn a column of names into one of answers.
            let links = cells.iter().filter(|cell| is_answer(cell)).count();
            if links > 0 && (meaning.is_none() || 2 * links > cells.len()) {
                *meaning = Some(Meaning::Answer);
            }
        }
        chosen.apply(&sheet.headings, &mut sheet.meanings)?;
        let is_unexplained = |(meaning, cells): (&Option<Meaning>, &Vec<String>)| {
            meaning.is_none() && may_name_students(cells)
        };
        sheet.has_sender = !sheet.sender_headings().is_empty()
            || chosen.speaks_of_sender()
            || !sheet.meanings.iter().zip(&columns).any(is_unexplained);
        Ok(sheet)
    }

    /// Then it is read as plain lines are, whatever its headings say.
    fn has_only_names_beside_links(&self) -> bool {
        let lines = self.rows.iter().map(|(_, cells)| unescaped(&cells.join(" ")));
        self.meanings.len() <= 3
            && lines.filter(|line| line.contains(MARK)).all(|line| !sender_beside_link(&line).is_unknown())
    }

    /// Whether the lecturer must say which column has the senders.
    pub(crate) fn needs_columns(&self) -> bool {
        !self.has_sender
    }

    pub(crate) fn question(&self) -> String {
        let headings: Vec<String> =
            self.headings.iter().take(12).map(|heading| quoted(heading.trim())).collect();
        format!("Which column says who handed in each answer? The headings are {}.", headings.join(", "))
    }

    fn columns(&self, wanted: &[Meaning]) -> impl Iterator<Item = usize> {
        (0..self.meanings.len())
            .filter(|&column| self.meanings[column].is_some_and(|meaning| wanted.contains(&meaning)))
    }

    fn headings_of(&self, wanted: &[Meaning]) -> Vec<String> {
        let heading = |column: usize| {
            self.headings
                .get(column)
                .map_or(format!("column {}", column + 1), |heading| quoted(heading.trim()))
        };
        self.columns(wanted).map(heading).collect()
    }

    fn sender_headings(&self) -> Vec<String> {
        self.headings_of(&[Meaning::Name, Meaning::Surname, Meaning::Id, Meaning::SiteKey])
    }

    fn cells(&self, row: &[String], wanted: &[Meaning]) -> Vec<String> {
        let cells = self.columns(wanted).filter_map(|column| row.get(column)).map(|cell| content(cell));
        cells.filter(|cell| !cell.is_empty()).collect()
    }

    fn sender(&self, row: &[String]) -> Sender {
        let of = |wanted: &[Meaning], shortest: usize| {
            let mut cells = self.cells(row, wanted);
            cells.retain(|cell| cell.len() >= shortest && !is_address(cell));
            cells
        };
        Sender {
            name: of(&[Meaning::Name, Meaning::Surname], 1).join(" "),
            ids: of(&[Meaning::Id], SHORTEST_ID),
            site_keys: of(&[Meaning::SiteKey], 1),
        }
    }

    /// What stands in a row's place for the answer, if it is a link at all.
    fn addresses(&self, row: &[String]) -> String {
        let mut text = String::new();
        for cell in self.cells(row, &[Meaning::Answer]) {
            match cell.strip_prefix(CONTINUED) {
                Some(rest) if !text.contains("&v=1") => text += rest,
                None if is_address(&cell) => text += &format!(" {cell}"),
                _ => {}
            }
        }
        let slipped = self.cells(row, &[Meaning::Name, Meaning::Surname, Meaning::Id]).into_iter();
        slipped.filter(|cell| cell.contains(MARK)).fold(text, |text, cell| format!("{text} {cell}"))
    }

    pub(super) fn answers(self) -> Answers {
        if self.needs_columns() {
            return Answers { sheet: Some(self), ..Answers::default() };
        }
        let filled = self.rows.iter().filter(|(_, cells)| cells.iter().any(|cell| !cell.trim().is_empty()));
        let found =
            filled.flat_map(|(line, row)| submissions(&self.sender(row), Some(*line), &self.addresses(row)));
        let place = |headings: Vec<String>| match &headings[..] {
            [] => "no column".to_owned(),
            [only] => only.clone(),
            [earlier @ .., last] => format!("{} and {last}", earlier.join(", ")),
        };
        let notice = format!(
            "The sender is taken from {}. The answer is taken from {}.",
            place(self.sender_headings()),
            place(self.headings_of(&[Meaning::Answer]))
        );
        Answers {
            submissions: found.take(MOST_ANSWERS + 1).collect(),
            notices: vec![notice],
            sheet: Some(self),
        }
    }

    /// The column in which Moodle says what a full grade is. It follows the grade's own.
    fn full_grade(&self, row: &[String], grade: usize) -> Option<f64> {
        let heading = words(self.headings.get(grade + 1)?);
        let is_maximum = has_any(&heading, "maximum maximale max máxima massimo högsta bestwertung");
        plain_decimal(&row.get(grade + 1)?.trim().replace(',', ".")).filter(|&full| is_maximum && full > 0.0)
    }

    /// Whether some row's full grade differs from the homework's points.
    pub(crate) fn is_scaled(&self, out_of: u32) -> bool {
        let Some(grade) = self.columns(&[Meaning::Grade]).next() else { return false };
        self.rows
            .iter()
            .filter_map(|(_, row)| self.full_grade(row, grade))
            .any(|full| full != f64::from(out_of))
    }

    /// The same table with each line's points, in its column for grades or else in a new last one.
    pub(crate) fn filled(&self, out_of: u32, points_on: impl Fn(u32) -> Option<u32>) -> String {
        let grade = self.columns(&[Meaning::Grade]).next();
        let column = grade.unwrap_or(self.meanings.len());
        let with_cell = |row: &[String], cell: Option<String>| {
            let mut row = row.to_vec();
            row.resize(row.len().max(column + 1), String::new());
            row[column] = cell.unwrap_or(row[column].clone());
            row
        };
        let mut rows = self.above.clone();
        rows.push(with_cell(&self.headings, grade.is_none().then(|| "Points".to_owned())));
        for (line, row) in &self.rows {
            let full = grade.and_then(|grade| self.full_grade(row, grade)).unwrap_or(out_of.into());
            let scaled = |points: u32| {
                ((100.0 * f64::from(points) * full / f64::from(out_of)).round() / 100.0).to_string()
            };
            let has_comma = row.get(column + 1).is_some_and(|full| full.contains(','));
            let written = |points| if has_comma { scaled(points).replace('.', ",") } else { scaled(points) };
            rows.push(with_cell(row, points_on(*line).map(written)));
        }
        returned_sheet(&rows, self.dialect)
    }
}
