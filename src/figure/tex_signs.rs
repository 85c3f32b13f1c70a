//! Characters as pdflatex's standard fonts can set them, with no package loaded.

/// Latin letters that only the T1 encoding has, and its quotation marks.
const NEEDS_T1: &str = "«»ÐÞðþĄąĐđĘęĮįŊŋŲųǪǫ‚„‹›";
/// The letters of Latin Extended-A that no standard font has.
const MISSING: &str = "ĦħĸĿŀŉŦŧſ";
/// What LaTeX's UTF-8 support sets beyond Latin-1 and Latin Extended-A.
const FURTHER: &str = "ƒǢǣǦǧǨǩǰǴǵȘșȚțȲȳȷḂḃḍḞḟḠḡḥḰḱḷṃṅṇṛṣṭẎẏẐẑẞỲỳ‐‑‒–—―‖‘’“”†‡•‰₡₤₦₩₫€₱℃№™←↑→↓";
/// From α to ω.
const SMALL_GREEK: &str = r"\alpha \beta \gamma \delta \epsilon \zeta \eta \theta \iota \kappa \lambda \mu \nu \xi o \pi \rho \varsigma \sigma \tau \upsilon \phi \chi \psi \omega";
/// From Α to Ω. Unicode leaves a gap after Ρ.
const CAPITAL_GREEK: &str =
    r"A B \Gamma \Delta E Z H \Theta I K \Lambda M N \Xi O \Pi P - \Sigma T \Upsilon \Phi X \Psi \Omega";

/// `None` if the fonts lack it.
pub(super) fn text_sign(sign: char) -> Option<String> {
    let greek = |names: &'static str, first: char| names.split(' ').nth(sign as usize - first as usize);
    Some(match sign {
        '#' | '%' | '&' | '_' => format!("\\{sign}"),
        '$' => "{\\char36}".to_owned(),
        '\\' => "$\\backslash$".to_owned(),
        '{' | '}' => format!("$\\{sign}$"),
        '<' | '>' | '|' | '×' | '*' | '−' | '≤' | '≥' | '′' | '″' => {
            format!("${}$", math_sign(sign))
        }
        '"' | '^' | '~' => format!("{{\\ttfamily\\char{}}}", sign as u32),
        '…' => "\\dots{}".to_owned(),
        // The braces stop ligatures such as -- and !`.
        '-' | '`' | '\'' => format!("{{{sign}}}{{}}"),
        'α'..='ω' => format!("${}$", greek(SMALL_GREEK, 'α')?),
        'Α'..='Ρ' | 'Σ'..='Ω' => format!("$\\mathrm{{{}}}$", greek(CAPITAL_GREEK, 'Α')?),
        _ if sign.is_whitespace() => " ".to_owned(),
        _ if MISSING.contains(sign) => return None,
        _ if NEEDS_T1.contains(sign) => format!("{{\\fontencoding{{T1}}\\selectfont {sign}}}"),
        '!'..='~' | '¡'..='ſ' | 'Ǆ'..='ǔ' => sign.into(),
        _ if FURTHER.contains(sign) => sign.into(),
        _ => return None,
    })
}

/// Maths comes only from this program and from [`text_sign`], so these are all the signs that it can hold.
pub(super) fn math_sign(sign: char) -> String {
    match sign {
        '−' => "-".to_owned(),
        '\u{a0}' => "\\,".to_owned(),
        '×' => "\\times ".to_owned(),
        '≤' => "\\le ".to_owned(),
        '≥' => "\\ge ".to_owned(),
        '′' => "'".to_owned(),
        '″' => "''".to_owned(),
        'ℬ' => "\\mathcal{B}".to_owned(),
        _ => sign.into(),
    }
}
