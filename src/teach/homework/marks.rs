//! A class's marks: a row for each answer, with its points or else the reason that it has none.

use std::cmp::Reverse;
use std::collections::{HashMap, HashSet};

use super::names::Name;
use super::{POINTS_A_TASK, Work, check_tasks};
use crate::figure::markup::counted;
use crate::formats::write::csv;
use crate::formats::{
    Answers, ChosenColumns, ParseError, Sender, Sheet, Submission, quoted, read_answers, read_collection,
};
use crate::state::{Answer, Deck};
use crate::teach::Fraction;

/// Why a row has no marks: a word that programs may rely on, and a sentence.
#[derive(Clone)]
struct Flag(&'static str, String);

#[derive(Clone)]
struct Row {
    /// Its file and line.
    source: String,
    /// The position of its table among the sheets, if it is from one.
    sheet: Option<usize>,
    submission: Submission,
    answer: Option<Answer>,
    /// For each task.
    points: Result<Vec<u32>, Flag>,
}

pub struct Marks {
    homework: Deck,
    columns: ChosenColumns,
    /// As they were read, each judged by itself.
    rows: Vec<Row>,
    pub(crate) sheets: Vec<Sheet>,
    notices: Vec<String>,
}

/// What two rows of one sender agree on. Two students may have one name, if the course site tells them apart.
fn identity(sender: &Sender, name: &str) -> String {
    let mut ids: Vec<String> = sender
        .ids
        .iter()
        .chain(&sender.site_keys)
        .map(|id| id.trim_start_matches('0').to_lowercase())
        .collect();
    ids.sort();
    format!("{} {ids:?}", Name::new(name).key())
}

impl Row {
    /// `None` if the sender is not known.
    fn sender_key(&self) -> Option<String> {
        let sender = &self.submission.sender;
        (!sender.is_unknown()).then(|| identity(sender, &sender.name))
    }

    fn total(&self) -> Option<u32> {
        self.points.as_ref().ok().map(|points| points.iter().sum())
    }
}

fn worth(points: u32) -> String {
    format!("It would earn {points}.")
}

/// Of one sender's answers, the one with the most points counts. No tie is decided by the order of the rows, unless
/// they have the same sender and the same link.
fn flag_repeats(rows: &mut [Row]) {
    let mut marked: Vec<(usize, u32, Answer)> = rows
        .iter()
        .enumerate()
        .filter_map(|(position, row)| Some((position, row.total()?, row.answer.clone()?)))
        .collect();
    marked.sort_by_cached_key(|(position, total, answer)| {
        let sender = &rows[*position].submission.sender;
        (Reverse(*total), sender.is_unknown(), answer.encode(), sender.clone())
    });
    let mut counted: HashMap<String, String> = HashMap::new();
    for (position, total, answer) in marked {
        let row = &mut rows[position];
        let link = answer.encode();
        let people = Vec::from_iter(
            [identity(&row.submission.sender, &answer.name)].into_iter().chain(row.sender_key()),
        );
        let note = match (counted.get(&link), people.iter().find_map(|key| counted.get(key))) {
            (Some(other), _) => format!("It is the same answer as on {other}."),
            (None, Some(other)) => format!("This name has another answer on {other}."),
            (None, None) => {
                counted.extend(people.into_iter().chain([link]).map(|key| (key, row.source.clone())));
                continue;
            }
        };
        row.points = Err(Flag("repeated", format!("{note} {}", worth(total))));
    }
}

/// A quiz may have a row for each question. A sender is missing only if none of their rows has a link, and then only once.
fn drop_other_questions(rows: &mut Vec<Row>) {
    let is_missing = |row: &Row| matches!(row.points, Err(Flag("missing", _)));
    let mut present: HashSet<String> =
        rows.iter().filter(|row| !is_missing(row)).filter_map(Row::sender_key).collect();
    rows.retain(|row| !is_missing(row) || row.sender_key().is_none_or(|key| present.insert(key)));
}

fn decoded(submission: &Submission) -> Result<Answer, Flag> {
    match &submission.link {
        Ok(link) => Answer::decode(link).map_err(|error| Flag("damaged", error.to_string())),
        Err(text) if text.is_empty() => Err(Flag("missing", "No link was handed in.".to_owned())),
        Err(text) if text.contains("#deck=") => {
            Err(Flag("missing", "This is the homework's own link, not an answer.".to_owned()))
        }
        Err(_) => Err(Flag("damaged", "The link is cut short, or is not an answer's.".to_owned())),
    }
}

impl Marks {
    /// `columns` are choices such as `name=Efternamn`, for tables whose headings are not known.
    pub fn new(homework: Deck, columns: &[String]) -> Result<Self, ParseError> {
        if !homework.is_homework() {
            return Err(ParseError::new("The deck has no tasks, so there is nothing to mark."));
        }
        check_tasks(&homework).map_err(ParseError::new)?;
        let columns = ChosenColumns::parse(columns)?;
        Ok(Self { homework, columns, rows: Vec::new(), sheets: Vec::new(), notices: Vec::new() })
    }

    /// Marks the answers in a file. Its name may be empty. Returns a question if it is a table whose senders are not known.
    pub fn add(&mut self, file_name: &str, bytes: &[u8]) -> Result<Option<String>, ParseError> {
        let answers = read_answers(file_name, bytes, &self.columns)?;
        let question = answers.sheet.as_ref().filter(|sheet| sheet.needs_columns()).map(Sheet::question);
        self.take(file_name, answers);
        Ok(question)
    }

    /// Marks the files of a folder. Each path begins with the folder's own name.
    #[cfg_attr(not(feature = "cli"), expect(dead_code, reason = "a page is given files, not folders"))]
    pub fn add_folder(
        &mut self,
        files: impl IntoIterator<Item = (String, Vec<u8>)>,
    ) -> Result<(), ParseError> {
        let answers = read_collection(files, &self.columns)?;
        self.take("", answers);
        Ok(())
    }

    fn take(&mut self, file_name: &str, Answers { submissions, notices, sheet }: Answers) {
        let place = if file_name.is_empty() { String::new() } else { format!("{file_name}: ") };
        self.notices.extend(notices.into_iter().map(|notice| format!("{place}{notice}")));
        let position = sheet.is_some().then_some(self.sheets.len());
        self.sheets.extend(sheet);
        for submission in submissions {
            let line = submission.line.map(|line| format!("line {line}")).unwrap_or_default();
            let parts: Vec<&str> =
                [file_name, &submission.entry, &line].into_iter().filter(|part| !part.is_empty()).collect();
            let (answer, points) = match decoded(&submission) {
                Ok(answer) => (Some(answer.clone()), self.points(&answer, &submission.sender)),
                Err(flag) => (None, Err(flag)),
            };
            self.rows.push(Row { source: parts.join(" "), sheet: position, submission, answer, points });
        }
    }

    /// The rows, once each sender has only one mark.
    fn settled(&self) -> Vec<Row> {
        let mut rows = self.rows.clone();
        flag_repeats(&mut rows);
        drop_other_questions(&mut rows);
        rows
    }

    fn out_of(&self) -> u32 {
        POINTS_A_TASK * self.homework.tasks().count() as u32
    }

    fn points(&self, answer: &Answer, sender: &Sender) -> Result<Vec<u32>, Flag> {
        if !answer.is_for(&self.homework) {
            let note = match answer.title == self.homework.title {
                true => "It answers a homework with this title, but with other tasks.".to_owned(),
                false => format!(
                    "It answers {}. If you renamed the homework, put that title back.",
                    quoted(answer.homework().name())
                ),
            };
            return Err(Flag("other-homework", note));
        }
        let impossible = || Flag("damaged", "Its moves cannot be made in the tasks of its name.".to_owned());
        let points: Vec<u32> =
            Work::all(answer).ok_or_else(impossible)?.iter().map(|work| work.points).collect();
        if Name::new(&answer.name).is_of(sender) == Some(false) {
            let note = format!("It was done as {}. {}", quoted(&answer.name), worth(points.iter().sum()));
            return Err(Flag("other-name", note));
        }
        Ok(points)
    }

    /// The header, and then the rows. `docs/formats.md` lists the columns.
    pub(crate) fn table(&self) -> Vec<Vec<String>> {
        let tasks = self.homework.tasks().count();
        let mut header = ["name", "student", "id", "points", "out_of"].map(str::to_owned).to_vec();
        header.extend((1..=tasks).map(|number| format!("task_{number}")));
        header.extend(["flag", "note", "source", "answer"].map(str::to_owned));
        let cells = |Row { source, submission, answer, points, .. }: &Row| {
            let (total, each, flag) = match points {
                Ok(points) => (
                    points.iter().sum::<u32>().to_string(),
                    points.iter().map(u32::to_string).collect(),
                    ["", ""],
                ),
                Err(Flag(flag, note)) => (String::new(), vec![String::new(); tasks], [*flag, note.as_str()]),
            };
            let mut cells = vec![
                answer.as_ref().map(|answer| answer.name.clone()).unwrap_or_default(),
                submission.sender.name.clone(),
                submission
                    .sender
                    .site_keys
                    .iter()
                    .chain(&submission.sender.ids)
                    .next()
                    .cloned()
                    .unwrap_or_default(),
                total,
                self.out_of().to_string(),
            ];
            cells.extend(each);
            cells.extend(flag.map(str::to_owned));
            cells.extend([
                source.clone(),
                if answer.is_some() { submission.link.clone().unwrap_or_default() } else { String::new() },
            ]);
            cells
        };
        [header].into_iter().chain(self.settled().iter().map(cells)).collect()
    }

    pub fn csv(&self) -> String {
        csv::of_text(&self.table())
    }

    /// The lecturer's own table with the points added. There is none unless exactly one table was marked.
    pub fn filled_sheet(&self) -> Option<String> {
        let [sheet] = &self.sheets[..] else { return None };
        let in_sheet = self.settled().into_iter().filter(|row| row.sheet.is_some());
        let points: HashMap<u32, u32> =
            in_sheet.filter_map(|row| row.submission.line.zip(row.total())).collect();
        (!sheet.needs_columns()).then(|| sheet.filled(self.out_of(), |line| points.get(&line).copied()))
    }

    /// "78 answers marked, and 2 flagged."
    pub fn summary(&self) -> String {
        let rows = self.settled();
        let flagged = rows.iter().filter(|row| row.points.is_err()).count();
        let flags = if flagged == 0 { "none".to_owned() } else { flagged.to_string() };
        format!("{} marked, and {flags} flagged.", counted(rows.len() - flagged, "answer"))
    }

    /// The mean of the marked answers: in all, and then for each task. It is empty if there are none.
    pub fn means(&self) -> Vec<String> {
        let marked: Vec<Vec<u32>> = self.settled().into_iter().filter_map(|row| row.points.ok()).collect();
        let Some(first) = marked.first() else { return Vec::new() };
        let sums: Vec<u64> =
            (0..first.len()).map(|task| marked.iter().map(|points| u64::from(points[task])).sum()).collect();
        let mean = |sum: u64| Fraction::ratio(sum, marked.len() as u64).to_string();
        [sums.iter().sum()].into_iter().chain(sums).map(mean).collect()
    }

    /// Where the senders were taken from, and what the lecturer should know of the marks.
    pub fn notices(&self) -> Vec<String> {
        let is_unchecked = |row: &Row| {
            row.points.is_ok()
                && row
                    .answer
                    .as_ref()
                    .is_some_and(|answer| Name::new(&answer.name).is_of(&row.submission.sender).is_none())
        };
        let unchecked = self.settled().into_iter().filter(is_unchecked).count();
        let mut notices = self.notices.clone();
        if unchecked > 0 {
            notices.push(format!(
                "For {}, the typed name could not be compared with a sender. A friend’s link would not be noticed there.",
                counted(unchecked, "answer")
            ));
        }
        if self.sheets.iter().any(|sheet| sheet.is_scaled(self.out_of())) {
            notices.push(format!(
                "The sheet’s maximum grade is not {}. In the filled sheet, the points are scaled to it.",
                self.out_of()
            ));
        }
        notices
    }
}
