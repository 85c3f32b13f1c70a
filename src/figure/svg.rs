//! A scene as SVG, for the page and for files alike. The page's style sheet recolours it by class.

use std::fmt::{self, Write};

use super::Area;
use super::markup::{self, SUBSCRIPT_SCALE};
use super::palette::Palette;
use super::scene::{Anchor, DOT_RADIUS, Fill, Group, Id, Ink, Scene, Shape, Stroke, arrow_head};

const FONTS: &str = "'bpps serif', 'STIX Two Text', 'Times New Roman', 'Liberation Serif', Times, serif";
const DARK: &str = "#1c1c1c";

/// A coordinate, to a tenth of a pixel. Formatting floats directly is several times slower.
pub(crate) struct Short(pub f32);

impl fmt::Display for Short {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let tenths = (self.0.abs() * 10.0).round() as u32;
        let sign = if self.0 < 0.0 && tenths > 0 { "-" } else { "" };
        match tenths % 10 {
            0 => write!(f, "{sign}{}", tenths / 10),
            digit => write!(f, "{sign}{}.{digit}", tenths / 10),
        }
    }
}

/// Any number of areas as one path.
pub(crate) struct Outline<'a>(pub &'a [Area]);

impl fmt::Display for Outline<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|&Area { at, size }| {
            write!(
                f,
                "M{} {}h{}v{}h{}z",
                Short(at.0),
                Short(at.1),
                Short(size.0),
                Short(size.1),
                Short(-size.0)
            )
        })
    }
}

/// Text that stays text in XML, which has no way to write most control characters.
pub(crate) struct Escaped<'a>(pub &'a str);

impl fmt::Display for Escaped<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.chars().try_for_each(|c| match c {
            '&' => f.write_str("&amp;"),
            '<' => f.write_str("&lt;"),
            '>' => f.write_str("&gt;"),
            '"' => f.write_str("&quot;"),
            '\0'..' ' | '\u{fffe}' | '\u{ffff}' => f.write_char(' '),
            _ => f.write_char(c),
        })
    }
}

impl Id {
    /// The group's `data-key` in the SVG.
    fn key(self) -> Option<String> {
        let (letter, number) = match self {
            Self::Scenery | Self::Gap | Self::Thin(_) => return None,
            Self::Bin(bin) => ('b', bin),
            Self::Outline(bin) => ('o', bin),
            Self::Item(item) => ('i', item),
            Self::Setup(item) => ('s', item),
            Self::Fold(item) => ('f', item),
        };
        Some(format!("{letter}{number}"))
    }
}

fn written(palette: Palette, write: impl FnOnce(&mut Writer) -> fmt::Result) -> String {
    let mut writer = Writer { out: String::new(), palette };
    write(&mut writer).expect("writing to a string cannot fail");
    writer.out
}

impl Scene {
    pub(crate) fn svg(&self, palette: Palette) -> String {
        written(palette, |writer| writer.scene(self))
    }
}

impl Group {
    /// The group's element, as it stands in the scene's SVG.
    pub(crate) fn svg(&self, palette: Palette) -> String {
        written(palette, |writer| writer.group(self))
    }

    pub(crate) fn transform(&self) -> String {
        format!("translate({} {})", Short(self.at.0), Short(self.at.1))
    }
}

struct Writer {
    out: String,
    palette: Palette,
}

impl Writer {
    /// The attributes that fill some text or a dot.
    fn ink(&self, ink: Ink) -> String {
        match ink {
            Ink::Page => "fill=\"currentColor\"".to_owned(),
            Ink::Block => format!("fill=\"{DARK}\""),
            Ink::Curve(curve) => {
                format!("class=\"curve-{curve} filled\" fill=\"#{:06x}\"", self.palette.curve_colour(curve))
            }
        }
    }

    fn scene(&mut self, scene: &Scene) -> fmt::Result {
        let (width, height) = (Short(scene.width), Short(scene.height));
        write!(
            self.out,
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" \
             role=\"img\" aria-label=\"{}\" color=\"{DARK}\" font-family=\"{FONTS}\">\n\
             <defs><pattern id=\"hatch\" width=\"7\" height=\"7\" patternUnits=\"userSpaceOnUse\" patternTransform=\"rotate(45)\">\
             <path d=\"M3.5 0v7\" stroke=\"currentColor\" stroke-opacity=\".34\" stroke-width=\".8\"/></pattern></defs>\n\
             <rect class=\"sheet\" width=\"{width}\" height=\"{height}\" fill=\"#fff\"/>\n",
            Escaped(&scene.description)
        )?;
        scene.groups.iter().try_for_each(|group| self.group(group))?;
        self.out.write_str("</svg>\n")
    }

    fn group(&mut self, group: &Group) -> fmt::Result {
        write!(self.out, "<g transform=\"{}\"", group.transform())?;
        if let Some(key) = group.id.key() {
            // A block outside every bin is a copy, as in a bar.
            let name = if group.bin.is_some() { "key" } else { "copy-of" };
            write!(self.out, " data-{name}=\"{key}\"")?;
        }
        if let Some(bin) = group.bin {
            write!(self.out, " data-bin=\"{bin}\"")?;
            if group.panel > 0 {
                write!(self.out, " data-in-panel=\"{}\"", group.panel)?;
            }
        }
        self.out.push('>');
        if !group.tooltip.is_empty() {
            write!(self.out, "<title>{}</title>", Escaped(&group.tooltip))?;
        }
        group.shapes.iter().try_for_each(|shape| self.shape(shape))?;
        self.out.write_str("</g>\n")
    }

    fn shape(&mut self, shape: &Shape) -> fmt::Result {
        match *shape {
            Shape::Rect { at, size, fill, stroke } => {
                let [x, y, width, height] = [at.0, at.1, size.0, size.1.max(0.1)].map(Short);
                let rect = format!("<rect x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\"");
                match (fill, self.palette.colour(fill)) {
                    (Fill::Ghost(_), Some(colour)) => {
                        write!(self.out, "{rect} fill=\"#{colour:06x}\" fill-opacity=\".75\"")
                    }
                    (Fill::Unused, Some(colour)) => {
                        write!(self.out, "{rect} fill=\"#{colour:06x}\" fill-opacity=\".2\"")
                    }
                    (_, Some(colour)) => write!(self.out, "{rect} fill=\"#{colour:06x}\""),
                    // The paper under the hatching hides the grid lines.
                    (Fill::Hatch, None) => {
                        write!(self.out, "{rect} class=\"paper\" fill=\"#fff\"/>{rect} fill=\"url(#hatch)\"")
                    }
                    (_, None) => write!(self.out, "{rect} fill=\"none\""),
                }?;
                self.stroke(stroke)
            }
            Shape::Line { from, to, stroke } => {
                let [x1, y1, x2, y2] = [from.0, from.1, to.0, to.1].map(Short);
                write!(self.out, "<path d=\"M{x1} {y1}L{x2} {y2}\"")?;
                self.stroke(stroke)
            }
            Shape::Patches { ref areas, fill } => {
                write!(
                    self.out,
                    "<path d=\"{}\" fill=\"#{:06x}\"/>",
                    Outline(areas),
                    self.palette.colour(fill).unwrap_or(0)
                )
            }
            Shape::Dot { at, ink } => {
                let [x, y, radius] = [at.0, at.1, DOT_RADIUS].map(Short);
                write!(self.out, "<circle cx=\"{x}\" cy=\"{y}\" r=\"{radius}\" {}/>", self.ink(ink))
            }
            Shape::Marker { at, radius, curve, is_hollow } => {
                let [x, y, radius] = [at.0, at.1, radius].map(Short);
                write!(self.out, "<circle cx=\"{x}\" cy=\"{y}\" r=\"{radius}\" ")?;
                if is_hollow {
                    self.out.write_str("fill=\"#fff\"")?;
                    self.stroke(Stroke::Curve(curve))
                } else {
                    write!(self.out, "{}/>", self.ink(Ink::Curve(curve)))
                }
            }
            Shape::Arrow { from, control, to } => {
                let pair = |(x, y)| format!("{} {}", Short(x), Short(y));
                let head = arrow_head(control, to).map(pair).join("L");
                write!(self.out, "<path d=\"M{head}z\" fill=\"currentColor\"/>")?;
                write!(self.out, "<path d=\"M{}Q{} {}\" fill=\"none\"", pair(from), pair(control), pair(to))?;
                self.stroke(Stroke::Thin)
            }
            Shape::Text { at, size, anchor, ink, ref markup } => {
                let anchor = match anchor {
                    Anchor::Start => "start",
                    Anchor::Middle => "middle",
                    Anchor::End => "end",
                };
                let [x, y, font] = [at.0, at.1, size].map(Short);
                write!(
                    self.out,
                    "<text x=\"{x}\" y=\"{y}\" font-size=\"{font}\" text-anchor=\"{anchor}\" {}>",
                    self.ink(ink)
                )?;
                self.spans(markup, size)?;
                self.out.write_str("</text>")
            }
        }
    }

    /// Also closes the element.
    fn stroke(&mut self, stroke: Stroke) -> fmt::Result {
        match (stroke, self.palette.line_colour(stroke)) {
            (Stroke::None, _) => return self.out.write_str("/>"),
            (Stroke::Curve(curve) | Stroke::Limit(curve), Some(colour)) => {
                write!(self.out, " class=\"curve-{curve} drawn\" stroke=\"#{colour:06x}\"")
            }
            (_, Some(colour)) => write!(self.out, " stroke=\"#{colour:06x}\""),
            (Stroke::Block, _) => write!(self.out, " stroke=\"{DARK}\""),
            (Stroke::BoldBlock, _) => write!(self.out, " class=\"current\" stroke=\"{DARK}\""),
            (Stroke::Window, _) => self.out.write_str(" class=\"window\" stroke=\"currentColor\""),
            _ => self.out.write_str(" stroke=\"currentColor\""),
        }?;
        write!(self.out, " stroke-width=\"{}\"", Short(stroke.width()))?;
        if let Some((dash, gap)) = stroke.dashes() {
            write!(self.out, " stroke-dasharray=\"{} {}\"", Short(dash), Short(gap))?;
        }
        self.out.write_str("/>")
    }

    /// Subscripts move by `dy`, as Firefox and most editors lack `baseline-shift`.
    fn spans(&mut self, text: &str, size: f32) -> fmt::Result {
        let mut lowered = false;
        for span in markup::spans(text) {
            let mut style = String::new();
            if span.subscript != std::mem::replace(&mut lowered, span.subscript) {
                write!(style, " dy=\"{}\"", Short(size * if lowered { 0.22 } else { -0.22 }))?;
            }
            if span.subscript {
                write!(style, " font-size=\"{}\"", Short(size * SUBSCRIPT_SCALE))?;
            }
            if span.italic {
                style += " font-style=\"italic\"";
            }
            match style.as_str() {
                "" => write!(self.out, "{}", Escaped(&span.text)),
                _ => write!(self.out, "<tspan{style}>{}</tspan>", Escaped(&span.text)),
            }?;
        }
        Ok(())
    }
}
