//! Challenge's machine, which puts ever worse instances on the stage.

use std::rc::Rc;

use super::State;
use crate::model::Instance;
use crate::state::Mode;

#[derive(Clone, Default)]
pub(in crate::ui) struct Machine {
    pub is_running: bool,
    /// Of the run under way, or the last. Each run has the next.
    pub seed: u32,
    /// Its last find. That is no score of the learner's.
    found: Option<Rc<Instance>>,
}

impl State {
    pub(in crate::ui) fn shows_machines_find(&self) -> bool {
        self.machine.found.as_ref() == Some(&self.shared.instance)
    }

    pub(super) fn run_machine(&mut self, is_running: bool) {
        self.machine.is_running = is_running;
        self.machine.seed += u32::from(is_running);
        self.gesture = None;
    }

    /// All finds of a run are one Undo.
    pub(super) fn show_find(&mut self, instance: Instance) {
        if self.machine.is_running {
            self.change(instance, None, Some("machine".into()));
            self.machine.found = Some(self.shared.instance.clone());
            self.renumber();
        }
    }

    /// The machine stops as soon as the learner takes over, or turns to something else.
    pub(super) fn yield_machine(&mut self, before: &Self) {
        let is_edited = self.shared.instance != before.shared.instance && !self.shows_machines_find();
        let is_left =
            self.stage() != Some(Mode::Challenge) || self.shared.algorithm != before.shared.algorithm;
        let has_picked = self.picked.is_some() && self.picked != before.picked;
        self.machine.is_running &= !(is_edited || is_left || has_picked);
    }
}
