//! Where the parts of a figure lie in its scene, also those that have no shape of their own.

use std::ops::Range;

use super::scene::{Fill, Point, Scene};
use super::stack::{self, Kind};
use super::{Figure, Target};
use crate::model::Part;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Area {
    /// The top left corner.
    pub at: Point,
    pub size: Point,
}

impl Area {
    pub(crate) fn centre(self) -> Point {
        (self.at.0 + self.size.0 / 2.0, self.at.1 + self.size.1 / 2.0)
    }

    pub(crate) fn contains(self, (x, y): Point) -> bool {
        (self.at.0..=self.at.0 + self.size.0).contains(&x)
            && (self.at.1..=self.at.1 + self.size.1).contains(&y)
    }

    /// Larger by `margin` on each side.
    pub(crate) fn grown(self, margin: Point) -> Self {
        Self {
            at: (self.at.0 - margin.0, self.at.1 - margin.1),
            size: (self.size.0 + 2.0 * margin.0, self.size.1 + 2.0 * margin.1),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Detail {
    Full,
    Thin,
    /// Several bins as one column.
    Pooled,
}

/// Where a bin is drawn. One in a window is also in the strip.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Place {
    pub panel: usize,
    /// One bin, unless they are pooled.
    pub bins: Range<u32>,
    pub area: Area,
    pub detail: Detail,
}

/// The bins that are drawn in full, under a strip of all.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Window {
    pub strip: Area,
    /// The bin numbers that the strip has room for.
    pub slots: u32,
    /// The window's part of the strip.
    pub frame: Area,
    /// The numbers that it spans.
    pub bins: Range<u32>,
}

/// An item's or a setup's block.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Spot {
    pub part: Part,
    pub class: u32,
    pub fill: Fill,
    pub area: Area,
}

/// Blocks that lie on each other, as one area.
fn joined(spots: impl Iterator<Item = Spot>) -> Vec<Area> {
    let mut areas: Vec<Area> = Vec::new();
    for Spot { area, .. } in spots {
        match areas.last_mut() {
            Some(under) if (area.at.1 + area.size.1 - under.at.1).abs() < 0.01 => {
                *under = Area { at: area.at, size: (area.size.0, area.size.1 + under.size.1) }
            }
            _ => areas.push(area),
        }
    }
    areas
}

impl Figure {
    /// The items of the bins at a place.
    pub(crate) fn items_at<'a>(&'a self, place: &Place) -> impl Iterator<Item = u32> + use<'a> {
        let snapshot = &self.panels[place.panel].snapshot;
        place.bins.clone().flat_map(|bin| snapshot.bin(bin)).copied()
    }

    /// Pixels per unit of weight.
    pub(crate) fn scale_at(&self, place: &Place) -> f32 {
        place.area.size.1 / self.instance.capacity() as f32
    }

    /// A bin's blocks from the bottom up, however they are folded. Pooled bins have none.
    pub(crate) fn spots(&self, place: &Place) -> Vec<Spot> {
        if place.detail == Detail::Pooled {
            return Vec::new();
        }
        let (Area { at, size }, scale) = (place.area, self.scale_at(place));
        let items = self.panels[place.panel].snapshot.bin(place.bins.start);
        let mut top = 0;
        let spot = |block: stack::Block| {
            top += block.weight;
            let class = self.instance.item(block.item).class;
            let part = match block.kind {
                Kind::Setup => Part::SetupWeight(class as usize),
                _ => Part::Weight(block.item as usize),
            };
            let area = Area {
                at: (at.0, at.1 + size.1 - top as f32 * scale),
                size: (size.0, block.weight as f32 * scale),
            };
            Spot { part, class, fill: block.fill(), area }
        };
        stack::unfolded(&self.instance, items).into_iter().map(spot).collect()
    }

    /// All that some targets cover in a scene of this figure, or in one `panel` of it.
    pub(crate) fn areas(&self, scene: &Scene, targets: &[Target], panel: Option<usize>) -> Vec<Area> {
        let places = scene.places.iter().filter(|place| panel.is_none_or(|panel| panel == place.panel));
        places.flat_map(|place| self.areas_at(place, targets)).collect()
    }

    fn areas_at(&self, place: &Place, targets: &[Target]) -> Vec<Area> {
        let Area { at, size } = place.area;
        let holds = |wanted: u32| self.items_at(place).any(|item| item == wanted);
        let is_whole = |&target: &Target| match target {
            Target::Bin(bin) => place.bins.contains(&bin),
            Target::Item(item) => place.detail == Detail::Pooled && holds(item),
            _ => false,
        };
        if targets.iter().any(is_whole) {
            return vec![place.area];
        }
        let is_here = |target: &Target| match *target {
            Target::Item(item) | Target::SetupOver(item) => holds(item),
            Target::Setups(_) | Target::Class(_) | Target::Capacity => true,
            Target::Bin(_) => false,
        };
        let targets: Vec<Target> = targets.iter().copied().filter(is_here).collect();
        if targets.is_empty() || place.detail == Detail::Pooled {
            return Vec::new();
        }
        let is_meant = |spot: &Spot| {
            let is_setup = matches!(spot.part, Part::SetupWeight(_));
            targets.iter().any(|&target| match target {
                Target::Item(item) => spot.part == Part::Weight(item as usize),
                Target::SetupOver(item) => is_setup && spot.class == self.instance.item(item).class,
                Target::Setups(class) => is_setup && spot.class == class,
                Target::Class(class) => spot.class == class,
                _ => false,
            })
        };
        let mut areas = joined(self.spots(place).into_iter().filter(is_meant));
        if targets.contains(&Target::Capacity) {
            areas.push(Area { at, size: (size.0, 0.0) });
        }
        areas
    }
}
