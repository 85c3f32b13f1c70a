//! The row of chips that shows the items of one class.

use std::ops::Range;

use super::{ChipKey, Stage};
use crate::model::{Edit, Instance, Part};

/// A shorter run of equal items is quicker to read as it is.
const SHORTEST_FOLDED_RUN: usize = 5;

/// For each chip, the positions among `items` that it stands for. A run of equal items is one chip.
/// An item that has a name, or is picked, has its own.
pub(crate) fn chip_runs(instance: &Instance, items: &[u32], picked: Option<Part>) -> Vec<Range<usize>> {
    let is_plain =
        |item: u32| instance.item_name(item).is_none() && picked != Some(Part::Weight(item as usize));
    let are_equal = |&one: &u32, &next: &u32| {
        instance.item(one).weight == instance.item(next).weight && is_plain(one) && is_plain(next)
    };
    let mut chips = Vec::new();
    let mut start = 0;
    for run in items.chunk_by(are_equal) {
        let positions = start..start + run.len();
        start = positions.end;
        if run.len() >= SHORTEST_FOLDED_RUN {
            chips.push(positions);
        } else {
            chips.extend(positions.map(|position| position..position + 1));
        }
    }
    chips
}

impl Stage {
    /// The position, among a class's `items`, of the one chip that Tab stops at.
    pub(crate) fn chip_cursor(&self, class: u32, items: &[u32]) -> usize {
        let picked = items.iter().position(|&item| Some(Part::Weight(item as usize)) == self.picked);
        let cursor = self.chip_cursors.iter().find(|&&(other, _)| other == class);
        let position = picked.or(cursor.map(|&(_, position)| position)).unwrap_or(0);
        position.min(items.len().saturating_sub(1))
    }

    pub(super) fn press_on_chips(&mut self, class: u32, key: ChipKey) -> Result<(), String> {
        let numbered = self.shared.instance.items().iter().zip(0..);
        let items: Vec<u32> =
            numbered.filter(|(item, _)| item.class == class).map(|(_, number)| number).collect();
        let Some(last) = items.len().checked_sub(1) else { return Ok(()) };
        let cursor = self.chip_cursor(class, &items);
        let position = match key {
            ChipKey::Previous => cursor.saturating_sub(1),
            ChipKey::Next => last.min(cursor + 1),
            ChipKey::First => 0,
            ChipKey::Last => last,
            ChipKey::TurnTo(position) => last.min(position),
            ChipKey::Nudge(_) | ChipKey::Remove => cursor,
        };
        self.chip_cursors.retain(|&(other, _)| other != class);
        self.chip_cursors.push((class, position));
        let item = items[position];
        match key {
            ChipKey::Previous | ChipKey::Next | ChipKey::First | ChipKey::Last => {
                self.pick(Some(Part::Weight(item as usize)))
            }
            ChipKey::TurnTo(_) => self.pick(None),
            ChipKey::Nudge(steps) => self.nudge(Part::Weight(item as usize), steps)?,
            ChipKey::Remove => self.edit(&Edit::RemoveItem(item), None)?,
        }
        Ok(())
    }
}
