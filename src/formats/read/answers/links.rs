//! An answer's link in some text, after whatever mail programs and course sites have done to it.

use percent_encoding::percent_decode_str;

use super::MOST_ANSWERS;

pub(super) const MARK: &str = "#answer=";
/// Each mail scanner on a link's way escapes it once more.
const MOST_ESCAPINGS: usize = 3;

/// Without the escapes that HTML and mail scanners put into a link.
pub(super) fn unescaped(text: &str) -> String {
    // The two versions of Proofpoint's scanner write * for #, and - for %.
    let mut text = text.replace("*answer=", MARK);
    if text.contains("-23answer-3D") {
        text = text.replace("-23answer-3D", MARK).replace("-26v-3D", "&v=");
    }
    for _ in 0..MOST_ESCAPINGS {
        text = percent_decode_str(&text).decode_utf8_lossy().replace("&amp;", "&");
    }
    text
}

pub(super) fn is_address(text: &str) -> bool {
    text.contains("://") || text.contains("#ans") || text.contains("#deck=")
}

/// Each answer's fragment, once. A link is often followed by its own text, which may be shortened.
pub(super) fn answer_links(text: &str) -> Vec<String> {
    let mut links: Vec<String> = Vec::new();
    for rest in text.split(MARK).skip(1).take(MOST_ANSWERS + 1) {
        let end =
            rest.find(|c: char| !c.is_ascii_alphanumeric() && c != '=' && c != '&').unwrap_or(rest.len());
        let link = format!("{MARK}{}", &rest[..end]);
        if !links.last().is_some_and(|last| last.starts_with(&link)) {
            links.push(link);
        }
    }
    links
}
