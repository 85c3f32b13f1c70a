//! Text with maths in it: `Item 3 pays $s_{12} = 4$.` Between dollar signs a lone letter is italic
//! and `_` starts a subscript. A backslash makes the next character plain.

use crate::model::{Amount, grouped};

/// A stretch of text in one style.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Span {
    pub text: String,
    pub math: bool,
    pub italic: bool,
    pub subscript: bool,
}

/// Users' text as markup that shows exactly that text.
pub(crate) fn literal(text: &str) -> String {
    text.replace('\\', "\\\\").replace('$', "\\$")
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

/// Calls `visit` with each character that shows, and its style as (math, italic, subscript).
fn for_each_sign(markup: &str, mut visit: impl FnMut(char, (bool, bool, bool))) {
    let mut chars = markup.chars().peekable();
    let (mut math, mut subscript, mut braced, mut escaped, mut previous) = (false, false, false, false, ' ');
    while let Some(c) = chars.next() {
        match (std::mem::take(&mut escaped), c) {
            (false, '\\') => escaped = true,
            (false, '$') => math = !math,
            (false, '_') if math => subscript = true,
            (false, '{') if subscript => braced = true,
            // The space in 28 1/2 must neither end a line nor be dropped, as TeX drops others.
            (false, ' ')
                if math && previous.is_ascii_digit() && chars.peek().is_some_and(char::is_ascii_digit) =>
            {
                visit('\u{a0}', (math, false, subscript));
            }
            (false, '}') if braced => (subscript, braced) = (false, false),
            _ => {
                // Capitals side by side are a name, such as TP; small letters are a product.
                let in_name = c.is_ascii_uppercase()
                    && (previous.is_ascii_alphabetic()
                        || chars.peek().is_some_and(char::is_ascii_alphabetic));
                visit(
                    c,
                    (
                        math,
                        math && !in_name && (c.is_ascii_alphabetic() || ('α'..='ω').contains(&c)),
                        subscript,
                    ),
                );
                subscript &= braced;
            }
        }
        previous = c;
    }
}

pub(crate) fn spans(markup: &str) -> Vec<Span> {
    let mut spans: Vec<Span> = Vec::new();
    for_each_sign(markup, |c, style @ (math, italic, subscript)| match spans.last_mut() {
        Some(last) if (last.math, last.italic, last.subscript) == style => last.text.push(c),
        _ => spans.push(Span { text: c.into(), math, italic, subscript }),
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
    for_each_sign(markup, |c, (.., subscript)| {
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
