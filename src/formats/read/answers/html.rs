//! HTML as plain text, with a line for each paragraph and a tab between the cells of a table.

use html5gum::{DefaultEmitter, Token, Tokenizer};

use super::links::{MARK, unescaped};

/// The last two are the paragraphs of Word and of OpenDocument.
const BLOCKS: [&str; 15] = [
    "p",
    "div",
    "br",
    "li",
    "h1",
    "h2",
    "h3",
    "h4",
    "pre",
    "blockquote",
    "table",
    "body",
    "hr",
    "w:p",
    "text:p",
];

#[derive(Default)]
pub(super) struct Page {
    pub title: String,
    pub text: String,
}

/// Where the text that is being read belongs.
#[derive(Default, PartialEq)]
enum Inside {
    #[default]
    Text,
    Title,
    /// A script, a style sheet, or the words of a link whose address is taken in their place.
    Ignored,
}

/// A link in angle brackets is no tag.
fn is_markup(text: &str) -> bool {
    let Some(rest) = text.trim_start().strip_prefix('<') else { return false };
    let after_name = rest.trim_start_matches(|c: char| c.is_ascii_alphanumeric());
    rest.starts_with(['!', '?'])
        || (after_name.len() < rest.len() && after_name.starts_with([' ', '>', '/', '\n']))
}

impl Page {
    /// `None` if the text is not HTML.
    pub(super) fn read(markup: &str) -> Option<Self> {
        if !is_markup(markup) {
            return None;
        }
        let mut emitter = DefaultEmitter::default();
        emitter.naively_switch_states(true);
        let (mut page, mut inside, mut is_in_row) = (Self::default(), Inside::Text, false);
        for Ok(token) in Tokenizer::new_with_emitter(markup, emitter) {
            let (name, is_start, address) = match &token {
                Token::StartTag(tag) => (&tag.name, true, tag.attributes.get(&b"href"[..])),
                Token::EndTag(tag) => (&tag.name, false, None),
                Token::String(words) => {
                    page.add_words(&String::from_utf8_lossy(words), &inside, is_in_row);
                    continue;
                }
                _ => continue,
            };
            let address = address.map(|address| unescaped(&String::from_utf8_lossy(address)));
            match (&*String::from_utf8_lossy(name), is_start) {
                ("title", true) => inside = Inside::Title,
                ("script" | "style", true) => inside = Inside::Ignored,
                ("title" | "script" | "style" | "a", false) => inside = Inside::Text,
                ("a", true) => {
                    if let Some(address) = address.filter(|address| address.contains(MARK)) {
                        page.text += &format!(" {address} ");
                        inside = Inside::Ignored;
                    }
                }
                ("td" | "th", false) => page.text.push('\t'),
                ("tr", _) => {
                    is_in_row = is_start;
                    page.text.push('\n');
                }
                (name, _) if BLOCKS.contains(&name) => page.text.push(if is_in_row { ' ' } else { '\n' }),
                _ => {}
            }
        }
        let lines: Vec<&str> = page.text.lines().filter(|line| !line.trim().is_empty()).collect();
        Some(Self { text: lines.join("\n"), ..page })
    }

    fn add_words(&mut self, words: &str, inside: &Inside, is_in_row: bool) {
        match inside {
            Inside::Title => self.title += words,
            Inside::Text if is_in_row => self.text += &words.replace(['\n', '\t', '"'], " "),
            Inside::Text => self.text += words,
            Inside::Ignored => {}
        }
    }
}
