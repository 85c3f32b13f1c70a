//! The line under a figure that gives the sizes of blocks too small for a label.

use super::markup::{self, counted};
use super::stack::{Block, Kind};
use crate::model::Instance;

pub(super) const NOTE_SIZE: f32 = 13.0;
/// More would not fit in any line.
const MOST_PARTS: usize = 12;

/// The most detailed note that fits in `width`.
pub(super) fn note(
    instance: &Instance,
    unlabelled: &[(u32, Block)],
    font: f32,
    width: f32,
) -> Option<String> {
    if unlabelled.is_empty() {
        return None;
    }
    let list =
        |parts: Option<Vec<String>>| parts.map(|parts| format!("Too small to label: {}.", parts.join(", ")));
    let general = "Some blocks are too small to label.".to_owned();
    let notes =
        [list(one_by_one(instance, unlabelled)), list(by_weight(instance, unlabelled)), Some(general)];
    notes.into_iter().flatten().find(|note| markup::width(note, font) <= width)
}

fn one_by_one(instance: &Instance, unlabelled: &[(u32, Block)]) -> Option<Vec<String>> {
    let mut parts = Vec::new();
    for &(bin, Block { kind, item, class, weight }) in unlabelled {
        let part = match kind {
            Kind::Item => format!("$w_{{{}}} = {}$", item + 1, instance.size(weight)),
            Kind::Setup => format!("$s_{{{}}} = {}$", class? + 1, instance.size(weight)),
            Kind::Fold { items, like: true } => {
                format!("{items} × {} in bin {}", instance.size(weight / items), bin + 1)
            }
            Kind::Fold { like: false, .. } => return None,
        };
        if !parts.contains(&part) {
            parts.push(part);
        }
        if parts.len() > MOST_PARTS {
            return None;
        }
    }
    Some(parts)
}

fn by_weight(instance: &Instance, unlabelled: &[(u32, Block)]) -> Option<Vec<String>> {
    let mut counts: Vec<(_, u32)> = Vec::new();
    for (_, block) in unlabelled {
        let (noun, count) = match block.kind {
            Kind::Item => ("item", 1),
            Kind::Setup => ("setup", 1),
            Kind::Fold { items, like: true } => ("item", items),
            Kind::Fold { like: false, .. } => return None,
        };
        let key = (noun, block.weight / count);
        match counts.iter().position(|(seen, _)| *seen == key) {
            Some(index) => counts[index].1 += count,
            None if counts.len() == MOST_PARTS => return None,
            None => counts.push((key, count)),
        }
    }
    Some(
        counts
            .into_iter()
            .map(|((noun, weight), count)| {
                format!("{} of weight {}", counted(count, noun), instance.size(weight))
            })
            .collect(),
    )
}
