//! Finds students' answers in what a course site exports, or in pasted text, and who handed each in.

mod archive;
mod columns;
mod html;
mod lines;
mod links;
mod sender;
mod sheet;

use self::archive::Zip;
pub(crate) use self::columns::{ChosenColumns, Meaning};
use self::html::Page;
pub(crate) use self::sender::Sender;
pub(crate) use self::sheet::Sheet;
use super::{as_text, check_size};
use crate::formats::ParseError;

const MOST_ANSWERS: usize = 10_000;

/// One row of the marks to be.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Submission {
    /// The file within an archive, if it is in one.
    pub entry: String,
    /// `None` where the file's lines say nothing, as in HTML.
    pub line: Option<u32>,
    pub sender: Sender,
    /// The fragment of an answer's link, or else whatever stands in its place.
    pub link: Result<String, String>,
}

/// What was found in one file.
#[derive(Default)]
pub(crate) struct Answers {
    pub submissions: Vec<Submission>,
    /// Where the senders were taken from, and what was left out.
    pub notices: Vec<String>,
    /// Set if the file is a table. If it is not known who is in its rows, there are no submissions.
    pub sheet: Option<Sheet>,
}

/// One submission for each link in some text, or one that has none.
fn submissions(sender: &Sender, line: Option<u32>, text: &str) -> Vec<Submission> {
    let submission = |link| Submission { entry: String::new(), line, sender: sender.clone(), link };
    match links::answer_links(text) {
        links if links.is_empty() => vec![submission(Err(text.to_owned()))],
        links => links.into_iter().map(Ok).map(submission).collect(),
    }
}

/// A file that one student has handed in. Their other links, such as a signature's, are no answers.
fn of_one_sender(sender: &Sender, text: &str, origin: &str) -> Answers {
    let text = links::unescaped(text);
    let addresses: Vec<&str> = text.split_whitespace().filter(|word| links::is_address(word)).collect();
    Answers {
        submissions: submissions(sender, None, &addresses.join(" ")),
        notices: vec![format!("The sender is taken from {origin}.")],
        sheet: None,
    }
}

/// `is_among_others` says that the file came in a folder or an archive. Then a plain name in its path is a student's.
fn read_document(
    path: &str,
    bytes: &[u8],
    is_among_others: bool,
    columns: &ChosenColumns,
) -> Result<Answers, ParseError> {
    let in_path = Sender::in_site_path(path);
    let text = match Zip::open(bytes)?.and_then(Zip::document_markup) {
        Some(markup) => markup.into(),
        // A student may hand in a photograph. They still get a row.
        None if in_path.is_some() => as_text(bytes).unwrap_or_default(),
        None => as_text(bytes)?,
    };
    let page = Page::read(&text);
    let text = page.as_ref().map_or(&*text, |page| &page.text);
    let in_title = page.as_ref().and_then(|page| Sender::in_title(&page.title));
    if let Some(sender) = in_path {
        let written = in_title.or_else(|| Sender::in_name_line(text.lines().next()?));
        return Ok(of_one_sender(
            &sender.completed_by(written),
            text,
            "the name that the course site gave the file",
        ));
    }
    if let Some(sheet) = Sheet::find(text, bytes, columns)? {
        return Ok(sheet.answers());
    }
    let mut answers = lines::read(text);
    let is_one_unknown =
        matches!(&answers.submissions[..], [only] if only.sender.is_unknown() || page.is_some());
    if is_one_unknown && let Some(sender) = in_title {
        return Ok(of_one_sender(&sender, text, "the page’s title"));
    }
    if is_one_unknown
        && is_among_others
        && let Some(sender) = Sender::in_plain_path(path)
    {
        return Ok(of_one_sender(&sender, text, "the name of the folder or the file"));
    }
    if page.is_some() {
        answers.submissions.iter_mut().for_each(|submission| submission.line = None);
    }
    Ok(answers)
}

/// Files that belong together, each with its path. One that cannot be read is named, and the others still count.
pub(crate) fn read_collection(
    files: impl IntoIterator<Item = (String, Vec<u8>)>,
    columns: &ChosenColumns,
) -> Result<Answers, ParseError> {
    let mut all = Answers::default();
    for (path, bytes) in files {
        let read = check_size(&bytes).and_then(|()| read_document(&path, &bytes, true, columns));
        let answers = read.unwrap_or_else(|error| Answers {
            notices: vec![format!("{path} was ignored. {error}")],
            ..Answers::default()
        });
        if let Some(sheet) = answers.sheet.filter(Sheet::needs_columns) {
            return Err(ParseError::new(format!("{path}: {} Mark this file by itself.", sheet.question())));
        }
        if answers.submissions.is_empty() && answers.notices.is_empty() {
            all.notices.push(format!("{path} was ignored, because it has no answer and no sender."));
        }
        all.notices.extend(answers.notices);
        all.submissions
            .extend(answers.submissions.into_iter().map(|found| Submission { entry: path.clone(), ..found }));
        check_count(&all)?;
    }
    sender::share_names(&mut all.submissions);
    all.notices.sort();
    all.notices.dedup();
    with_some_answer(all)
}

fn check_count(answers: &Answers) -> Result<(), ParseError> {
    if answers.submissions.len() > MOST_ANSWERS {
        return Err(ParseError::new("It is past the limit of 10,000 answers."));
    }
    Ok(())
}

fn with_some_answer(answers: Answers) -> Result<Answers, ParseError> {
    check_count(&answers)?;
    if answers.submissions.is_empty() && !answers.sheet.as_ref().is_some_and(Sheet::needs_columns) {
        return Err(ParseError::new("There is no answer in it. An answer is a link with #answer= in it."));
    }
    Ok(answers)
}

/// `path` may be empty.
pub(crate) fn read_answers(path: &str, bytes: &[u8], columns: &ChosenColumns) -> Result<Answers, ParseError> {
    check_size(bytes)?;
    match Zip::open(bytes)? {
        Some(zip) if zip.is_collection() => read_collection(zip.files, columns),
        _ => with_some_answer(read_document(path, bytes, false, columns)?),
    }
}
