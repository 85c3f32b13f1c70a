//! Bytes to text with `\n` line endings.

use std::borrow::Cow;

use encoding_rs::{Encoding, SHIFT_JIS, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::amount::is_amount;
use crate::formats::ParseError;
use crate::model::Unit;

/// So many bytes are looked at to guess a code page.
const SAMPLE: usize = 100_000;
/// From this many letters outside ASCII, the names tell the code page better than the signs of amounts do.
const LETTERS_TO_TRUST: usize = 20;

/// Without a byte-order mark, UTF-16 shows in the zero bytes of its digits and letters.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let start = &bytes[..bytes.len().min(400)];
    let zeros = |side: usize| start.iter().skip(side).step_by(2).filter(|&&byte| byte == 0).count();
    match (zeros(0), zeros(1)) {
        (even, odd) if odd > start.len() / 4 && even < odd / 4 + 1 => Some(UTF_16LE),
        (even, odd) if even > start.len() / 4 && odd < even / 4 + 1 => Some(UTF_16BE),
        _ => None,
    }
}

/// Whether a word is something like "£4.50", "28½" or "¥", if it is read as Windows-1252.
fn is_western_amount(word: &[u8]) -> bool {
    let (word, _) = WINDOWS_1252.decode_without_bom_handling(word);
    is_amount(&word) || Unit::spelled(&word).is_some_and(Unit::is_money)
}

/// The detector knows only languages, and takes £ for the Polish Ł. So it sees the names, and not the amounts.
fn code_page(bytes: &[u8]) -> &'static Encoding {
    let start = bytes.iter().position(|byte| !byte.is_ascii()).unwrap_or(0).saturating_sub(100);
    let sample = &bytes[start..bytes.len().min(start + SAMPLE)];
    let ends_word = |byte: &u8| byte.is_ascii_whitespace() || b",;\"()".contains(byte);
    let mut amounts = Vec::new();
    let mut others = Vec::new();
    for word_and_end in sample.split_inclusive(ends_word) {
        let word = word_and_end.split(ends_word).next().unwrap_or_default();
        if !word.is_ascii() && is_western_amount(word) {
            amounts.extend_from_slice(word_and_end);
        } else {
            others.extend_from_slice(word_and_end);
        }
    }
    let mut detector = chardetng::EncodingDetector::new(chardetng::Iso2022JpDetection::Deny);
    detector.feed(&others, false);
    let by_names = detector.guess(None, chardetng::Utf8Detection::Deny);

    let outside_ascii = |bytes: &[u8]| bytes.iter().filter(|byte| !byte.is_ascii()).count();
    let has_many_letters = outside_ascii(&others) >= LETTERS_TO_TRUST.max(outside_ascii(&amounts));
    let keeps_amounts =
        by_names.decode_without_bom_handling(&amounts) == WINDOWS_1252.decode_without_bom_handling(&amounts);
    if keeps_amounts || has_many_letters { by_names } else { WINDOWS_1252 }
}

/// Shift JIS saves ¥ as the byte of a backslash.
fn with_yen_signs(text: &str) -> String {
    let mut parts = text.split('\\');
    let mut result = parts.next().unwrap_or_default().to_owned();
    for part in parts {
        result.push(if part.starts_with(|c: char| c.is_ascii_digit()) { '¥' } else { '\\' });
        result += part;
    }
    result
}

/// Also a notice, if the encoding had to be guessed.
pub(super) fn decode(bytes: &[u8]) -> Result<(Cow<'_, str>, Option<String>), ParseError> {
    if bytes.starts_with(b"\xd0\xcf\x11\xe0") {
        return Err(ParseError::new(
            "This is an old Excel file, or one with a password. Save it as .xlsx or CSV, without one.",
        ));
    }
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or((unmarked_utf16(bytes).unwrap_or(UTF_8), 0));
    let (text, notice) = match encoding.decode_without_bom_handling_and_without_replacement(&bytes[mark..]) {
        Some(text) => (text, None),
        None if encoding == UTF_8 => {
            let guess = code_page(&bytes[mark..]);
            let notice = format!(
                "The file is not UTF-8, so it was read as {}. If names look wrong, save it as UTF-8.",
                guess.name()
            );
            let (text, _) = guess.decode_without_bom_handling(&bytes[mark..]);
            (if guess == SHIFT_JIS { with_yen_signs(&text).into() } else { text }, Some(notice))
        }
        None => return Err(ParseError::new("The file is UTF-16, but cut short or damaged.")),
    };
    if text.contains('\0') {
        return Err(ParseError::new(
            "The file is not text in UTF-8, UTF-16 or a Windows code page, nor an .xlsx workbook.",
        ));
    }
    // A second byte-order mark, and the end-of-file sign of DOS, come from files joined or saved twice.
    if !text.contains(['\r', '\u{feff}', '\u{1a}', '`']) {
        return Ok((text, notice));
    }
    let text = text.trim_end_matches('\u{1a}').trim_start_matches('\u{feff}');
    let text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n");
    // Text copied from a chat may be fenced. The line stays, to keep the others' numbers.
    let unfenced = text
        .strip_prefix("```")
        .and_then(|rest| Some(rest[rest.find('\n')?..].trim_end().strip_suffix("```")?.to_owned()));
    Ok((unfenced.unwrap_or(text).into(), notice))
}
