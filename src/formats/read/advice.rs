//! An error may suggest options. They are tried here first, so that no advice fails.

use super::ParseOptions;
use crate::formats::{ParseError, Question};

/// The largest that is allowed. It stands in for a capacity that the user has yet to give.
const ANY_CAPACITY: &str = "1000000000";

/// Reads the same file with other options.
pub(super) type Attempt<'a> = &'a dyn Fn(&ParseOptions) -> Result<(), ParseError>;

/// Succeeds if the file opens, or if it lacks only what the user alone can say. Returns those questions.
fn try_out(options: &ParseOptions, attempt: Attempt) -> Result<Vec<Question>, ParseError> {
    let Err(error) = attempt(options) else { return Ok(Vec::new()) };
    match error.question() {
        Some(Question::Capacity) if options.capacity.is_none() => {
            let mut questions = try_out(&with_any_capacity(options), attempt)?;
            questions.insert(0, Question::Capacity);
            Ok(questions)
        }
        Some(question @ (Question::Pick | Question::DecimalMark)) => Ok(vec![question.clone()]),
        _ => Err(error),
    }
}

fn with_any_capacity(options: &ParseOptions) -> ParseOptions {
    ParseOptions { capacity: Some(ANY_CAPACITY.to_owned()), ..options.clone() }
}

/// If the file would fail with any capacity, that failure is the one to report.
fn check_capacity(error: ParseError, options: &ParseOptions, attempt: Attempt) -> ParseError {
    let options = with_any_capacity(options);
    match attempt(&options).map_err(|next| checked(next, &options, attempt)) {
        Err(next) if next.advice().is_empty() => next,
        _ => error,
    }
}

/// One answer may uncover a second doubt, whose guess then joins the advice.
fn check_columns(
    error: ParseError,
    guess: &[String],
    options: &ParseOptions,
    attempt: Attempt,
) -> ParseError {
    let mut answers = guess.to_vec();
    loop {
        let columns = [&options.columns[..], &answers].concat();
        let failure = match try_out(&ParseOptions { columns, ..options.clone() }, attempt) {
            // Only the user knows which numbers are not needed.
            Ok(later) if error.is_guess_partial => {
                return error.advising(Question::Columns(Vec::new()), later);
            }
            Ok(later) => return error.advising(Question::Columns(answers), later),
            Err(failure) => failure,
        };
        match failure.question() {
            Some(Question::Columns(more)) if more.iter().any(|answer| !answers.contains(answer)) => {
                answers.extend_from_slice(more);
            }
            _ => return error.adding(&format!("The likeliest choice of columns fails. {failure}")),
        }
    }
}

fn check_layouts(
    error: ParseError,
    layouts: &[&'static str],
    options: &ParseOptions,
    attempt: Attempt,
) -> ParseError {
    let mut working = Vec::new();
    let mut later_questions = None;
    let mut first_failure = None;
    for &layout in layouts {
        match try_out(&ParseOptions { layout: Some(layout.to_owned()), ..options.clone() }, attempt) {
            Ok(later) => {
                working.push(layout);
                later_questions.get_or_insert(later);
            }
            Err(failure) => _ = first_failure.get_or_insert(failure),
        }
    }
    match (later_questions, first_failure) {
        (Some(later), _) => error.advising(Question::Layout(working), later),
        (None, Some(failure)) => error.adding(&format!("The likeliest layout fails. {failure}")),
        (None, None) => error,
    }
}

/// The error with the [advice](ParseError::advice) that works. If none works, the error says why.
pub(super) fn checked(error: ParseError, options: &ParseOptions, attempt: Attempt) -> ParseError {
    match error.question().cloned() {
        None => error,
        Some(Question::Columns(guess)) => check_columns(error, &guess, options, attempt),
        Some(Question::Layout(layouts)) => check_layouts(error, &layouts, options, attempt),
        Some(Question::Capacity) if options.capacity.is_none() => {
            check_capacity(error.advising(Question::Capacity, Vec::new()), options, attempt)
        }
        // A reader asks these only when it has seen that an answer exists.
        Some(question @ (Question::Capacity | Question::Pick | Question::DecimalMark)) => {
            error.advising(question, Vec::new())
        }
    }
}
