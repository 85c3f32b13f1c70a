//! Changing the instance.

use std::rc::Rc;

use super::{Gesture, Message, State};
use crate::examples::Example;
use crate::model::{Edit, Instance, Part, Placement};
use crate::state::Mode;

/// The step that stands for `step` once the items number `new` and not `old`: the same, or in Phase 2 the same merge.
fn kept_step(step: usize, old: usize, new: usize) -> usize {
    if step >= old && old > 0 { step - old + new } else { step.min(new) }
}

impl State {
    pub(super) fn edit(&mut self, instance: Instance, gesture: Gesture) {
        if instance == *self.shared.instance {
            return;
        }
        // An example's title no longer describes it once it is changed, and each edit of a drag starts from the example.
        let is_titled = self.shared.example.is_some() || instance.name() != self.shared.instance.name();
        self.change(if is_titled { instance.named("") } else { instance }, None, gesture);
    }

    pub(super) fn change(&mut self, instance: Instance, example: Option<Example>, gesture: Gesture) {
        if gesture.is_none() || gesture != self.gesture {
            self.remember(self.shared.clone());
        }
        self.gesture = gesture;
        let shared = &mut self.shared;
        if !instance.has_numbers_of(&shared.instance) {
            let (old, new) = (shared.instance.items().len(), instance.items().len());
            if !shared.placement.is_blank() {
                // Merges start from Phase 1, which the edit may have changed. Fewer items have new numbers.
                let bins = (0..new as u32).map(|item| shared.placement.bin_of(item)).collect();
                let kept =
                    Placement::new(&instance, bins).filter(|_| shared.mode == Mode::Pack && new >= old);
                if kept.is_none() {
                    self.message =
                        Some(Message::Done("Your packing starts again. Undo brings it back.".into()));
                }
                shared.placement = kept.unwrap_or_default();
            }
            shared.step = match shared.mode {
                Mode::Watch => shared.step.map(|step| kept_step(step, old, new)),
                mode => mode.first_step(),
            };
        }
        shared.instance = Rc::new(instance);
        shared.example = example;
    }

    /// A run of nudges of one part is one Undo.
    pub(super) fn nudge(&mut self, part: Part, steps: i64) {
        let instance = self.shared.instance.clone();
        if instance.has(part) {
            self.picked = Some(part);
            let edit = instance.setting(part, instance.stepped(part, steps));
            self.edit(
                instance.edited(&edit).expect("a stepped size is valid"),
                Some(part.to_string().into()),
            );
        }
    }

    pub(super) fn remove_item(&mut self, item: u32) {
        if self.is_editable() && self.shared.instance.has(Part::Weight(item as usize)) {
            let instance = self.shared.instance.edited(&Edit::RemoveItem(item));
            self.edit(instance.expect("an instance stays valid without an item"), None);
            self.renumber();
        }
    }

    pub(super) fn renumber(&mut self) {
        self.numbering += 1;
        self.picked = None;
    }

    pub(super) fn cancel_gesture(&mut self) {
        if self.gesture.take().is_some() && self.is_at_own_work() {
            self.shared = self.undo.take_back().unwrap_or_else(|| self.shared.clone());
        }
    }
}
