//! A scene as a LaTeX document that needs only pdflatex and TikZ.

use unicode_normalization::UnicodeNormalization;

use super::Area;
use super::markup::{self, Span};
use super::palette::Palette;
use super::scene::{Anchor, DOT_RADIUS, Fill, Point, Scene, Shape, Stroke, arrow_head};
use super::svg::Short;
use super::tex_signs::{math_sign, text_sign};

/// TeX points to the pixel.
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

struct Writer {
    palette: Palette,
    /// Whether some letter had to be replaced.
    lossy: bool,
}

impl Scene {
    /// Also whether letters were replaced by `?`, as pdflatex's standard fonts lack them.
    pub(crate) fn tikz(&self, palette: Palette) -> (String, bool) {
        let mut writer = Writer { palette, lossy: false };
        let mut out = format!(
            "{START}\\begin{{tikzpicture}}[x={UNIT}pt, y=-{UNIT}pt, inner sep=0]\n\\useasboundingbox (0,0) rectangle {};\n",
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
            format!(", dash pattern=on {}pt off {}pt", Short(dash * UNIT), Short(gap * UNIT))
        });
        format!("draw={paint}, line width={}pt{}", Short(stroke.width() * UNIT), dashes.unwrap_or_default())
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
                format!("\\fill {} circle[radius={}pt]", at(centre), Short(DOT_RADIUS * UNIT))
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
            Shape::Text { at: baseline, size, anchor, ref markup, .. } => {
                let anchor = match anchor {
                    Anchor::Start => "base west",
                    Anchor::Middle => "base",
                    Anchor::End => "base east",
                };
                format!(
                    "\\node[anchor={anchor}, scale={:.2}] at {} {{{}}}",
                    size * UNIT * TEXT_SCALE / 10.0,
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
