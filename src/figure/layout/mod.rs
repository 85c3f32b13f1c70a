//! Shares the room among a figure's panels and bins. Nothing that differs is left out: like bins fold
//! to ⋯, and unlike ones shrink on a screen and wrap on paper.

mod columns;
mod one_line;
mod painter;
mod paper;
mod screen;
mod side_by_side;
mod stacked;
mod window;

pub(crate) use columns::Reserve;
pub(crate) use paper::{MOST_BINS_ON_PAPER, NARROWEST_PAPER, PAPER_WIDTH};
pub(crate) use screen::Viewpoint;
