//! The line under a figure that gives the sizes of blocks too small for a label.

use std::collections::BTreeMap;

use super::markup::{self, counted};
use super::stack::{Block, Kind};

pub(super) const NOTE_SIZE: f32 = 13.0;

/// The most detailed note that fits in `width`.
pub(super) fn note(unlabelled: &[(u32, Block)], width: f32) -> Option<String> {
    if unlabelled.is_empty() {
        return None;
    }
    let list =
        |parts: Option<Vec<String>>| parts.map(|parts| format!("Too small to label: {}.", parts.join(", ")));
    let general = "The table of bins lists what is too small to label.".to_owned();
    let notes = [list(one_by_one(unlabelled)), list(by_weight(unlabelled)), Some(general)];
    notes.into_iter().flatten().find(|note| markup::width(note, NOTE_SIZE) <= width)
}

fn one_by_one(unlabelled: &[(u32, Block)]) -> Option<Vec<String>> {
    let mut parts = Vec::new();
    for &(bin, Block { kind, item, class, weight }) in unlabelled {
        let part = match kind {
            Kind::Item => format!("$w_{{{}}} = {weight}$", item + 1),
            Kind::Setup => format!("$s_{{{}}} = {weight}$", class? + 1),
            Kind::Fold { items, like: true } => format!("{items} × {} in bin {}", weight / items, bin + 1),
            Kind::Fold { like: false, .. } => return None,
        };
        if !parts.contains(&part) {
            parts.push(part);
        }
        if parts.len() > 12 {
            return None;
        }
    }
    Some(parts)
}

fn by_weight(unlabelled: &[(u32, Block)]) -> Option<Vec<String>> {
    let mut counts = BTreeMap::<_, u32>::new();
    for (_, block) in unlabelled {
        let (noun, count) = match block.kind {
            Kind::Item => ("item", 1),
            Kind::Setup => ("setup", 1),
            Kind::Fold { items, like: true } => ("item", items),
            Kind::Fold { like: false, .. } => return None,
        };
        *counts.entry((noun, block.weight / count)).or_default() += count;
    }
    Some(
        counts
            .into_iter()
            .map(|((noun, weight), count)| format!("{} of weight {weight}", counted(count, noun)))
            .collect(),
    )
}
