//! Display formulas as MathML, from a few TeX-like signs: `_`, `^`, braces, and `\frac{a}{b}`.
//! Only the lessons' own formulas come here, never users' text.

use std::iter::Peekable;
use std::str::Chars;

type Source<'a> = Peekable<Chars<'a>>;

pub(crate) fn mathml(formula: &str) -> String {
    format!("<math displaystyle=\"true\">{}</math>", row(&mut formula.chars().peekable()))
}

/// Up to the closing brace or the end.
fn row(source: &mut Source) -> String {
    let mut out = String::new();
    while let Some(mut base) = atom(source) {
        while let Some(sign) = source.next_if(|&c| c == '_' || c == '^') {
            let tag = match sign {
                '^' => "msup",
                _ if base.contains('∑') => "munder",
                _ => "msub",
            };
            base = format!("<{tag}>{base}{}</{tag}>", atom(source).unwrap_or_default());
        }
        out += &base;
    }
    format!("<mrow>{out}</mrow>")
}

fn run(first: char, source: &mut Source, belongs: fn(&char) -> bool) -> String {
    std::iter::once(first).chain(std::iter::from_fn(|| source.next_if(belongs))).collect()
}

fn atom(source: &mut Source) -> Option<String> {
    Some(match source.find(|&c| c != ' ')? {
        '}' => return None,
        '{' => row(source),
        '\\' => {
            run('\\', source, char::is_ascii_alphabetic);
            format!("<mfrac>{}{}</mfrac>", atom(source)?, atom(source)?)
        }
        c @ '0'..='9' => format!("<mn>{}</mn>", run(c, source, |&c| c.is_ascii_digit() || c == '.')),
        c @ 'A'..='Z' => format!("<mi>{}</mi>", run(c, source, char::is_ascii_uppercase)),
        c if c.is_alphabetic() => format!("<mi>{c}</mi>"),
        c @ ('(' | ')' | '|' | '∗') => format!("<mo stretchy=\"false\" lspace=\"0\" rspace=\"0\">{c}</mo>"),
        // Brackets stand for parentheses that grow with what they hold.
        '[' => "<mrow><mo>(</mo>".to_owned(),
        ']' => "<mo>)</mo></mrow>".to_owned(),
        '<' => "<mo>&lt;</mo>".to_owned(),
        c => format!("<mo>{c}</mo>"),
    })
}
