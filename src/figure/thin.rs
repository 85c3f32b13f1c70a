//! Bins drawn thin, so that a whole packing fits in a strip. Past a few hundred they are pooled.

use std::ops::Range;

use super::Figure;
use super::labels::bin_tooltip;
use super::places::{Area, Detail, Place};
use super::scene::{Fill, Group, Id, Point, Shape, Stroke};
use super::stack::{self, Block, Kind};
use crate::model::grouped;

/// With more bins than this each would be about a pixel wide, and the page would grow with them.
const MOST_THIN_BINS: usize = 300;
/// The columns that more bins are pooled into.
const POOLS: usize = 120;
/// A bin with more bands than one in this many pixels is drawn as one, in grey.
const THINNEST_BAND: f32 = 4.0;
/// Narrower bins show no edges between their items.
const RULED_FROM: f32 = 5.0;
/// Of the distance between bins, the part that is left empty.
const GAP_SHARE: f32 = 0.14;

/// A row of slots, one for each bin number. A bin that was merged away leaves its slot empty.
pub(super) struct Strip<'a> {
    pub figure: &'a Figure,
    pub panel: usize,
    pub area: Area,
    pub slots: usize,
}

impl Strip<'_> {
    /// The area that some slots take.
    pub(super) fn span(&self, bins: Range<u32>) -> Area {
        let pitch = self.area.size.0 / self.slots as f32;
        Area {
            at: (self.area.at.0 + bins.start as f32 * pitch, self.area.at.1),
            size: (bins.len() as f32 * pitch, self.area.size.1),
        }
    }

    pub(super) fn draw(&self, groups: &mut Vec<Group>, places: &mut Vec<Place>) {
        let count = self.figure.panels[self.panel].snapshot.bins.len();
        let pools = if self.slots <= MOST_THIN_BINS { self.slots } else { POOLS };
        let detail = if pools == self.slots { Detail::Thin } else { Detail::Pooled };
        let first_bin = |pool: usize| (pool * self.slots / pools).min(count) as u32;
        for bins in (0..pools).map(|pool| first_bin(pool)..first_bin(pool + 1)) {
            let mut area = self.span(bins.clone());
            area.size.0 *= 1.0 - GAP_SHARE;
            let group = match detail {
                _ if bins.is_empty() => None,
                Detail::Thin => self.bin(bins.start, area),
                _ => self.pool(bins.clone(), area),
            };
            if let Some(group) = group {
                groups.push(group);
                places.push(Place { panel: self.panel, bins, area, detail });
            }
        }
    }

    fn scale(&self) -> f32 {
        self.area.size.1 / self.figure.instance.capacity() as f32
    }

    /// Bands of these weights, stacked from the bottom of a bin of this size.
    fn bands(&self, (width, height): Point, bands: &[(u64, Fill)]) -> Vec<Shape> {
        let rect =
            |y, height, fill| Shape::Rect { at: (0.0, y), size: (width, height), fill, stroke: Stroke::None };
        let mut shapes = vec![rect(0.0, height, Fill::Unused)];
        let mut y = height;
        for &(weight, fill) in bands.iter().filter(|&&(weight, _)| weight > 0) {
            let thickness = weight as f32 * self.scale();
            y -= thickness;
            shapes.push(rect(y, thickness, fill));
        }
        shapes
    }

    fn bin(&self, bin: u32, area: Area) -> Option<Group> {
        let instance = &self.figure.instance;
        let items =
            Some(self.figure.panels[self.panel].snapshot.bin(bin)).filter(|items| !items.is_empty())?;
        let blocks = stack::unfolded(instance, items);
        let weight = |blocks: &[Block]| blocks.iter().map(|block| u64::from(block.weight)).sum::<u64>();
        let load = weight(&blocks);
        let mut bands: Vec<_> = blocks
            .chunk_by(|one, next| next.kind == Kind::Item && one.class == next.class)
            .map(|band| (weight(band), band[0].fill()))
            .collect();
        if bands.len() as f32 * THINNEST_BAND > area.size.1 {
            bands = vec![(load, Fill::Mixed)];
        }
        let mut shapes = self.bands(area.size, &bands);
        if area.size.0 >= RULED_FROM {
            let top = area.size.1 - load as f32 * self.scale();
            let edges = stack::inner_edges(&blocks, self.scale()).into_iter().map(|depth| top + depth);
            shapes.push(Shape::Rules { width: area.size.0, heights: edges.chain([top]).collect() });
        }
        let tooltip = bin_tooltip(instance, bin, load);
        Some(Group { id: Id::Thin(bin), bin: Some(bin), panel: self.panel, at: area.at, tooltip, shapes })
    }

    /// Many bins as their mean. The class of the first has its colours, and any other is grey.
    fn pool(&self, bins: Range<u32>, area: Area) -> Option<Group> {
        let (instance, snapshot) = (&self.figure.instance, &self.figure.panels[self.panel].snapshot);
        let open = bins.clone().map(|bin| snapshot.bin(bin)).filter(|items| !items.is_empty());
        let class = instance.item(open.clone().next()?[0]).class;
        let (mut count, mut load, mut weight, mut of_class) = (0, 0, 0, 0);
        for items in open {
            count += 1;
            load += instance.load(items);
            for item in items.iter().map(|&item| instance.item(item)) {
                weight += u64::from(item.weight);
                of_class += if item.class == class { u64::from(item.weight) } else { 0 };
            }
        }
        let setups = if of_class == weight { Fill::Setup(class) } else { Fill::Mixed };
        let bands =
            [(of_class, Fill::Item(class)), (weight - of_class, Fill::Mixed), (load - weight, setups)];
        let tooltip = format!(
            "Bins {} to {}: mean load {}",
            grouped(u64::from(bins.start) + 1),
            grouped(bins.end.into()),
            instance.size(load / count).with_unit()
        );
        let shapes = self.bands(area.size, &bands.map(|(weight, fill)| (weight / count, fill)));
        Some(Group { tooltip, ..Group::scenery(area.at, shapes) })
    }
}
