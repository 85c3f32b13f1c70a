//! A finished layout, in pixels from the top left.

use super::{Area, Place, Window};

pub(crate) type Point = (f32, f32);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Fill {
    None,
    /// Unused capacity.
    Hatch,
    Item(u32),
    Setup(u32),
    /// Where a bin of this class is about to go.
    Ghost(u32),
    /// Folded blocks of several classes.
    Mixed,
    /// Unused capacity, in a bin too thin for hatching.
    Unused,
    /// A hairline between items too thin for blocks of their own.
    Rule,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Stroke {
    None,
    /// Around a block.
    Block,
    /// Around the block of the current step.
    BoldBlock,
    Thin,
    Bold,
    Dashed,
    Grid,
    /// A height that an argument rests on.
    Guide,
    /// Through a setup that is dropped.
    Struck,
    /// Around the part of a strip that is enlarged.
    Window,
    /// A plot's curve, by the number of its colour.
    Curve(usize),
    /// A height that the curve of this colour never exceeds.
    Limit(usize),
}

impl Stroke {
    pub(super) fn width(self) -> f32 {
        match self {
            Self::None => 0.0,
            Self::Block | Self::Grid => 0.7,
            Self::Thin | Self::Dashed => 1.2,
            Self::Guide | Self::Struck | Self::Limit(_) => 1.8,
            Self::Curve(_) => 2.2,
            Self::Bold | Self::BoldBlock | Self::Window => 2.8,
        }
    }

    /// The lengths of a dash and of the gap after it.
    pub(super) fn dashes(self) -> Option<(f32, f32)> {
        match self {
            Self::Dashed | Self::Limit(_) => Some((5.0, 4.0)),
            Self::Grid => Some((2.0, 4.0)),
            Self::Guide => Some((8.0, 4.0)),
            _ => None,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Anchor {
    Start,
    Middle,
    End,
}

/// Blocks are light in every theme, so what is written on them is always dark.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Ink {
    Page,
    Block,
    /// As the [`Stroke::Curve`] with this number.
    Curve(usize),
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Shape {
    Rect {
        at: Point,
        size: Point,
        fill: Fill,
        stroke: Stroke,
    },
    Line {
        from: Point,
        to: Point,
        stroke: Stroke,
    },
    /// Many rectangles of one colour without outlines, which cost the page one element.
    Patches {
        areas: Vec<Area>,
        fill: Fill,
    },
    /// `at` is on the baseline.
    Text {
        at: Point,
        size: f32,
        anchor: Anchor,
        ink: Ink,
        markup: String,
    },
    Dot {
        at: Point,
        ink: Ink,
    },
    /// A point of a plot's curve.
    Marker {
        at: Point,
        radius: f32,
        curve: usize,
        is_hollow: bool,
    },
    /// A quadratic curve with a head at `to`.
    Arrow {
        from: Point,
        control: Point,
        to: Point,
    },
}

pub(super) const DOT_RADIUS: f32 = 1.3;

impl Shape {
    /// Text whose small letters are centred on the height of `at`.
    pub(super) fn text(at: Point, size: f32, anchor: Anchor, ink: Ink, markup: impl Into<String>) -> Self {
        Self::Text { at: (at.0, at.1 + 0.27 * size), size, anchor, ink, markup: markup.into() }
    }

    /// The area of a hairline that starts at `at`.
    pub(super) fn rule(at: Point, width: f32) -> Area {
        Area { at, size: (width, 0.0) }.grown((0.0, 0.25))
    }

    /// ⋮ or ⋯, drawn so that no font has to have them.
    pub(super) fn dots(centre: Point, spacing: Point, ink: Ink) -> [Self; 3] {
        [-1.0, 0.0, 1.0]
            .map(|side| Self::Dot { at: (centre.0 + side * spacing.0, centre.1 + side * spacing.1), ink })
    }
}

/// The corners of the head of an arrow that ends at `tip`, coming from `control`.
pub(super) fn arrow_head(control: Point, tip: Point) -> [Point; 3] {
    let (dx, dy) = (tip.0 - control.0, tip.1 - control.1);
    let length = (dx * dx + dy * dy).sqrt();
    let (dx, dy) = (dx / length, dy / length);
    let corner = |side: f32| (tip.0 - 10.0 * dx + side * dy, tip.1 - 10.0 * dy - side * dx);
    [tip, corner(4.0), corner(-4.0)]
}

/// What a group shows. It stays the same from step to step, so the page can animate the group.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Id {
    Scenery,
    /// The ⋯ for bins that are not drawn.
    Gap,
    Bin(u32),
    Outline(u32),
    Item(u32),
    /// Named after the first item under it.
    Setup(u32),
    Fold(u32),
    /// A whole bin, drawn thin.
    Thin(u32),
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Group {
    pub id: Id,
    /// The bin that a click on the group means.
    pub bin: Option<u32>,
    pub panel: usize,
    /// The origin of the shapes' coordinates.
    pub at: Point,
    pub tooltip: String,
    pub shapes: Vec<Shape>,
}

impl Group {
    pub(super) fn scenery(at: Point, shapes: Vec<Shape>) -> Self {
        Self { id: Id::Scenery, bin: None, panel: 0, at, tooltip: String::new(), shapes }
    }
}

/// Groups are drawn in order.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Scene {
    pub width: f32,
    pub height: f32,
    /// The picture in words.
    pub description: String,
    pub groups: Vec<Group>,
    /// Where the bins are.
    pub places: Vec<Place>,
    /// Where the first axis marks the capacity, and the pixels to a unit of weight on it.
    pub capacity_mark: (Point, f32),
    /// Set if only some of the bins are drawn in full.
    pub window: Option<Window>,
}

impl Scene {
    /// With room to spare on both sides, as a picture that stands alone needs. Only its shapes move.
    pub(super) fn with_margin(mut self, margin: f32) -> Self {
        self.groups.iter_mut().for_each(|group| group.at.0 += margin);
        Self { width: self.width + 2.0 * margin, ..self }
    }
}
