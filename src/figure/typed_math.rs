//! A user's text with `$…$` mathematics, as [markup](super::markup). It knows the TeX that fits on a line, and
//! shows any other as it was typed.

use std::iter::Peekable;
use std::str::Chars;

use super::markup::literal;

/// Deeper groups are shown as typed, which bounds the recursion.
const DEEPEST_GROUP: usize = 12;

/// Each command is followed by its sign. `~` stands for a space.
const SIGNS: &str = "alpha α beta β gamma γ delta δ epsilon ε varepsilon ε zeta ζ eta η theta θ kappa κ lambda λ mu μ nu ν \
    xi ξ pi π rho ρ sigma σ tau τ phi φ varphi φ chi χ psi ψ omega ω Gamma Γ Delta Δ Theta Θ Lambda Λ Pi Π Sigma Σ Phi Φ Omega Ω \
    le ~≤~ leq ~≤~ ge ~≥~ geq ~≥~ ne ~≠~ neq ~≠~ approx ~≈~ in ~∈~ notin ~∉~ subset ~⊂~ subseteq ~⊆~ cup ~∪~ cap ~∩~ \
    setminus ~∖~ to ~→~ rightarrow ~→~ Rightarrow ~⇒~ iff ~⇔~ times ~×~ cdot ~·~ pm ± mid ~|~ ell ℓ sum ∑ prod ∏ infty ∞ \
    forall ∀ exists ∃ emptyset ∅ lceil ⌈ rceil ⌉ lfloor ⌊ rfloor ⌋ dots … ldots … cdots ⋯ ast * star * prime ′ quad ~ \
    bigcup ⋃ bigcap ⋂ colon : lvert | rvert |";
const UPRIGHT_NAMES: [&str; 5] = ["min", "max", "log", "ln", "lim"];

/// From A to Z. Unicode has them in several places, so they cannot be computed.
const SCRIPT_CAPITALS: &str = "𝒜ℬ𝒞𝒟ℰℱ𝒢ℋℐ𝒥𝒦ℒℳ𝒩𝒪𝒫𝒬ℛ𝒮𝒯𝒰𝒱𝒲𝒳𝒴𝒵";
const DOUBLE_STRUCK_CAPITALS: &str = "𝔸𝔹ℂ𝔻𝔼𝔽𝔾ℍ𝕀𝕁𝕂𝕃𝕄ℕ𝕆ℙℚℝ𝕊𝕋𝕌𝕍𝕎𝕏𝕐ℤ";

type Tex<'a> = Peekable<Chars<'a>>;

/// What is in braces, or else one sign or command.
fn argument(tex: &mut Tex, depth: usize) -> String {
    while tex.next_if_eq(&' ').is_some() {}
    tex.next().map(|c| atom(c, tex, depth + 1)).unwrap_or_default()
}

fn bracketed(math: String) -> String {
    if math.contains([' ', '+', '−', '/']) { format!("({math})") } else { math }
}

fn in_alphabet(math: &str, capitals: &str) -> String {
    let styled = |c: char| capitals.chars().nth((c as usize).checked_sub('A' as usize)?);
    math.chars().map(|c| styled(c).unwrap_or(c)).collect()
}

/// Puts a combining accent over each letter.
fn accented(math: &str, accent: char) -> String {
    math.chars().flat_map(|c| [c].into_iter().chain(c.is_alphabetic().then_some(accent))).collect()
}

fn command(tex: &mut Tex, depth: usize) -> String {
    let name: String = std::iter::from_fn(|| tex.next_if(char::is_ascii_alphabetic)).collect();
    let mut table = SIGNS.split(' ');
    if let Some(sign) = table.find(|&word| word == name).and_then(|_| table.next()) {
        return sign.replace('~', " ");
    }
    match name.as_str() {
        "" => match tex.next() {
            Some(',' | ';' | ':' | ' ') => " ".to_owned(),
            Some('!') | None => String::new(),
            Some(sign) => format!("\\{sign}"),
        },
        "frac" | "tfrac" | "dfrac" => {
            format!("{}/{}", bracketed(argument(tex, depth)), bracketed(argument(tex, depth)))
        }
        "sqrt" => format!("√{}", bracketed(argument(tex, depth))),
        "text" | "mathrm" | "operatorname" => format!("${}$", argument(tex, depth)),
        "mathcal" | "mathscr" => in_alphabet(&argument(tex, depth), SCRIPT_CAPITALS),
        "mathbb" => in_alphabet(&argument(tex, depth), DOUBLE_STRUCK_CAPITALS),
        "mathit" | "mathbf" => argument(tex, depth),
        "bar" | "overline" => accented(&argument(tex, depth), '\u{304}'),
        "hat" | "widehat" => accented(&argument(tex, depth), '\u{302}'),
        "tilde" | "widetilde" => accented(&argument(tex, depth), '\u{303}'),
        "left" | "right" => String::new(),
        _ if UPRIGHT_NAMES.contains(&name.as_str()) => format!("${name}$"),
        _ if tex.peek() == Some(&'{') => format!("$\\\\{name}$\\{{{}\\}}", argument(tex, depth)),
        _ => format!("$\\\\{name}$"),
    }
}

fn atom(c: char, tex: &mut Tex, depth: usize) -> String {
    match c {
        '{' | '\\' | '_' | '^' if depth > DEEPEST_GROUP => format!("\\{c}"),
        '{' => group(tex, depth + 1),
        '\\' => command(tex, depth),
        '_' | '^' => format!("{c}{{{}}}", argument(tex, depth).trim()),
        '-' => "−".to_owned(),
        '\'' => "′".to_owned(),
        '}' | '$' | '⟦' | '⟧' => format!("\\{c}"),
        _ => c.to_string(),
    }
}

/// Up to the closing brace, or at depth 0 to the end.
fn group(tex: &mut Tex, depth: usize) -> String {
    let mut math = String::new();
    while let Some(c) = tex.next().filter(|&c| c != '}' || depth == 0) {
        math += &atom(c, tex, depth);
    }
    math
}

/// The mathematics that `text` begins with, and what follows its closing sign. As in Pandoc, neither sign may have
/// a space on its inner side, nor the second a digit after it, so that prices stay prices.
fn split_math(text: &str) -> Option<(&str, &str)> {
    let (math, rest) = text.split_once('$')?;
    let is_math = !math.is_empty() && math.trim() == math && !rest.starts_with(|c: char| c.is_ascii_digit());
    is_math.then_some((math, rest))
}

pub(crate) fn typed_math(text: &str) -> String {
    let (mut markup, mut rest) = (String::new(), text);
    while let Some((words, after)) = rest.split_once('$') {
        rest = after;
        match (words.strip_suffix('\\'), split_math(after)) {
            (None, Some((math, after))) => {
                let math = group(&mut math.chars().peekable(), 0).replace("  ", " ");
                markup += &format!("{}${math}$", literal(words));
                rest = after;
            }
            (unescaped, _) => markup += &(literal(unescaped.unwrap_or(words)) + "\\$"),
        }
    }
    markup + &literal(rest)
}
