//! A class's marks: a row for each answer, with its points or else the reason that it has none.

use std::collections::HashMap;

use super::names::Name;
use super::{POINTS_A_TASK, Work};
use crate::figure::markup::counted;
use crate::formats::write::csv;
use crate::formats::{ParseError, Submission, quoted, read_answers};
use crate::state::{Answer, Deck};

/// Why a row has no marks: a word that programs may rely on, and a sentence.
struct Flag(&'static str, String);

struct Row {
    /// Its file and line.
    source: String,
    submission: Submission,
    answer: Option<Answer>,
    /// For each task.
    points: Result<Vec<u32>, Flag>,
}

pub struct Marks {
    homework: Deck,
    rows: Vec<Row>,
    /// Where each answer that was marked stands, by its link and by its student.
    marked: HashMap<String, String>,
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
    pub fn new(homework: Deck) -> Result<Self, ParseError> {
        if !homework.is_homework() {
            return Err(ParseError::new("The deck has no tasks, so there is nothing to mark."));
        }
        Ok(Self { homework, rows: Vec::new(), marked: HashMap::new() })
    }

    /// Marks the answers in a file. Its name may be empty.
    pub fn add(&mut self, file_name: &str, bytes: &[u8]) -> Result<(), ParseError> {
        for submission in read_answers(bytes)? {
            let source = format!("{file_name} line {}", submission.line).trim_start().to_owned();
            let (answer, points) = match decoded(&submission) {
                Ok(answer) => (Some(answer.clone()), self.points(&answer, &submission, &source)),
                Err(flag) => (None, Err(flag)),
            };
            self.rows.push(Row { source, submission, answer, points });
        }
        Ok(())
    }

    fn points(&mut self, answer: &Answer, submission: &Submission, source: &str) -> Result<Vec<u32>, Flag> {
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
        let worth = format!("It would earn {}.", points.iter().sum::<u32>());

        let name = Name::new(&answer.name);
        if name.is_contradicted_by(&submission.student, &submission.ids) {
            return Err(Flag("other-name", format!("It was done as {}. {worth}", quoted(&answer.name))));
        }
        // Two students may have one name, if the course site tells them apart.
        let (link, student) = (answer.encode(), format!("{} {:?}", name.key(), submission.ids));
        if let Some(first) = self.marked.get(&link) {
            return Err(Flag("repeated", format!("It is the same answer as on {first}. {worth}")));
        }
        if let Some(first) = self.marked.get(&student) {
            return Err(Flag("repeated", format!("This name has another answer on {first}. {worth}")));
        }
        self.marked.extend([link, student].map(|key| (key, source.to_owned())));
        Ok(points)
    }

    /// The header, and then the rows. `docs/formats.md` lists the columns.
    pub(crate) fn table(&self) -> Vec<Vec<String>> {
        let tasks = self.homework.task_kinds().count();
        let mut header = ["name", "student", "id", "points", "out_of"].map(str::to_owned).to_vec();
        header.extend((1..=tasks).map(|number| format!("task_{number}")));
        header.extend(["flag", "note", "source", "answer"].map(str::to_owned));
        let cells = |Row { source, submission, answer, points }: &Row| {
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
                submission.student.clone(),
                submission.ids.first().cloned().unwrap_or_default(),
                total,
                (POINTS_A_TASK * tasks as u32).to_string(),
            ];
            cells.extend(each);
            cells.extend(flag.map(str::to_owned));
            cells.extend([
                source.clone(),
                if answer.is_some() { submission.link.clone().unwrap_or_default() } else { String::new() },
            ]);
            cells
        };
        [header].into_iter().chain(self.rows.iter().map(cells)).collect()
    }

    pub fn csv(&self) -> String {
        csv::of_text(&self.table())
    }

    /// "78 answers marked, and 2 flagged."
    pub fn summary(&self) -> String {
        let flagged = self.rows.iter().filter(|row| row.points.is_err()).count();
        let flags = if flagged == 0 { "none".to_owned() } else { flagged.to_string() };
        format!("{} marked, and {flags} flagged.", counted(self.rows.len() - flagged, "answer"))
    }
}
