//! A scene as a LaTeX document that needs only pdflatex and TikZ.

use std::str::FromStr;

use unicode_normalization::UnicodeNormalization;

use super::Area;
use super::layout::{NARROWEST_PAPER, PAPER_WIDTH};
use super::markup::{self, Span};
use super::palette::Palette;
use super::scene::{Anchor, DOT_RADIUS, Fill, Ink, Point, Scene, Shape, Stroke, arrow_head};
use super::svg::Short;
use super::tex_signs::{math_sign, text_sign};

/// TeX points to the pixel, unless the picture must be narrower.
const UNIT: f32 = 0.6;
/// Computer Modern is wider than the face that labels were fitted for.
const TEXT_SCALE: f32 = 0.9;

/// TikZ slows with the square of a path's length.
const PATCHES_PER_PATH: usize = 20;

const START: &str = r"% Compile this with pdflatex, or copy the tikzpicture into a document with the same two lines of preamble.
\documentclass{article}
\usepackage{tikz}
\usetikzlibrary{patterns}
\begin{document}
\setbox0=\hbox{%
";
const END: &str = r"\end{tikzpicture}}
% A page just large enough for the picture.
\pdfpagewidth=\wd0 \pdfpageheight=\ht0 \hoffset=-1in \voffset=-1in \shipout\box0
\end{document}
";

/// TeX points to each unit that a width may have. A bare number is in centimetres.
const LENGTH_UNITS: [(&str, f32); 5] =
    [("cm", 28.4527), ("mm", 2.84527), ("in", 72.27), ("pt", 1.0), ("", 28.4527)];
/// In TeX points: 3 cm and 1 m.
const WIDTHS: std::ops::RangeInclusive<f32> = 85.0..=2846.0;

/// A width that a TikZ picture must fit, parsed from text such as `10.8cm`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PaperWidth {
    /// In whole TeX points, rounded down.
    points: u32,
}

impl FromStr for PaperWidth {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let length = |(unit, points): (&str, f32)| {
            Some(
                crate::model::plain_decimal(&text.trim().strip_suffix(unit)?.trim().replace(',', "."))?
                    as f32
                    * points,
            )
        };
        match LENGTH_UNITS.into_iter().find_map(length) {
            Some(points) if WIDTHS.contains(&points) => Ok(Self { points: points as u32 }),
            _ => {
                Err("The width must be a length from 3 cm to 100 cm, such as 10.8cm, 4in or 300pt."
                    .to_owned())
            }
        }
    }
}

impl std::fmt::Display for PaperWidth {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{}pt", self.points)
    }
}

impl PaperWidth {
    /// The pixels to lay a figure out for. Its type then keeps its size, unless the width is very small.
    pub(crate) fn pixels(self) -> f32 {
        (self.points as f32 / UNIT).floor().clamp(NARROWEST_PAPER, PAPER_WIDTH)
    }
}

struct Writer {
    unit: f32,
    palette: Palette,
    /// Whether some letter had to be replaced.
    lossy: bool,
}

impl Scene {
    /// Also whether letters were replaced by `?`, as pdflatex's standard fonts lack them.
    pub(crate) fn tikz(&self, palette: Palette, width: Option<PaperWidth>) -> (String, bool) {
        let fitting_unit = |width: PaperWidth| (1000.0 * width.points as f32 / self.width).floor() / 1000.0;
        let unit = width.map_or(UNIT, fitting_unit).min(UNIT);
        let mut writer = Writer { unit, palette, lossy: false };
        let mut out = format!(
            "{START}\\begin{{tikzpicture}}[x={unit}pt, y=-{unit}pt, inner sep=0]\n\\useasboundingbox (0,0) rectangle {};\n",
            point((self.width, self.height))
        );
        for group in &self.groups {
            out.extend(group.shapes.iter().map(|shape| writer.shape(shape, group.at) + ";\n"));
        }
        (out + END, writer.lossy)
    }
}

fn point((x, y): Point) -> String {
    format!("({},{})", Short(x), Short(y))
}

fn colour(rgb: u32) -> String {
    let [_, red, green, blue] = rgb.to_be_bytes();
    format!("{{rgb,255:red,{red};green,{green};blue,{blue}}}")
}

impl Writer {
    fn stroke(&self, stroke: Stroke) -> String {
        let paint = match stroke {
            Stroke::None => return "draw=none".to_owned(),
            _ => self.palette.line_colour(stroke).map_or("black".to_owned(), colour),
        };
        let dashes = stroke.dashes().map(|(dash, gap)| {
            format!(", dash pattern=on {}pt off {}pt", Short(dash * self.unit), Short(gap * self.unit))
        });
        format!(
            "draw={paint}, line width={}pt{}",
            Short(stroke.width() * self.unit),
            dashes.unwrap_or_default()
        )
    }

    fn shape(&mut self, shape: &Shape, origin: Point) -> String {
        let at = |(x, y): Point| point((origin.0 + x, origin.1 + y));
        match *shape {
            Shape::Rect { at: corner, size, fill, stroke } => {
                let paint = match (fill, self.palette.colour(fill)) {
                    (Fill::Hatch, _) => {
                        "preaction={fill=white}, pattern=north east lines, pattern color=black!35, "
                            .to_owned()
                    }
                    (Fill::Ghost(_), Some(rgb)) => format!("fill={}, fill opacity=.75, ", colour(rgb)),
                    (Fill::Unused, Some(rgb)) => format!("fill={}, fill opacity=.2, ", colour(rgb)),
                    (_, rgb) => rgb.map(|rgb| format!("fill={}, ", colour(rgb))).unwrap_or_default(),
                };
                format!(
                    "\\path[{paint}{}] {} rectangle {}",
                    self.stroke(stroke),
                    at(corner),
                    at((corner.0 + size.0, corner.1 + size.1))
                )
            }
            Shape::Line { from, to, stroke } => {
                format!("\\path[{}] {} -- {}", self.stroke(stroke), at(from), at(to))
            }
            Shape::Patches { ref areas, fill } => {
                let paint = colour(self.palette.colour(fill).unwrap_or(0));
                let patch = |&Area { at: corner, size }: &Area| {
                    format!("{} rectangle {}", at(corner), at((corner.0 + size.0, corner.1 + size.1)))
                };
                let path = |areas: &[Area]| {
                    format!("\\fill[color={paint}] {}", areas.iter().map(patch).collect::<Vec<_>>().join(" "))
                };
                areas.chunks(PATCHES_PER_PATH).map(path).collect::<Vec<_>>().join(";\n")
            }
            Shape::Dot { at: centre, .. } => {
                format!("\\fill {} circle[radius={}pt]", at(centre), Short(DOT_RADIUS * self.unit))
            }
            Shape::Marker { at: centre, radius, curve, is_hollow } => {
                let paint = match is_hollow {
                    true => format!("fill=white, {}", self.stroke(Stroke::Curve(curve))),
                    false => format!("fill={}", colour(self.palette.curve_colour(curve))),
                };
                format!("\\path[{paint}] {} circle[radius={}pt]", at(centre), Short(radius * self.unit))
            }
            Shape::Arrow { from, control, to } => {
                // TikZ draws cubic curves, and this is the same curve as one.
                let towards =
                    |end: Point| at(((end.0 + 2.0 * control.0) / 3.0, (end.1 + 2.0 * control.1) / 3.0));
                let head = arrow_head(control, to).map(at).join(" -- ");
                format!(
                    "\\path[{}] {} .. controls {} and {} .. {};\n\\fill {head} -- cycle",
                    self.stroke(Stroke::Thin),
                    at(from),
                    towards(from),
                    towards(to),
                    at(to)
                )
            }
            Shape::Text { at: baseline, size, anchor, ink, ref markup } => {
                let paint = match ink {
                    Ink::Page | Ink::Block => String::new(),
                    Ink::Curve(curve) => format!(", text={}", colour(self.palette.curve_colour(curve))),
                };
                let anchor = match anchor {
                    Anchor::Start => "base west",
                    Anchor::Middle => "base",
                    Anchor::End => "base east",
                };
                format!(
                    "\\node[anchor={anchor}, scale={:.2}{paint}] at {} {{{}}}",
                    size * self.unit * TEXT_SCALE / 10.0,
                    at(baseline),
                    self.text(markup)
                )
            }
        }
    }

    fn text(&mut self, text: &str) -> String {
        let mut out = String::new();
        for run in markup::spans(text).chunk_by(|one, next| one.math == next.math) {
            if run[0].math {
                let parts = run.chunk_by(|one, next| one.subscript == next.subscript).map(|part| {
                    let letters: String =
                        part.iter().flat_map(|span: &Span| span.text.chars()).map(math_sign).collect();
                    if part[0].subscript { format!("_{{{letters}}}") } else { letters }
                });
                out += &format!("${}$", parts.collect::<String>());
            } else {
                // A Mac may spell é as e and an accent, which LaTeX reads only as one sign.
                for sign in run.iter().flat_map(|span| span.text.chars()).nfc() {
                    let set = text_sign(sign);
                    self.lossy |= set.is_none();
                    out += set.as_deref().unwrap_or("?");
                }
            }
        }
        out
    }
}
