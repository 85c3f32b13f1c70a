//! Colours. The first six are Okabe and Ito's set for colour-blind readers, the rest Paul Tol's,
//! all light enough for dark labels. Labels carry the class too, so colour is never the only cue.

use super::scene::{Fill, Stroke};

const HUES: [u32; 12] = [
    0x56b4e9, 0xe69f00, 0x2fbf94, 0xd98bb8, 0xf0e442, 0xee8866, 0x9f9fe8, 0xbbcc33, 0x99ddff, 0xc9a37e,
    0xffaabb, 0x8fb3ad,
];
/// Dark enough for text on white. The style sheet has lighter ones for a dark page.
const CURVES: [u32; 5] = [0x0a66a8, 0xc43c17, 0x7d5a00, 0x146c43, 0x7b3fa3];
const GREYS: [u32; 3] = [0xb4b4b4, 0x969696, 0xcccccc];

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Palette {
    #[default]
    Colour,
    BlackAndWhite,
}

/// How many classes pass before the colours repeat.
pub(crate) const CYCLE: u32 = HUES.len() as u32;

fn tint(colour: u32, percent: u32) -> u32 {
    u32::from_be_bytes(
        colour.to_be_bytes().map(|channel| (255 - (255 - u32::from(channel)) * percent / 100) as u8),
    ) & 0xff_ffff
}

impl Palette {
    /// In black and white, only the names beside the curves tell them apart.
    pub(super) fn curve_colour(self, curve: usize) -> u32 {
        match self {
            Self::Colour => CURVES[curve % CURVES.len()],
            Self::BlackAndWhite => [0x000000, 0x666666][curve % 2],
        }
    }

    /// `None` is the colour of the text.
    pub(super) fn line_colour(self, stroke: Stroke) -> Option<u32> {
        match stroke {
            Stroke::Grid => Some(0x9a9a9a),
            Stroke::Guide | Stroke::Struck if self == Self::Colour => Some(0xd5381e),
            Stroke::Curve(curve) | Stroke::Limit(curve) => Some(self.curve_colour(curve)),
            _ => None,
        }
    }

    /// As 0xRRGGBB. An item is a tint of its setup, so the two differ in grey as well.
    pub(crate) fn colour(self, fill: Fill) -> Option<u32> {
        let (hues, item_percent): (&[u32], _) = match self {
            Self::Colour => (&HUES, 36),
            Self::BlackAndWhite => (&GREYS, 12),
        };
        let hue = |class: u32| hues[class as usize % hues.len()];
        match fill {
            Fill::Setup(class) => Some(hue(class)),
            Fill::Item(class) | Fill::Ghost(class) => Some(tint(hue(class), item_percent)),
            Fill::Mixed => Some(0xe4e4e4),
            Fill::Rule => Some(0x444444),
            Fill::Unused => Some(0x909090),
            Fill::None | Fill::Hatch => None,
        }
    }
}
