//! Bytes to text with `\n` line endings.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

use crate::formats::ParseError;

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

/// Only names depend on it: digits and separators are the same in all of them.
fn code_page(bytes: &[u8]) -> &'static Encoding {
    let mut detector = chardetng::EncodingDetector::new(chardetng::Iso2022JpDetection::Deny);
    let start = bytes.iter().position(|byte| !byte.is_ascii()).unwrap_or(0).saturating_sub(100);
    detector.feed(&bytes[start..bytes.len().min(start + 100_000)], false);
    detector.guess(None, chardetng::Utf8Detection::Deny)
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
            (guess.decode_without_bom_handling(&bytes[mark..]).0, Some(notice))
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
