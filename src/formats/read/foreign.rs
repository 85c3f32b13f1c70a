//! Files of other programs, which are not read. The message says what such a file seems to be.

use crate::formats::ParseError;

/// So many lines, or statements, are looked at.
const SAMPLE: usize = 100;
pub(super) const JSON_EXAMPLE: &str =
    r#"An instance is one object, such as {"capacity": 10, "weights": [6, 4]}."#;
pub(super) const WHAT_IS_READ: &str = "Write the weights as a list, or as a table with headings.";

fn not_read(kind: &str) -> ParseError {
    ParseError::new(format!("The file seems to be {kind}, which is not read. {WHAT_IS_READ}"))
}

/// What follows `:=` in each of AMPL's `param` statements.
fn ampl_values(text: &str) -> impl Iterator<Item = &str> {
    text.split(';').take(SAMPLE).filter_map(|statement| {
        let rest = statement.trim_start().strip_prefix("param")?;
        let (_, values) = rest.strip_prefix([' ', '\t', ':', '\n'])?.split_once(":=")?;
        Some(values)
    })
}

/// AMPL puts an index before each value. Read as a list, the indexes would be packed too.
pub(super) fn refuse_ampl_lists(text: &str) -> Result<(), ParseError> {
    if ampl_values(text).any(|values| values.split_whitespace().nth(1).is_some()) {
        return Err(not_read("AMPL data"));
    }
    Ok(())
}

fn is_list_of_objects(text: &str) -> bool {
    text.chars().filter(|sign| !sign.is_whitespace()).take(3).eq("[{\"".chars())
}

/// For a text that could not be read: a better error, if its kind is known.
pub(super) fn recognise(text: &str) -> Option<ParseError> {
    let has_line = |starts: &[&str]| {
        let mut lines = text.lines().take(SAMPLE).map(|line| line.trim().to_ascii_lowercase());
        lines.any(|line| starts.contains(&line.trim_end_matches(':')))
    };
    if is_list_of_objects(text) {
        let message = format!("This JSON is a list of objects, and that shape is not read. {JSON_EXAMPLE}");
        Some(ParseError::new(message))
    } else if ampl_values(text).next().is_some() {
        Some(not_read("AMPL data"))
    } else if text.trim_start().starts_with('<') && text.trim_end().ends_with('>') {
        Some(not_read("XML or HTML"))
    } else if has_line(&["subject to", "s.t."]) || (has_line(&["rows"]) && text.contains("ENDATA")) {
        Some(not_read("an integer program"))
    } else {
        None
    }
}
