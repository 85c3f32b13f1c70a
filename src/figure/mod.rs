//! A packing as a picture. [`Figure`] lays it out once, as a [`Scene`] that every output draws.

mod axis;
mod bin;
mod columns;
mod grid;
mod layout;
pub(crate) mod markup;
mod note;
pub(crate) mod palette;
mod plot;
mod scene;
mod spec;
mod stack;
pub(crate) mod svg;
mod tex_signs;
mod tikz;

pub(crate) use columns::Reserve;
pub(crate) use plot::{Curve, Plot};
#[cfg(test)]
pub(crate) use scene::{Anchor, Shape};
pub(crate) use scene::{Fill, Group, Id, Scene};
pub(crate) use spec::{Caption, Figure, Focus, Labels, Panel};
