//! A packing as a picture. [`Figure`] lays it out once, as a [`Scene`] that every output draws.

mod axis;
mod bars;
mod bin;
mod labels;
mod layout;
pub(crate) mod markup;
mod note;
pub(crate) mod palette;
mod places;
mod plot;
mod scene;
mod spec;
mod stack;
pub(crate) mod svg;
mod target;
#[cfg(test)]
pub(crate) mod tests;
mod tex_signs;
mod thin;
mod tikz;
mod typed_math;

pub(crate) use bars::{Bar, BarBlock, Bars};
pub(crate) use layout::{MOST_BINS_ON_PAPER, PAPER_WIDTH, Reserve, Viewpoint};
pub(crate) use places::{Area, Detail, Place, Spot, Window};
pub(crate) use plot::{Curve, Plot, PlotPoint, Threshold};
#[cfg(test)]
pub(crate) use scene::{Anchor, Shape};
pub(crate) use scene::{Fill, Group, Id, Point, Scene};
pub(crate) use spec::{Caption, Figure, Focus, Labels, Panel};
pub(crate) use target::Target;
pub use tikz::PaperWidth;
pub(crate) use typed_math::typed_math;
