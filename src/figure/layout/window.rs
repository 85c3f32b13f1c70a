//! More bins than fit in a line: a strip of them all, and under it a window on a few.

use std::ops::Range;

use super::columns::Column;
use super::one_line::Line;
use super::painter::{ARROW_ROOM, LOWEST_BIN, NUMBER_ROOM, Painter, Row};
use super::screen::Viewpoint;
use crate::figure::markup::{self, counted};
use crate::figure::scene::{Anchor, Fill, Group, Ink, Shape, Stroke};
use crate::figure::thin::Strip;
use crate::figure::{Area, Panel, Window};
use crate::model::grouped;

/// The strip's share of the height, and its least and greatest height.
const STRIP_SHARE: f32 = 0.19;
const STRIP_HEIGHTS: (f32, f32) = (30.0, 84.0);
/// Around the strip, for the window's frame.
const STRIP_MARGIN: f32 = 3.0;
const COUNT_FONT: f32 = 13.0;
const COUNT_ROOM: f32 = 16.0;
/// The window has about this many bins, at a pitch that leaves room for labels.
const USUAL_BINS: f32 = 9.0;
const PITCHES: (f32, f32) = (48.0, 84.0);
/// A merge, a picked item and a new bin may each claim a place.
const FEWEST_BINS: usize = 4;

/// The positions of the columns that the window spans. Following the step, it turns a page at a time.
fn spanned(columns: &[Column], size: usize, followed: Option<u32>, viewpoint: Viewpoint) -> Range<usize> {
    let position = |bin: u32| columns.partition_point(|column| column.bin() < Some(bin));
    let start = match viewpoint.first_bin {
        Some(bin) => position(bin),
        None => followed.map_or(0, position) / size * size,
    };
    let start = start.min(columns.len().saturating_sub(size));
    start..columns.len().min(start + size)
}

/// The bins that are drawn in full wherever the window is, the one to follow first.
fn pinned(panel: &Panel, viewpoint: Viewpoint) -> Vec<u32> {
    let bin_of =
        |item: u32| panel.snapshot.open_bins().find(|(_, items)| items.contains(&item)).map(|(bin, _)| bin);
    let mut bins = Vec::new();
    if !viewpoint.is_browsing {
        bins.extend(panel.focus.bins.iter().rev().take(2));
    }
    bins.extend(viewpoint.watched_item.and_then(bin_of));
    bins.extend(panel.spare);
    bins
}

/// The window's bins. A pinned bin outside it takes the place of the bin at that edge.
fn with_pinned(window: &[Column], pinned: &[u32]) -> Vec<u32> {
    let mut bins: Vec<u32> = window.iter().filter_map(|column| column.bin()).collect();
    for &bin in pinned {
        let Err(position) = bins.binary_search(&bin) else { continue };
        bins.insert(position, bin);
        let unpinned = (0..bins.len()).filter(|&other| !pinned.contains(&bins[other]));
        if let Some(nearest) = unpinned.min_by_key(|other| other.abs_diff(position)) {
            bins.remove(nearest);
        }
    }
    bins
}

pub(super) fn draw(painter: &mut Painter, line: &Line, height: f32, viewpoint: Viewpoint) {
    let figure = painter.figure;
    let panel = &figure.panels[0];
    let room = painter.scene.width - painter.axis.width;
    let slots = ((room / (room / USUAL_BINS).clamp(PITCHES.0, PITCHES.1)) as usize).max(FEWEST_BINS);
    let pitch = (room / slots as f32).floor();
    let pinned = pinned(panel, viewpoint);
    // A merge has nothing to do with its bins' neighbours, and without them the picture holds still.
    let is_merging = |bin: &u32| panel.focus.merge.is_some() && panel.focus.bins.contains(bin);
    let followed = pinned.iter().copied().find(|bin| !is_merging(bin));
    let window = &line.columns[spanned(&line.columns, slots, followed, viewpoint)];
    let shown = with_pinned(window, &pinned);

    let strip_height = (STRIP_SHARE * height).clamp(STRIP_HEIGHTS.0, STRIP_HEIGHTS.1).round();
    let area = Area {
        at: (STRIP_MARGIN, STRIP_MARGIN),
        size: (painter.scene.width - 2.0 * STRIP_MARGIN, strip_height),
    };
    let number = |column: Option<&Column>| column.and_then(|column| column.bin());
    let bin_numbers = number(line.columns.last()).map_or(0, |last| last as usize + 1);
    let strip = Strip { figure, panel: 0, area, slots: bin_numbers.max(line.slots) };
    // The strip comes first, where the page can keep its many elements as the window slides.
    strip.draw(&mut painter.layers.back, &mut painter.scene.places);

    let bins = number(window.first()).unwrap_or(0)..number(window.last()).map_or(0, |last| last + 1);
    let outline = |bins: Range<u32>, stroke| {
        let Area { at, size } = strip.span(bins).grown((1.0, 1.5));
        Shape::Rect { at, size, fill: Fill::None, stroke }
    };
    let (inside, outside): (Vec<u32>, Vec<u32>) = shown.iter().partition(|bin| bins.contains(bin));
    let mut shapes: Vec<Shape> = outside.into_iter().map(|bin| outline(bin..bin + 1, Stroke::Thin)).collect();
    let open = panel.snapshot.open_bins().count();
    let mut words = counted(open, "bin");
    // They explain the gaps in the strip, and numbers above the count.
    if let emptied @ 1.. = panel.snapshot.bins.len() - open {
        words += &format!(" and {} emptied", grouped(emptied as u64));
    }
    if let (Some(&first), Some(&last)) = (inside.first(), inside.last()) {
        shapes.push(outline(first..last + 1, Stroke::Window));
        let [first, last] = [first, last].map(|bin| grouped(u64::from(bin) + 1));
        words += &format!(", with {first} to {last} enlarged");
    }
    let font = figure.font(COUNT_FONT).min(area.size.0 / markup::width(&words, 1.0));
    let under_strip = strip_height + 2.0 * STRIP_MARGIN;
    shapes.push(Shape::text(
        (STRIP_MARGIN, under_strip + COUNT_ROOM / 2.0),
        font,
        Anchor::Start,
        Ink::Page,
        words,
    ));
    painter.layers.front.push(Group::scenery((0.0, 0.0), shapes));
    painter.scene.window =
        Some(Window { strip: area, slots: strip.slots as u32, frame: strip.span(bins.clone()), bins });

    let origin = (painter.axis.width.round(), under_strip + COUNT_ROOM + ARROW_ROOM);
    let height = (height - origin.1 - NUMBER_ROOM).max(LOWEST_BIN);
    let columns: Vec<Column> = shown.iter().copied().map(Column::Bin).collect();
    painter.row(&Row { panel: 0, origin, height, pitch, slots, columns: &columns });

    // A dashed line parts bins that are no neighbours.
    let position = |bin: u32| line.columns.partition_point(|column| column.bin() < Some(bin));
    let breaks = (1..shown.len()).filter(|&index| position(shown[index]) > position(shown[index - 1]) + 1);
    let dashed = |index: usize| {
        let x = index as f32 * pitch + 2.0;
        Shape::Line { from: (x, 0.0), to: (x, height + NUMBER_ROOM - 4.0), stroke: Stroke::Dashed }
    };
    painter.layers.front.push(Group::scenery(origin, breaks.map(dashed).collect()));
}
