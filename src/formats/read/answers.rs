//! Finds students' answers in pasted text, or in the table that a course site exports, and who handed each in.

use percent_encoding::percent_decode_str;

use super::as_text;
use super::table::{Rows, first_row};
use crate::formats::ParseError;

const MOST_ANSWERS: usize = 10_000;
/// A title or a few notes may stand over the header.
const LINES_BEFORE_HEADER: usize = 10;
/// Longer headings are questions, and longer text beside a link is a message.
const MOST_WORDS: usize = 5;
/// A shorter number counts rows or attempts.
const SHORTEST_ID: usize = 4;
const MARK: &str = "#answer=";

const NAME_WORDS: &str = "name names surname firstname lastname fullname forename student participant learner \
    vorname nachname nom prénom nombre apellido apellidos nome cognome naam voornaam achternaam imię nazwisko имя фамилия 姓名 氏名 姓 名";
const ID_WORDS: &str = "id identifier number no email mail courriel correo username user login \
    matrikelnummer matricule matricola matrícula 学号";
/// As in "Course name" and "section_id".
const OTHER_SUBJECTS: &str = "course section group file quiz assignment attempt question";
const MESSAGE_WORDS: &str = "answer answers link homework here my hi hello dear href re";

/// One row of the marks to be.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Submission {
    pub line: u32,
    /// Who handed it in, as far as the row says.
    pub student: String,
    pub ids: Vec<String>,
    /// The fragment of an answer's link, or else whatever stands in its place.
    pub link: Result<String, String>,
}

fn words(text: &str) -> Vec<String> {
    text.split(|c: char| !c.is_alphanumeric())
        .filter(|word| !word.is_empty())
        .map(str::to_lowercase)
        .collect()
}

fn has_any(words: &[String], list: &str) -> bool {
    list.split(' ').any(|listed| words.iter().any(|word| word == listed))
}

/// Without the escapes that HTML and mail scanners put into a link.
fn unescaped(text: &str) -> String {
    percent_decode_str(text).decode_utf8_lossy().replace("&amp;", "&")
}

/// Each answer's fragment, once: HTML has it both as a link's address and as its text, which may be shortened.
fn links(text: &str) -> Vec<String> {
    let mut links: Vec<String> = Vec::new();
    for rest in text.split(MARK).skip(1).take(MOST_ANSWERS + 1) {
        let end =
            rest.find(|c: char| !c.is_ascii_alphanumeric() && c != '=' && c != '&').unwrap_or(rest.len());
        let link = format!("{MARK}{}", &rest[..end]);
        let is_text_of_last = text.contains('<') && links.last().is_some_and(|last| last.starts_with(&link));
        if !is_text_of_last {
            links.push(link);
        }
    }
    links
}

fn is_address(text: &str) -> bool {
    text.contains("://") || text.contains("#ans") || text.contains("#deck=")
}

fn submissions(sender: Submission, text: &str) -> Vec<Submission> {
    match links(text) {
        links if links.is_empty() => vec![Submission { link: Err(text.to_owned()), ..sender }],
        links => links.into_iter().map(|link| Submission { link: Ok(link), ..sender.clone() }).collect(),
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Meaning {
    Name,
    Id,
    Other,
}

fn meaning(heading: &str) -> Meaning {
    match words(heading) {
        words if words.len() > MOST_WORDS || has_any(&words, OTHER_SUBJECTS) => Meaning::Other,
        words if has_any(&words, ID_WORDS) && !has_any(&words, "or") => Meaning::Id,
        words if has_any(&words, NAME_WORDS) => Meaning::Name,
        _ => Meaning::Other,
    }
}

fn sender(line: u32, names: &[&str], ids: &[&str]) -> Submission {
    let ids = ids.iter().filter(|id| id.len() >= SHORTEST_ID).map(|&id| id.to_owned()).collect();
    Submission { line, student: names.join(" "), ids, link: Err(String::new()) }
}

fn from_row(line: u32, cells: &[String], meanings: &[Meaning]) -> Vec<Submission> {
    let cells: Vec<String> = cells
        .iter()
        .map(|cell| if is_address(&unescaped(cell)) { unescaped(cell) } else { cell.clone() })
        .collect();
    let of = |wanted: Meaning| -> Vec<&str> {
        let chosen = cells
            .iter()
            .zip(meanings)
            .filter(|&(cell, &meaning)| meaning == wanted && !cell.is_empty() && !is_address(cell));
        chosen.map(|(cell, _)| cell.as_str()).collect()
    };
    let addresses: Vec<&str> = cells.iter().map(String::as_str).filter(|cell| is_address(cell)).collect();
    submissions(sender(line, &of(Meaning::Name), &of(Meaning::Id)), &addresses.join(" "))
}

/// `None` unless a header names who is in each row, and the first link stands in a row with other cells.
fn from_table(text: &str, separator: u8, header_line: u32) -> Option<Result<Vec<Submission>, ParseError>> {
    let meanings: Vec<Meaning> = first_row(text, separator)?.iter().map(|heading| meaning(heading)).collect();
    let rows = || Rows::new(text, separator, header_line).skip(1);
    let first_with_link =
        rows().map_while(Result::ok).find(|(_, cells)| cells.iter().any(|cell| is_address(cell)));
    let is_table = meanings.len() > 1
        && meanings.iter().any(|&meaning| meaning != Meaning::Other)
        && first_with_link.is_none_or(|(_, cells)| cells.len() > 1);
    let row = |row: Result<(u32, Vec<String>), ParseError>| {
        row.map(|(line, cells)| from_row(line, &cells, &meanings))
    };
    is_table.then(|| Ok(rows().take(MOST_ANSWERS + 1).map(row).collect::<Result<Vec<_>, _>>()?.concat()))
}

/// What stands beside a link says who handed it in, unless it reads like a message.
fn from_line(line: u32, text: &str) -> Vec<Submission> {
    let text = unescaped(text);
    if !is_address(&text) {
        return Vec::new();
    }
    let pieces =
        text.split(|c: char| c.is_whitespace() || ",;\"".contains(c)).filter(|piece| !is_address(piece));
    let pieces = pieces
        .map(|piece| piece.trim_matches(|c: char| !c.is_alphanumeric()))
        .filter(|piece| !piece.is_empty());
    let (ids, others): (Vec<&str>, Vec<&str>) = pieces.partition(|piece| {
        piece.contains('@') || piece.bytes().all(|byte| byte.is_ascii_digit()) && piece.len() >= SHORTEST_ID
    });
    // Dates, times and a list's numbers come before the name.
    let names: Vec<&str> =
        others.into_iter().skip_while(|piece| !piece.contains(char::is_alphabetic)).collect();
    let is_message = names.len() > MOST_WORDS
        || has_any(&words(&names.join(" ")), MESSAGE_WORDS)
        || links(&text).len() > 1;
    submissions(if is_message { sender(line, &[], &[]) } else { sender(line, &names, &ids) }, &text)
}

fn from_text(text: &str) -> Result<Vec<Submission>, ParseError> {
    let mut rest = text;
    for (line, number) in text.split_inclusive('\n').zip(1..).take(LINES_BEFORE_HEADER) {
        if unescaped(line).contains(MARK) {
            break;
        }
        if let Some(table) = b"\t;,".iter().find_map(|&separator| from_table(rest, separator, number)) {
            return table;
        }
        rest = &rest[line.len()..];
    }
    Ok(text
        .lines()
        .zip(1..)
        .flat_map(|(line, number)| from_line(number, line))
        .take(MOST_ANSWERS + 1)
        .collect())
}

pub(crate) fn read_answers(bytes: &[u8]) -> Result<Vec<Submission>, ParseError> {
    let submissions = from_text(&as_text(bytes)?)?;
    match submissions.len() {
        0 => Err(ParseError::new("There is no answer in it. An answer is a link with #answer= in it.")),
        count if count > MOST_ANSWERS => Err(ParseError::new("It is past the limit of 10,000 answers.")),
        _ => Ok(submissions),
    }
}
