//! Text with maths in it: `Item 3 pays $s_{12} = 4$.` Between dollar signs a lone letter is italic
//! and `_` starts a subscript. So does `^` a superscript, which only HTML shows.
//! A backslash makes the next character plain.
//! Words may point at the figure: see [`pointing`].

use super::Target;
use crate::model::{Amount, grouped};

/// A stretch of text in one style.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Span {
    pub text: String,
    pub math: bool,
    pub italic: bool,
    pub subscript: bool,
    pub superscript: bool,
    /// A [list of targets](Target::list), or empty.
    pub points_at: String,
}

/// Users' text as markup that shows exactly that text.
pub(crate) fn literal(text: &str) -> String {
    text.replace('\\', "\\\\").replace('$', "\\$").replace('⟦', "\\⟦").replace('⟧', "\\⟧")
}

/// Markup that points at parts of the figure. It must be all maths or all words.
pub(crate) fn pointing(targets: &[Target], markup: impl std::fmt::Display) -> String {
    format!("⟦{}|{markup}⟧", Target::list(targets))
}

/// A size or a cost with its unit, as markup.
pub(crate) fn measured(amount: Amount) -> String {
    literal(&amount.with_unit())
}

/// "d = 12", or "d = 12 mm".
pub(crate) fn equated(symbol: &str, amount: Amount) -> String {
    match amount.unit {
        Some(_) => format!("${symbol} = ${}", measured(amount)),
        None => format!("${symbol} = {amount}$"),
    }
}

/// Like [`literal`], cut to `length` characters.
pub(crate) fn shortened(text: &str, length: usize) -> String {
    match text.char_indices().nth(length) {
        Some(_) => literal(text.chars().take(length - 1).collect::<String>().trim_end()) + "…",
        None => literal(text),
    }
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
struct Style<'a> {
    math: bool,
    italic: bool,
    subscript: bool,
    superscript: bool,
    points_at: &'a str,
}

impl Style<'_> {
    fn end_script_unless(&mut self, is_in_braces: bool) {
        self.subscript &= is_in_braces;
        self.superscript &= is_in_braces;
    }
}

/// Calls `visit` with each character that shows.
fn for_each_sign<'a>(markup: &'a str, mut visit: impl FnMut(char, Style<'a>)) {
    let mut chars = markup.chars();
    let mut style = Style::default();
    let (mut open_braces, mut escaped, mut previous) = (0, false, ' ');
    while let Some(c) = chars.next() {
        let next = chars.clone().next().unwrap_or(' ');
        match (std::mem::take(&mut escaped), c) {
            (false, '\\') => escaped = true,
            (false, '$') => style.math = !style.math,
            (false, '⟦') => {
                let (targets, rest) = chars.as_str().split_once('|').unwrap_or_default();
                style.points_at = targets;
                chars = rest.chars();
            }
            (false, '⟧') => style.points_at = "",
            (false, '_') if style.math => style.subscript = true,
            (false, '^') if style.math => style.superscript = true,
            (false, '{') if style.subscript || style.superscript => open_braces += 1,
            // The space in 28 1/2 must neither end a line nor be dropped, as TeX drops others.
            (false, ' ') if style.math && previous.is_ascii_digit() && next.is_ascii_digit() => {
                visit('\u{a0}', style)
            }
            (false, '}') if open_braces > 0 => {
                open_braces -= 1;
                style.end_script_unless(open_braces > 0);
            }
            _ => {
                // Capitals side by side are a name, such as TP; small letters are a product.
                let in_name =
                    c.is_ascii_uppercase() && (previous.is_ascii_alphabetic() || next.is_ascii_alphabetic());
                // An accent must stay in one span with its letter.
                let base = if ('\u{300}'..'\u{370}').contains(&c) { previous } else { c };
                let is_letter = base.is_ascii_alphabetic() || ('α'..='ω').contains(&base);
                visit(c, Style { italic: style.math && is_letter && !in_name, ..style });
                style.end_script_unless(open_braces > 0);
            }
        }
        previous = c;
    }
}

pub(crate) fn spans(markup: &str) -> Vec<Span> {
    let mut spans: Vec<Span> = Vec::new();
    let mut current = Style::default();
    for_each_sign(markup, |c, style| match spans.last_mut() {
        Some(last) if style == current => last.text.push(c),
        _ => {
            current = style;
            let Style { math, italic, subscript, superscript, points_at } = style;
            spans.push(Span {
                text: c.into(),
                math,
                italic,
                subscript,
                superscript,
                points_at: points_at.to_owned(),
            });
        }
    });
    spans
}

/// The text without its styles.
pub(crate) fn plain(markup: &str) -> String {
    spans(markup).into_iter().map(|span| span.text).collect()
}

pub(super) const SUBSCRIPT_SCALE: f32 = 0.72;

/// A little more than the text's width in a Times-like face, so that what fits here fits anywhere.
pub(crate) fn width(markup: &str, size: f32) -> f32 {
    let advance = |c: char| match c {
        ' ' | '\u{a0}' | '.' | ',' | ':' | ';' | '\'' | '′' => 0.27,
        'i' | 'j' | 'l' | 't' | 'f' | 'r' | '(' | ')' | '/' => 0.36,
        'm' | 'w' | '=' | '+' | '−' | '×' | '<' | '>' | '≤' | '≥' | '∪' | '&' | '%' => 0.76,
        'M' | 'W' | '@' => 0.98,
        'A'..='Z' => 0.72,
        ' '..='~' => 0.52,
        '\u{80}'..='\u{52f}' => 0.72,
        '\u{1f000}'.. => 1.3,
        _ => 1.0,
    };
    let mut width = 0.0;
    for_each_sign(markup, |c, Style { subscript, .. }| {
        width += advance(c) * if subscript { SUBSCRIPT_SCALE } else { 1.0 }
    });
    size * width
}

/// "1 bin", "2 bins".
pub(crate) fn counted<N: TryInto<u64>>(count: N, noun: &str) -> String {
    match count.try_into().unwrap_or(0) {
        1 => format!("1 {noun}"),
        count => {
            format!("{} {noun}{}", grouped(count), if noun.ends_with('s') { "es" } else { "s" })
        }
    }
}
