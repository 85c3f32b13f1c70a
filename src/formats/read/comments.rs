//! Comments, in the languages in which people keep their data. A comment is never data.

use std::borrow::Cow;

use super::cell::cell_fault;

/// What opens and what closes a comment of several lines: in C, MATLAB, Mathematica and HTML.
const BLOCKS: [(&str, &str); 4] = [("/*", "*/"), ("%{", "%}"), ("(*", "*)"), ("<!--", "-->")];
/// Each comment, and each quoted text, starts with one of these.
const FIRST_SIGNS: [char; 9] = ['#', '/', '%', '!', '-', ';', '(', '<', '"'];
const BLANKS: [char; 2] = [' ', '\t'];

/// What to do with a comment's sign between quotation marks.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Quotes {
    /// As in JSON, where `"#1"` is a name.
    HideSigns,
    /// As among numbers, where the mark may stand for inches.
    MeanNothing,
}

fn first_line(text: &str) -> &str {
    text.split('\n').next().unwrap_or_default()
}

/// `%`, `!` and `--` also occur in data, as in "50 %". After a number they start a comment only before a word.
fn is_apart_from_data(before: &str, after: &str) -> bool {
    match before.trim_end_matches(BLANKS).chars().next_back() {
        None | Some('\n' | ';' | ',' | '[' | ']') => true,
        Some(_) => {
            before.ends_with(BLANKS) && after.trim_start_matches(BLANKS).starts_with(char::is_alphabetic)
        }
    }
}

/// Whether `rest` starts a comment that runs to the end of its line.
fn starts_line_comment(before: &str, rest: &str) -> bool {
    if rest.starts_with('#') {
        let word = rest.split(['\t', ',', ';', ' ', '\n']).next().unwrap_or_default();
        return cell_fault(word).is_none();
    }
    if rest.starts_with(';') {
        // A row of a table may start with an empty cell, but more cells follow it.
        let is_text = |text: &str| text.starts_with(char::is_alphabetic) && !text.contains(';');
        let starts_line = before.is_empty() || before.ends_with('\n');
        return starts_line && is_text(first_line(rest).trim_matches([';', ' ']));
    }
    let after_sign = ["%", "!", "--"].into_iter().find_map(|sign| rest.strip_prefix(sign));
    let is_rule = rest.starts_with("---");
    rest.starts_with("//") || after_sign.is_some_and(|after| !is_rule && is_apart_from_data(before, after))
}

/// Whether the whole line is a comment.
pub(super) fn is_comment(line: &str) -> bool {
    let line = line.trim();
    starts_line_comment("", line)
        || BLOCKS.iter().any(|(opener, closer)| line.starts_with(opener) && line.ends_with(closer))
}

/// Whether the line is a comment even in a table, where a row may start with a name such as "#12".
pub(super) fn is_surely_comment(line: &str) -> bool {
    let line = line.trim();
    is_comment(line) && (line.starts_with('/') || line.trim_start_matches(FIRST_SIGNS).starts_with(' '))
}

/// In bytes, with both its quotation marks.
fn quoted_length(rest: &str) -> usize {
    let mut bytes = rest.bytes().enumerate().skip(1);
    while let Some((at, byte)) = bytes.next() {
        match byte {
            b'"' | b'\n' => return at + 1,
            b'\\' => _ = bytes.next(),
            _ => {}
        }
    }
    rest.len()
}

/// The text with spaces in place of its comments, so that everything else keeps its line and column.
pub(super) fn blanked(text: &str, quotes: Quotes) -> Cow<'_, str> {
    // An opener that nothing closes starts no comment.
    let last_closers = BLOCKS.map(|(_, closer)| text.rfind(closer));
    let block_length = |at: usize| {
        let mut blocks = BLOCKS.into_iter().zip(last_closers);
        let ((opener, closer), _) = blocks.find(|((opener, _), last_closer)| {
            text[at..].starts_with(opener) && *last_closer >= Some(at + opener.len())
        })?;
        Some(opener.len() + text[at + opener.len()..].find(closer)? + closer.len())
    };
    let mut result = String::new();
    let mut copied = 0;
    let mut at = 0;
    while let Some(offset) = text[at..].find(FIRST_SIGNS) {
        at += offset;
        let (before, rest) = text.split_at(at);
        let line_length = || starts_line_comment(before, rest).then(|| first_line(rest).len());
        if let Some(length) = block_length(at).or_else(line_length) {
            result += &text[copied..at];
            result.extend(rest[..length].chars().map(|sign| if sign == '\n' { sign } else { ' ' }));
            at += length;
            copied = at;
        } else if quotes == Quotes::HideSigns && rest.starts_with('"') {
            at += quoted_length(rest);
        } else {
            at += 1;
        }
    }
    if copied == 0 { text.into() } else { (result + &text[copied..]).into() }
}
