//! What makes a state valid. A link may be written by hand, so its parts need not agree.
//! A lesson's screen has further rules, which are those of its task.

use super::{Mode, SharedState, View};

impl SharedState {
    /// Merging by hand starts from a Phase 1.
    pub(crate) fn with_mode_playable(mut self) -> Self {
        self.algorithm.two_phase |= self.mode == Mode::Merge && self.view != View::Compare;
        self
    }

    /// Without what only a lesson's screen has. The contents are no slide.
    pub(crate) fn off_screen(self) -> Self {
        Self { screen: None, draw: 0, presenting: self.presenting && self.view != View::Lessons, ..self }
    }
}
