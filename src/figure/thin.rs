//! Bins drawn thin, so that a whole packing fits in a strip. Past a few hundred they are pooled.

use std::ops::Range;

use super::Figure;
use super::palette::CYCLE;
use super::places::{Area, Detail, Place};
use super::scene::{Fill, Group, Id, Shape, Stroke};
use super::stack::{self, Block, Kind};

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

    /// Each bin has only its unused room as a shape of its own. What is in the bins is drawn colour by colour,
    /// so that an edit, which changes every bin, replaces few elements.
    pub(super) fn draw(&self, groups: &mut Vec<Group>, places: &mut Vec<Place>) {
        let snapshot = &self.figure.panels[self.panel].snapshot;
        let pools = if self.slots <= MOST_THIN_BINS { self.slots } else { POOLS };
        let detail = if pools == self.slots { Detail::Thin } else { Detail::Pooled };
        let first_bin = |pool: usize| (pool * self.slots / pools).min(snapshot.bins.len()) as u32;
        let mut patches = Patches::default();
        for bins in (0..pools).map(|pool| first_bin(pool)..first_bin(pool + 1)) {
            let open = bins.clone().map(|bin| snapshot.bin(bin)).filter(|items| !items.is_empty());
            if open.clone().next().is_none() {
                continue;
            }
            let mut area = self.span(bins.clone());
            area.size.0 *= 1.0 - GAP_SHARE;
            let room = vec![Shape::Rect {
                at: (0.0, 0.0),
                size: area.size,
                fill: Fill::Unused,
                stroke: Stroke::None,
            }];
            let mut group = Group::scenery(area.at, room);
            if detail == Detail::Thin {
                let bin = bins.start;
                self.fill_bin(snapshot.bin(bin), area, &mut patches);
                group = Group { id: Id::Thin(bin), bin: Some(bin), panel: self.panel, ..group };
            } else {
                self.fill_pool(open, area, &mut patches);
            }
            groups.push(group);
            places.push(Place { panel: self.panel, bins, area, detail });
        }
        let (rules, colours): (Vec<_>, Vec<_>) =
            patches.0.into_iter().partition(|&(fill, _)| fill == Fill::Rule);
        groups.extend(
            colours
                .into_iter()
                .chain(rules)
                .map(|(fill, areas)| Group::scenery((0.0, 0.0), vec![Shape::Patches { areas, fill }])),
        );
    }

    fn scale(&self) -> f32 {
        self.area.size.1 / self.figure.instance.capacity() as f32
    }

    /// Stacks bands of these weights from the bottom of a bin, and returns the height of their top.
    fn stack(&self, bands: &[(u64, Fill)], bin: Area, patches: &mut Patches) -> f32 {
        let mut y = bin.at.1 + bin.size.1;
        for &(weight, fill) in bands.iter().filter(|&&(weight, _)| weight > 0) {
            let thickness = weight as f32 * self.scale();
            y -= thickness;
            patches.add(fill, Area { at: (bin.at.0, y), size: (bin.size.0, thickness) });
        }
        y
    }

    fn fill_bin(&self, items: &[u32], area: Area, patches: &mut Patches) {
        let blocks = stack::unfolded(&self.figure.instance, items);
        let weight = |blocks: &[Block]| blocks.iter().map(|block| u64::from(block.weight)).sum::<u64>();
        let mut bands: Vec<_> = blocks
            .chunk_by(|one, next| next.kind == Kind::Item && one.class == next.class)
            .map(|band| (weight(band), band[0].fill()))
            .collect();
        if bands.len() as f32 * THINNEST_BAND > area.size.1 {
            bands = vec![(weight(&blocks), Fill::Mixed)];
        }
        let top = self.stack(&bands, area, patches);
        if area.size.0 >= RULED_FROM {
            for depth in stack::inner_edges(&blocks, self.scale()).into_iter().chain([0.0]) {
                patches.add(Fill::Rule, Shape::rule((area.at.0, top + depth), area.size.0));
            }
        }
    }

    /// Many bins as their mean. The class of the first has its colours, and any other is grey.
    fn fill_pool<'a>(&self, bins: impl Iterator<Item = &'a [u32]>, area: Area, patches: &mut Patches) {
        let instance = &self.figure.instance;
        let mut bins = bins.peekable();
        let Some(class) = bins.peek().map(|items| instance.item(items[0]).class) else { return };
        let (mut count, mut load, mut weight, mut of_class) = (0, 0, 0, 0);
        for items in bins {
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
        self.stack(&bands.map(|(weight, fill)| (weight / count, fill)), area, patches);
    }
}

/// The areas of each colour.
#[derive(Default)]
struct Patches(Vec<(Fill, Vec<Area>)>);

impl Patches {
    fn add(&mut self, fill: Fill, area: Area) {
        let fill = match fill {
            Fill::Item(class) => Fill::Item(class % CYCLE),
            Fill::Setup(class) => Fill::Setup(class % CYCLE),
            other => other,
        };
        match self.0.iter_mut().find(|(other, _)| *other == fill) {
            Some((_, areas)) => areas.push(area),
            None => self.0.push((fill, vec![area])),
        }
    }
}
